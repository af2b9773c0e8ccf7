import type { Scope } from './scope';
import type { ClassSymbol } from './symbols/symbols';
import { erasure } from './types/supertypes';
import type { ClassType, Type } from './types/types';

export const quoted = (text: string | null): string => JSON.stringify(text);

export function classCode({ source, binaryName }: ClassSymbol, { compilation }: Scope): string {
  if (source) return `C${source.id}`;
  const { libraryClasses } = compilation;
  if (!libraryClasses.has(binaryName)) libraryClasses.set(binaryName, `L${libraryClasses.size}`);
  return libraryClasses.get(binaryName)!;
}

/** The code for a class, which first runs its static initialisers if they are due. */
export function initializedClassCode(symbol: ClassSymbol, scope: Scope): string {
  const code = classCode(symbol, scope);
  if (!symbol.source || symbol === scope.owner) return code;
  return `(${code}.initialization==="done"||(yield $.initialize(${code})),${code})`;
}

/** The code for the class of a type at run time. */
export function typeCode(given: Type, scope: Scope): string {
  const type = erasure(given);
  if (type.kind === 'array') return `$.arrayClass(${typeCode(type.element, scope)})`;
  return type.kind === 'primitive'
    ? `$.classNamed("${type.name}")`
    : classCode((type as ClassType).symbol, scope);
}
