import type { Log } from './logs';
import { kindOfText } from './logs/detect';
import { headText, joinBytes } from './logs/lines';
import { InputError, roleOf, type InputFile } from './project/input';
import { PASTED_KOTLIN, type Unread } from './report';

/** A file that can be read whole, as source is, or piece by piece, as a log is. */
export type GivenFile = InputFile & Log;

const HEAD_BYTES = 1 << 18;
const LOG_NAME = /\.(?:log|out|dump|tdump|jsonl)(?:\.[\d-]+)?$/i;
const KOTLIN =
  /^[ \t]*(?:@\w+ +)*(?:(?:private|internal|override|open|suspend|lateinit) +)*(?:fun +[\w.<> ]+\(|va[lr] +\w+: *[A-Z]|(?:data class|companion object)\b|class \w+(?: *\(| *: *[A-Z]))/m;
const ENDS_STATEMENT = /;[ \t\r]*$/m;

async function headOf(file: GivenFile): Promise<string> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of file.chunks()) {
    pieces.push(chunk.subarray(0, HEAD_BYTES));
    if ((size += chunk.length) >= HEAD_BYTES) break;
  }
  return headText(joinBytes(pieces));
}

export interface SortedFiles {
  sources: GivenFile[];
  logs: GivenFile[];
  /** Kotlin that was pasted or piped in, and so has the name of a Java file. */
  kotlin: Unread[];
}

/** What is named by itself is told by its content. What is found in a folder is source. */
export async function sortFiles(files: GivenFile[]): Promise<SortedFiles> {
  const sorted: SortedFiles = { sources: [], logs: [], kotlin: [] };
  for (const file of files) {
    const role = roleOf(file.path);
    const isOpen = file.chosen && (!role || role === 'java');
    // If it cannot be opened, the reader of source says so.
    const head = isOpen ? await headOf(file).catch(() => undefined) : undefined;
    if (head === undefined) sorted.sources.push(file);
    else if (!head.trim() && files.length > 1) continue;
    else if (!head.trim() && !role) throw new InputError(`${file.path} is empty.`);
    else if ((kindOfText(head) ?? (LOG_NAME.test(file.path) && 'log')) === 'log') {
      sorted.logs.push(file);
    } else if (KOTLIN.test(head) && !ENDS_STATEMENT.test(head)) {
      sorted.kotlin.push({ file: file.path, reason: PASTED_KOTLIN });
    } else sorted.sources.push(file);
  }
  return sorted;
}
