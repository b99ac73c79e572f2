/** The history file: JSON Lines in gzip, whose checksum tells damage. Neither side holds more than one line as text. */
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';
import { ENTRY_SCHEMAS, headingSchema, type Entry, type Heading } from '../domain/history-file.ts';
import { InputError } from '../domain/input-error.ts';
import { limits, refuseAbove, refuseLargeFile, refusePast } from '../domain/limits.ts';
import { describeValue, Faults, isRecord } from '../domain/reading/faults.ts';
import { lengthOf, parseShape, refuseLongLists } from '../domain/reading/shape.ts';
import { formatNumber } from '../domain/units.ts';
import { explainFileError } from './file-errors.ts';
import { parseJson } from './json-text.ts';

/** About a second's worth. */
const READ_ON_BYTES = 100e6;
const UTF8 = new TextDecoder();
const NEWLINE = 0x0a;
const NOT_HISTORY = 'is not a Milkrun history file. Such a file is made with Export on the History screen';

const most = limits.history;

/** `entries` is read one by one, as the packer is ready for them. What could not be merged is not packed. */
export async function packHistory(heading: Heading, entries: Iterable<Entry>): Promise<Buffer> {
  const tooMuch = (limit: string): InputError =>
    new InputError(`The file would be past the limit of ${limit} that can be merged. Export a shorter period.`);
  function* lines(): Generator<string> {
    let count = 1;
    yield `${JSON.stringify(heading)}\n`;
    for (const entry of entries) {
      if (++count > most.lines) throw tooMuch(`${formatNumber(most.lines)} lines`);
      yield `${JSON.stringify(entry)}\n`;
    }
  }
  const chunks: Buffer[] = [];
  let size = 0;
  // A failure ends the packer, and so reaches this loop.
  for await (const chunk of pipeline(Readable.from(lines(), { highWaterMark: 1 }), createGzip(), () => undefined)) {
    if ((size += chunk.length) > most.fileMb * 1e6) throw tooMuch(`${most.fileMb} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function* linesOf(path: string, onRead: (packedBytes: number) => void): AsyncGenerator<string> {
  const unpacked = pipeline(createReadStream(path), createGunzip({ chunkSize: 1 << 18 }), () => undefined);
  let [parts, lineBytes, allBytes] = [[] as Buffer[], 0, 0];
  for await (let chunk of unpacked as AsyncIterable<Buffer>) {
    onRead(unpacked.bytesWritten);
    allBytes += chunk.length;
    for (let end; (end = chunk.indexOf(NEWLINE)) >= 0; chunk = chunk.subarray(end + 1)) {
      yield UTF8.decode(Buffer.concat([...parts, chunk.subarray(0, end)]));
      [parts, lineBytes] = [[], 0];
    }
    parts.push(chunk);
    refusePast(limits.json.fileMb, (lineBytes += chunk.length) / 1e6, 'MB in one line');
    if (allBytes > limits.json.fileMb * 1e6)
      refusePast(most.growth, allBytes / unpacked.bytesWritten, 'times its size when it is unpacked');
  }
  if (lineBytes > 0) yield UTF8.decode(Buffer.concat(parts));
}

function readHeading(line: string): Heading {
  const json = /"format"\s*:\s*"milkrun-history"/.test(line) ? parseJson(line) : undefined;
  if (!isRecord(json)) throw new InputError(NOT_HISTORY);
  if (typeof json.version === 'number' && json.version > 1)
    throw new InputError(
      `is of version ${json.version}, but this Milkrun reads only version 1; it needs a newer Milkrun`,
    );
  return parseShape(headingSchema, json, new Faults(json));
}

function readEntry(line: string): Entry {
  const json = parseJson(line);
  const kind = isRecord(json) ? json.kind : undefined;
  const schema = Object.entries(ENTRY_SCHEMAS).find(([name]) => name === kind)?.[1];
  if (!schema) throw new InputError(`is of no known kind: its "kind" is ${describeValue(kind)}`);
  const faults = new Faults(json);
  if (isRecord(json) && kind === 'master-data') {
    refuseLongLists(json);
    refuseAbove(limits.orders, lengthOf(json.standingOrders), 'orders', 'standingOrders');
  }
  return parseShape<Entry>(schema, json, faults);
}

function within(place: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    error.faults.map((fault) => ({ ...fault, place: [place, fault.place].filter(Boolean).join(': ') })),
  );
}

function explainUnpacking(error: unknown): unknown {
  if (!(error instanceof Error) || !('code' in error) || !String(error.code).startsWith('Z_')) return error;
  return new InputError(
    /header/.test(error.message) ? NOT_HISTORY : 'is damaged or cut short. Copy it again, or export it anew',
  );
}

/**
 * Hands over each entry as it is read. Damage may show only at the end, so nothing must be kept before this resolves.
 * Every fault, those that `take` throws too, names the file and the line.
 */
export async function readHistoryFile(
  path: string,
  take: (entry: Entry) => void,
  onProgress: (share: number) => void,
): Promise<Heading> {
  try {
    const { size } = await stat(path);
    if (size === 0) throw new InputError('is empty');
    refuseLargeFile(most.fileMb, size);
    let heading: Heading | undefined;
    let number = 0;
    let fault: unknown;
    let [unpackedBytes, faultAt] = [0, Infinity];
    for await (const line of linesOf(path, (bytes) => onProgress(bytes / size))) {
      refusePast(most.lines, ++number, 'lines');
      if (!heading) heading = readHeading(line);
      else if (fault === undefined && line.trim()) {
        try {
          take(readEntry(line));
        } catch (error) {
          [fault, faultAt] = [within(`line ${number}`, error), unpackedBytes];
        }
      }
      // Reading goes on a little after a fault, since damage to the packing is the better explanation.
      if ((unpackedBytes += line.length) > faultAt + READ_ON_BYTES) break;
    }
    if (fault !== undefined) throw fault;
    if (!heading) throw new InputError('is empty');
    return heading;
  } catch (error) {
    const explained = explainUnpacking(error);
    throw explained instanceof InputError ? within(path, explained) : explainFileError(error, path, 'read');
  }
}
