import { buffer } from 'node:stream/consumers';
import { constants, inflateRawSync } from 'node:zlib';
import { ZipPassThrough } from 'fflate';
import yauzl from 'yauzl';
import { InputError } from '../domain/input-error.ts';
import { limits, type SheetSize } from '../domain/limits.ts';
import { checkLimit } from './sheet.ts';
import { isSheet, partCounter } from './workbook-limits.ts';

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

/** In one go, which is several times as quick as yauzl's stream. */
async function inflate(zip: yauzl.ZipFile, entry: yauzl.Entry): Promise<Buffer> {
  if (!entry.isCompressed()) return buffer(await zip.openReadStreamPromise(entry));
  const packed = await buffer(await zip.openReadStreamPromise(entry, { decodeFileData: false }));
  const room = entry.uncompressedSize + 1;
  return inflateRawSync(packed, { maxOutputLength: room, chunkSize: Math.max(room, constants.Z_MIN_CHUNK) });
}

async function unzip(bytes: Uint8Array, size: SheetSize): Promise<Record<string, Buffer>> {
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
  const parts: Record<string, Buffer> = {};
  const count = partCounter(size);
  for (const entry of entries) {
    const part = (parts[entry.fileName] = await inflate(zip, entry));
    // SheetJS takes a sheet that is cut short for an empty one.
    if (isSheet(part) && !part.subarray(-1000).includes('sheet>')) throw new InputError(DAMAGED_WORKBOOK);
    count(part);
  }
  if (entries.some(({ fileName, crc32 }) => crcOf(parts[fileName]) !== crc32)) throw new InputError(DAMAGED_WORKBOOK);
  return parts;
}

/** A cell that is only formatted. One without an address is kept, since it places the next. */
const EMPTY_CELL = /<c r="[^<>]{0,100}\/>/g;

/** SheetJS would build each formatted cell, and each cell under a link, which may cover the whole sheet. */
function withoutBallast(sheet: Buffer): Buffer {
  return Buffer.from(
    sheet
      .toString('latin1')
      .replace(EMPTY_CELL, '')
      .replace(/(<(?:\w{1,20}:)?)hyperlink\b/g, '$1link'),
    'latin1',
  );
}

/** The XML parts of an .xlsx file, within the limits. Other kinds of zip file are refused by name. */
export async function unpackWorkbook(bytes: Uint8Array, size: SheetSize): Promise<Record<string, Uint8Array>> {
  const parts = await unzip(bytes, size).catch((error: unknown) => {
    throw error instanceof InputError ? error : new InputError(DAMAGED_WORKBOOK);
  });
  if (parts.mimetype?.includes('opendocument')) {
    throw new InputError('This is an OpenDocument file (.ods). Save it as .xlsx or CSV.');
  }
  if (!Object.keys(parts).some((name) => /(?:^|\/)workbook\d*\.xml$/i.test(name))) {
    throw new InputError('This is a zip file, but not an Excel workbook. Choose an .xlsx or CSV file.');
  }
  return Object.fromEntries(
    Object.entries(parts).map(([name, part]) => [name, isSheet(part) ? withoutBallast(part) : part]),
  );
}
