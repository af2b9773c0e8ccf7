import assets from '@generated/explain/default/assets.json';
import type { Answer, Progress } from '../../explain/answer';
import type { Reply, Request } from '../../explain/messages';
import { download } from '../../live/download';
import { once } from '../../live/once';
import { say } from '../../trace/say';

/** Kept as a blob, so that a new worker after a cancel needs no network. */
export const loadReader = once(async () =>
  URL.createObjectURL(await download(say('The Java reader'), assets.reader)),
);

let idle: Worker | undefined;

/** Explains the files in a worker. Aborting ends that worker, whatever it is doing. */
export async function readInWorker(
  request: Request,
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<Answer> {
  const script = await loadReader();
  signal.throwIfAborted();
  const worker = idle ?? new Worker(script);
  idle = undefined;
  let usable = false;
  try {
    return await new Promise<Answer>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      worker.onerror = ({ message }) =>
        reject(new Error(say('The Java reader failed: {message}', { message })));
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ('progress' in data) return onProgress(data.progress);
        usable = 'answer' in data;
        if ('answer' in data) resolve(data.answer);
        else reject(new Error(data.problem));
      };
      worker.postMessage(request);
    });
  } finally {
    if (usable && !idle) idle = worker;
    else worker.terminate();
  }
}
