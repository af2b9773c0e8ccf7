import { topLevelOf, type ClassSymbol } from '../symbols/symbols';
import { inherits } from './supertypes';

type Accessible = { modifiers: Set<string> };

/** Whether code in the class `from` may use this member of `owner`. */
export function isAccessible(
  { modifiers }: Accessible,
  owner: ClassSymbol,
  from: ClassSymbol,
): boolean {
  if (modifiers.has('public')) return true;
  if (modifiers.has('private')) return topLevelOf(owner) === topLevelOf(from);
  if (owner.packageName === from.packageName) return true;
  return (
    modifiers.has('protected') &&
    (inherits(from, owner) || (!!from.outer && isAccessible({ modifiers }, owner, from.outer)))
  );
}

export function accessFault(what: string, { modifiers }: Accessible, owner: ClassSymbol): string {
  const level = ['private', 'protected'].find((each) => modifiers.has(each));
  return level
    ? `${what} has ${level} access in ${owner.name}`
    : `${what} is not public in ${owner.name}; cannot be accessed from outside package`;
}
