import { readFileSync } from 'node:fs';
import type { Parser } from 'web-tree-sitter';
import { createParser } from './source/parser';
import { wasmPaths } from './wasm-paths';

export function loadParser(): Promise<Parser> {
  const { runtime, grammar } = wasmPaths();
  return createParser({ runtime: readFileSync(runtime), grammar: readFileSync(grammar) });
}
