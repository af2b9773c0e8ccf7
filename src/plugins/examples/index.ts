import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { EXAMPLES_DIR, loadExamples } from '../../guide/examples/load';
import { loadTwinBuild } from '../../guide/examples/twin-build';
import { exampleTitleId } from '../../guide/locales';
import { wasmPaths } from '../../java/wasm-paths';
import { once } from '../../live/once';
import { Assets } from '../assets';
import { buildExample, type BuiltExample } from './block-data';
import { type Entry, groupByPage } from './catalogue';
import { bundleWorkers } from './workers';

// These two serve every locale of a build.
let workers: () => ReturnType<typeof bundleWorkers>;
/** By the example's whole content, so that `npm start` reruns only the one that changed. */
const built = new Map<string, BuiltExample>();

/** Runs every example and writes the modules of `@examples/`, which modules.d.ts describes. */
export default function examplesPlugin(context: LoadContext): Plugin<BuiltExample[]> {
  const dir = join(context.siteDir, EXAMPLES_DIR);
  const assets = new Assets(context.baseUrl);
  workers ??= once(() => bundleWorkers(context.siteDir));
  let runnable: Entry[] = [];

  return {
    name: 'examples',

    getClientModules: () => [join(__dirname, 'no-prefetch.ts')],

    getPathsToWatch: () => [join(dir, '*/*.*'), join(dir, '*/recordings/*')],

    async loadContent() {
      const examples: BuiltExample[] = [];
      for (const example of loadExamples(dir)) {
        const content = JSON.stringify(example);
        if (!built.has(content)) built.set(content, await buildExample(example));
        examples.push(built.get(content)!);
      }
      return examples;
    },

    async contentLoaded({ content: examples, actions: { createData } }) {
      const scripts = await workers();
      const wasm = wasmPaths();
      await createData('_workers.json', {
        java: assets.add('java.js', scripts.java),
        parser: assets.add('parser.wasm', readFileSync(wasm.runtime)),
        grammar: assets.add('grammar.wasm', readFileSync(wasm.grammar)),
        typescriptRunner: assets.add('sandbox.js', scripts.typescriptRunner),
        typescriptCompiler: assets.add('compiler.js', scripts.typescriptCompiler),
      });
      await createData('_twin-build.json', loadTwinBuild(dir));
      runnable = [];
      for (const { data: english, programs } of examples) {
        const { id } = english;
        const title = context.codeTranslations[exampleTitleId(id)] ?? english.title;
        const data = { ...english, title };
        if (!data.refusal) {
          data.programs = assets.add(`${id}.programs.json`, JSON.stringify(programs));
          runnable.push({ id, title, data: assets.add(`${id}.json`, JSON.stringify(data)) });
        }
        await createData(`${id}.json`, data);
      }
    },

    async allContentLoaded({ allContent, actions: { createData } }) {
      await createData('_catalogue.json', groupByPage(runnable, allContent, context.siteDir));
    },

    configureWebpack: (_config, isServer, { currentBundler }) => ({
      resolve: { alias: { '@examples': join(context.generatedFilesDir, 'examples/default') } },
      plugins: [
        // Sandpack's unstyled build reads this as it loads, for the preview that we leave out.
        new currentBundler.instance.DefinePlugin({ 'process.env.SANDPACK_CLIENT_VERSION': '""' }),
        ...(isServer ? [] : [assets.plugin]),
      ],
    }),
  };
}
