import { CommanderError } from 'commander';
import { createProgram } from './program';
import { printable, printableLines } from './terminal';
import { UsageError } from './usage-error';

const NO_RESULT = 2;

function statusFor(error: unknown): number {
  // Commander has printed its own message, or the help or version that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : NO_RESULT;
  if (error instanceof UsageError) console.error(`error: ${printable(error.message)}`);
  else {
    // Left to Node, the status would be 1, which says that the reader's code is at fault.
    const account = (error instanceof Error && error.stack) || String(error);
    console.error('error: Boot Order itself has failed, and has no result.');
    console.error(printableLines(account));
  }
  return NO_RESULT;
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

createProgram()
  .parseAsync()
  .catch((error) => (process.exitCode = statusFor(error)));
