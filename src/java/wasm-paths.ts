import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Wasm } from './source/parser';

/** The installed command has the grammar beside its bundle. A checkout has it in a package. */
export function wasmPaths(): Record<keyof Wasm, string> {
  const { resolve } = createRequire(__filename);
  const copy = join(__dirname, 'tree-sitter-java.wasm');
  return {
    runtime: resolve('web-tree-sitter/web-tree-sitter.wasm'),
    grammar: existsSync(copy)
      ? copy
      : resolve('@vscode/tree-sitter-wasm/wasm/tree-sitter-java.wasm'),
  };
}
