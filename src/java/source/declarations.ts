import type { Node, Parser } from 'web-tree-sitter';
import { addConstructor, addField, addRecordComponents, emptyClass } from './building';
import { Code, type CodeKind } from './code';
import {
  impliedMethod,
  NO_MODIFIERS,
  type Annotation,
  type JavaClass,
  type JavaFile,
  type JavaMethod,
  type Modifiers,
  type Variable,
} from './model';

export const CLASS_KINDS: Record<string, JavaClass['kind'] | undefined> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
  annotation_type_declaration: 'annotation',
};

/**
 * Copies declarations out of a tree. Every look at a node is a call into WebAssembly, so this asks
 * each node for its children once, and never enters a body.
 */
export class DeclarationReader {
  constructor(
    private readonly parser: Parser,
    private readonly text: string,
    private readonly firstLine = 1,
  ) {}

  textOf(node: Node): string {
    return this.text.slice(node.startIndex, node.endIndex);
  }

  lineOf(node: Node): number {
    return this.firstLine + node.startPosition.row;
  }

  readClass(node: Node, file: JavaFile, outer?: JavaClass): JavaClass {
    const parts = new Map(node.namedChildren.map((child) => [child.type, child]));
    const name = parts.get('identifier');
    const type = emptyClass(file, {
      ...this.readModifiers(parts.get('modifiers')),
      kind: CLASS_KINDS[node.type]!,
      name: name ? this.textOf(name) : '',
      line: this.lineOf(name ?? node),
      outer,
    });
    for (const [part, child] of parts) {
      if (part === 'type_parameters') {
        type.typeParameters = this.texts(child).map((text) => /^(?:@\S+\s+)*(\S*)/.exec(text)![1]);
      } else if (part === 'superclass') {
        type.superclass = this.texts(child).at(-1);
      } else if (part === 'super_interfaces' || part === 'extends_interfaces') {
        type.interfaces = this.texts(child.lastNamedChild ?? child);
      } else if (part === 'formal_parameters') {
        addRecordComponents(type, this.readParameters(child));
      } else if (part.endsWith('_body')) {
        for (const member of child.namedChildren) this.readMember(member, type);
      }
    }
    return type;
  }

  readMember(node: Node, owner: JavaClass): void {
    const { type } = node;
    switch (type) {
      case 'method_declaration':
      case 'annotation_type_element_declaration':
        owner.methods.push(this.readMethod(node, owner));
        break;
      case 'constructor_declaration':
      case 'compact_constructor_declaration':
        addConstructor(this.readMethod(node, owner), type.startsWith('compact'));
        break;
      case 'field_declaration':
      case 'constant_declaration':
      case 'local_variable_declaration':
        for (const variable of this.readVariables(node)) addField(owner, variable);
        break;
      case 'block':
        owner.blocks.push(
          impliedMethod(owner, 'constructor', this.lineOf(node), {
            body: this.code(node, 'block'),
          }),
        );
        break;
      case 'enum_constant':
        owner.enumConstants.push(this.readEnumConstant(node));
        break;
      case 'enum_body_declarations':
      case 'ERROR':
        for (const child of node.namedChildren) this.readMember(child, owner);
        break;
      default:
        if (CLASS_KINDS[type]) owner.members.push(this.readClass(node, owner.file, owner));
    }
  }

  private texts(list: Node): string[] {
    return list.namedChildren.map((each) => this.textOf(each)).filter((text) => text[0] !== '/');
  }

  private code(node: Node, kind: CodeKind): Code {
    return new Code(this.parser, kind, this.textOf(node), this.lineOf(node));
  }

  private readModifiers(node?: Node): Modifiers {
    if (!node) return NO_MODIFIERS;
    const written = this.textOf(node);
    if (!/[@/]/.test(written)) return { annotations: NO_MODIFIERS.annotations, modifiers: written };
    const annotations: Annotation[] = [];
    let modifiers = '';
    let from = 0;
    for (const child of node.namedChildren) {
      const text = this.textOf(child);
      const start = child.startIndex - node.startIndex;
      modifiers += written.slice(from, start);
      from = start + text.length;
      if (text[0] !== '@') continue;
      const line = this.lineOf(child);
      const open = text.indexOf('(');
      annotations.push({
        name: text.slice(1, open < 0 ? undefined : open).trim(),
        line,
        arguments:
          open < 0 ? undefined : new Code(this.parser, 'arguments', text.slice(open), line),
      });
    }
    return { annotations, modifiers: modifiers + written.slice(from) };
  }

  private readEnumConstant(node: Node): JavaClass['enumConstants'][number] {
    const [name, list] = ['name', 'arguments'].map((part) => node.childForFieldName(part));
    return {
      name: this.textOf(name ?? node),
      arguments: list ? this.code(list, 'callArguments') : undefined,
    };
  }

  private readMethod(node: Node, owner: JavaClass): JavaMethod {
    const method = impliedMethod(owner, '', 0);
    for (const child of node.namedChildren) {
      const { type } = child;
      if (type === 'modifiers') Object.assign(method, this.readModifiers(child));
      else if (type === 'formal_parameters') method.parameters = this.readParameters(child);
      else if (type === 'block' || type === 'constructor_body')
        method.body = this.code(child, 'block');
      else if (type.endsWith('_comment')) continue;
      else if (type === 'identifier' && !method.name) {
        method.name = this.textOf(child);
        method.line = this.lineOf(child);
      } else if (!method.name) method.returns = this.textOf(child);
      else if (owner.kind === 'annotation') method.body = this.code(child, 'elementValue');
    }
    return method;
  }

  private readParameters(node: Node): Variable[] {
    const parameters: Variable[] = [];
    for (const child of node.namedChildren) {
      parameters.push(...this.readVariables(child));
      if (child.type === 'spread_parameter' && parameters.length) parameters.at(-1)!.type += '[]';
    }
    return parameters;
  }

  /** Reads one parameter, or each variable of one declaration. */
  private readVariables(node: Node): Variable[] {
    const variables: Variable[] = [];
    let { annotations, modifiers } = NO_MODIFIERS;
    let type = '';
    for (const child of node.namedChildren) {
      const part = child.type;
      if (part === 'modifiers') ({ annotations, modifiers } = this.readModifiers(child));
      else if (part === 'identifier' || part === 'variable_declarator') {
        const written = this.textOf(child);
        const name = /^[^\s=[/]*/.exec(written)![0];
        const last = written.includes('=') ? child.lastNamedChild : undefined;
        const value = last ? this.code(last, 'expression') : undefined;
        variables.push({ name, line: this.lineOf(child), annotations, modifiers, type, value });
      } else if (!type && !part.endsWith('_comment')) type = this.textOf(child);
    }
    return variables;
  }
}
