import type { Thrown } from './stack-trace';
import { simpleName } from './syntax';

// Exceptions that only say where something else went wrong. None of them is a root cause.

const WRAPPERS = new Set([
  'BeanCreationException',
  'BeanInstantiationException',
  'CompletionException',
  'ConfigurationPropertiesBindException',
  'ExceptionInInitializerError',
  'ExecutionException',
  'InvocationTargetException',
  'LifecycleExecutionException',
  'MojoExecutionException',
  'UndeclaredThrowableException',
  'UnsatisfiedDependencyException',
]);

function startingWith(...patterns: RegExp[]): RegExp {
  return new RegExp(`^(?:${patterns.map(({ source }) => source).join('|')})[\\s.;:]*`);
}

/** With these, an exception of any class is a wrapper that says nothing of its cause. */
const NAMES_NO_CAUSE = startingWith(
  /Unable to start (?:embedded|web server|reactive)/,
  /Failed to (?:start (?:bean|component)|execute \w+Runner|load ApplicationContext)/,
  /Failed to (?:process import candidates|parse configuration class)/,
  /Error processing condition on|A child container failed/,
);

/** The message announces a cause, and the log breaks off before or in that one's name. */
const BREAKS_OFF = /; nested exception(?: is(?: [\w.$]*)?)?\s*$/;

/** What Spring puts before the message of a cause. */
const LEAD_IN = startingWith(
  /Error creating bean with name '[^']*'(?: defined in (?:[^[:]{0,40}\[.*?\]|[\w.$ ]+?))?(?::|$)/,
  /Unsatisfied dependency expressed through [^:]*(?::|$)/,
  /Failed to instantiate \[[^\]]*\]/,
  /Factory method '[^']*' threw exception(?: with message:)?/,
  /Constructor threw exception|FactoryBean threw exception on object creation/,
  /(?:Invocation of init method|Instantiation of bean|Initialization of bean) failed/,
  /(?:Injection of \w+ dependencies|Bean instantiation via \w+(?: method)?) failed/,
  /Lookup method resolution failed|Unexpected exception during bean creation/,
  /(?:Cannot (?:resolve reference to|create inner) bean|Post-processing of) .*/,
  /Could not bind properties to .*/,
);

/** What is left of a lead-in where a log breaks off inside it. */
const BROKEN_LEAD_IN = startingWith(
  /Error creating|Unsatisfied dep|Failed to inst|Factory method|with m|nested ex/,
  /Cannot (?:resolve ref|create inn)|In(?:vocation|stantiation|jection|itialization) of/,
  /Constructor thr|Bean inst|FactoryBean thr|Unexpected exception dur/,
  /org\.springframework\.\S*Exception/,
);
const FEWEST_WORDS = 3;

/** A message that was pasted without its class is taken for a wrapper's. */
export function isWrapper({ className, message }: Thrown): boolean {
  return (
    !className ||
    WRAPPERS.has(simpleName(className)) ||
    NAMES_NO_CAUSE.test(message) ||
    BREAKS_OFF.test(message)
  );
}

/** What a wrapper's message says of its cause, if it says anything before it breaks off. */
export function wrappedMessage({ message }: Thrown): string | undefined {
  if (NAMES_NO_CAUSE.test(message) || BREAKS_OFF.test(message)) return undefined;
  let rest = message.slice(Math.max(0, message.lastIndexOf('Error creating bean with name')));
  for (let match; (match = LEAD_IN.exec(rest));) rest = rest.slice(match[0].length);
  const isFragment =
    rest.split(/\s+/, FEWEST_WORDS).length < FEWEST_WORDS || BROKEN_LEAD_IN.test(rest);
  return isFragment || NAMES_NO_CAUSE.test(rest) ? undefined : rest;
}
