import { readFileSync } from 'node:fs';

export const PROMISED = 'src/dev/package/promised';

/** The lines of one of the lists of what users have been promised. */
export function promised(list: string): string[] {
  return readFileSync(`${PROMISED}/${list}`, 'utf8').trim().split('\n');
}

/** The text of a list, with more in it. Nothing is ever taken out. */
export function extended(list: string, additions: string[]): string {
  return `${[...new Set([...promised(list), ...additions])].sort().join('\n')}\n`;
}
