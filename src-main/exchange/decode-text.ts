import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { chardet } from 'jschardet';
import type { Encoding } from '../domain/encodings.ts';

/** What the detector may answer, with our name for it. Each further candidate makes it err more often on short files. */
const CANDIDATES: Record<string, Encoding> = {
  ascii: 'utf-8',
  'utf-8': 'utf-8',
  'utf-8-sig': 'utf-8',
  'utf-16': 'utf-16',
  'utf-16-le': 'utf-16',
  'utf-16-be': 'utf-16',
  cp1252: 'windows-1252',
  cp1250: 'windows-1250',
  cp1251: 'windows-1251',
  cp1253: 'windows-1253',
};

/** The first accent may come late in a long list. Five megabytes take about a tenth of a second. */
const DETECTION = {
  includeEncodings: Object.keys(CANDIDATES),
  compatNames: false,
  maxBytes: 5e6,
  ignoreThreshold: true,
};

/**
 * An encoding with this share of the best one's confidence may be the right one. In short synthetic lists in a dozen
 * languages, the right one never had less than two thirds. But a German list with one Czech or Polish name looks Western
 * European, and in 300 synthetic ones the right encoding had as little as 0.38.
 */
const closeShare = (best: string | null, other: string | null): number =>
  best === 'cp1252' && other === 'cp1250' ? 0.35 : 0.5;

/** The text of a file, without its byte-order mark, in the encoding that was chosen or detected. `rivals` are nearly as likely. */
export function decodeText(
  bytes: Uint8Array,
  chosen?: Encoding,
): { text: string; encoding: Encoding; rivals: Encoding[] } {
  // The detector takes a tenth of a second to start. UTF-16 without a mark can pass for UTF-8, but is full of zeros.
  const known = chosen ?? (isUtf8(bytes) && !bytes.includes(0) ? 'utf-8' : undefined);
  const [encoding, ...rivals] = known
    ? [known]
    : chardet
        .detectAll(bytes, DETECTION)
        .filter((guess, _at, [best]) => guess.confidence >= closeShare(best.encoding, guess.encoding) * best.confidence)
        .map((guess) => CANDIDATES[guess.encoding ?? 'utf-8']);
  return { text: iconv.decode(bytes, encoding), encoding, rivals };
}
