import { addNew } from '../../memo';
import { quoted } from '../code';
import { condition, valueFor } from '../expressions/expression';
import { matchPattern } from '../expressions/patterns';
import type { Value } from '../expressions/value';
import { fail } from '../problem';
import type { Scope } from '../scope';
import { isAbstract, isInterface, type ClassSymbol, type Local } from '../symbols/symbols';
import { childOfType, type Node } from '../tree';
import { primitiveOf } from '../types/conversions';
import { isSubtype } from '../types/subtyping';
import { erasure } from '../types/supertypes';
import { classType, isString, type Type } from '../types/types';

function enumConstantsOf(symbol: ClassSymbol): string[] {
  const isConstant = ({ type, node }: { type: Type; node?: Node }): boolean =>
    node ? node.type === 'enum_constant' : type.kind === 'class' && type.symbol === symbol;
  return [...symbol.members.fields.values()].filter(isConstant).map(({ name }) => name);
}

/** Reads the labels of one switch, and knows what they cover. */
export class Labels {
  hasDefault = false;
  hasNull = false;
  hasPattern = false;
  private readonly constants = new Set<unknown>();
  private readonly types: Type[] = [];
  private readonly enumType?: ClassSymbol;

  constructor(
    private readonly subject: Value,
    private readonly scope: Scope,
  ) {
    const { type } = subject;
    if (type.kind === 'class' && type.symbol.kind === 'enum') this.enumType = type.symbol;
  }

  /** The tests of a label. `default` has none. */
  read(label: Node): { tests: string[]; locals: Local[]; isDefault: boolean } {
    const isDefault =
      label.keywords.includes('default') || label.children.some(({ text }) => text === 'default');
    if (isDefault && this.hasDefault) fail(label, 'duplicate default label');
    this.hasDefault ||= isDefault;
    const pattern = childOfType(label, 'pattern');
    if (!pattern)
      return {
        tests: label.children
          .filter(({ text }) => text !== 'default')
          .map((each) => this.constantTest(each)),
        locals: [],
        isDefault,
      };
    this.hasPattern = true;
    const { code, locals, covers } = matchPattern(pattern, this.subject, this.scope);
    if (covers && this.types.some((each) => isSubtype(erasure(covers), each)))
      fail(label, 'this case label is dominated by a preceding case label');
    const guardNode = childOfType(label, 'guard');
    const guard = guardNode && condition(guardNode.children[0], this.scope.with(locals));
    if (covers && !guard) this.types.push(erasure(covers));
    return {
      tests: [guard ? `${code}&&${guard.code}` : code],
      locals: [...locals, ...(guard?.whenTrue ?? [])],
      isDefault,
    };
  }

  private constantTest(node: Node): string {
    const { subject, enumType, scope } = this;
    const note = (constant: unknown): void => {
      if (!addNew(this.constants, constant)) fail(node, 'duplicate case label');
    };
    if (node.type === 'null_literal') return ((this.hasNull = true), `${subject.code}==null`);
    if (enumType) {
      const name = node.text.replace(`${enumType.name}.`, '');
      if (!enumConstantsOf(enumType).includes(name))
        fail(
          node,
          'an enum switch case label must be the unqualified name of an enumeration constant',
        );
      note(name);
      return `${subject.code}?.enumName===${quoted(name)}`;
    }
    const type = primitiveOf(subject.type) ?? subject.type;
    const { constant, code } = valueFor(node, type, scope);
    if (constant === undefined)
      fail(node, `constant ${isString(type) ? 'string ' : ''}expression required`);
    note(constant);
    return `${subject.code}${type === subject.type ? '' : '?.value'}===${code}`;
  }

  covers(type: Type): boolean {
    if (this.hasDefault || this.types.some((each) => isSubtype(erasure(type), each))) return true;
    if (type.kind !== 'class') return false;
    const { symbol } = type;
    if (symbol === this.enumType)
      return enumConstantsOf(symbol).every((name) => this.constants.has(name));
    if (!symbol.modifiers.has('sealed') || !(isAbstract(symbol) || isInterface(symbol)))
      return false;
    const isChild = ({ header: { superclass, interfaces } }: ClassSymbol): boolean =>
      [superclass, ...interfaces].some((each) => each?.symbol === symbol);
    return [...this.scope.compilation.classes.values()]
      .filter(isChild)
      .every((each) => this.covers(classType(each)));
  }
}
