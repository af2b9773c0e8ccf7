import { readStored, writeStored } from './storage';

// A worker that runs out of memory can take its tab with it. A saved draft or a link runs as the
// page loads, so without a note of the run, every reload would crash again.

const keyOf = (id: string): string => `boot-order:running:${id}`;

const running = new Map<string, string>();

function forget(id: string): void {
  running.delete(id);
  writeStored(keyOf(id), null);
}

/** Whether an earlier page began to run this source, and neither finished nor closed. */
export function crashedBefore(id: string, source: string): boolean {
  return !running.has(id) && readStored(keyOf(id)) === source;
}

export async function withCrashGuard<T>(
  id: string,
  source: string,
  run: () => Promise<T>,
): Promise<T> {
  // A newer run of the example takes the note over.
  const end = () => running.get(id) === source && forget(id);
  running.set(id, source);
  writeStored(keyOf(id), source);
  addEventListener('pagehide', end);
  try {
    return await run();
  } finally {
    removeEventListener('pagehide', end);
    end();
  }
}
