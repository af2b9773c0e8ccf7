import type { Parser, TreeCursor } from 'web-tree-sitter';
import type { ClassIndex, JavaClass } from '../source/model';
import { addToIndex } from '../source/names';
import { readTree } from '../source/read-file';
import type { Compilation } from './compilation';
import { fail, refuse } from './problem';
import { failAtSyntaxError } from './syntax-errors';
import type { Location, Node } from './tree';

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
function plainTree(cursor: TreeCursor, file: string, text: string, at?: Location): Node {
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

/** The file's syntax, and its classes as `source/` reads them, which are added to the index. */
export function parseFile(
  compilation: Compilation,
  path: string,
  text: string,
  index: ClassIndex,
): { root: Node; declarations: JavaClass[] } {
  const tree = compilation.parser.parse(text)!;
  try {
    if (tree.rootNode.hasError) failAtSyntaxError(compilation.parser, tree.rootNode, path, text);
    const root = plainTree(tree.walk(), path, text);
    const { classes } = readTree(compilation.parser, tree, { path, text }, index);
    for (const each of classes) addToIndex(index, each);
    return { root, declarations: classes };
  } finally {
    tree.delete();
  }
}
