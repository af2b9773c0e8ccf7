import type { JavaMethod } from '../../java/source/model';

// Looks at the text of a body, which spare parsing code that only assigns and constructs.

const CALL_ON_OBJECT = /\.(?!super|this)[a-z]\w*\(/;
const CALL = /(?<!\bnew\s+[\w.]*|\b(?:super|this|if|switch|catch|return))\(|::/;
const LOOP_OR_THROW = /\b(while|for|throw)\b/;
const UP_TO_ARGUMENTS = /<[\w\s,.<>?[\]]*>\s*\(|\s+\(/g;
const CREATION = /\bnew\s+(?:\w+\.)*(\w+)/g;

/** A loop and a `throw` count too. A call of a constructor does not. */
export function makesCalls({ body }: JavaMethod): boolean {
  const text = body?.text ?? '';
  return (
    CALL_ON_OBJECT.test(text) ||
    LOOP_OR_THROW.test(text) ||
    CALL.test(text.replace(UP_TO_ARGUMENTS, '('))
  );
}

export function createsSourceObject({ body, owner }: JavaMethod): boolean {
  for (const [, name] of body?.text.matchAll(CREATION) ?? [])
    if (owner.file.index.bySimpleName.has(name)) return true;
  return false;
}
