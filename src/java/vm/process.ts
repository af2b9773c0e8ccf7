import { run } from '../../runtime/process/run';

/** A line of the source as one number: the file's index times this, plus the line. */
export const LINES_PER_FILE = 1_000_000;

/** The line of the latest statement or call, which is where an exception or a printed line comes from. */
export const position = { place: 0 };

/** Ends the run where going on could give another result than Java's. */
export function unsupported(what: string): never {
  return run.refuse(`${what} is not supported here.`);
}
