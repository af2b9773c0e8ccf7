import type { Parser } from 'web-tree-sitter';
import { isEngineLimit } from './engine-limit';
import { describeApplication } from './compiler/beans/application';
import { compileClass } from './compiler/classes/class';
import { checkBounds } from './compiler/classes/declarations';
import { CompileError, fail, refuse, type Problem } from './compiler/problem';
import { Compilation, type Unit } from './compiler/scope';
import { isStatic, type ClassSymbol } from './compiler/symbols/symbols';
import { enterUnit, readImports } from './compiler/symbols/units';
import { failAtSyntaxError } from './compiler/syntax-errors';
import { plainTree, type Node } from './compiler/tree';
import { supertypesOfClass } from './compiler/types/supertypes';
import './library';
import type { ClassIndex, JavaClass } from './source/model';
import { addToIndex } from './source/names';
import { readTree } from './source/read-file';
import type { JavaProgram } from './vm/program';

export type { JavaProgram, Problem };

export interface CompiledJava {
  program: JavaProgram;
  /** By file, the imports that it needs and does not have. javac would not supply them. */
  suppliedImports: Record<string, string[]>;
  /** The binary names of the library's classes that the files import or are given. */
  imported: string[];
}

const MAX_PROBLEMS = 20;

function parseFile(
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

function mainClassOf(classes: ClassSymbol[], [file]: string[]): ClassSymbol {
  const hasMain = ({ members }: ClassSymbol): boolean =>
    members.methods.some((method) => method.key === 'main(String[])' && isStatic(method));
  const [main, rival] = classes.filter(hasMain);
  if (rival)
    refuse(
      rival.source!.node.parts.name,
      `A second main method, in ${rival.name},`,
      `${main.name} has one.`,
    );
  return (
    main ??
    fail({ file, line: 1 }, 'There is no method "public static void main(String[] args)" to run.')
  );
}

/** A class is linked after its supertypes. */
function programCode({ classes, classCode, libraryClasses }: Compilation): string {
  const ordered = [...classes.values()].sort(
    (a, b) => supertypesOfClass(a).size - supertypesOfClass(b).size,
  );
  return [
    '"use strict";',
    ...[...libraryClasses].map(([name, code]) => `const ${code}=$.classNamed("${name}");`),
    ...ordered.map((symbol) => `const C${symbol.source!.id}=${classCode.get(symbol)};`),
    `return[${ordered.map(({ source }) => `C${source!.id}`)}]`,
  ].join('\n');
}

/** Each stage runs only if those before it found no problem, as a fault would otherwise be reported many times. */
function compileAll(
  compilation: Compilation,
  files: Record<string, string>,
): CompiledJava | undefined {
  const { problems } = compilation;
  const stage = <T, R>(items: Iterable<T>, work: (item: T) => R): R[] =>
    problems.length ? [] : [...items].map((item) => compilation.attempt(() => work(item))!);
  const index: ClassIndex = { byQualifiedName: new Map(), bySimpleName: new Map() };
  const parsed = stage(compilation.files, (path) =>
    parseFile(compilation, path, files[path], index),
  );
  const units: Unit[] = stage(parsed, ({ root }) => enterUnit(root, compilation));
  stage(units.entries(), ([at, unit]) => readImports(parsed[at].root, unit));
  stage(compilation.classes.values(), ({ header }) => header);
  stage(compilation.classes.values(), ({ members }) => members);
  stage(compilation.topLevel.values(), (symbol) => compileClass(symbol));
  stage(compilation.genericTypes, ([node, type]) => checkBounds(type, node));
  if (problems.length) return undefined;
  const program: JavaProgram = {
    language: 'java',
    mainClass: mainClassOf([...compilation.classes.values()], compilation.files).binaryName,
    ...describeApplication(
      compilation,
      parsed.flatMap(({ declarations }) => declarations),
      files,
    ),
    files: compilation.files,
    code: programCode(compilation),
  };
  const imported = units.flatMap(({ imports, suppliedImports }) => [
    ...[...imports.values()].map(({ binaryName }) => binaryName),
    ...suppliedImports,
  ]);
  return {
    program,
    suppliedImports: Object.fromEntries(
      units.map(({ file, suppliedImports }) => [file, [...suppliedImports].sort()]),
    ),
    imported: [...new Set([...imported, ...compilation.libraryClasses.keys()])].filter(
      (name) => !compilation.topLevel.has(name),
    ),
  };
}

/** Compiles Java sources and application.properties, given by file name. It runs none of the code. */
export function compileJava(
  parser: Parser,
  files: Record<string, string>,
): CompiledJava | { problems: Problem[] } {
  const compilation = new Compilation(
    parser,
    Object.keys(files).filter((path) => path.endsWith('.java')),
  );
  const {
    problems,
    files: [file = 'App.java'],
  } = compilation;
  try {
    const compiled = compilation.attempt(() => compileAll(compilation, files));
    if (compiled && !problems.length) return compiled;
  } catch (error) {
    const cause = isEngineLimit(error)
      ? 'This code is nested too deeply to run here.'
      : 'Boot Order cannot compile this code. That is a fault of ours, not of your code.';
    if (!problems.length)
      problems.push({
        ...new CompileError('unsupported', { file, line: 1 }, cause).problem,
        fault: (error as Error).stack,
      });
  }
  const distinct = new Map(
    problems.map((problem) => [`${problem.file}:${problem.line}:${problem.message}`, problem]),
  );
  const rank = ({ file }: Problem): number => compilation.files.indexOf(file);
  return {
    problems: [...distinct.values()]
      .sort((a, b) => rank(a) - rank(b) || a.line - b.line)
      .slice(0, MAX_PROBLEMS),
  };
}
