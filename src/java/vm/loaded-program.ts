import { perRun } from '../../runtime/process/run';
import type { Source } from '../../runtime/trace';
import { classNamed } from './class-loader';
import type { LoadedClass } from './loaded-class';
import { LINES_PER_FILE } from './process';
import type { JavaProgram } from './program';

interface LoadedProgram {
  program: JavaProgram;
  classes: Map<string, LoadedClass>;
}

/** The program of this run. It is filled in before any of its code runs. */
export const loaded = perRun(() => ({}) as LoadedProgram);

/** A class of the program or of the library. */
export function loadClass(binaryName: string): LoadedClass {
  return loaded().classes.get(binaryName) ?? classNamed(binaryName);
}

export function sourceAt(
  place: number | undefined,
  { files }: JavaProgram = loaded().program,
): Source | undefined {
  return place
    ? { file: files[Math.floor(place / LINES_PER_FILE)], line: place % LINES_PER_FILE }
    : undefined;
}
