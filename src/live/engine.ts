import type { Problem } from '../java/compiler/problem';
import type { JavaProgram } from '../java/vm/program';
import type { Trace } from '../runtime/trace';
import type { BootVersion } from '../runtime/versions';
import type { Program, Warning } from '../typescript/program';
import { splitCommandLine } from './command-line';
import { crashedBefore, withCrashGuard } from './crash-guard';
import { type Asset, download } from './download';
import { changedInputs, type Files, type Inputs, type Language, originalInputs } from './inputs';
import { refusal } from './refusal';
import { toolchains, type Toolchains, type WorkerAssets } from './toolchain';
import { say } from '../trace/say';

/** An example as the build compiled it. */
export interface Programs {
  java?: JavaProgram;
  typescript?: Program;
}

interface Job {
  example: Omit<Inputs, 'profiles'> & { id: string; programs?: Asset };
  inputs: Inputs;
  language: Language;
  boot: BootVersion;
  /** The reader pressed Run. */
  byButton: boolean;
  signal: AbortSignal;
}

export interface RunResult {
  trace: Trace;
  /** Why the Java did not compile. The trace is refused with the first. */
  problems?: Problem[];
  /** About TypeScript that ran all the same. */
  warnings?: Warning[];
}

type Compiled = { program: JavaProgram | Program } | RunResult;

const CRASHED = say('The last run of this code may have crashed the tab. Change it, or press Run.');

/** Takes a reader's inputs to a trace. It loads each sandbox and compiler when first needed. */
export class Engine {
  readonly tools: Toolchains;
  private readonly progress = new Map<(fraction: number) => void, Language>();
  private readonly built = new Map<string, Programs>();

  constructor(assets: WorkerAssets) {
    this.tools = toolchains(assets, (loading, fraction) =>
      this.progress.forEach((language, listener) => language === loading && listener(fraction)),
    );
  }

  /** Loads all that running an edit needs. `java` is what the reader is about to edit. */
  async prepare(
    language: Language,
    java: Files,
    onProgress: (fraction: number) => void,
  ): Promise<void> {
    const { compiler, sandbox } = this.tools[language];
    this.progress.set(onProgress, language);
    try {
      await Promise.all([compiler(), sandbox()]);
      if (language === 'java') await (await this.tools.java.compiler()).call('warmUp', [java]);
    } finally {
      this.progress.delete(onProgress);
    }
  }

  /** A fault in the reader's inputs gives a trace. Only a fault of ours, or an abort, rejects. */
  async run(job: Job): Promise<RunResult> {
    const { example, inputs, language, boot, byButton, signal } = job;
    const code = language === 'java' ? JSON.stringify(inputs.java) : inputs.typescript!;
    if (!byButton && crashedBefore(example.id, code)) return { trace: refusal(boot, CRASHED) };
    let args: string[];
    try {
      args = splitCommandLine(inputs.args);
    } catch (error) {
      return { trace: refusal(boot, (error as Error).message) };
    }
    const [compiled, sandbox] = await Promise.all([
      this.compile(job),
      this.tools[language].sandbox(),
    ]);
    if (!('program' in compiled)) return compiled;

    const { program } = compiled;
    const properties: Record<string, string> = {};
    if (inputs.profiles.trim()) properties['spring.profiles.active'] = inputs.profiles;
    const request = { program, options: { boot, args, properties } };
    const trace = await withCrashGuard(example.id, code, () => sandbox.run(request, signal));
    return { trace, warnings: 'warnings' in program ? program.warnings : undefined };
  }

  private async compile({ example, inputs, language, boot, signal }: Job): Promise<Compiled> {
    if (example.programs && !(language in changedInputs(inputs, originalInputs(example)))) {
      const program = (await this.builtPrograms(example.programs))[language];
      if (program) return { program };
    }
    if (language === 'java') {
      const compiler = await this.tools.java.compiler();
      const compiled = await compiler.call('compile', [inputs.java], signal);
      if ('program' in compiled) return compiled;
      const [{ message, file, line }] = compiled.problems;
      return { trace: refusal(boot, message, { file, line }), ...compiled };
    }
    const compiler = await this.tools.typescript.compiler();
    const compiled = await compiler.call('compile', [inputs.typescript!], signal);
    if ('program' in compiled) return compiled;
    const { message, line } = compiled;
    return { trace: refusal(boot, message, line ? { line } : undefined) };
  }

  private async builtPrograms(asset: Asset): Promise<Programs> {
    if (!this.built.has(asset.url)) {
      this.built.set(
        asset.url,
        JSON.parse(await (await download(say('The example'), asset)).text()),
      );
    }
    return this.built.get(asset.url)!;
  }
}
