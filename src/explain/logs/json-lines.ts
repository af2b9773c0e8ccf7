// The names that ECS, Logstash, GELF, Log4j and Google Cloud give to the parts of a log record.
const LEVEL = ['level', 'log.level', '_level_name', 'severity'];
const THREAD = ['thread_name', 'process.thread.name', '_process_thread_name', 'thread'];
const MESSAGE = ['message', 'short_message', 'msg', 'textPayload', 'log'];
const STACK_TRACE = [
  'stack_trace',
  'error.stack_trace',
  '_error_stack_trace',
  'stacktrace',
  'stackTrace',
  'exception',
  'exception.stacktrace',
  'throwable',
];

type Json = { [name: string]: unknown } | undefined;

/** A dotted name is one key in some versions of a format, and a path in others. */
function textIn(record: Json, names: string[]): string | undefined {
  for (const name of names) {
    const value = record?.[name] ?? name.split('.').reduce((at, key) => at?.[key] as Json, record);
    if (typeof value === 'string') return value;
  }
  return undefined;
}

/** A JSON log record as lines of a plain log. Undefined if the text is none. */
export function linesOfJson(text: string): string[] | undefined {
  if (!/^\{\s?"/.test(text) || !text.trimEnd().endsWith('}')) return undefined;
  let record: Json;
  try {
    record = JSON.parse(text);
  } catch {
    return undefined;
  }
  const message = textIn(record, MESSAGE);
  if (message === undefined) return undefined;
  const level = textIn(record, LEVEL);
  // A plain log's entry is known by a time and a level. The time itself is never read.
  const head = level ? `00:00:00 ${level.toUpperCase()} [${textIn(record, THREAD) ?? ''}] : ` : '';
  const trace = textIn(record, STACK_TRACE);
  return `${head}${message}${trace ? `\n${trace}` : ''}`.split(/\r?\n/);
}
