import { InputError, megabytes } from '../project/input';
import { diagnoseDump } from './diagnose-dump';
import { diagnoseLog } from './diagnose-log';
import { showsFault, type Diagnosis } from './diagnosis';
import { readLines } from './lines';
import { OwnCode } from './own-code';
import { StartsReader } from './starts';
import { frameIn } from './syntax';
import { ThreadDumpReader } from './thread-dump';
import { plainLines, unwrap } from './unwrap';
import { WrappedLines } from './wrapped-lines';

export const MOST_LOG_BYTES = 500_000_000;
/** The lines of further containers are read as those of one. */
const MOST_ORIGINS = 30;
const LONGEST_JOINED_LINE = 1_000_000;

export interface Log {
  path: string;
  size: number;
  /** Its size is then only that of its first part. */
  isStream?: boolean;
  chunks(): AsyncIterable<Uint8Array>;
}

export interface LogOptions {
  /** The source files that frames may lead to. */
  javaPaths?: string[];
  onBytes?(done: number): void;
}

/** The output of one process. A log of Docker Compose or Kubernetes mixes several. */
class ProcessOutput {
  private readonly starts = new StartsReader();
  private readonly dumps = new ThreadDumpReader();
  private unfinished = '';

  add(part: string, partial: boolean, line: number): void {
    if (this.unfinished.length < LONGEST_JOINED_LINE) this.unfinished += part;
    if (partial) return;
    for (const text of plainLines(this.unfinished)) {
      const frame = frameIn(text);
      if (frame && !this.dumps.addFrame(frame)) this.starts.addFrame(frame, line);
      if (!frame && !this.dumps.addText(text, line)) this.starts.addText(text, line);
    }
    this.unfinished = '';
  }

  diagnose(file: string, ownCode: OwnCode): Diagnosis[] {
    const { dump } = this.dumps;
    const log: Diagnosis = { file, kind: 'log', ...diagnoseLog(this.starts, ownCode) };
    if (!dump) return [log];
    const threads: Diagnosis = { file, kind: 'thread-dump', ...diagnoseDump(dump, ownCode) };
    return showsFault(log) ? [log, threads] : [threads];
  }
}

function checkSize({ path }: Log, bytes: number): void {
  if (bytes <= MOST_LOG_BYTES) return;
  throw new InputError(
    `${path} has more than ${megabytes(MOST_LOG_BYTES)}, the limit for a log. Give the part that holds the start.`,
  );
}

/** Reads a log or a thread dump once, from top to bottom. Throws InputError if it is too large. */
export async function diagnose(log: Log, options: LogOptions = {}): Promise<Diagnosis[]> {
  async function* counted(): AsyncIterable<Uint8Array> {
    let bytes = 0;
    for await (const chunk of log.chunks()) {
      checkSize(log, (bytes += chunk.length));
      options.onBytes?.(bytes);
      yield chunk;
    }
  }

  checkSize(log, log.size);
  const outputs = new Map([['', new ProcessOutput()]]);
  const lines = new WrappedLines((raw, line) => {
    const { origin, text, partial } = unwrap(raw);
    if (!outputs.has(origin) && outputs.size <= MOST_ORIGINS)
      outputs.set(origin, new ProcessOutput());
    (outputs.get(origin) ?? outputs.get('')!).add(text, partial, line);
  });
  await readLines(counted(), (raw, line) => lines.add(raw, line));
  lines.end();

  const ownCode = new OwnCode(options.javaPaths ?? []);
  const all = [...outputs].flatMap(([origin, output]) =>
    output.diagnose(log.path, ownCode).map((diagnosis) => {
      if (origin && outputs.size > 2) diagnosis.notes.unshift(`These are the lines of ${origin}.`);
      return diagnosis;
    }),
  );
  const faults = all.filter(showsFault);
  const informative = all.find(
    ({ stage, cause, kind }) => stage || cause || kind === 'thread-dump',
  );
  return faults.length ? faults : [informative ?? all[0]];
}
