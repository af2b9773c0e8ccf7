import { CASTS, OPERATORS } from '../../vm/arithmetic';
import { call, type Calling } from '../../vm/calls';
import { same } from '../../vm/identity';
import { declare, type LibraryClass, type Value } from '../../vm/library-classes';
import { textOf } from '../../vm/text';

// A thread keeps its turn until it waits, so a plain field is atomic.

const ATOMIC = 'java.util.concurrent.atomic';

type Change = (old: Value, ...args: Value[]) => unknown;

/** The program's own function may wait. If another thread has changed the value by then, it is asked again. */
const changing = (change: Change, gives: 'old' | 'new') =>
  function* (self: Value, ...args: Value[]): Calling {
    for (;;) {
      const old = self.held;
      const value = yield change(old, ...args);
      if (self.held !== old) continue;
      self.held = value;
      return gives === 'old' ? old : value;
    }
  };

function common(name: string, type: string, zero: Value): LibraryClass['members'] {
  return {
    [`${name}()`]: (self) => void (self.held = zero),
    [`${name}(${type})`]: (self, value) => void (self.held = value),
    [`final ${type} get()`]: ({ held }) => held,
    [`final void set(${type})`]: (self, value) => void (self.held = value),
    [`final ${type} getAndSet(${type})`]: changing((_, value) => value, 'old'),
    [`final boolean compareAndSet(${type}, ${type})`]: (self, expected, value) =>
      same(self.held, expected) && ((self.held = value), true),
    'String toString()': ({ held }) => (type === 'V' ? textOf(held) : String(held)),
  };
}

/** Both forms of an update, as in `getAndAdd` and `addAndGet`. */
function bothWays(
  type: string,
  verb: string,
  parameters: string,
  change: Change,
): LibraryClass['members'] {
  return {
    [`final ${type} getAnd${verb}(${parameters})`]: changing(change, 'old'),
    [`final ${type} ${verb.toLowerCase()}AndGet(${parameters})`]: changing(change, 'new'),
  };
}

for (const [name, type, Type] of [
  ['AtomicInteger', 'int', 'Int'],
  ['AtomicLong', 'long', 'Long'],
] as const) {
  const add = (old: Value, amount: Value): Value => OPERATORS[type]['+'](old, CASTS[type](amount));
  const views = (['int', 'long', 'float', 'double'] as const).map((each) => [
    `${each} ${each}Value()`,
    ({ held }: Value) => CASTS[each](held),
  ]);
  declare(ATOMIC, `class ${name} extends Number`, {
    ...common(name, type, CASTS[type](0)),
    ...bothWays(type, 'Increment', '', (old) => add(old, 1)),
    ...bothWays(type, 'Decrement', '', (old) => add(old, -1)),
    ...bothWays(type, 'Add', type, add),
    ...bothWays(type, 'Update', `${Type}UnaryOperator`, (old, update) =>
      call(update, `applyAs${Type}(${type})`, old),
    ),
    ...bothWays(type, 'Accumulate', `${type}, ${Type}BinaryOperator`, (old, value, update) =>
      call(update, `applyAs${Type}(${type},${type})`, old, value),
    ),
    ...Object.fromEntries(views),
  });
}

declare(
  ATOMIC,
  'class AtomicBoolean implements Serializable',
  common('AtomicBoolean', 'boolean', false),
);
declare(ATOMIC, 'class AtomicReference<V> implements Serializable', {
  ...common('AtomicReference', 'V', null),
  ...bothWays('V', 'Update', 'UnaryOperator<V>', (old, update) =>
    call(update, 'apply(Object)', old),
  ),
});
