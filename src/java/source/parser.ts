import { Language, Parser } from 'web-tree-sitter';

export interface Wasm {
  /** web-tree-sitter.wasm */
  runtime: Uint8Array;
  /** tree-sitter-java.wasm */
  grammar: Uint8Array;
}

export async function createParser({ runtime, grammar }: Wasm): Promise<Parser> {
  await Parser.init({ wasmBinary: runtime, locateFile: (name: string) => name });
  return new Parser().setLanguage(await Language.load(grammar));
}
