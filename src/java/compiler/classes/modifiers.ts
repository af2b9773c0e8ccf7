import { addNew } from '../../memo';
import { findLibraryClass } from '../../vm/library-classes';
import { valueFor } from '../expressions/expression';
import { fail, refuse } from '../problem';
import { newBody, type Scope } from '../scope';
import { isAbstract, type ClassSymbol } from '../symbols/symbols';
import { typeNamed } from '../symbols/type-names';
import { unknownMember } from '../symbols/unknown-names';
import { annotationNamed, annotationsOn, childOfType, namesIn, type Node } from '../tree';
import { classType, isString, typeText, type Type } from '../types/types';

/** As ElementType has them. */
export type Target =
  | 'TYPE'
  | 'ANNOTATION_TYPE'
  | 'FIELD'
  | 'METHOD'
  | 'PARAMETER'
  | 'CONSTRUCTOR'
  | 'LOCAL_VARIABLE'
  | 'RECORD_COMPONENT';

/** An annotation that may stand on one of these may also stand on the key. */
const ALSO_ALLOWED_BY: Partial<Record<Target, Target[]>> = {
  ANNOTATION_TYPE: ['TYPE'],
  RECORD_COMPONENT: ['FIELD', 'METHOD', 'PARAMETER'],
};

/** Undefined where the annotation has no `@Target`. */
function targetsOf({ source, binaryName }: ClassSymbol): string[] | undefined {
  if (!source) return findLibraryClass(binaryName)!.targets;
  const declared = annotationNamed(source.node, 'Target');
  return declared && namesIn(declared);
}

function isApplicable(symbol: ClassSymbol, target: Target): boolean {
  const allowed = targetsOf(symbol);
  return (
    !allowed ||
    [target, 'TYPE_USE', ...(ALSO_ALLOWED_BY[target] ?? [])].some((each) => allowed.includes(each))
  );
}

function checkValue(node: Node, type: Type, scope: Scope): void {
  const isList = node.type === 'element_value_array_initializer';
  if (type.kind === 'array')
    return (isList ? node.children : [node]).forEach((each) =>
      checkValue(each, type.element, scope),
    );
  if (isList) fail(node, `illegal initializer for ${typeText(type)}`);
  if (node.type.endsWith('annotation')) return void checkAnnotation(node, scope);
  const { constant } = valueFor(node, type, scope);
  if (constant === undefined && (type.kind === 'primitive' || isString(type)))
    fail(node, 'element value must be a constant expression');
}

function checkAnnotation(node: Node, scope: Scope): ClassSymbol {
  const type = typeNamed(node.parts.name, scope);
  if (type.kind !== 'class' || type.symbol.kind !== 'annotation')
    return fail(node, `incompatible types: ${typeText(type)} cannot be converted to Annotation`);
  const { symbol } = type;
  const given = new Set<string>();
  for (const item of node.parts.arguments?.children ?? []) {
    const [name, value] =
      item.type === 'element_value_pair'
        ? [item.parts.key.text, item.parts.value]
        : ['value', item];
    const element =
      symbol.members.methods.find((each) => each.name === name) ??
      unknownMember(item, classType(symbol), name, []);
    if (!addNew(given, name))
      fail(item, `duplicate element '${name}' in annotation @${symbol.name}`);
    checkValue(value, element.returns, scope);
  }
  const missing = symbol.members.methods.find(
    (each) => isAbstract(each) && !each.source?.node.parts.value && !given.has(each.name),
  );
  if (missing)
    fail(
      node,
      `annotation @${symbol.name} is missing a default value for the element '${missing.name}'`,
    );
  return symbol;
}

const EXCLUSIVE = [
  ['public', 'protected', 'private'],
  ['abstract', 'final'],
  ['final', 'volatile'],
  ['sealed', 'non-sealed', 'final'],
];

function checkKeywords(declaration: Node): void {
  const keywords = childOfType(declaration, 'modifiers')?.keywords ?? [];
  if (new Set(keywords).size < keywords.length) fail(declaration, 'repeated modifier');
  const isMethod = declaration.type === 'method_declaration';
  for (const group of isMethod
    ? [...EXCLUSIVE, ['abstract', 'private'], ['abstract', 'static'], ['default', 'static']]
    : EXCLUSIVE) {
    const [one, other] = group.filter((each) => keywords.includes(each));
    if (other)
      fail(
        declaration.parts.name ?? declaration,
        `illegal combination of modifiers: ${one} and ${other}`,
      );
  }
}

/** Checks the annotations and the keywords before a declaration. */
export function checkModifiers(declaration: Node, target: Target, around: Scope): void {
  const scope = around.child({
    body: newBody({ enclosing: around.body }),
    onThrow() {},
  });
  const seen = new Set<ClassSymbol>();
  checkKeywords(declaration);
  for (const node of annotationsOn(declaration)) {
    scope.compilation.attempt(() => {
      const symbol = checkAnnotation(node, scope);
      if (!isApplicable(symbol, target))
        fail(node, 'annotation type not applicable to this kind of declaration');
      if (!addNew(seen, symbol)) refuse(node, `More than one @${symbol.name} on a declaration`);
    });
  }
}

/** Those of the class, its members and their parameters. */
export function checkClassModifiers(symbol: ClassSymbol): void {
  const { node, scope } = symbol.source!;
  const { fields, methods, constructors } = symbol.members;
  checkModifiers(node, symbol.kind === 'annotation' ? 'ANNOTATION_TYPE' : 'TYPE', scope);
  for (const declaration of new Set([...fields.values()].map((field) => field.declaration!))) {
    checkModifiers(
      declaration,
      declaration.type.endsWith('parameter') ? 'RECORD_COMPONENT' : 'FIELD',
      scope,
    );
  }
  for (const { source } of [...methods, ...constructors]) {
    checkModifiers(source!.node, source!.node.parts.type ? 'METHOD' : 'CONSTRUCTOR', scope);
    if (!source!.node.type.startsWith('compact'))
      for (const each of source!.parameters) checkModifiers(each, 'PARAMETER', scope);
  }
}
