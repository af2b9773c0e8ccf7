// What a program imports from 'boot-order': the runtime, and Spring's annotations on top of it.
export * from '../../runtime';
export type { ApplicationArguments } from '../../runtime/boot/arguments';
export type { ApplicationContext } from '../../runtime/context/application-context';
export type { ObjectProvider } from '../../runtime/beans/dependencies';
export type { Environment } from '../../runtime/environment/environment';
export {
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  InterruptedException,
  RuntimeException,
} from '../../runtime/process/exceptions';
export {
  ApplicationContextEvent,
  ApplicationContextInitializedEvent,
  ApplicationEnvironmentPreparedEvent,
  ApplicationEvent,
  ApplicationFailedEvent,
  ApplicationPreparedEvent,
  ApplicationReadyEvent,
  ApplicationStartedEvent,
  ApplicationStartingEvent,
  AvailabilityChangeEvent,
  ContextClosedEvent,
  ContextRefreshedEvent,
  ContextStartedEvent,
  ContextStoppedEvent,
  LivenessState,
  ReadinessState,
  SpringApplicationEvent,
  WebServerInitializedEvent,
} from '../../runtime/context/events';
export { Ordered, type PriorityOrdered } from '../../runtime/beans/order';
export { AopUtils } from '../../runtime/beans/proxies';
export { CountDownLatch, Thread } from './thread';
export {
  AnnotationConfigApplicationContext,
  SpringApplication,
  SpringApplicationBuilder,
  WebApplicationType,
} from './spring-application';
export {
  Async,
  Autowired,
  Bean,
  Cacheable,
  Component,
  Configuration,
  DependsOn,
  EnableAsync,
  EnableCaching,
  EnableScheduling,
  EventListener,
  GetMapping,
  javax,
  Lazy,
  Order,
  PostConstruct,
  PreDestroy,
  Primary,
  Profile,
  Qualifier,
  Repository,
  RestController,
  Scheduled,
  Scope,
  Service,
  SpringBootApplication,
  Types,
  Value,
} from './decorators';
export type {
  ApplicationAvailability,
  ApplicationContextAware,
  ApplicationEventPublisher,
  ApplicationListener,
  ApplicationRunner,
  BeanNameAware,
  BeanPostProcessor,
  CommandLineRunner,
  DisposableBean,
  EnvironmentAware,
  InitializingBean,
  Lifecycle,
  ServletContextInitializer,
  SmartInitializingSingleton,
  SmartLifecycle,
} from './interfaces';
export { CacheManager, ConcurrentMapCacheManager } from './cache';
