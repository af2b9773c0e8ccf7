import type { Compilation } from './compilation';
import { fail, refuse } from './problem';
import { isStatic, type ClassSymbol } from './symbols/symbols';
import { supertypesOfClass } from './types/supertypes';

export function mainClassOf(classes: ClassSymbol[], [file]: string[]): ClassSymbol {
  const hasMain = ({ members }: ClassSymbol): boolean =>
    members.methods.some((method) => method.key === 'main(String[])' && isStatic(method));
  const [main, rival] = classes.filter(hasMain);
  if (rival)
    refuse(
      rival.source!.node.parts.name,
      `A second main method, in ${rival.name},`,
      `${main.name} has one.`,
    );
  return (
    main ??
    fail({ file, line: 1 }, 'There is no method "public static void main(String[] args)" to run.')
  );
}

/** A class is linked after its supertypes. */
export function programCode({ classes, classCode, libraryClasses }: Compilation): string {
  const ordered = [...classes.values()].sort(
    (a, b) => supertypesOfClass(a).size - supertypesOfClass(b).size,
  );
  return [
    '"use strict";',
    ...[...libraryClasses].map(([name, code]) => `const ${code}=$.classNamed("${name}");`),
    ...ordered.map((symbol) => `const C${symbol.source!.id}=${classCode.get(symbol)};`),
    `return[${ordered.map(({ source }) => `C${source!.id}`)}]`,
  ].join('\n');
}
