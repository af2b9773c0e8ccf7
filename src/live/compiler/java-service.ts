import { compileJava } from '../../java/compile';
import { createParser, type Wasm } from '../../java/source/parser';
import type { Files } from '../inputs';
import { guessImports, knownTypes, type KnownType } from './known-types';

const WARM_UP_ROUNDS = 30;
const WARM_UP_LIMIT_MS = 1_000;

export type JavaMethods = {
  compile(files: Files): ReturnType<typeof compileJava>;
  /** Compiles the files over and over between calls, until the browser has optimised the compiler. */
  warmUp(files: Files): void;
  types(): KnownType[];
  /** What javac and Maven need beyond the files, also where these do not compile here. */
  forJavac(files: Files): { imports: Record<string, string[]>; mainClass?: string };
};

export async function javaService(wasm: Wasm): Promise<JavaMethods> {
  const parser = await createParser(wasm);
  let rounds = 0;
  return {
    compile: (files) => compileJava(parser, files),

    warmUp(files) {
      const end = performance.now() + WARM_UP_LIMIT_MS;
      setTimeout(function again() {
        if (rounds++ >= WARM_UP_ROUNDS || performance.now() > end) return;
        compileJava(parser, files);
        setTimeout(again);
      });
    },

    types: knownTypes,

    forJavac(files) {
      const compiled = compileJava(parser, files);
      if ('problems' in compiled) return { imports: guessImports(files) };
      return { imports: compiled.suppliedImports, mainClass: compiled.program.mainClass };
    },
  };
}
