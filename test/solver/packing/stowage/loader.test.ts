import { expect, test } from 'vitest';
import { hasOpenCorner } from '../../../../src-main/solver/packing/open-corner.ts';
import { Stower } from '../../../../src-main/solver/packing/stowage/stower.ts';
import { Random } from '../../../../src-main/solver/random.ts';
import { dislikesOf, officeTrip } from './loader-measures.ts';
import { pallet, palletsOf, stop, vehicle, violationsOf } from './trips.ts';

const eur = (weightKg, more = {}) => pallet(1200, 800, { heightMm: 1000, bearsKg: 1000, weightKg, ...more });

function dislikesIn(type, stops) {
  const layout = new Stower(type).layout(stops);
  expect(violationsOf(type, stops, layout)).toEqual([]);
  return dislikesOf(type, stops, layout);
}

/** Each dislike as a share of the stacked pallets, or for lanes of all pallets. */
function sharesOver(kind) {
  const random = new Random(1);
  const total = { pallets: 0 };
  for (let trip = 0; trip < 60; trip++) {
    const { type, stops } = officeTrip(random, kind);
    total.pallets += palletsOf(stops).length;
    for (const [name, count] of Object.entries(dislikesIn(type, stops))) total[name] = (total[name] ?? 0) + count;
  }
  const { heavyOnLight, onOpenCorner, unloadedDownLane, stacked, pallets } = total;
  return { heavy: heavyOnLight / stacked, corner: onOpenCorner / stacked, lane: unloadedDownLane / pallets };
}

test('a top layer has an open corner unless a box of the full height stands in each', () => {
  const box = (x, y, z = 0) => ({ x, y, z, dx: 600, dy: 400, dz: 280 });
  const layer = [box(0, 0), box(600, 0), box(0, 400), box(600, 400)];
  const type = { lengthMm: 1200, widthMm: 800 };
  expect(hasOpenCorner(layer, type)).toBe(false);
  expect(hasOpenCorner([...layer, box(0, 0, 280), box(600, 0, 280), box(0, 400, 280)], type)).toBe(true);
});

test('the pallet with a corner missing goes on top, though it is the heavier', () => {
  const found = dislikesIn(vehicle(1200, 800, 2400), [stop([eur(330, { hasOpenCorner: true }), eur(300)])]);
  expect(found).toMatchObject({ stacked: 1, onOpenCorner: 0 });
});

test("a heavy pallet takes the floor, and leaves the top of another stop's light pallet to a light one", () => {
  const stops = [stop([eur(800), eur(60, { heightMm: 900 })]), stop([eur(100)])];
  expect(dislikesIn(vehicle(1600, 1200, 2400), stops)).toMatchObject({ stacked: 1, heavyOnLight: 0 });
});

test('on full trips few pallets stand on a lighter one or on an open corner, of which a quarter have one', () => {
  const { heavy, corner } = sharesOver({ access: 'side', pickupShare: 0.5, mostPallets: 50 });
  expect(heavy).toBeLessThan(0.04);
  expect(corner).toBeLessThan(0.04);
});

test('behind a rear door, deliveries are down a long lane only beside pickups, and on a half-full trip seldom', () => {
  expect(sharesOver({ access: 'rear', pickupShare: 0, mostPallets: 28 }).lane).toBe(0);
  expect(sharesOver({ access: 'rear', pickupShare: 0.5, mostPallets: 16 }).lane).toBeLessThan(0.06);
});
