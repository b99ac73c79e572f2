import { InputError } from '../domain/input-error.ts';

/** How much of a file's start decides whether it is UTF-16. */
const SAMPLE_BYTES = 4096;

/** By the byte-order mark or, without one, by the zero bytes that UTF-16 puts beside every Latin letter and digit. */
function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, at) => {
    if (byte === 0) zeros[at % 2]++;
  });
  if (Math.max(...zeros) <= sample.length / 8) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Without `stream`, some releases of Node read Windows-1252 as Latin-1, and lose "€" and "Š". */
const fromWindows1252 = (bytes: Uint8Array): string => new TextDecoder('windows-1252').decode(bytes, { stream: true });

/** In bytes spelt as Latin-1: a character of UTF-8 in two, three or four, or else one stray byte. */
const BEYOND_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** Latin letters and punctuation start so. Windows-1252 seldom makes one by chance, as it does other scripts' in "ß“". */
const LATIN_START = /^[\xc2-\xc5\xe2]/;

/** Enough to tell by. A picture or a film has millions. */
const TELLING_RUNS = 100_000;
/** A megabyte that ends on a whole character, so that no more is rebuilt at once. */
const PIECE = /[^]{1,1000000}[\x80-\xbf]{0,3}/g;
const WINDOWS_1252 = fromWindows1252(Uint8Array.from({ length: 256 }, (_, byte) => byte));

function isMostlyUtf8(raw: string): boolean {
  let [lead, runs] = [0, 0];
  for (const [run] of raw.matchAll(BEYOND_ASCII)) {
    lead += run.length === 1 ? -1 : LATIN_START.test(run) ? 2 : 1;
    if (++runs === TELLING_RUNS) break;
  }
  return lead > 0;
}

/** A line added in another editor leaves stray bytes in UTF-8. Then only those are Windows-1252; otherwise all is. */
function decodeMixed(bytes: Buffer): string {
  const raw = bytes.toString('latin1');
  if (!isMostlyUtf8(raw)) return fromWindows1252(bytes);
  const decodeRun = (run: string): string =>
    run.length === 1 ? WINDOWS_1252[run.charCodeAt(0)] : Buffer.from(run, 'latin1').toString('utf8');
  return raw.replace(PIECE, (piece) => piece.replace(BEYOND_ASCII, decodeRun));
}

/** The text of a file saved as UTF-8, UTF-16 or Windows-1252, without its byte-order mark. Never throws. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const markedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder('utf-8', { fatal: !markedUtf8 }).decode(bytes);
  } catch {
    return decodeMixed(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  }
}

/**
 * Cyrillic, Greek or Asian text in its own code page reads as Windows-1252 without an error, but as whole words of
 * accents and signs, where a Western language has one or two in a row. `text` is what `decodeText` made of `bytes`.
 */
export function refuseOtherCodePage(bytes: Uint8Array, text: string): void {
  // In Unicode any such letter takes more than a byte.
  if (text.length !== bytes.length) return;
  let [lead, runs] = [0, 0];
  let first: RegExpMatchArray | undefined;
  for (const match of text.matchAll(/[\x80-\uffff]{1,20}/g)) {
    const isWord = new Set(match[0]).size > 3;
    if (isWord) first ??= match;
    lead += isWord ? match[0].length : -1;
    if (++runs === TELLING_RUNS) break;
  }
  if (!first || lead <= 0) return;
  const place = `line ${text.slice(0, first.index).split('\n').length}`;
  const cause = `"${first[0]}" looks like text in another code page than Western European. Save the file as UTF-8 (in Excel, "CSV UTF-8")`;
  throw new InputError([{ place, cause }]);
}
