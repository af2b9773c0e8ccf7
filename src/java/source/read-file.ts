import type { Node, Parser, Tree } from 'web-tree-sitter';
import { isEngineLimit } from '../engine-limit';
import { addImport, emptyClass } from './building';
import { brokenLines } from './code';
import { CLASS_KINDS, DeclarationReader } from './declarations';
import { readOutline } from './fast-path/outline';
import type { ClassIndex, JavaClass, JavaFile, JavaMethod } from './model';
import { repair } from './repair';
import type { Syntax } from './syntax';

export interface ReadFile {
  /** Nested classes too. */
  classes: JavaClass[];
  /** Where each part that did not parse begins. */
  brokenLines: number[];
}

/** Recovering from errors is what can make the parser slow, and text that is no Java is all errors. */
const MAX_RECOVERY_ROUNDS = 5_000;

/** Watching the parser costs time too, and a text of this length is soon done with, whatever it is. */
const SHORT_TEXT = 30_000;

function parse(parser: Parser, text: string): Tree | undefined {
  if (text.length < SHORT_TEXT) return parser.parse(text)!;
  let rounds = 0;
  const tree = parser.parse(text, null, {
    progressCallback: ({ hasError }) => hasError && ++rounds > MAX_RECOVERY_ROUNDS,
  });
  if (!tree) parser.reset();
  return tree ?? undefined;
}

function emptyFile(path: string, text: string, index: ClassIndex, damaged = false): JavaFile {
  return { path, text, packageName: '', imports: new Map(), wildcards: [], damaged, index };
}

/** Fields and methods that were pasted without a class around them are given one. */
function fragmentClass(file: JavaFile, line: number): JavaClass {
  const head = { name: 'Fragment', line, annotations: [], modifiers: '' };
  return emptyClass(file, { ...head, kind: 'fragment' });
}

function readTopLevel(reader: DeclarationReader, root: Node, first: JavaFile): JavaClass[] {
  const classes: JavaClass[] = [];
  let file = first;
  let fragment: JavaClass | undefined;
  const visit = (node: Node): void => {
    const { type } = node;
    if (type === 'import_declaration')
      addImport(file, reader.textOf(node).replace(/^import\s+(static\s)?|[\s;]/g, ''));
    else if (CLASS_KINDS[type]) classes.push(reader.readClass(node, file));
    else if (type === 'ERROR') node.namedChildren.forEach(visit);
    else if (type === 'package_declaration') {
      // Several files may have been pasted as one.
      const packageName = /package\s+([^;\s]*)\s*;?$/.exec(reader.textOf(node))?.[1] ?? '';
      file = { ...first, packageName, imports: new Map(), wildcards: [] };
    } else if (/^(method|local_variable)_declaration$/.test(type) && node.parent?.equals(root)) {
      if (!fragment) classes.push((fragment = fragmentClass(file, reader.lineOf(node))));
      reader.readMember(node, fragment);
    }
  };
  root.namedChildren.forEach(visit);
  return classes;
}

function withMembers(type: JavaClass): JavaClass[] {
  return [type, ...type.members.flatMap(withMembers)];
}

export function readTree(
  parser: Parser,
  { rootNode: root }: Tree,
  { path, text }: { path: string; text: string },
  index: ClassIndex,
): ReadFile {
  const damaged = root.hasError;
  const file = emptyFile(path, text, index, damaged);
  const classes = readTopLevel(new DeclarationReader(parser, text), root, file);
  return { classes: classes.flatMap(withMembers), brokenLines: damaged ? brokenLines(root) : [] };
}

function readByParsing(
  parser: Parser,
  { path, text: written }: { path: string; text: string },
  index: ClassIndex,
): ReadFile | undefined {
  let text = written;
  let tree = parse(parser, text);
  if (tree?.rootNode.hasError && (text = repair(written)) !== written) {
    tree.delete();
    tree = parse(parser, text);
  }
  if (!tree) return undefined;
  try {
    return readTree(parser, tree, { path, text }, index);
  } catch (error) {
    if (isEngineLimit(error)) return undefined;
    throw error;
  } finally {
    tree.delete();
  }
}

/** Gives undefined for text that is too far from Java to parse. */
export function readJavaFile(
  parser: Parser,
  file: { path: string; text: string },
  index: ClassIndex,
): ReadFile | undefined {
  // A project's file most likely compiles, so its code can wait until it is looked at.
  const isOfProject = file.path.includes('src/main/java/');
  const classes = isOfProject && readOutline(parser, emptyFile(file.path, file.text, index));
  return classes
    ? { classes: classes.flatMap(withMembers), brokenLines: [] }
    : readByParsing(parser, file, index);
}

/** The class of `new Supertype() { body }`, which stands in the given method. */
export function readAnonymousClass(
  supertype: string,
  body: Syntax,
  enclosing: JavaMethod,
): JavaClass {
  const { parser } = enclosing.body!;
  const text = `class A${body.text}`;
  const tree = parser.parse(text)!;
  const { owner: outer } = enclosing;
  const head = { name: String(body.line), line: body.line, annotations: [], modifiers: '' };
  const type = emptyClass(outer.file, { ...head, kind: 'class', outer });
  const reader = new DeclarationReader(parser, text, body.line);
  const members = tree.rootNode.firstNamedChild?.lastNamedChild?.namedChildren ?? [];
  for (const member of members) reader.readMember(member, type);
  tree.delete();
  for (const method of type.methods) method.enclosing = enclosing;
  return Object.assign(type, { superclass: supertype, name: supertype.replace(/<.*/s, '') });
}
