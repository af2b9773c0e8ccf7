import type { JavaMethods } from './compiler/java-service';
import { Compiler } from './compiler/compiler';
import { type Asset, download } from './download';
import { once } from './once';
import type { Language } from './inputs';
import { Sandbox } from './sandbox/sandbox';
import type { TypeScriptMethods } from './workers/typescript-compiler';
import { say } from '../trace/say';

export type WorkerAssets = Record<
  'java' | 'parser' | 'grammar' | 'typescriptRunner' | 'typescriptCompiler',
  Asset
>;

/** Each part loads when it is first asked for. */
export interface Toolchains {
  java: { compiler(): Promise<Compiler<JavaMethods>>; sandbox(): Promise<Sandbox> };
  typescript: { compiler(): Promise<Compiler<TypeScriptMethods>>; sandbox(): Promise<Sandbox> };
}

export function toolchains(
  assets: WorkerAssets,
  onProgress: (language: Language, fraction: number) => void,
): Toolchains {
  const javaScript = once(() =>
    download(say('The runner'), assets.java, (fraction) => onProgress('java', fraction)),
  );
  const bytesOf = async (asset: Asset) =>
    new Uint8Array(await (await download(say('The compiler'), asset)).arrayBuffer());

  return {
    java: {
      compiler: once(async () => {
        const [script, runtime, grammar] = await Promise.all([
          javaScript(),
          bytesOf(assets.parser),
          bytesOf(assets.grammar),
        ]);
        return new Compiler<JavaMethods>(script, { runtime, grammar });
      }),
      // Compiled Java can reach only the library, whose state lasts for one run.
      sandbox: once(
        async () =>
          new Sandbox(await (await javaScript()).text(), {
            reusesWorker: true,
            howToWait: 'Thread.sleep(ms)',
          }),
      ),
    },
    typescript: {
      compiler: once(async () => {
        const script = await download(say('The compiler'), assets.typescriptCompiler, (fraction) =>
          onProgress('typescript', fraction),
        );
        const compiler = new Compiler<TypeScriptMethods>(script);
        await compiler.call('compile', ['']);
        return compiler;
      }),
      sandbox: once(async () => {
        const script = await download(say('The runner'), assets.typescriptRunner);
        return new Sandbox(await script.text(), {
          reusesWorker: false,
          howToWait: 'await Thread.sleep(ms)',
        });
      }),
    },
  };
}
