import { eightBitText, utf16Encoding } from '../project/decode';

/** A JSON log line holds a whole stack trace. The rest of a longer line is dropped. */
const LONGEST_LINE = 1_000_000;
const MOST_HELD_BYTES = 1 << 18;
const NEWLINE = 0x0a;

export function joinBytes(pieces: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}

/** The text of the first bytes of a file, which may end inside a character. */
export function headText(bytes: Uint8Array): string {
  const wide = utf16Encoding(bytes);
  return wide ? new TextDecoder(wide).decode(bytes) : eightBitText(bytes);
}

async function* textsOf(chunks: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  let held: Uint8Array = new Uint8Array();
  let utf16: InstanceType<typeof TextDecoder> | undefined;
  let isFirst = true;
  for await (const chunk of chunks) {
    held = held.length ? joinBytes([held, chunk]) : chunk;
    if (isFirst) {
      if (held.length < 2) continue;
      const encoding = utf16Encoding(held);
      if (encoding) utf16 = new TextDecoder(encoding);
      isFirst = false;
    }
    // No character of UTF-8 or GBK has a newline among its bytes.
    const takesAll = utf16 || held.length > MOST_HELD_BYTES;
    const end = takesAll ? held.length : held.lastIndexOf(NEWLINE) + 1;
    yield utf16 ? utf16.decode(held, { stream: true }) : eightBitText(held.subarray(0, end));
    held = held.subarray(end);
  }
  yield eightBitText(held);
}

/** Hands over each line with its number, and holds no more than one at a time. */
export async function readLines(
  chunks: AsyncIterable<Uint8Array>,
  onLine: (text: string, line: number) => void,
): Promise<void> {
  let unfinished = '';
  let endedInReturn = false;
  let line = 0;
  for await (const text of textsOf(chunks)) {
    if (!text) continue;
    const pieces = text.slice(endedInReturn && text[0] === '\n' ? 1 : 0).split(/\r\n?|\n/);
    endedInReturn = text.endsWith('\r');
    pieces[0] = unfinished.length < LONGEST_LINE ? unfinished + pieces[0] : unfinished;
    unfinished = pieces.pop()!;
    for (const piece of pieces) onLine(piece, ++line);
  }
  if (unfinished) onLine(unfinished, line + 1);
}
