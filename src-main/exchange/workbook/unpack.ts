import { buffer } from 'node:stream/consumers';
import { constants, inflateRawSync } from 'node:zlib';
import { ZipPassThrough } from 'fflate';
import yauzl from 'yauzl';
import { InputError } from '../../domain/input-error.ts';
import { limits } from '../../domain/limits.ts';
import { checkLimit } from '../sheet.ts';

/** By their paths in lower case, since writers differ in how they spell them. */
export type Parts = Map<string, Buffer>;

export const DAMAGED_WORKBOOK = 'The workbook is damaged or cut short. Open it in Excel and save it again as .xlsx.';

/** Pictures, printer settings, macros, the order of calculation and pivot tables' copies hold no cells. */
const WANTED = /^(?!xl\/(?:calcChain|pivotCache\/)).*\.(?:xml|rels)$|^mimetype$/i;

/** yauzl leaves the checksum to its caller, and Node 18 has no CRC-32. */
function crcOf(part: Uint8Array): number {
  const file = new ZipPassThrough('');
  file.ondata = () => undefined;
  file.push(part, true);
  return file.crc >>> 0;
}

/** Inflates an entry in one call, which is several times as quick as yauzl's stream. */
async function inflate(zip: yauzl.ZipFile, entry: yauzl.Entry): Promise<Buffer> {
  if (!entry.isCompressed()) return buffer(await zip.openReadStreamPromise(entry));
  const packed = await buffer(await zip.openReadStreamPromise(entry, { decodeFileData: false }));
  const room = entry.uncompressedSize + 1;
  return inflateRawSync(packed, { maxOutputLength: room, chunkSize: Math.max(room, constants.Z_MIN_CHUNK) });
}

async function unzip(bytes: Uint8Array): Promise<Parts> {
  const zip = await yauzl.fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  checkLimit('parts', zip.entryCount);
  const entries: yauzl.Entry[] = [];
  const { unpackedMb } = limits.spreadsheet;
  let unpackedBytes = 0;
  for await (const entry of zip.eachEntry()) {
    if (entry.isEncrypted()) throw new InputError('The file is protected by a password. Save a copy without one.');
    if (entry.fileName === 'xl/workbook.bin')
      throw new InputError('This is a binary workbook (.xlsb). Save it as .xlsx.');
    if (!WANTED.test(entry.fileName)) continue;
    // Unpacking stops at a part that is larger than it claims, so the claims can be trusted.
    if ((unpackedBytes += entry.uncompressedSize) > unpackedMb * 1e6)
      throw new InputError(`Unpacked, the workbook is larger than the limit of ${unpackedMb} MB.`);
    entries.push(entry);
  }
  const parts: Parts = new Map();
  for (const entry of entries) {
    const part = await inflate(zip, entry);
    if (crcOf(part) !== entry.crc32) throw new InputError(DAMAGED_WORKBOOK);
    parts.set(entry.fileName.toLowerCase(), part);
  }
  return parts;
}

/** The XML parts of an .xlsx file, within the limits. */
export async function unpackWorkbook(bytes: Uint8Array): Promise<Parts> {
  const parts = await unzip(bytes).catch((error: unknown) => {
    throw error instanceof InputError ? error : new InputError(DAMAGED_WORKBOOK);
  });
  if (parts.get('mimetype')?.includes('opendocument')) {
    throw new InputError('This is an OpenDocument file (.ods). Save it as .xlsx or CSV.');
  }
  return parts;
}
