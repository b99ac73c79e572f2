/** Scenarios and plans are kept whole, as compressed JSON. */
import { createHash } from 'node:crypto';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { canonicalJson } from '../domain/canonical-json.ts';

/** Brotli's default of 11 takes seconds on a large plan, which the main process cannot spare. */
const QUALITY = 4;

export function packDocument(document: object): Buffer {
  return brotliCompressSync(JSON.stringify(document), { params: { [constants.BROTLI_PARAM_QUALITY]: QUALITY } });
}

export function unpackDocument<T>(packed: Uint8Array): T {
  // A buffer that holds a usual document in one piece saves joining dozens of small ones.
  const chunkSize = Math.min(2 ** 24, 1024 + 24 * packed.length);
  return JSON.parse(brotliDecompressSync(packed, { chunkSize }).toString()) as T;
}

/** Equal documents get the same hash, in whatever order their fields were written. */
export function hashDocument(document: object): string {
  return createHash('sha256').update(canonicalJson(document)).digest('hex');
}
