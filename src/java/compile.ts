import type { Parser } from 'web-tree-sitter';
import { describeApplication } from './compiler/beans/application';
import { compileClass } from './compiler/classes/class';
import { checkBounds } from './compiler/classes/declarations';
import { Compilation, type Unit } from './compiler/compilation';
import { parseFile } from './compiler/parse';
import { internalProblem, problemsToShow, type Problem } from './compiler/problem';
import { mainClassOf, programCode } from './compiler/program';
import { enterUnit, readImports } from './compiler/symbols/units';
import './library';
import type { ClassIndex } from './source/model';
import type { JavaProgram } from './vm/program';

export interface CompiledJava {
  program: JavaProgram;
  /** By file, the imports that it needs and does not have. javac would not supply them. */
  suppliedImports: Record<string, string[]>;
  /** The binary names of the library's classes that the files import or are given. */
  imported: string[];
}

function importsOf(
  units: Unit[],
  { libraryClasses, topLevel }: Compilation,
): Omit<CompiledJava, 'program'> {
  const imported = units.flatMap(({ imports, suppliedImports }) => [
    ...[...imports.values()].map(({ binaryName }) => binaryName),
    ...suppliedImports,
  ]);
  return {
    suppliedImports: Object.fromEntries(
      units.map(({ file, suppliedImports }) => [file, [...suppliedImports].sort()]),
    ),
    imported: [...new Set([...imported, ...libraryClasses.keys()])].filter(
      (name) => !topLevel.has(name),
    ),
  };
}

/** Each stage runs only if those before it found no problem, as a fault would otherwise be reported many times. */
function compileInStages(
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
  return { program, ...importsOf(units, compilation) };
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
    const compiled = compilation.attempt(() => compileInStages(compilation, files));
    if (compiled && !problems.length) return compiled;
  } catch (error) {
    if (!problems.length) problems.push(internalProblem(error as Error, file));
  }
  return { problems: problemsToShow(problems, compilation.files) };
}
