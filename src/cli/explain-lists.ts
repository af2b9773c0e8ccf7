import { count } from '../explain/wording';
import { colors, printable } from './terminal';

export const item = (text: string): string => `  ${printable(text)}`;

/** A long list ends in a line that counts the rest. */
export function firstOf(lines: string[], most: number, noun = 'line'): string[] {
  if (lines.length <= most + 1) return lines;
  const rest = count(lines.length - most, `more ${noun}`);
  return [...lines.slice(0, most), colors.dim(`  … and ${rest}, which --verbose shows.`)];
}

export function section(title: string, lines: string[]): string[] {
  return lines.length ? [colors.bold(printable(title)), ...lines, ''] : [];
}
