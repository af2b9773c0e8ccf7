import { build, type BuildOptions } from 'esbuild';

/** A worker as one classic script. */
export async function bundle(siteDir: string, entry: string, extra: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: siteDir,
    entryPoints: [entry],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    write: false,
    // web-tree-sitter asks for these, and for its own address, only under Node.
    external: ['fs/promises', 'module', 'fs', 'path', 'url'],
    ...extra,
    define: { 'import.meta.url': '""', ...extra.define },
  });
  return outputFiles![0].text;
}
