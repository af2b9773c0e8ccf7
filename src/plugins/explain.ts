import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { splitCommandLine } from '../live/command-line';
import { EXAMPLES_DIR, loadExamples } from '../guide/examples/load';
import { wasmPaths } from '../java/wasm-paths';
import { once } from '../live/once';
import { Assets } from './assets';
import { bundle } from './bundle';

/** One script with both WebAssembly modules in it, so that reading Java needs no further request. */
function bundleReader(siteDir: string): Promise<string> {
  const modules = Object.entries(wasmPaths()).map(([name, path]) => [
    name,
    readFileSync(path, 'base64'),
  ]);
  return bundle(siteDir, 'src/explain/worker.ts', {
    minify: true,
    define: { WASM: JSON.stringify(Object.fromEntries(modules)) },
  });
}

/** Serves what /explain loads on demand: the reader's worker, and the Java of every example. */
export default function explainPlugin({ siteDir, baseUrl }: LoadContext): Plugin {
  const assets = new Assets(baseUrl);
  const reader = once(() => bundleReader(siteDir));
  return {
    name: 'explain',

    getPathsToWatch: () => [join(siteDir, EXAMPLES_DIR, '*/*.*')],

    async contentLoaded({ actions: { createData } }) {
      const twins = loadExamples(join(siteDir, EXAMPLES_DIR)).map(({ id, java, args }) => ({
        id,
        java,
        args: splitCommandLine(args),
      }));
      await createData('assets.json', {
        reader: assets.add('java-reader.js', await reader()),
        twins: assets.add('java-twins.json', JSON.stringify(twins)),
      });
    },

    configureWebpack: (_config, isServer) => ({ plugins: isServer ? [] : [assets.plugin] }),
  };
}
