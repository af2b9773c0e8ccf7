import { run } from '../../../runtime/process/run';
import { addNew, memo } from '../../memo';
import { call, type Calling } from '../../vm/calls';
import { allocate, classNamed } from '../../vm/class-loader';
import { declare, type Implementation, type Value } from '../../vm/library-classes';
import { link } from '../../vm/loaded-class';
import { loaded } from '../../vm/loaded-program';
import { caught } from '../../vm/throwables';
import { BOOT_BEAN_NAMES } from './boot-bean-names';

// A real post-processor also gets some 150 beans of Boot's. It runs here only if, tried on
// stand-ins for those, it does nothing with them.

const BOOT_INTERFACES =
  'Ordered SmartLifecycle InitializingBean DisposableBean ApplicationListener ApplicationContextAware EnvironmentAware BeanNameAware SmartInitializingSingleton ServletContextInitializer AsyncTaskExecutor Serializable AutoCloseable';

function standIn(simpleName: string, interfaces: string[]): Value {
  const name = `org.springframework.boot.${simpleName}`;
  return allocate(
    link({
      name,
      simpleName,
      kind: 'class',
      superclass: classNamed('Object'),
      interfaces: interfaces.map(classNamed),
    }),
  );
}

/** All that can be reached from the roots, so that two calls show whether anything has changed. */
function stateOf(roots: Value[]): unknown[] {
  const objects = new Set(roots);
  const state: unknown[] = [];
  for (const object of objects) {
    const parts =
      object instanceof Map || object instanceof Set
        ? [...object.entries()].flat()
        : Object.values(object);
    for (const part of parts) {
      state.push(part);
      if (part && typeof part === 'object') objects.add(part);
    }
  }
  return state;
}

function* ignoresBootBeans(processor: Value, key: string): Calling<boolean> {
  const roots = [processor, ...[...loaded().classes.values()].map(({ statics }) => statics)];
  const before = stateOf(roots);
  const steps = run.steps.length;
  const plain = standIn('AutoConfiguration', []);
  const beans = [
    ...BOOT_BEAN_NAMES.map((name) => [plain, name]),
    [plain, 'org.springframework.boot.autoconfigure.AutoConfiguration'],
    [standIn('Infrastructure', BOOT_INTERFACES.split(' ')), 'infrastructure'],
  ];
  try {
    for (const [bean, name] of beans) {
      const result = (yield call(processor, key, bean, name)) ?? bean;
      if (result !== bean || run.steps.splice(steps).length) return false;
    }
  } catch (error) {
    return !caught(error);
  }
  const after = stateOf(roots);
  return after.length === before.length && after.every((part, at) => Object.is(part, before[at]));
}

const checkedKeys = memo<object, Set<string>>(() => new Set());

function guardedCallback(key: string): Implementation {
  return function* (self, bean, name): Calling {
    if (addNew(checkedKeys(self), key) && !(yield ignoresBootBeans(self, key))) {
      run.refuse(
        "A BeanPostProcessor that acts on Boot's own beans is not supported here. Pick yours first, as with bean instanceof.",
      );
    }
    return yield call(self, key, bean, name);
  };
}

declare('org.springframework.beans.factory.config', 'interface BeanPostProcessor', {
  'default Object postProcessBeforeInitialization(Object, String) throws BeansException': (
    _,
    bean,
  ) => bean,
  'default Object postProcessAfterInitialization(Object, String) throws BeansException': (
    _,
    bean,
  ) => bean,
  postProcessBeforeInitialization: guardedCallback(
    'postProcessBeforeInitialization(Object,String)',
  ),
  postProcessAfterInitialization: guardedCallback('postProcessAfterInitialization(Object,String)'),
});
