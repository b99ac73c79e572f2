import { expect, test } from 'vitest';
import { builtPalletOf, staticsOf } from '../../../../src-main/solver/packing/palletising/bearing.ts';
import { palletType } from './jobs.ts';

const TYPE = palletType('P', [40, 10, 100], { deckMm: 5, tareKg: 2, maxTopLoadKg: 500 });
const box = (item, x, dx, z) => ({ item, x, y: 0, z, dx, dy: 10, dz: 10 });
/** One box across two, of which the first has a quarter of the contact. */
const BRIDGE = [box(0, 0, 10, 0), box(1, 10, 30, 0), box(2, 0, 40, 10)];
const weights = (maxTopLoadKg) => [{ weightKg: 1, maxTopLoadKg }, { weightKg: 1 }, { weightKg: 8 }];

test('bears what its weakest box allows, by area of contact', () => {
  // The first box carries 8 / 4 = 2 kg, and a quarter of anything more: 10 kg to spare allow 40.
  expect(builtPalletOf(BRIDGE, weights(12), TYPE, 0.75)).toMatchObject({ heightMm: 25, weightKg: 12, bearsKg: 40 });
  expect(staticsOf(BRIDGE, weights(2), TYPE, 0.75)).toEqual({ sound: true, bearsKg: 0 });
  expect(staticsOf(BRIDGE, weights(1.9), TYPE, 0.75).sound).toBe(false);
});

test('bears no more than its type allows, and nothing at all where that is 0', () => {
  expect(staticsOf(BRIDGE, weights(undefined), TYPE, 0.75).bearsKg).toBe(500);
  expect(staticsOf(BRIDGE, weights(undefined), { ...TYPE, maxTopLoadKg: 0 }, 0.75).bearsKg).toBe(-1);
});

test('bears nothing unless its top is level', () => {
  const bearsKg = (dx) => staticsOf([box(1, 0, dx, 0)], weights(), TYPE, 0.75).bearsKg;
  expect([bearsKg(30), bearsKg(29)]).toEqual([500, -1]);
});

test('a box needs its share of support, and some even where none is asked', () => {
  const sound = (x, minSupport) => staticsOf([box(1, 0, 20, 0), box(1, x, 20, 10)], weights(), TYPE, minSupport).sound;
  expect([sound(5, 0.75), sound(6, 0.75), sound(19, 0), sound(20, 0)]).toEqual([true, false, true, false]);
});
