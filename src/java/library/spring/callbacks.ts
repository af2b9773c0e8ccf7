import { Ordered } from '../../../runtime/beans/order';
import { asArray } from '../../vm/arrays';
import { call, type Calling } from '../../vm/calls';
import { ABSTRACT, declare, type Implementation } from '../../vm/library-classes';
import { asApplicationEvent } from './events';

// The interfaces whose methods Spring calls. The model knows a method with parameters by its bare name.

const forwardTo =
  (key: string): Implementation =>
  (self, ...args) =>
    call(self, key, ...args);

const FACTORY = 'org.springframework.beans.factory';
const CONTEXT = 'org.springframework.context';

declare(FACTORY, 'interface InitializingBean', {
  'void afterPropertiesSet() throws Exception': ABSTRACT,
});
declare(FACTORY, 'interface DisposableBean', { 'void destroy() throws Exception': ABSTRACT });
declare(FACTORY, 'interface SmartInitializingSingleton', {
  'void afterSingletonsInstantiated()': ABSTRACT,
});
declare(FACTORY, 'interface BeanNameAware', {
  'void setBeanName(String)': ABSTRACT,
  setBeanName: forwardTo('setBeanName(String)'),
});
declare(CONTEXT, 'interface EnvironmentAware', {
  'void setEnvironment(Environment)': ABSTRACT,
  setEnvironment: forwardTo('setEnvironment(Environment)'),
});
declare(CONTEXT, 'interface ApplicationContextAware', {
  'void setApplicationContext(ApplicationContext) throws BeansException': ABSTRACT,
  setApplicationContext: forwardTo('setApplicationContext(ApplicationContext)'),
});

declare('org.springframework.core', 'interface Ordered', {
  'static final int HIGHEST_PRECEDENCE': () => Ordered.HIGHEST_PRECEDENCE,
  'static final int LOWEST_PRECEDENCE': () => Ordered.LOWEST_PRECEDENCE,
  'int getOrder()': ABSTRACT,
});
declare('org.springframework.core', 'interface PriorityOrdered extends Ordered');

declare(CONTEXT, 'interface Lifecycle', {
  'void start()': ABSTRACT,
  'void stop()': ABSTRACT,
  'boolean isRunning()': ABSTRACT,
});
declare(CONTEXT, 'interface Phased', { 'int getPhase()': ABSTRACT });
declare(CONTEXT, 'interface SmartLifecycle extends Lifecycle, Phased', {
  'static final int DEFAULT_PHASE': () => Ordered.LOWEST_PRECEDENCE,
  'default boolean isAutoStartup()': () => true,
  'default int getPhase()': () => Ordered.LOWEST_PRECEDENCE,
  *'default void stop(Runnable)'(self, callback): Calling<void> {
    yield call(self, 'stop()');
    yield call(callback, 'run()');
  },
});

declare(CONTEXT, 'interface ApplicationListener<E extends ApplicationEvent>', {
  'void onApplicationEvent(E)': ABSTRACT,
  onApplicationEvent: (self, event) =>
    call(self, 'onApplicationEvent(Object)', asApplicationEvent(event)),
});

/** A bean can be a runner of both kinds, so the arguments tell which is meant. */
const run: Implementation = (self, args) =>
  Array.isArray(args)
    ? call(self, 'run(String[])', asArray('String', args))
    : call(self, 'run(ApplicationArguments)', args);

declare('org.springframework.boot', 'interface ApplicationRunner', {
  'void run(ApplicationArguments) throws Exception': ABSTRACT,
  run,
});
declare('org.springframework.boot', 'interface CommandLineRunner', {
  'void run(String...) throws Exception': ABSTRACT,
  run,
});
