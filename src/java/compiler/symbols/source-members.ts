import { parseMembers } from '../parse';
import { fail } from '../problem';
import type { Scope } from '../scope';
import { childOfType, childrenInRole, modifiersOf, type Node } from '../tree';
import { signatureText } from '../types/members';
import { isIdentical } from '../types/subtyping';
import { erasure } from '../types/supertypes';
import { arrayOf, classType, typeText, VOID, type Type } from '../types/types';
import { impliedMembers } from './implied-members';
import { lombokMembers } from './lombok';
import {
  isInterface,
  isStatic,
  type ClassSymbol,
  type FieldSymbol,
  type Members,
  type MethodSymbol,
} from './symbols';
import { declareTypeParameters, resolveType, variableType, withDimensions } from './type-names';

export function parameterName(parameter: Node): Node {
  return (childOfType(parameter, 'variable_declarator') ?? parameter).parts.name ?? parameter;
}

export function parameterTypeNode(parameter: Node): Node {
  return parameter.parts.type ?? parameter.children.find(({ type }) => type !== 'modifiers')!;
}

export function parameterType(parameter: Node, scope: Scope): Type {
  const type = variableType(parameterTypeNode(parameter), parameter, scope);
  return parameter.type === 'spread_parameter' ? arrayOf(type) : type;
}

function addField(field: Omit<FieldSymbol, 'key'>, members: Members): void {
  const { name, owner, node } = field;
  if (members.fields.has(name)) fail(node!, `variable ${name} is already defined in ${owner.name}`);
  const symbol = { ...field, key: `${name}:${owner.source!.id}` };
  members.fields.set(name, symbol);
  members.initializers.push(symbol);
}

function enterFields(declaration: Node, owner: ClassSymbol, members: Members): void {
  const modifiers = isInterface(owner)
    ? new Set(['public', 'static', 'final'])
    : modifiersOf(declaration);
  if (owner.kind === 'record' && !modifiers.has('static'))
    fail(declaration, 'field declaration must be static');
  for (const node of childrenInRole(declaration, 'declarator')) {
    const type = variableType(
      declaration.parts.type,
      node,
      owner.source!.scope.child({ isStatic: modifiers.has('static') }),
    );
    addField({ name: node.parts.name.text, owner, modifiers, type, node, declaration }, members);
  }
}

function methodModifiers(node: Node, owner: ClassSymbol): Set<string> {
  const modifiers = modifiersOf(node);
  const { body, name } = node.parts;
  if (isInterface(owner)) {
    if (!modifiers.has('private')) modifiers.add('public');
    if (!['default', 'static', 'private'].some((each) => modifiers.has(each)))
      modifiers.add('abstract');
  } else if (modifiers.has('default')) fail(name, 'modifier default not allowed here');
  if (body && modifiers.has('abstract'))
    fail(name, `${isInterface(owner) ? 'interface ' : ''}abstract methods cannot have a body`);
  if (!body && !modifiers.has('abstract')) fail(name, 'missing method body, or declare abstract');
  return modifiers;
}

/** A parameter's type in a method's key. Two classes of the source may share a simple name. */
function keyOfType(given: Type): string {
  const type = erasure(given);
  if (type.kind === 'array') return `${keyOfType(type.element)}[]`;
  const source = type.kind === 'class' && type.symbol.source;
  return source ? `${typeText(type)}:${source.id}` : typeText(type);
}

/** A compact constructor has the components of its record as parameters. */
function readMethod(node: Node, owner: ClassSymbol): MethodSymbol {
  const { type: returned, name: nameNode, dimensions } = node.parts;
  const modifiers = methodModifiers(node, owner);
  const scope = owner.source!.scope.child({ isStatic: modifiers.has('static') });
  const { variables: typeParameters, readBounds } = declareTypeParameters(node, scope);
  readBounds();
  const list = node.type.startsWith('compact')
    ? owner.source!.node.parts.parameters
    : node.parts.parameters;
  const nodes = list?.children.filter(({ type }) => type !== 'receiver_parameter') ?? [];
  const parameters = nodes.map((each) => parameterType(each, scope));
  const name = nameNode.text;
  const signature = `${returned ? name : '<init>'}(${parameters.map(keyOfType).join()})`;
  // A private method is no override, so it must not replace a superclass's.
  const key = returned && modifiers.has('private') ? `${signature}:${owner.source!.id}` : signature;
  return {
    name,
    key,
    owner,
    modifiers,
    typeParameters,
    parameters,
    isVarargs: nodes.at(-1)?.type === 'spread_parameter',
    returns: returned ? withDimensions(resolveType(returned, scope), dimensions) : VOID,
    thrown: childOfType(node, 'throws')?.children.map((each) => resolveType(each, scope)) ?? [],
    source: { node, parameters: nodes, scope },
  };
}

function enterMethod(node: Node, owner: ClassSymbol, members: Members, isImplied: boolean): void {
  const isConstructor = !node.parts.type;
  const isMisnamed =
    node.parts.name.text !== owner.name ||
    (node.type.startsWith('compact') && owner.kind !== 'record');
  if (isConstructor && isMisnamed)
    fail(node.parts.name, 'invalid method declaration; return type required');
  const method = readMethod(node, owner);
  const list = isConstructor ? members.constructors : members.methods;
  const isTwin = ({ name, parameters }: MethodSymbol): boolean =>
    name === method.name &&
    parameters.length === method.parameters.length &&
    parameters.every((each, at) => isIdentical(erasure(each), erasure(method.parameters[at])));
  if (!list.some(isTwin)) list.push(method);
  else if (!isImplied)
    fail(
      node.parts.name,
      `${isConstructor ? 'constructor' : 'method'} ${signatureText(method)} is already defined in ${owner.name}`,
    );
}

function enterMember(node: Node, owner: ClassSymbol, members: Members, isImplied = false): void {
  if (/^(field|constant)_declaration$/.test(node.type)) enterFields(node, owner, members);
  else if (/(method|constructor|element)_declaration$/.test(node.type))
    enterMethod(node, owner, members, isImplied);
  else if (node.type === 'block' || node.type === 'static_initializer')
    members.initializers.push(node);
  else if (node.type === 'enum_constant') {
    const modifiers = new Set(['public', 'static', 'final']);
    addField(
      {
        name: node.parts.name.text,
        owner,
        modifiers,
        type: classType(owner),
        node,
        declaration: node,
      },
      members,
    );
  }
}

export function instanceFields({ fields }: Members): FieldSymbol[] {
  return [...fields.values()].filter((field) => !isStatic(field));
}

export function enterMembers(owner: ClassSymbol, members: Members): void {
  const { node, body, scope } = owner.source!;
  const { compilation } = scope;
  for (const component of owner.kind === 'record' ? node.parts.parameters.children : []) {
    const field = {
      name: parameterName(component).text,
      owner,
      modifiers: new Set(['private', 'final']),
    };
    addField(
      { ...field, type: parameterType(component, scope), node: component, declaration: component },
      members,
    );
  }
  for (const member of body) compilation.attempt(() => enterMember(member, owner, members));
  const { initializers } = members;
  const writtenCount = initializers.length;
  for (const write of [lombokMembers, impliedMembers]) {
    const text = write(owner, members);
    const implied = text ? parseMembers(compilation.parser, text, node.parts.name ?? node) : [];
    for (const member of implied) enterMember(member, owner, members, true);
  }
  // Lombok's logger is set before every other field, but after an enum's constants.
  const constants = body.filter(({ type }) => type === 'enum_constant');
  initializers.splice(constants.length, 0, ...initializers.splice(writtenCount));
}
