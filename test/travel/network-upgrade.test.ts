import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_SPEEDS } from '../../src-main/domain/roads.ts';
import { sizeOf } from '../../src-main/domain/truck-size.ts';
import { decodeNetwork } from '../../src-main/travel/network-file.ts';
import { Router } from '../../src-main/travel/routing/router.ts';
import { storedPath } from '../formats/stored-formats.ts';
import { at, TRUCK } from './tiny-network.ts';

// The file is a synthetic ladder, whose rungs are 2 km long and 1 km apart. From the south they are: open, 3.5 m high,
// for 16 t, for 7.5 t except for access, closed to trucks, behind a bar of 3 m, behind a bollard, and one-way to the east.
test('a network file of version 1 keeps every rule that it holds', () => {
  const network = decodeNetwork(readFileSync(storedPath('network-1.roads')));
  const westwardKm = (truck) => {
    const router = new Router(network, { truck, speeds: DEFAULT_SPEEDS });
    const kmAt = (north) =>
      router.legOf(router.pathsFrom(router.snap(at(2, north + 0.1)), [router.snap(at(0, north + 0.1))])[0]).km;
    return Array.from({ length: 8 }, (_, north) => Math.round(kmAt(north)));
  };
  expect(westwardKm(TRUCK)).toEqual([2, 4, 6, 8, 10, 12, 14, 16]);
  expect(westwardKm(sizeOf({ payloadKg: 3000, heightMm: 3000 }))).toEqual([2, 2, 2, 2, 4, 2, 4, 6]);
  expect(new Router(network, { truck: TRUCK, speeds: DEFAULT_SPEEDS }).snap(at(1, 3)).offRoadM).toBeLessThan(1);
});
