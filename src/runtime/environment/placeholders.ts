import { SpringException, worded } from '../process/exceptions';
import type { Environment } from './environment';

/** PlaceholderParser. A key, a value and a default may each hold further placeholders. */
export function withPlaceholders(
  environment: Environment,
  text: string,
  open: string[] = [],
): string {
  const start = text.indexOf('${');
  let colon = 0;
  let end = start + 1;
  for (let depth = 1; start >= 0 && depth && ++end < text.length;) {
    depth += Number(text[end] === '{') - Number(text[end] === '}');
    if (text[end] === ':' && depth === 1) colon ||= end;
  }
  if (start < 0 || end >= text.length) return text;
  const key = withPlaceholders(environment, text.slice(start + 2, colon || end), open);
  const value = environment.getProperty(key) ?? (colon ? text.slice(colon + 1, end) : undefined);
  if (value === undefined || open.includes(key)) {
    const problem = value === undefined ? 'is not set' : 'refers to itself';
    const error = new SpringException(
      'PlaceholderResolutionException',
      `The property ${key} ${problem}`,
    );
    const isPlain = value === undefined && !open.length && text === `\${${key}}`;
    throw isPlain
      ? worded(error, `Could not resolve placeholder '${key}' in value "${text}"`)
      : error;
  }
  const opened = environment.getProperty(key) === null ? open : [...open, key];
  const rest = withPlaceholders(environment, text.slice(end + 1), open);
  return text.slice(0, start) + withPlaceholders(environment, value, opened) + rest;
}
