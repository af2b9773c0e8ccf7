import type { Parser, TreeCursor } from 'web-tree-sitter';
import { fail, refuse } from './problem';

/** A node of tree-sitter's grammar as plain data, without punctuation and comments. */
export interface Node {
  type: string;
  text: string;
  file: string;
  line: number;
  /** Offsets in the file's text. */
  from: number;
  to: number;
  /** The grammar's name for its place in the parent. */
  role?: string;
  children: Node[];
  /** The first child in each role, operators included. */
  parts: Record<string, Node>;
  /** The keywords among its children, such as `static`. */
  keywords: string[];
}

const MAX_DEPTH = 400;

/** Each look at a node is a call into WebAssembly, so these are not asked for their children. */
const LEAVES = new Set([
  'identifier',
  'type_identifier',
  'string_literal',
  'character_literal',
  'integral_type',
  'floating_point_type',
  'dimensions',
]);

type Location = Pick<Node, 'file' | 'line' | 'from' | 'to'>;

function copy(cursor: TreeCursor, file: string, text: string, at?: Location, depth = 0): Node {
  const { startIndex, endIndex, nodeType: type } = cursor;
  const node: Node = {
    type,
    text: text.slice(startIndex, endIndex),
    file,
    line: at ? at.line : cursor.startPosition.row + 1,
    from: at ? at.from : startIndex,
    to: at ? at.to : endIndex,
    role: undefined,
    children: [],
    parts: {},
    keywords: [],
  };
  if (depth > MAX_DEPTH) refuse(node, `Code that is nested more than ${MAX_DEPTH} levels deep`);
  if (LEAVES.has(type) || !cursor.gotoFirstChild()) return node;
  do {
    const role = cursor.currentFieldName ?? undefined;
    const isNamed = cursor.nodeIsNamed;
    if (!isNamed && !role) {
      const token = cursor.nodeType;
      if (token.length > 2) node.keywords.push(token);
      continue;
    }
    const child = copy(cursor, file, text, at, depth + 1);
    if (child.type.endsWith('_comment')) continue;
    child.role = role;
    if (role) node.parts[role] ??= child;
    if (isNamed) node.children.push(child);
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return node;
}

/** Copies a tree without errors. All nodes of generated code are given the place `at`. */
export function plainTree(cursor: TreeCursor, file: string, text: string, at?: Location): Node {
  try {
    return copy(cursor, file, text, at);
  } finally {
    cursor.delete();
  }
}

/** Parses members that the source only implies, such as a record's accessors. */
export function parseMembers(
  parser: Parser,
  members: string,
  { file, line, from, to }: Node,
): Node[] {
  const text = `class A{${members}}`;
  const tree = parser.parse(text)!;
  try {
    if (tree.rootNode.hasError) fail({ file, line, from, to }, 'illegal start of type');
    return plainTree(tree.walk(), file, text, { file, line, from, to }).children[0].parts.body
      .children;
  } finally {
    tree.delete();
  }
}

export function childOfType(node: Node | undefined, type: string): Node | undefined {
  return node?.children.find((child) => child.type === type);
}

export function childrenInRole(node: Node, role: string): Node[] {
  return node.children.filter((child) => child.role === role);
}

export function withoutParentheses(node: Node): Node {
  return node.type === 'parenthesized_expression' ? withoutParentheses(node.children[0]) : node;
}

export function modifiersOf(declaration: Node): Set<string> {
  return new Set(childOfType(declaration, 'modifiers')?.keywords);
}

export function annotationsOn(declaration: Node): Node[] {
  return childOfType(declaration, 'modifiers')?.children ?? [];
}

/** The closing brace, where javac reports what a whole body lacks. */
export function endOf(node: Node): Location {
  return {
    file: node.file,
    line: node.line + node.text.split('\n').length - 1,
    from: node.to - 1,
    to: node.to,
  };
}

/** The simple names in a piece of code, in order. */
export function namesIn(node: Node): string[] {
  return node.type.endsWith('identifier') && !node.children.length
    ? [node.text]
    : node.children.flatMap(namesIn);
}

/** Goes by the simple name, so it is for the annotations of `java.lang`. */
export function annotationNamed(declaration: Node, name: string): Node | undefined {
  return annotationsOn(declaration).find(({ parts }) => namesIn(parts.name).at(-1) === name);
}
