import type { Value } from './library-classes';
import { unsupported } from './process';

/** `==` on objects. A string has no identity here, so only unequal ones can be told apart. */
export function same(a: Value, b: Value): boolean {
  if (typeof a === 'string' && a === b)
    unsupported('Comparing two equal strings with == (use equals)');
  return (a ?? null) === (b ?? null);
}
