import { parseReference, type NamedStep } from './named-steps';
import { beanSource, canPrint, classSource, mentions } from './twin-source';

const FRAMEWORK_EVENTS = [
  'ApplicationStartingEvent',
  'ApplicationEnvironmentPreparedEvent',
  'ApplicationContextInitializedEvent',
  'ApplicationPreparedEvent',
  'ServletWebServerInitializedEvent',
  'ContextRefreshedEvent',
  'ApplicationStartedEvent',
  'ApplicationReadyEvent',
  'ApplicationFailedEvent',
  'ContextStartedEvent',
  'ContextStoppedEvent',
  'ContextClosedEvent',
  'LivenessState.CORRECT',
  'LivenessState.BROKEN',
  'ReadinessState.ACCEPTING_TRAFFIC',
  'ReadinessState.REFUSING_TRAFFIC',
];

const MILESTONES = [
  'port opens',
  'port closes',
  ...['ready', 'exited', 'failed', 'failed-alive', 'stuck'].map((kind) => `outcome: ${kind}`),
];

const FRAMEWORK_ERRORS = [
  'ApplicationContextException',
  'BeanCreationException',
  'BeanCurrentlyInCreationException',
  'BeanInstantiationException',
  'IllegalArgumentException',
  'IllegalStateException',
  'NoSuchBeanDefinitionException',
  'NoUniqueBeanDefinitionException',
  'NullPointerException',
  'UnsatisfiedDependencyException',
];

/** The methods that Spring calls unasked, each with what the bean's code must mention for that. */
const CALLED_THROUGH = new Map([
  ['afterPropertiesSet', /InitializingBean/],
  ['afterSingletonsInstantiated', /SmartInitializingSingleton/],
  ['onStartup', /ServletContextInitializer/],
  ['run', /(CommandLine|Application)Runner/],
  ['start', /Lifecycle/],
  ['stop', /Lifecycle/],
  ['destroy', /DisposableBean/],
  ['close', /void close\(/],
  ['shutdown', /void shutdown\(/],
]);

const CALLING_ANNOTATIONS = 'PostConstruct|PreDestroy|Autowired|Scheduled|Async|\\w+Mapping';
const EVENT_SUPERTYPES =
  /\b(Application|SpringApplication|ApplicationContext|AvailabilityChange)Event\b/;

function isAnnotated(code: string, annotations: string, method: string): boolean {
  const annotation = `@(?:\\w+\\.)*(?:${annotations})\\b(?:\\([^)]*\\))?`;
  return new RegExp(`${annotation}[^{;]*?\\s${method}\\(`).test(code);
}

function isEvent(source: string, name: string): boolean {
  const isOwn = classSource(source, name) !== '' && source.includes(`new ${name}(`);
  return isOwn || FRAMEWORK_EVENTS.includes(name);
}

function whyNoCall(source: string, [, bean, method, event]: string[]): string | undefined {
  const code = beanSource(source, bean);
  if (!code) return `the Java twin has no bean "${bean}"`;
  const listens =
    isAnnotated(code, '\\w*EventListener', method) ||
    (method === 'onApplicationEvent' && mentions(code, 'ApplicationListener'));
  if (event) {
    const hears = mentions(code, event) || EVENT_SUPERTYPES.test(code);
    return listens && hears && isEvent(source, event)
      ? undefined
      : `${bean}.${method} is no listener for ${event}`;
  }
  if (listens) return "a listener's step names its event between the brackets";
  const called =
    isAnnotated(code, CALLING_ANNOTATIONS, method) ||
    CALLED_THROUGH.get(method)?.test(code) ||
    (mentions(code, method) && new RegExp(`[mM]ethod\\s*=\\s*"${method}"`).test(source));
  return called ? undefined : `${bean} has no hook "${method}" (for a plain method, name its log)`;
}

function whyNoLabel(source: string, label: string): string | undefined {
  if (MILESTONES.includes(label) || isEvent(source, label)) return undefined;
  const [, prefix, rest] = /^(log: |new |error: |outcome: stuck in )?(.*)$/s.exec(label)!;
  switch (prefix) {
    case 'log: ':
      return canPrint(source, rest) ? undefined : 'the Java twin prints no such text';
    case 'new ':
      return /^([a-z]|[A-Z]{2})/.test(rest) && beanSource(source, rest)
        ? undefined
        : `the Java twin has no bean "${rest}"`;
    case 'error: ':
      return FRAMEWORK_ERRORS.includes(rest) || source.includes(`new ${rest}(`)
        ? undefined
        : 'neither Spring nor the Java twin throws it';
    case 'outcome: stuck in ':
      return whyNoLabel(source, rest);
  }
  const call = /^(\w+)\.(\w+)\(([\w.]*)\)$/.exec(label);
  return call ? whyNoCall(source, call) : 'it is no known event, milestone or hook';
}

/** Why a step could not happen in any run of the example, so that "never" would say nothing. */
export function whyImpossible(
  text: string,
  source: string,
  steps: NamedStep[],
): string | undefined {
  const { label, index, thread = 'main' } = parseReference(text);
  if (index !== undefined) return 'count with "times" instead';
  if (thread !== 'main' && !steps.some((step) => step.thread === thread)) {
    return `the run has no thread "${thread}"`;
  }
  return whyNoLabel(source, label);
}
