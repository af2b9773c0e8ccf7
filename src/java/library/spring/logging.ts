import { latestApplication } from '../../../runtime/boot/application';
import { perRun } from '../../../runtime/process/run';
import type { Calling } from '../../vm/calls';
import { allocate, classNamed, classOf } from '../../vm/class-loader';
import { declare, type LibraryClass, type Value } from '../../vm/library-classes';
import { position, unsupported } from '../../vm/process';
import { PRIMITIVE_TEXT, textOf } from '../../vm/text';
import { printStackTrace, write } from '../lang/console';

const LEVELS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'OFF'];

const bootLogging = perRun(() => ({ hasStarted: false }));

/** Logback takes a thread factory as Boot sets it up, so an application's first pool is `pool-2`. */
export function startLogging(): void {
  if (!bootLogging().hasStarted) classNamed('Executors').statics['defaultThreadFactory()']();
  bootLogging().hasStarted = true;
}

/** The nearest `logging.level` that is set for the logger or a package above it. */
function thresholdOf(name: string): number {
  const { environment } = latestApplication();
  // Logback by itself shows DEBUG. Boot silences it until the environment is there.
  if (!environment) return LEVELS.indexOf(bootLogging().hasStarted ? 'OFF' : 'DEBUG');
  const level = environment.getProperty(`logging.level.${name || 'root'}`);
  if (!level) return name ? thresholdOf(name.replace(/\.?[^.]*$/, '')) : LEVELS.indexOf('INFO');
  const index = LEVELS.indexOf(level.trim().toUpperCase());
  return index < 0 ? unsupported(`The log level ${level}`) : index;
}

function* argumentText(value: Value): Calling<string> {
  if (!Array.isArray(value)) return yield textOf(value);
  const primitiveText = PRIMITIVE_TEXT[classOf(value).element!.name];
  const texts = [];
  for (const item of value)
    texts.push(primitiveText ? primitiveText(item) : yield argumentText(item));
  return `[${texts.join(', ')}]`;
}

/** A line has the level, the logger's simple name and the message. Boot's also has the time and the thread. */
function* log(
  loggerName: string,
  level: string,
  pattern: string | null,
  args: Value[],
): Calling<void> {
  if (LEVELS.indexOf(level) < thresholdOf(loggerName)) return;
  const { place } = position;
  const left = [...args];
  const thrown = left.at(-1) instanceof Error ? left.pop() : undefined;
  let message = '';
  for (const part of String(pattern).split(/(\\{0,2}\{\})/)) {
    if (!left.length || !part.endsWith('{}')) message += part;
    else if (part === '\\{}') message += '{}';
    else message += part.slice(1, -2) + (yield argumentText(left.shift()));
  }
  position.place = place;
  write('logger', `${level} ${loggerName.replace(/.*\./, '')}: ${message}\n`);
  if (thrown) yield printStackTrace('logger', thrown);
}

function methodsFor(level: string): LibraryClass['members'] {
  const name = level.toLowerCase();
  const listed = (self: Value, pattern: string, ...args: Value[]): unknown =>
    log(self.loggerName, level, pattern, args);
  return {
    [`boolean is${level[0]}${name.slice(1)}Enabled()`]: (self) =>
      LEVELS.indexOf(level) >= thresholdOf(self.loggerName),
    [`void ${name}(String)`]: listed,
    [`void ${name}(String, Object)`]: listed,
    [`void ${name}(String, Object, Object)`]: listed,
    [`void ${name}(String, Throwable)`]: listed,
    [`void ${name}(String, Object...)`]: (self, pattern, args) => listed(self, pattern, ...args),
  };
}

declare(
  'org.slf4j',
  'interface Logger',
  Object.assign(
    { 'String getName()': (self: Value) => self.loggerName },
    ...LEVELS.slice(0, -1).map(methodsFor),
  ),
);
declare('ch.qos.logback.classic', 'final class Logger implements org.slf4j.Logger');

const logger = (loggerName: string): Value =>
  allocate('ch.qos.logback.classic.Logger', { loggerName });

declare('org.slf4j', 'final class LoggerFactory', {
  'static Logger getLogger(String)': logger,
  'static Logger getLogger(Class<?>)': ({ type }) => logger(type.name),
});
