import { createParser, type Wasm } from '../java/source/parser';
import { answer, type Progress } from './answer';
import type { GivenFile } from './given-files';
import type { OpenFile, Reply, Request } from './messages';
import { InputError } from './project/input';

/** In Base64, put in by the build. */
declare const WASM: Record<keyof Wasm, string>;

const PROGRESS_MILLIS = 80;
const CHUNK_BYTES = 1 << 18;

const bytesOf = (base64: string): Uint8Array =>
  Uint8Array.from(atob(base64), (each) => each.charCodeAt(0));
const parser = createParser({ runtime: bytesOf(WASM.runtime), grammar: bytesOf(WASM.grammar) });
const reply = (message: Reply): void => postMessage(message);

function givenFile({ path, content, chosen }: OpenFile): GivenFile {
  const blob = typeof content === 'string' ? new Blob([content]) : content;
  const bytesIn = async (part: Blob): Promise<Uint8Array> =>
    new Uint8Array(await part.arrayBuffer());
  return {
    path,
    chosen: chosen || typeof content === 'string',
    size: blob.size,
    read: () => bytesIn(blob),
    async *chunks() {
      for (let at = 0; at < blob.size; at += CHUNK_BYTES) {
        yield await bytesIn(blob.slice(at, at + CHUNK_BYTES));
      }
    },
  };
}

addEventListener('message', async ({ data: { files, ...choices } }: MessageEvent<Request>) => {
  let reported = 0;
  const onProgress = (progress: Progress): void => {
    if (progress.done !== progress.total && performance.now() - reported < PROGRESS_MILLIS) return;
    reported = performance.now();
    reply({ progress });
  };
  try {
    reply({ answer: await answer(() => parser, files.map(givenFile), { ...choices, onProgress }) });
  } catch (error) {
    const { message } = error as Error;
    reply({
      problem: error instanceof InputError ? message : `The Java reader failed: ${message}`,
    });
  }
});
