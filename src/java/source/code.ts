import type { Node, Parser } from 'web-tree-sitter';
import { readUsualCode } from './fast-path/statements';
import { repair } from './repair';
import type { Syntax } from './syntax';

/** Deeper code, such as a sum of a thousand terms, is cut off so that no walk runs out of stack. */
export const MAX_DEPTH = 300;

const SURROUNDINGS = {
  block: ['class A{A()', '}'],
  expression: ['class A{int a=', ';}'],
  callArguments: ['class A{int a=f', ';}'],
  arguments: ['@A', 'class A{}'],
  elementValue: ['@A(', ')class A{}'],
} as const;

export type CodeKind = keyof typeof SURROUNDINGS;

const LEAVES = new Set(['identifier', 'type_identifier', 'string_literal', 'generic_type']);

/** The code that a tree was parsed from, and where it was cut off. */
interface Parsed {
  text: string;
  firstLine: number;
  cutOffLine?: number;
}

/** `repair` has made a method call of `this(…)` or `super(…)`, which the grammar only takes first. */
function restoreConstructorCall(statement: Syntax): Syntax {
  const [name, list] = statement.children[0]?.children ?? [];
  if (!/^\$(this|super)$/.test(name?.text)) return statement;
  const keyword = name.text.slice(1);
  const children = [{ ...name, type: keyword, text: keyword }, list];
  return { ...statement, type: 'explicit_constructor_invocation', children };
}

function plain(node: Node, type: string, parsed: Parsed, depth = 0): Syntax {
  const syntax: Syntax = {
    type,
    text: parsed.text.slice(node.startIndex, node.endIndex),
    line: parsed.firstLine + node.startPosition.row,
    children: [],
    operator: undefined,
  };
  if (LEAVES.has(type)) return syntax;
  if (depth > MAX_DEPTH) {
    parsed.cutOffLine ??= syntax.line;
    return { ...syntax, type: 'ERROR' };
  }
  for (const child of node.namedChildren) {
    const childType = child.type;
    if (childType.endsWith('_comment')) continue;
    syntax.children.push(plain(child, childType, parsed, depth + 1));
  }
  if (type === 'binary_expression' || type === 'assignment_expression') {
    syntax.operator = node.childForFieldName('operator')?.type;
  }
  return type === 'expression_statement' && syntax.text[0] === '$'
    ? restoreConstructorCall(syntax)
    : syntax;
}

function isWithin(depth: number, { text, children }: Syntax): boolean {
  // Each level takes at least one character.
  return text.length < depth || (depth > 0 && children.every((each) => isWithin(depth - 1, each)));
}

/** Where each part that did not parse begins. */
export function brokenLines(root: Node): number[] {
  const lines = new Set<number>();
  for (const stack = [root]; stack.length;) {
    const node = stack.pop()!;
    if (node.isError || node.isMissing) lines.add(node.startPosition.row + 1);
    else if (node.hasError) for (const child of node.children) stack.push(child);
  }
  return [...lines].sort((a, b) => a - b);
}

/**
 * A body, an initialiser or an annotation's arguments. Few of them are ever looked at, so each is
 * parsed on first use, and no file's tree has to stay in memory.
 */
export class Code {
  /** Where the syntax, once it has been asked for, first nests deeper than MAX_DEPTH. */
  cutOffLine?: number;
  /** Where it first fails to parse. */
  brokenLine?: number;
  private parsed?: Syntax;

  constructor(
    readonly parser: Parser,
    private readonly kind: CodeKind,
    readonly text: string,
    readonly line: number,
  ) {}

  get syntax(): Syntax {
    return (this.parsed ??= this.readFast() ?? this.parse());
  }

  /** A part of this code, such as the body of a lambda. */
  part(syntax: Syntax): Code {
    const code = new Code(this.parser, 'expression', syntax.text, syntax.line);
    code.parsed = syntax;
    return code;
  }

  private readFast(): Syntax | undefined {
    const { kind, text, line } = this;
    const syntax =
      kind === 'block' || kind === 'expression' ? readUsualCode(kind, text, line) : undefined;
    return syntax && isWithin(MAX_DEPTH, syntax) ? syntax : undefined;
  }

  /** With tree-sitter. */
  parse(code = this.text, isRepaired = false): Syntax {
    const [before, after] = SURROUNDINGS[this.kind];
    const text = before + code + after;
    const tree = this.parser.parse(text)!;
    try {
      const { rootNode } = tree;
      const { hasError } = rootNode;
      if (hasError && !isRepaired) return this.parse(repair(code), true);
      const node =
        rootNode.namedDescendantForIndex(before.length, text.length - after.length) ?? rootNode;
      const parsed: Parsed = { text, firstLine: this.line };
      const syntax = plain(node, node.type, parsed);
      this.cutOffLine = parsed.cutOffLine;
      if (hasError) this.brokenLine = this.line - 1 + brokenLines(rootNode)[0];
      return syntax;
    } finally {
      tree.delete();
    }
  }
}
