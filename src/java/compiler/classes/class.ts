import { classCode, quoted } from '../code';
import { constantOf } from '../expressions/constant-fields';
import { constantValue } from '../expressions/value';
import { checkFlow } from '../flow/definite-assignment';
import type { Scope } from '../scope';
import {
  isAbstract,
  isInterface,
  isStatic,
  type ClassSymbol,
  type FieldSymbol,
  type MethodSymbol,
} from '../symbols/symbols';
import { bridgesOf } from '../types/dispatch';
import { BOOLEAN, LONG } from '../types/types';
import { checkClassDeclaration } from './declarations';
import { compileInitializers } from './initializers';
import { compileConstructor, compileMethod, FIELDS_KEY } from './methods';
import { checkClassModifiers } from './modifiers';
import { checkOverrides } from './overrides';

function defaultEntry(field: FieldSymbol): string {
  const { type, key } = field;
  const constant = isStatic(field) ? constantOf(field) : undefined;
  const zero =
    type.kind !== 'primitive' ? 'null' : type === BOOLEAN ? 'false' : type === LONG ? '0n' : '0';
  return `${quoted(key)}:${constant === undefined ? zero : constantValue(type, constant).code}`;
}

/** What an anonymous class has in place of constructors. */
export interface AnonymousParts {
  constructor: string;
  /** Its initialisers throw to the code that creates it. */
  onThrow: Scope['onThrow'];
}

/** The expression that links the class. */
function linkCode(symbol: ClassSymbol, anonymous?: AnonymousParts): string {
  const { scope } = symbol.source!;
  const { compilation } = scope;
  const { header, members } = symbol;
  const compiled = (list: MethodSymbol[], compile = compileMethod): string[] =>
    list
      .filter((each) => !isAbstract(each))
      .map((each) => compilation.attempt(() => compile(each)) ?? '');
  const fields = [...members.fields.values()];
  const isInstanceMember = (member: FieldSymbol | MethodSymbol): boolean => !isStatic(member);
  const initializer = compileInitializers(symbol, true);
  const methods = [
    ...(isInterface(symbol)
      ? []
      : [`*${quoted(FIELDS_KEY)}${compileInitializers(symbol, false, anonymous?.onThrow)}`]),
    ...(anonymous ? [anonymous.constructor] : compiled(members.constructors, compileConstructor)),
    ...compiled(members.methods.filter(isInstanceMember)),
    ...bridgesOf(symbol).map(
      ([from, to]) => `${quoted(from)}(...args){return this[${quoted(to)}](...args)}`,
    ),
  ];
  const properties = {
    name: quoted(symbol.binaryName),
    simpleName: quoted(symbol.name),
    kind: quoted(symbol.kind),
    isSource: true,
    superclass: header.superclass && classCode(header.superclass.symbol, scope),
    interfaces: `[${header.interfaces.map((each) => classCode(each.symbol, scope))}]`,
    abstractKeys: JSON.stringify(members.methods.filter(isAbstract).map(({ key }) => key)),
    fields: `{${fields.filter(isInstanceMember).map(defaultEntry)}}`,
    statics: `{${[...fields.filter(isStatic).map(defaultEntry), ...compiled(members.methods.filter(isStatic))]}}`,
    methods: `{${methods.join(',\n')}}`,
    initializer: `function*${initializer}`,
  };
  return `$.link({${Object.entries(properties).map(([name, code]) => `${name}:${code}`)}})`;
}

/** Checks the class and its member classes, and notes the code that links each. */
export function compileClass(symbol: ClassSymbol, anonymous?: AnonymousParts): void {
  const { scope, memberClasses } = symbol.source!;
  const { compilation } = scope;
  const problems = compilation.problems.length;
  checkClassModifiers(symbol);
  checkClassDeclaration(symbol);
  checkOverrides(symbol);
  compilation.classCode.set(symbol, linkCode(symbol, anonymous));
  // The flow through a local class is checked with the method around it.
  if (compilation.problems.length === problems && !scope.body)
    compilation.attempt(() => checkFlow(symbol));
  for (const member of memberClasses.values()) compilation.attempt(() => compileClass(member));
}
