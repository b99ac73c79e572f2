/**
 * The network as it is kept in the data folder: a signature, a version, and then deflated sections, each after its
 * length. The first is JSON. The rest are the columns, as differences between neighbours, which pack far smaller.
 */
import { closeSync, openSync, readSync } from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import { InputError } from '../domain/input-error.ts';
import { fromVersion1 } from './network-upgrade.ts';
import type { Network } from './network.ts';

const SIGNATURE = Buffer.from('MILKRUN ROADS\n');
/** Version 2 added the signs, and 3 the tolls. */
const VERSION = 3;
const HEAD_BYTES = SIGNATURE.length + 4;

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

/** Small differences of either sign leave their upper bytes zero, and those bytes are stored side by side. */
function packColumn(column: Int32Array): Uint8Array {
  const { length } = column;
  const bytes = new Uint8Array(length * 4);
  for (let at = 0, previous = 0; at < length; previous = column[at++]) {
    const difference = (column[at] - previous) | 0;
    const zigzag = (difference << 1) ^ (difference >> 31);
    for (let byte = 0; byte < 4; byte++) bytes[byte * length + at] = zigzag >>> (8 * byte);
  }
  return bytes;
}

function unpackColumn(bytes: Uint8Array): Int32Array {
  const length = bytes.length / 4;
  const column = new Int32Array(length);
  for (let at = 0, value = 0; at < length; at++) {
    const zigzag =
      bytes[at] | (bytes[length + at] << 8) | (bytes[2 * length + at] << 16) | (bytes[3 * length + at] << 24);
    column[at] = value = (value + ((zigzag >>> 1) ^ -(zigzag & 1))) | 0;
  }
  return column;
}

export function encodeNetwork(network: Network): Buffer {
  const section = (bytes: Uint8Array): Buffer[] => {
    const packed = deflateSync(bytes, { level: 1 });
    return [word(packed.length), packed];
  };
  const columns: Buffer[][] = [];
  const json = JSON.stringify(network, (_key, value: unknown) =>
    value instanceof Int32Array ? { column: columns.push(section(packColumn(value))) - 1 } : value,
  );
  return Buffer.concat([SIGNATURE, word(VERSION), ...section(Buffer.from(json)), ...columns.flat()]);
}

function sectionsOf(file: Buffer): Buffer[] {
  const sections: Buffer[] = [];
  for (let at = HEAD_BYTES; at < file.length;) {
    const end = at + 4 + file.readUInt32LE(at);
    sections.push(file.subarray(at + 4, end));
    at = end;
  }
  return sections;
}

/** Gives undefined for a file that holds no road network. */
const versionOf = (file: Buffer): number | undefined =>
  file.length >= HEAD_BYTES && file.subarray(0, SIGNATURE.length).equals(SIGNATURE)
    ? file.readUInt32LE(SIGNATURE.length)
    : undefined;

/** Whether the file at `path` is from a version of Milkrun that read fewer of an extract's rules. */
export function lacksRules(path: string): boolean {
  const [head, file] = [Buffer.alloc(HEAD_BYTES), openSync(path, 'r')];
  try {
    readSync(file, head);
  } finally {
    closeSync(file);
  }
  return (versionOf(head) ?? VERSION) < VERSION;
}

export function decodeNetwork(file: Buffer): Network {
  const refusal = (cause: string): InputError =>
    new InputError(`The stored road network ${cause}. Import the extract again, under Travel.`);
  const version = versionOf(file);
  if (!version) throw refusal('is damaged');
  if (version > VERSION) throw refusal('was written by a newer version of Milkrun');
  try {
    // Each section carries zlib's checksum.
    const [json, ...columns] = sectionsOf(file);
    const network = JSON.parse(inflateSync(json).toString()) as Network;
    for (const part of [network.edges, network.streets, network.waters]) {
      for (const [name, { column }] of Object.entries(part) as [string, { column: number }][]) {
        Object.assign(part, { [name]: unpackColumn(inflateSync(columns[column], { chunkSize: 1 << 20 })) });
      }
    }
    return version === 1 ? fromVersion1(network) : network;
  } catch {
    throw refusal('is damaged');
  }
}
