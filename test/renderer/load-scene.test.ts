import { expect, test } from 'vitest';
import { lookupsOf } from '../../src-main/domain/lookups.ts';
import { palletScene, truckScene } from '../../src-renderer/features/truck/load-scene.ts';
import { EUR, smallDay } from '../support/small-days.ts';

const day = smallDay({ palletTypes: [{ ...EUR, deckMm: 150 }], orders: [] });
const box = (x) => ({ order: 'O1', x, y: 0, z: 0, dx: 600, dy: 400, dz: 300 });
const pallet = { id: 'P1', direction: 'delivery', palletType: 'EUR', heightMm: 450, boxes: [box(0), box(600)] };
const lookups = lookupsOf(day, { pallets: [pallet], routes: [] });
const route = {
  vehicleType: 'TRUCK',
  stops: [{ unload: ['P1'], load: [] }],
  stowage: [{ pallet: 'P1', x: 1000, y: 50, z: 0, dx: 800, dy: 1200 }],
};

test('the boxes of a pallet that stands across are turned with it', () => {
  expect(truckScene(lookups, route, { aboard: ['P1'] }, true).blocks).toMatchObject([
    { x: 1000, y: 50, z: 0, dx: 800, dy: 1200, dz: 150 },
    { x: 1400, y: 50, z: 150, dx: 400, dy: 600, dz: 300 },
    { x: 1400, y: 650, z: 150, dx: 400, dy: 600, dz: 300 },
  ]);
});

test('an unloaded pallet leaves its gap', () => {
  expect(truckScene(lookups, route, { stop: 0, aboard: [] }, true)).toMatchObject({
    blocks: [],
    gaps: [{ x: 1000, y: 50, dz: 450 }],
  });
});

test('a pallet is built in placing order, on its deck', () => {
  expect(palletScene(lookups, pallet, 1).blocks).toMatchObject([{ dz: 150 }, { x: 0, z: 150 }]);
});
