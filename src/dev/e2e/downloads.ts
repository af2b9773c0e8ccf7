import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

/** In gzipped bytes: a page until the reader interacts, and from Edit to the first result in Java. */
export const PAGE_LIMIT = 215_000;
export const EDIT_LIMIT = 600_000;

/** Gives every script, WebAssembly module and example that the page asks for from now on. */
export function watchDownloads(page): () => Buffer[] {
  const paths = new Set<string>();
  page.on('request', (request) => paths.add(new URL(request.url()).pathname));
  return () =>
    [...paths]
      .filter((path) => /^\/assets\/(js|live)\//.test(path))
      .map((path) => readFileSync(join('build', path)));
}

export function gzippedBytes(files: Buffer[]): number {
  return files.reduce((sum, file) => sum + gzipSync(file).length, 0);
}

/** What loads only on demand, each with a text that only its own script holds. */
const HEAVY_PARTS = {
  editor: 'cm-scroller',
  Java: 'cannot find symbol',
  TypeScript: 'transpileModule',
};

export function heavyParts(scripts: Buffer[]): string[] {
  return Object.keys(HEAVY_PARTS).filter((part) =>
    scripts.some((script) => script.includes(HEAVY_PARTS[part])),
  );
}
