import { describe, expect, test } from 'vitest';
import { InputError } from '../../src-main/domain/input-error.ts';
import { Random } from '../../src-main/solver/random.ts';
import { importExtract } from '../../src-main/travel/import/import-extract.ts';
import { decodeNetwork, encodeNetwork } from '../../src-main/travel/network-file.ts';
import { dataBlock, extractOf, headerBlock } from './pbf-writer.ts';
import { bypassed, fileWith, networkOf, roadsOf, sketch } from './tiny-network.ts';

const elements = sketch(bypassed({ name: 'High Street', maxheight: '4' }, { barrier: 'bollard' }));
const extract = extractOf(elements);
const read = (bytes, watch) => importExtract(fileWith(bytes), watch);

test.each([
  ['uncompressed', extractOf(elements, { raw: true })],
  ['with plain nodes', extractOf(elements, { plain: true })],
  ['with its nodes in falling order', extractOf({ ...elements, nodes: elements.nodes.toReversed() })],
  ['in one block', Buffer.concat([headerBlock(), dataBlock(elements)])],
])('an extract %s gives the same network', async (_form, bytes) => {
  expect(await read(bytes)).toEqual(await read(extract));
});

test('a way that names a node which the file lacks is kept on both sides of the gap, and not across it', async () => {
  const { nodes, ways } = bypassed();
  const { km } = await roadsOf({ nodes, ways: { 'W A M gone B E': {}, 'A C D B': ways['A C D B'] } });
  expect([km('W', 'M'), km('W', 'E')]).toEqual([2, 8]);
});

test.each([
  ['nothing', '', 'is empty'],
  ['text', 'Supplier;Quantity\nAcme;4\n', 'is not an OpenStreetMap PBF file'],
  ['XML', '<?xml version="1.0"?><osm></osm>', 'looks like XML'],
  ['a zip', 'PK\x03\x04 and so on', 'looks like an archive'],
  ['only nodes', Buffer.concat([headerBlock(), dataBlock({ nodes: elements.nodes })]), 'holds no roads'],
  ['only paths', extractOf(sketch({ ...bypassed(), ways: { 'A B': { highway: 'path' } } })), 'holds no roads'],
  ['history', Buffer.concat([headerBlock(['HistoricalInformation']), dataBlock(elements)]), 'HistoricalInformation'],
  ['zstd', extractOf(elements, { field: 'zstd_data' }), 'compressed with zstd'],
  ['a flipped bit', extract.map((byte, at) => (at === extract.length - 3 ? byte ^ 1 : byte)), 'is damaged'],
])('a file of %s is refused by name', async (_what, bytes, cause) => {
  await expect(read(bytes)).rejects.toThrow(new RegExp(`tiny\\.osm\\.pbf: .*${cause}`));
});

test('a file is called cut short wherever it ends', async () => {
  const whole = Buffer.concat([
    headerBlock(),
    dataBlock({ nodes: elements.nodes }),
    dataBlock({ ways: elements.ways }),
  ]);
  for (let length = 1; length < whole.length; length++) {
    await expect(read(whole.subarray(0, length))).rejects.toThrow('cut short');
  }
});

test('random damage gives a network or a clear error', async () => {
  const random = new Random(8);
  const raw = extractOf(elements, { raw: true });
  for (let round = 0; round < 300; round++) {
    const damaged = Buffer.from(raw);
    for (let count = 1 + random.below(3); count > 0; count--) damaged[random.below(raw.length)] = random.below(256);
    const outcome = await read(damaged).catch((error) => error);
    expect(outcome instanceof InputError || outcome.junctionCount > 0, String(outcome.stack)).toBe(true);
  }
});

test('progress rises to the whole, and an import can be cancelled on the way', async () => {
  const shares = [];
  await read(extract, { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);

  const cancel = new AbortController();
  await expect(read(extract, { signal: cancel.signal, onProgress: () => cancel.abort() })).rejects.toThrow('aborted');
});

describe('the network file', () => {
  test('gives the network back', async () => {
    const network = await networkOf(bypassed({ name: 'Rua São João' }, { barrier: 'bollard' }));
    expect(decodeNetwork(encodeNetwork(network))).toEqual(network);
  });

  test('is refused if it is damaged, cut short or newer', async () => {
    const file = encodeNetwork(await read(extract));
    expect(() => decodeNetwork(file.subarray(0, -5))).toThrow('is damaged');
    expect(() => decodeNetwork(Buffer.from(file).fill(7, 40, 44))).toThrow('is damaged');
    expect(() => decodeNetwork(Buffer.from(file).fill(4, 14, 15))).toThrow('newer version');
  });
});
