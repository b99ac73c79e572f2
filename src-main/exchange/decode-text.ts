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
const DETECTION = { includeEncodings: Object.keys(CANDIDATES), compatNames: false, maxBytes: 5e6 };

/** The text of a file, without its byte-order mark, and the encoding that was chosen or detected. */
export function decodeText(
  bytes: Uint8Array,
  encoding = CANDIDATES[chardet.detect(bytes, DETECTION).encoding ?? 'utf-8'],
): { text: string; encoding: Encoding } {
  return { text: iconv.decode(bytes, encoding), encoding };
}
