import { say } from '../trace/say';

/** A file that the site serves, and loads only when the reader asks for what it holds. */
export interface Asset {
  url: string;
  bytes: number;
}

/** `name` goes into the error: "The compiler could not be loaded." */
export async function download(
  name: string,
  asset: Asset,
  onProgress?: (fraction: number) => void,
): Promise<Blob> {
  try {
    const response = await fetch(asset.url);
    if (!response.ok || !response.body) throw new Error(`Status ${response.status}`);
    const reader = response.body.getReader();
    const parts: BlobPart[] = [];
    let received = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      parts.push(next.value);
      received += next.value.length;
      onProgress?.(Math.min(1, received / asset.bytes));
    }
    // Some hosts answer a request for a missing file with a page.
    const type = response.headers.get('content-type') ?? '';
    if (type.includes('html')) throw new Error('Not found');
    return new Blob(parts, { type: 'text/javascript' });
  } catch (error) {
    throw new Error(say('{name} could not be loaded.', { name }), { cause: error });
  }
}
