import { ABSTRACT, type Implementation, type LibraryClass } from '../vm/library-classes';

export type Members = LibraryClass['members'];

/** One function for several signatures. */
export function sameBody(signatures: string[], implementation: Implementation | null): Members {
  return Object.fromEntries(signatures.map((signature) => [signature, implementation]));
}

/** The Java methods among these members. */
export function signaturesOf(members: Members): string[] {
  return Object.keys(members).filter((signature) => signature.includes('('));
}

/** The same methods without bodies, for the interface that a class implements. */
export function abstractOf(members: Members): Members {
  return sameBody(signaturesOf(members), ABSTRACT);
}

export const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);
