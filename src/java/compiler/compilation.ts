import type { Parser } from 'web-tree-sitter';
import { LINES_PER_FILE } from '../vm/process';
import { CompileError, type Problem } from './problem';
import type { ClassSymbol, Constant, FieldSymbol, Local } from './symbols/symbols';
import type { Node } from './tree';
import type { ClassType } from './types/types';

/** What all the files of one program share while they are compiled. */
export class Compilation {
  readonly problems: Problem[] = [];
  /** The top-level classes of the source, by qualified name. */
  readonly topLevel = new Map<string, ClassSymbol>();
  /** Every class of the source. Code that is compiled twice replaces its classes. */
  readonly classes = new Map<Node, ClassSymbol>();
  /** For each compiled class, the expression that links it. */
  readonly classCode = new Map<ClassSymbol, string>();
  /** The library's classes that the code names, each with its name there. */
  readonly libraryClasses = new Map<string, string>();
  /** What each name and declaration stands for, and each constant, for the checks of flow. */
  readonly variables = new Map<Node, Local | FieldSymbol>();
  readonly constants = new Map<Node, Constant>();
  /** A statement can be skipped if no label need match. Any other switch is an expression. */
  readonly switchStatements = new Map<Node, { canSkip: boolean }>();
  /** Each type that is written with arguments. */
  readonly genericTypes = new Map<Node, ClassType>();
  private names = 0;

  constructor(
    readonly parser: Parser,
    readonly files: string[],
  ) {}

  uniqueName(prefix: string): string {
    return prefix + this.names++;
  }

  placeOf({ file, line }: Node): number {
    return this.files.indexOf(file) * LINES_PER_FILE + line;
  }

  /** Notes the problem that ends a piece of work, so that the next piece is still checked. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      this.problems.push(error.problem);
      return undefined;
    }
  }
}

/** One source file. */
export interface Unit {
  compilation: Compilation;
  file: string;
  packageName: string;
  imports: Map<string, ClassSymbol>;
  /** The packages and classes that are imported with `*`. */
  wildcards: string[];
  /** The member's name is absent for `*`. */
  staticImports: { owner: ClassSymbol; name?: string }[];
  /** The imports that the file needs and does not have. */
  suppliedImports: Set<string>;
}
