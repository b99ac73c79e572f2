/** Scenarios and plans are kept whole, as compressed JSON. */
import { createHash } from 'node:crypto';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';

/** Brotli's default of 11 takes seconds on a large plan, which the main process cannot spare. */
const QUALITY = 4;

export function packDocument(document: object): Buffer {
  return brotliCompressSync(JSON.stringify(document), { params: { [constants.BROTLI_PARAM_QUALITY]: QUALITY } });
}

export function unpackDocument<T>(packed: Uint8Array): T {
  // Room for a usual document in one piece, which spares joining dozens.
  const chunkSize = Math.min(2 ** 24, 1024 + 24 * packed.length);
  return JSON.parse(brotliDecompressSync(packed, { chunkSize }).toString()) as T;
}

const withSortedKeys = (_key: string, value: unknown): unknown =>
  value === null || typeof value !== 'object' || Array.isArray(value)
    ? value
    : Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));

/** Equal documents get the same hash, in whatever order their fields were written. */
export function hashDocument(document: object): string {
  return createHash('sha256').update(JSON.stringify(document, withSortedKeys)).digest('hex');
}
