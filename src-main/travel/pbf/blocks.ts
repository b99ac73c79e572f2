/**
 * The blocks of an .osm.pbf file. We walk through them ourselves, because an import makes several passes and each
 * skips to the blocks that it needs, which a parser that streams the file cannot do.
 */
import type { FileHandle } from 'node:fs/promises';
import { inflateSync } from 'node:zlib';
import { InputError } from '../../domain/input-error.ts';
import { limits, refuseLargeFile } from '../../domain/limits.ts';
import { formatNumber } from '../../domain/units.ts';
import { readMessage } from './messages.ts';

/** Both limits are the format's own. */
const MAX_HEADER_BYTES = 64 * 1024;
const MAX_BLOCK_BYTES = 32 * 1024 * 1024;
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];
const AGAIN = 'Download or copy it again.';

export interface Block {
  type: string;
  offset: number;
  bytes: number;
}

export class PbfFile {
  private readonly handle: FileHandle;
  private readonly path: string;

  constructor(handle: FileHandle, path: string) {
    this.handle = handle;
    this.path = path;
  }

  fault(cause: string): InputError {
    return new InputError([{ place: this.path, cause }]);
  }

  /** Reads only the blocks' headers, so a file that is cut short is refused at once. */
  async dataBlocks(): Promise<Block[]> {
    const { size } = await this.handle.stat();
    refuseLargeFile(limits.roads.extractMb, size, this.path);
    await this.checkStart();
    const blocks: Block[] = [];
    for (let at = 0; at < size;) {
      const block = await this.blockAt(at, size);
      blocks.push(block);
      at = block.offset + block.bytes;
    }
    const header = await this.decode(blocks[0], (content) => readMessage('HeaderBlock', content));
    const unknown = header.requiredFeatures.find((feature) => !KNOWN_FEATURES.includes(feature));
    if (unknown)
      throw this.fault(`needs the feature "${unknown}", which Milkrun cannot read. Use an ordinary extract.`);
    return blocks.filter(({ type }) => type === 'OSMData');
  }

  /** Whatever goes wrong inside `read` counts as damage to the block. */
  async decode<T>({ offset, bytes }: Block, read: (content: Uint8Array) => T): Promise<T> {
    const stored = await this.bytesAt(offset, bytes);
    try {
      const { data, raw, zlib: packed } = readMessage('Blob', stored);
      if (raw) return read(raw);
      if (packed) return read(inflateSync(packed, { maxOutputLength: MAX_BLOCK_BYTES, chunkSize: 1 << 18 }));
      if (!data) throw this.damaged(offset);
      throw this.fault(`is compressed with ${data}; Milkrun reads extracts compressed with zlib.`);
    } catch (error) {
      throw error instanceof InputError ? error : this.damaged(offset);
    }
  }

  private async checkStart(): Promise<void> {
    const start = await this.bytesAt(0, 64);
    if (start.length === 0) throw this.fault('is empty, not an OpenStreetMap PBF file.');
    if (start.length >= 4 && start.readUInt32BE() <= MAX_HEADER_BYTES && start.includes('OSMHeader')) return;
    const text = start.toString('latin1');
    if (start.length < 16 && start[0] === 0) throw this.cutShort(start.length);
    const looks = /^(PK|BZh|.\x8b)/.test(text) ? ' It looks like an archive.' : '';
    const hint = /<(\?xml|osm|!doctype|html)/i.test(text) ? ' It looks like XML or a web page.' : looks;
    throw this.fault(`is not an OpenStreetMap PBF file.${hint} Choose an extract whose name ends in .osm.pbf.`);
  }

  private async blockAt(at: number, size: number): Promise<Block> {
    if (at + 4 > size) throw this.cutShort(size);
    const headerBytes = (await this.bytesAt(at, 4)).readUInt32BE();
    if (headerBytes === 0 || headerBytes > MAX_HEADER_BYTES) throw this.damaged(at);
    const offset = at + 4 + headerBytes;
    if (offset > size) throw this.cutShort(size);
    const stored = await this.bytesAt(at + 4, headerBytes);
    let header;
    try {
      header = readMessage('BlobHeader', stored);
    } catch {
      throw this.damaged(at);
    }
    if (!(header.datasize > 0 && header.datasize <= MAX_BLOCK_BYTES)) throw this.damaged(at);
    if (offset + header.datasize > size) throw this.cutShort(size);
    return { type: header.type, offset, bytes: header.datasize };
  }

  private async bytesAt(offset: number, length: number): Promise<Buffer> {
    const { buffer, bytesRead } = await this.handle.read(Buffer.alloc(length), 0, length, offset);
    return buffer.subarray(0, bytesRead);
  }

  private cutShort(size: number): InputError {
    return this.fault(`is cut short: it ends in the middle of a block, after ${formatNumber(size)} bytes. ${AGAIN}`);
  }

  private damaged(offset: number): InputError {
    return this.fault(`is damaged: the block at byte ${formatNumber(offset)} cannot be read. ${AGAIN}`);
  }
}
