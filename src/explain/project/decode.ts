function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function hasUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** By its byte-order mark, or by the zero beside each ASCII character. */
export function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (!bytes[0] === !bytes[1]) return undefined;
  return bytes[0] ? 'utf-16le' : 'utf-16be';
}

/** In Latin-1 the bytes above ASCII mostly stand alone or inside a word. In GBK they come in runs. */
function asGbk(bytes: Uint8Array, latin: string): string | undefined {
  const runs = latin.match(/[^\0-\x7f]+/g) ?? [];
  const accents =
    latin.match(
      /(?<=[a-z])[^\0-\x7f]{2}(?![^\0-\x7f])|(?<![^\0-\x7f])[^\0-\x7f](?![^\0-\x7f])/gi,
    ) ?? [];
  return accents.join('').length * 2 < runs.join('').length
    ? strictly('gb18030', bytes)
    : undefined;
}

const lenientUtf8 = new TextDecoder();

/** UTF-8, GBK or Latin-1. A few stray bytes in UTF-8 spoil only themselves. */
export function eightBitText(bytes: Uint8Array): string {
  const text = lenientUtf8.decode(bytes);
  if (!text.includes('\ufffd')) return text;
  const damaged = text.length - text.replaceAll('\ufffd', '').length;
  const intact = text.replace(/[\0-\x7f\ufffd]+/g, '').length;
  if (hasUtf8Mark(bytes) || damaged * 2 <= intact) return text;
  const latin = new TextDecoder('windows-1252').decode(bytes);
  // GBK is often valid UTF-8 by chance, and Latin-1 hardly ever.
  return asGbk(bytes, latin) ?? (damaged <= intact ? text : latin);
}

/** What copying from a web page or a word processor brings along, and Java would reject. */
const ODD_CHARACTERS =
  /\r\n?|[\u00a0\u2000-\u200a\u202f\u205f\u3000]|[\u00ad\u200b-\u200f\u2060\ufeff]/g;

// eslint-disable-next-line no-control-regex -- They are what gives a binary file away.
const CONTROL_CHARACTERS = /\0|[\x01-\x08\x0e-\x19]{2}/;

/** Source code can have such characters too, but only in its literals. */
function isBinary(text: string): boolean {
  const start = text.slice(0, 2000);
  return (
    CONTROL_CHARACTERS.test(start) &&
    CONTROL_CHARACTERS.test(start.replace(/"[^"\n]*("|$)|'[^'\n]'/g, ''))
  );
}

function plainCharacter(odd: string): string {
  return odd[0] === '\r' ? '\n' : /\p{Zs}/u.test(odd) ? ' ' : '';
}

/** The text of a source file, with plain spaces and line ends. Undefined for a binary file. */
export function decode(bytes: Uint8Array): string | undefined {
  const wide = bytes.length > 1 ? utf16Encoding(bytes) : undefined;
  const utf8 = wide ? undefined : strictly('utf-8', bytes);
  const text = wide ? strictly(wide, bytes) : (utf8 ?? eightBitText(bytes));
  if (text === undefined || isBinary(text)) return undefined;
  const isPlainAscii = text.length === bytes.length && !!utf8 && !text.includes('\r');
  // DOS ended a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return isPlainAscii ? body : body.replace(ODD_CHARACTERS, plainCharacter);
}
