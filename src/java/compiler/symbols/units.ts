import { CLASS_KINDS } from '../../source/declarations';
import type { Compilation, Unit } from '../compilation';
import { fail, refuse } from '../problem';
import { Scope } from '../scope';
import { childOfType, modifiersOf, type Node } from '../tree';
import { fieldOf, methodsOf } from '../types/members';
import { classType } from '../types/types';
import { enterClass } from './source-classes';
import { memberClass, qualifiedClass } from './type-names';
import { unknownClass, unknownMember } from './unknown-names';

function nameIn({ children }: Node): string {
  return children.find(({ type }) => type.endsWith('identifier'))!.text.replace(/\s/g, '');
}

/** Enters the classes of a file. Its imports can be read once every file's classes are known. */
export function enterUnit(root: Node, compilation: Compilation): Unit {
  const declaration = childOfType(root, 'package_declaration');
  const packageName = declaration ? nameIn(declaration) : '';
  const unit: Unit = {
    compilation,
    file: root.file,
    packageName,
    imports: new Map(),
    wildcards: [],
    staticImports: [],
    suppliedImports: new Set(),
  };
  const scope = new Scope(unit);
  let hasClass = false;
  for (const node of root.children) {
    if (node === declaration && node === root.children[0]) continue;
    if (node.type === 'import_declaration' && !hasClass) continue;
    if (node.type === 'module_declaration') refuse(node, 'A module declaration');
    if (!CLASS_KINDS[node.type]) fail(node, 'class, interface, enum, or record expected');
    hasClass = true;
    const misplaced = ['private', 'protected', 'static'].find((each) =>
      modifiersOf(node).has(each),
    );
    if (misplaced) fail(node.parts.name, `modifier ${misplaced} not allowed here`);
    const symbol = enterClass(node, scope, 'top-level');
    if (compilation.topLevel.has(symbol.binaryName))
      fail(node.parts.name, `duplicate class: ${symbol.binaryName}`);
    if (symbol.modifiers.has('public') && !`/${root.file}`.endsWith(`/${symbol.name}.java`)) {
      fail(
        node.parts.name,
        `${symbol.kind} ${symbol.name} is public, should be declared in a file named ${symbol.name}.java`,
      );
    }
    compilation.topLevel.set(symbol.binaryName, symbol);
  }
  return unit;
}

function readImport(node: Node, unit: Unit): void {
  const name = nameIn(node);
  const isWildcard = !!childOfType(node, 'asterisk');
  const named = (qualified: string) =>
    qualifiedClass(qualified, unit) ?? unknownClass(node, qualified);
  const last = name.slice(name.lastIndexOf('.') + 1);
  if (isWildcard) unit.wildcards.push(name);
  if (!node.keywords.includes('static')) {
    if (isWildcard) return;
    const own = unit.compilation.topLevel.get(
      unit.packageName ? `${unit.packageName}.${last}` : last,
    );
    if (own?.source!.node.file === unit.file && own !== named(name))
      fail(node, `${last} is already defined in this compilation unit`);
    unit.imports.set(last, named(name));
  } else if (isWildcard) unit.staticImports.push({ owner: named(name) });
  else {
    const owner = named(name.slice(0, -last.length - 1));
    const member = memberClass(owner, last);
    if (member) return void unit.imports.set(last, member);
    const type = classType(owner);
    if (!owner.source && !fieldOf(type, last) && !methodsOf(type, last).length)
      unknownMember(node, type, last);
    unit.staticImports.push({ owner, name: last });
  }
}

export function readImports(root: Node, unit: Unit): void {
  for (const node of root.children) {
    if (node.type === 'import_declaration') unit.compilation.attempt(() => readImport(node, unit));
  }
}
