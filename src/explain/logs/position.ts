import type { Stage } from '../../runtime/trace';
import type { StackHook } from './diagnosis';
import { isLibrary } from './own-code';
import { callOf, hasCall, simpleName, type Frame } from './syntax';

// Reads from Spring's frames where in the startup a stack stands. They are alike from Boot 2.7 to 4.2.

/** The methods that `SpringApplication#run` and `refresh` call, one for each stage. */
const STAGES: [RegExp, Stage][] = [
  [/^SpringApplication\.(?:prepareEnvironment|prepareContext|<init>)$/, 'prepare'],
  [/Context\.(?:invokeBeanFactoryPostProcessors|registerBeanPostProcessors)$/, 'post-processors'],
  [/WebServerApplicationContext\.(?:onRefresh|createWebServer)$/, 'web-server'],
  [/\.(?:finishBeanFactoryInitialization|preInstantiateSingletons)$/, 'singletons'],
  [/Context\.finishRefresh$/, 'refreshed'],
  [/^SpringApplicationRunListeners\.started$/, 'started'],
  [/^SpringApplication\.callRunners?$/, 'runners'],
  [/^SpringApplicationRunListeners\.(?:ready|running)$/, 'ready'],
  [/Context\.(?:doClose|destroyBeans)$/, 'shutdown'],
];

export function stageOf(frames: Frame[]): Stage | undefined {
  // From the bottom, since a hook can refresh a context of its own.
  for (const call of frames.map(callOf).reverse()) {
    const stage = STAGES.find(([pattern]) => pattern.test(call))?.[1];
    if (stage === 'singletons' && hasCall(frames, /\.afterSingletonsInstantiated$/)) {
      return 'after-singletons';
    }
    if (stage === 'refreshed' && hasCall(frames, /LifecycleProcessor\.onRefresh$/)) {
      return 'lifecycle';
    }
    if (stage) return stage;
  }
  return undefined;
}

/** Spring's frames that call a hook, and the hook's name where the frame also calls other things. */
const CALLERS: [RegExp, StackHook, string?][] = [
  [/\$LifecycleMetadata\.invokeInitMethods$/, 'post-construct'],
  [/BeanFactory\.invokeCustomInitMethod$/, 'init-method'],
  [/BeanFactory\.invokeInitMethods$/, 'initializing-bean'],
  [/^BeanUtils\.instantiateClass$|^SimpleInstantiationStrategy\./, 'constructor-injection'],
  [/\$AutowiredMethodElement\.inject$/, 'setter-injection'],
  [/\.preInstantiateSingletons$/, 'smart-initializing-singleton', 'afterSingletonsInstantiated'],
  [
    /\.selfInitialize$|^WebApplicationContextInitializer\./,
    'servlet-context-initializer',
    'onStartup',
  ],
  [/^DefaultLifecycleProcessor\.doStart$/, 'smart-lifecycle'],
  [/^DefaultLifecycleProcessor\.doStop$/, 'lifecycle-stop'],
  [/Multicaster\.doInvokeListener$/, 'event-listener'],
  [/^SpringApplication\.(?:lambda\$)?callRunner/, 'runner'],
  [/\$LifecycleMetadata\.invokeDestroyMethods$/, 'pre-destroy'],
  [/^DisposableBeanAdapter\.invokeCustomDestroyMethod$/, 'destroy-method'],
  [/^DisposableBeanAdapter\.destroy$/, 'disposable-bean'],
  [/^ScheduledMethodRunnable\./, 'scheduled'],
  [/^AsyncExecutionInterceptor\.lambda/, 'async'],
];

const LISTENERS: Partial<Record<Stage, StackHook>> = {
  refreshed: 'context-refreshed-event',
  started: 'application-started-event',
  ready: 'application-ready-event',
};

/** Reflection, proxies and the container: what stands between a caller and its hook. */
const INFRASTRUCTURE =
  /^(?:java|jdk|sun|com\.sun\.proxy|kotlin\.reflect|io\.micrometer\.observation)\.|^org\.springframework\.(?:aop|cglib|util|core|beans|context\.(?:event|support|annotation)|transaction\.interceptor|cache\.interceptor|boot\.SpringApplication$)|\$\$/;

export interface HookCall {
  hook: StackHook;
  /** The simple name of the class that has the method. */
  owner: string;
  method: string;
  /** The name that the bean has unless it was given another, as a library's beans mostly are. */
  defaultBean?: string;
}

/** As `Introspector#decapitalize` does it. */
export function defaultBeanName(className: string): string {
  const name = simpleName(className)
    .replace(/\$\$.*/, '')
    .replaceAll('$', '.');
  return /^[A-Z]{2}/.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

function callAt(frame: Frame, hook: StackHook): HookCall {
  // A lambda is named after the method that it is written in, here most often a @Bean method.
  const around = /^lambda\$(.+)\$\d+$/.exec(frame.method)?.[1];
  const isFactory = hook === 'constructor-injection' && frame.method !== '<init>';
  const method = frame.method === '<init>' ? 'constructor' : frame.method;
  return {
    hook,
    owner: simpleName(frame.className),
    method: around && hook === 'runner' ? 'run' : method,
    defaultBean: isFactory
      ? method
      : isLibrary(frame)
        ? undefined
        : (around ?? defaultBeanName(frame.className)),
  };
}

const callerAt = (frame: Frame): (typeof CALLERS)[number] | undefined =>
  CALLERS.find(([pattern]) => pattern.test(callOf(frame)));

/** The innermost hook on a stack. Null if the container itself is at work on a bean. */
export function hookOn(frames: Frame[]): HookCall | null | undefined {
  for (const [index, frame] of frames.entries()) {
    if (/BeanFactory\.(?:doCreateBean|createBean|doResolveDependency)$/.test(callOf(frame)))
      return null;
    const [, hook, method] = callerAt(frame) ?? [];
    if (!hook) continue;
    const own = frames.slice(0, index).findLast(({ className }) => !INFRASTRUCTURE.test(className));
    if (!own || (method && own.method !== method)) return null;
    const below = frames.slice(index + 1);
    const isPublishedByBoot = hook === 'event-listener' && !below.some(callerAt);
    return callAt(own, (isPublishedByBoot && LISTENERS[stageOf(below)!]) || hook);
  }
  return undefined;
}
