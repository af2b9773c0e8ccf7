import { classCode, quoted } from '../code';
import { newInstance } from '../expressions/creation';
import { operandOf, valueFor } from '../expressions/expression';
import { fail } from '../problem';
import { newBody, type Scope } from '../scope';
import { compileBlock } from '../statements/statement';
import { isField, isStatic, type ClassSymbol, type FieldSymbol } from '../symbols/symbols';
import type { Node } from '../tree';
import { isSubtype } from '../types/subtyping';
import { classType } from '../types/types';
import { functionCode, throwsOnly } from './bodies';

export function isStaticInitializer(initializer: FieldSymbol | Node): boolean {
  return isField(initializer) ? isStatic(initializer) : initializer.type === 'static_initializer';
}

function enumConstant({ name, node, owner }: FieldSymbol, ordinal: number, scope: Scope): string {
  const operands = node!.parts.arguments?.children.map((each) => operandOf(each, scope)) ?? [];
  const state = [`enumName:${quoted(name)}`, `enumOrdinal:${ordinal}`];
  return newInstance(
    { node: node!, type: classType(owner), operands, body: node!.parts.body, state },
    scope,
  ).alone().code;
}

function compileInitializer(initializer: FieldSymbol | Node, at: number, scope: Scope): string {
  if (!isField(initializer)) {
    const { code, completes } = compileBlock(
      initializer.type === 'block' ? initializer : initializer.children[0],
      scope,
    );
    return completes ? code : fail(initializer, 'initializer must be able to complete normally');
  }
  const { node, type, key, owner } = initializer;
  const { value } = node!.parts;
  const code =
    node!.type === 'enum_constant'
      ? enumConstant(initializer, at, scope)
      : value && valueFor(value, type, scope).code;
  const holder = isStatic(initializer) ? `${classCode(owner, scope)}.statics` : 'self';
  return code
    ? `$.position.place=${scope.compilation.placeOf(node!)};${holder}[${quoted(key)}]=${code};\n`
    : '';
}

/** The function that runs the static initialisers, or those of each object, from its parameters on. */
export function compileInitializers(
  symbol: ClassSymbol,
  areStatic: boolean,
  onThrow?: Scope['onThrow'],
): string {
  const { initializers, constructors } = symbol.members;
  // They may throw what every constructor declares.
  const allowed = constructors
    .flatMap(({ thrown }) => thrown)
    .filter((type) =>
      constructors.every(({ thrown }) => thrown.some((each) => isSubtype(type, each))),
    );
  const body = newBody();
  const scope = symbol.source!.scope.child({
    isStatic: areStatic,
    body,
    onThrow: onThrow ?? throwsOnly(areStatic ? [] : allowed),
  });
  const codes = initializers
    .filter((each) => isStaticInitializer(each) === areStatic)
    .map((each, at) => scope.compilation.attempt(() => compileInitializer(each, at, scope)));
  return functionCode(body, [], codes.join(''));
}
