import type { Channel } from '../trace';
import { run } from './run';

/** Prints to the trace, as `System.out.println` does to the console. */
export function println(text: string): void {
  printTo(undefined, text);
}

export function printTo(channel: Channel | undefined, text: string): void {
  const source = run.options.locate?.(new Error());
  for (const line of text.split('\n'))
    run.record({ kind: 'log', text: line }, channel ? { source, channel } : { source });
}
