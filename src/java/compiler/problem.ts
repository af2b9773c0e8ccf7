import { isEngineLimit } from '../engine-limit';

export interface Problem {
  /** `error`: javac would reject it too. `unsupported`: it may be good Java, but cannot run here. */
  kind: 'error' | 'unsupported';
  message: string;
  file: string;
  line: number;
  /** Offsets in the file's text. */
  from: number;
  to: number;
  /** For contributors: the stack of a fault in the compiler. */
  fault?: string;
}

/** Where in the source something is. Without offsets, it is the whole line. */
export type Where = Pick<Problem, 'file' | 'line'> & Partial<Problem>;

export class CompileError extends Error {
  readonly problem: Problem;

  constructor(kind: Problem['kind'], { file, line, from = 0, to = 0 }: Where, message: string) {
    super(message);
    this.problem = { kind, message, file, line, from, to };
  }
}

/** Reports what javac would, in its words. */
export function fail(where: Where, message: string): never {
  throw new CompileError('error', where, message);
}

export function refuse(where: Where, what: string, advice = ''): never {
  throw new CompileError('unsupported', where, `${what} is not supported here. ${advice}`.trim());
}

const MAX_PROBLEMS = 20;

/** The first few, each once, in the order of the files and their lines. */
export function problemsToShow(problems: Problem[], files: string[]): Problem[] {
  const distinct = new Map(
    problems.map((problem) => [`${problem.file}:${problem.line}:${problem.message}`, problem]),
  );
  const rank = ({ file }: Problem): number => files.indexOf(file);
  return [...distinct.values()]
    .sort((a, b) => rank(a) - rank(b) || a.line - b.line)
    .slice(0, MAX_PROBLEMS);
}

/** What the reader is told when the compiler itself throws. */
export function internalProblem(error: Error, file: string): Problem {
  const message = isEngineLimit(error)
    ? 'This code is nested too deeply to run here.'
    : 'Boot Order cannot compile this code. That is a fault of ours, not of your code.';
  return { kind: 'unsupported', message, file, line: 1, from: 0, to: 0, fault: error.stack };
}
