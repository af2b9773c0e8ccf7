import { perRun, run } from '../../../runtime/process/run';
import { exit } from '../../../runtime/process/threading';
import { store } from '../../vm/arrays';
import { allocate, classOf } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { loaded } from '../../vm/loaded-program';
import { unsupported } from '../../vm/process';
import { newThrowable, nonNull, throwNullPointer } from '../../vm/throwables';
import { sameBody } from '../members';
import { illegalArgument } from './failures';
import { identityHash } from './object';

/** The simulated clock starts at midnight on 1 January 2025, UTC. */
const EPOCH_MILLIS = Date.UTC(2025, 0);

export const currentTimeMillis = (): bigint => BigInt(Math.floor(EPOCH_MILLIS + run.now));

/** Those that the program has set. */
const systemProperties = perRun(() => new Map<string, string>());

const SEPARATORS = new Map([
  ['line.separator', '\n'],
  ['file.separator', '/'],
  ['path.separator', ':'],
]);

/** What the JVM, the machine or Spring Boot would have set. */
const FOREIGN_PROPERTY =
  /^((java|jdk|os|sun|user|file|native|std(out|err)|catalina)\.|PID$|.*LOG_)/;
const FOREIGN_VARIABLE = /^(PATH|HOME|USER(NAME)?|PWD|SHELL|LANG|HOSTNAME|JAVA_HOME|TERM|TMPDIR)$/;

function checkKey(key: string | null): string {
  return (key ?? throwNullPointer("key can't be null")) || illegalArgument("key can't be empty");
}

export function systemProperty(key: string): string | null {
  const value = systemProperties().get(checkKey(key)) ?? SEPARATORS.get(key);
  return value ?? (FOREIGN_PROPERTY.test(key) ? unsupported(`The system property ${key}`) : null);
}

function changeProperty(key: string, value?: string): string | null {
  // Spring's Environment would have the property too, and the model's would not.
  if (loaded().program.usesSpring) unsupported('Setting a system property in a Spring application');
  const old = systemProperties().get(checkKey(key)) ?? null;
  if (value === undefined) systemProperties().delete(key);
  else systemProperties().set(key, value ?? throwNullPointer());
  return old;
}

function arraycopy(from: Value, start: number, to: Value, at: number, length: number): void {
  const [source, target] = [from, to].map((array) => classOf(nonNull(array)).element);
  if (!source || !target || (source !== target && [source.kind, target.kind].includes('primitive')))
    throw newThrowable('ArrayStoreException');
  const describe = (array: Value[]): string =>
    `${source.kind === 'primitive' ? source.name : 'object array'}[${array.length}]`;
  const fault = [
    start < 0 && `source index ${start} out of bounds for ${describe(from)}`,
    at < 0 && `destination index ${at} out of bounds for ${describe(to)}`,
    length < 0 && `length ${length} is negative`,
    start + length > from.length &&
      `last source index ${start + length} out of bounds for ${describe(from)}`,
    at + length > to.length &&
      `last destination index ${at + length} out of bounds for ${describe(to)}`,
  ].find(Boolean);
  if (fault) throw newThrowable('ArrayIndexOutOfBoundsException', `arraycopy: ${fault}`);
  from.slice(start, start + length).forEach((item: Value, i: number) => store(to, at + i, item));
}

declare('java.lang', 'final class System', {
  'static final PrintStream out': () => allocate('PrintStream'),
  'static final PrintStream err': () => allocate('PrintStream', { channel: 'stderr' }),
  'static void exit(int)': exit,
  'static long currentTimeMillis()': currentTimeMillis,
  'static long nanoTime()': () => BigInt(Math.floor(run.now * 1e6)),
  'static int identityHashCode(Object)': (object) => (object == null ? 0 : identityHash(object)),
  'static String lineSeparator()': () => '\n',
  'static void arraycopy(Object, int, Object, int, int)': arraycopy,
  ...sameBody(
    ['static String getProperty(String)', 'static String getProperty(String, String)'],
    (key, fallback = null) => systemProperty(key) ?? fallback,
  ),
  ...sameBody(
    ['static String setProperty(String, String)', 'static String clearProperty(String)'],
    changeProperty,
  ),
  'static String getenv(String)': (name) =>
    FOREIGN_VARIABLE.test(name ?? throwNullPointer())
      ? unsupported(`The environment variable ${name}`)
      : null,
  'static void gc()': () => {},
});
