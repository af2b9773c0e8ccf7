import type { ApplicationArguments } from '../../runtime/boot/arguments';
import type { ApplicationContext } from '../../runtime/context/application-context';
import type { ApplicationEvent, LivenessState, ReadinessState } from '../../runtime/context/events';
import type { Environment } from '../../runtime/environment/environment';
import type { Awaitable } from '../../runtime/process/task';

/** A hook is `async` if it sleeps. */
type Done = Awaitable<void>;

export interface InitializingBean {
  afterPropertiesSet(): Done;
}

export interface SmartInitializingSingleton {
  afterSingletonsInstantiated(): Done;
}

export interface ServletContextInitializer {
  onStartup(servletContext: object): Done;
}

export interface CommandLineRunner {
  run(args: string[]): Done;
}

export interface ApplicationRunner {
  run(args: ApplicationArguments): Done;
}

export interface ApplicationListener<Event extends ApplicationEvent> {
  onApplicationEvent(event: Event): Done;
}

export interface Lifecycle {
  start(): Done;
  stop(): Done;
  isRunning(): boolean;
}

export interface SmartLifecycle extends Lifecycle {
  getPhase?(): number;
  isAutoStartup?(): boolean;
}

export interface DisposableBean {
  destroy(): Done;
}

export interface BeanPostProcessor {
  postProcessBeforeInitialization?(bean: object, beanName: string): object | null;
  postProcessAfterInitialization?(bean: object, beanName: string): object | null;
}

export interface BeanNameAware {
  setBeanName(name: string): void;
}

export interface EnvironmentAware {
  setEnvironment(environment: Environment): void;
}

export interface ApplicationContextAware {
  setApplicationContext(context: ApplicationContext): void;
}

export type ApplicationEventPublisher = Pick<ApplicationContext, 'publishEvent'>;

export interface ApplicationAvailability {
  getLivenessState(): LivenessState;
  getReadinessState(): ReadinessState;
}
