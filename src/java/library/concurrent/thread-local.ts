import { run } from '../../../runtime/process/run';
import type { SimulatedThread } from '../../../runtime/process/thread';
import { call, type Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';

interface ThreadLocal {
  values: Map<SimulatedThread, Value>;
  supplier?: Value;
}

declare('java.lang', 'class ThreadLocal<T>', {
  'ThreadLocal()': (self: ThreadLocal) =>
    void Object.assign(self, { values: new Map(), supplier: null }),
  'static <S> ThreadLocal<S> withInitial(Supplier<? extends S>)': (supplier) =>
    allocate('ThreadLocal', { values: new Map(), supplier }),
  'protected T initialValue()': ({ supplier }: ThreadLocal) =>
    supplier ? call(supplier, 'get()') : null,
  *'T get()'(self: ThreadLocal): Calling {
    if (!self.values.has(run.thread))
      self.values.set(run.thread, yield call(self, 'initialValue()'));
    return self.values.get(run.thread);
  },
  'void set(T)': ({ values }: ThreadLocal, value) => void values.set(run.thread, value),
  'void remove()': ({ values }: ThreadLocal) => void values.delete(run.thread),
});
