import { quoted } from '../code';
import { capturesName } from '../expressions/creation';
import { localCode } from '../expressions/variables';
import type { Scope } from '../scope';
import { libraryType } from '../symbols/library-symbols';
import { enterAnonymousClass, enterClass } from '../symbols/source-classes';
import type { ClassSymbol, MethodSymbol } from '../symbols/symbols';
import type { Node } from '../tree';
import { classType, type ClassType } from '../types/types';
import { compileClass } from './class';
import { callOn, FIELDS_KEY } from './methods';

/** The code for an object with all that the class uses from the code around it. */
function capturedCode({ source }: ClassSymbol, scope: Scope): string {
  const variables = [...source!.captures!].map((local) =>
    localCode(local, scope, {}, source!.node),
  );
  return `{${['self', ...variables]}}`;
}

export function compileLocalClass(node: Node, scope: Scope): string {
  const symbol = enterClass(node, scope, 'local');
  scope.types.set(symbol.name, classType(symbol));
  const captures =
    symbol.source!.captures &&
    scope.declare(node, libraryType('Object'), true, capturesName(symbol));
  compileClass(symbol);
  return captures ? `${captures.code}=${capturedCode(symbol, scope)};` : '';
}

/** Its constructor hands all the arguments to `superConstructor`, and has the same key. */
export function compileAnonymousClass(
  body: Node,
  supertype: ClassType,
  superConstructor: MethodSymbol,
  scope: Scope,
): { symbol: ClassSymbol; captured: string } {
  const symbol = enterAnonymousClass(body, supertype, scope);
  const { owner, key } = superConstructor;
  const constructor = `*${quoted(key)}(...args){const self=this;${callOn(owner, key, ['...args'], scope)}${callOn(symbol, FIELDS_KEY, [], scope)}}`;
  compileClass(symbol, { constructor, onThrow: scope.onThrow });
  return { symbol, captured: capturedCode(symbol, scope) };
}
