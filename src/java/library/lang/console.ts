import { printTo } from '../../../runtime/process/console';
import { chainOf } from '../../../runtime/process/exceptions';
import { perRun } from '../../../runtime/process/run';
import type { Channel } from '../../../runtime/trace';
import type { Calling } from '../../vm/calls';
import { classOf } from '../../vm/class-loader';
import { declare, type LibraryClass, type Value } from '../../vm/library-classes';
import { position } from '../../vm/process';
import { PRIMITIVE_TEXT, textOf } from '../../vm/text';
import type { Throwable } from '../../vm/throwables';
import { sameBody } from '../members';
import { formatTo } from './format';

interface PrintStream {
  channel?: Channel;
}

/** By channel, what was printed since the last line break. */
export const unfinishedLines = perRun(() => new Map<Channel | undefined, string>());

export function write(channel: Channel | undefined, text: string): void {
  const all = (unfinishedLines().get(channel) ?? '') + text;
  const end = all.lastIndexOf('\n');
  unfinishedLines().set(channel, all.slice(end + 1));
  if (end >= 0) printTo(channel, all.slice(0, end).replaceAll('\r', ''));
}

/** Prints each exception of the chain. Most frames would be Spring's, so none is printed. */
export function* printStackTrace(channel: Channel, thrown: Throwable): Calling<void> {
  for (const link of chainOf(thrown) as Throwable[]) {
    const text = link.detail === undefined ? classOf(link).name : yield textOf(link);
    write(channel, `${link === thrown ? '' : 'Caused by: '}${text}\n`);
  }
}

const TEXT_BY_TYPE: Record<string, (value: Value) => unknown> = {
  ...Object.fromEntries(
    ['boolean', 'char', 'int', 'long', 'float', 'double'].map((type) => [
      type,
      PRIMITIVE_TEXT[type],
    ]),
  ),
  'char[]': (characters: number[]) => characters.map(PRIMITIVE_TEXT.char).join(''),
  String: textOf,
  Object: textOf,
};

function printMethods(name: string, ending: string): LibraryClass['members'] {
  const methods = Object.entries(TEXT_BY_TYPE).map(([type, toText]) => [
    `void ${name}(${type})`,
    function* ({ channel }: PrintStream, value: Value): Calling<void> {
      const { place } = position;
      const text = yield toText(value);
      position.place = place;
      write(channel, text + ending);
    },
  ]);
  return Object.fromEntries(methods);
}

function* printf(self: PrintStream, pattern: string, args: Value[]): Calling<PrintStream> {
  const { place } = position;
  const print = (text: string): void => {
    position.place = place;
    write(self.channel, text);
  };
  yield* formatTo(print, pattern, args);
  return self;
}

declare('java.io', 'class PrintStream', {
  ...sameBody(
    ['PrintStream printf(String, Object...)', 'PrintStream format(String, Object...)'],
    printf,
  ),
  'PrintStream printf(Locale, String, Object...)': (self, _, pattern, args) =>
    printf(self, pattern, args),
  ...printMethods('print', ''),
  ...printMethods('println', '\n'),
  'void println()': ({ channel }: PrintStream) => write(channel, '\n'),
  'void flush()': () => {},
});
