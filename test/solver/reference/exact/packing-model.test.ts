import { expect, test, vi } from 'vitest';
import { sum } from '../../../../src-main/domain/collections.ts';
import { boxTypeSchema, palletTypeSchema, vehicleTypeSchema } from '../../../../src-main/domain/scenario.ts';
import { NO_CLOCK } from '../../../../src-main/solver/budget.ts';
import { PackingModel, volumeOf } from '../../../../src-main/solver/reference/exact/packing-model.ts';
import { packByModel } from '../../../../src-main/solver/reference/exact/pallet-packing.ts';
import { loadableShare, solveTruckModel } from '../../../../src-main/solver/reference/exact/truck-packing.ts';
import { MipSolver } from '../../../../src-main/solver/mip/mip-solver.ts';
import { builtPalletOf } from '../../../../src-main/solver/packing/palletising/bearing.ts';
import { Stower } from '../../../../src-main/solver/packing/stowage/stower.ts';
import { Random } from '../../../../src-main/solver/random.ts';

const mip = await MipSolver.load();
const AXES = [0, 1, 2];
const TURNS = ['012', '102', '021', '201', '120', '210'].map((sides) => [...sides].map(Number));

const overlap = (a, b) =>
  AXES.every((k) => a.corner[k] < b.corner[k] + b.extent[k] && b.corner[k] < a.corner[k] + a.extent[k]);
const extentsOf = ({ sides, vertical }) =>
  TURNS.filter((turn) => vertical[turn[2]]).map((turn) => turn.map((k) => sides[k]));

/** Tries every turn of every item at every whole position. */
function fits(items, bin, placed = []) {
  if (sum(items, (item) => item.weightKg) > bin.maxLoadKg) return false;
  if (placed.length === items.length) return true;
  for (const extent of extentsOf(items[placed.length]))
    for (let x = 0; x + extent[0] <= bin.size[0]; x++)
      for (let y = 0; y + extent[1] <= bin.size[1]; y++)
        for (let z = 0; z + extent[2] <= bin.size[2]; z++) {
          const box = { corner: [x, y, z], extent };
          if (!placed.some((other) => overlap(box, other)) && fits(items, bin, [...placed, box])) return true;
        }
  return false;
}

/** Every way to give each item one of `count` labels. */
const labellings = (items, count) =>
  items.reduce((some) => some.flatMap((labels) => [...Array(count).keys()].map((one) => [...labels, one])), [[]]);

function randomProblem(seed) {
  const random = new Random(seed);
  const items = Array.from({ length: 4 }, () => ({
    sides: AXES.map(() => 1 + random.below(3)),
    vertical: [random.next() < 0.4, random.next() < 0.4, true],
    weightKg: random.pick([0, 2, 5]),
  }));
  const small = { size: [3, 3, 2], cost: 2, maxLoadKg: Infinity };
  return { items, bins: [small, small, { size: [4, 3, 3], cost: 3, maxLoadKg: 8 }], gravity: seed % 2 === 0 };
}

/** HiGHS drops a start that breaks a row without a word. */
function brokenRows({ starts, indices, values, rowLower, rowUpper }, start) {
  return [...rowLower.keys()].filter((row) => {
    let total = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) total += values[at] * start[indices[at]];
    return total < rowLower[row] - 1e-9 || total > rowUpper[row] + 1e-9;
  });
}

test('finds the cheapest bins that brute force finds, in a layout that holds and can be started from', () => {
  for (let seed = 1; seed <= 8; seed++) {
    const { items, bins, gravity } = randomProblem(seed);
    const costs = labellings(items, bins.length).map((labels) =>
      sum(bins.keys(), (k) => {
        const inside = items.filter((_, b) => labels[b] === k);
        return inside.length === 0 ? 0 : fits(inside, bins[k]) ? bins[k].cost : Infinity;
      }),
    );
    const packing = new PackingModel('test', { objective: 'cost', items, bins, gravity });
    const { objective, values } = mip.solve(packing.model, { budget: NO_CLOCK });
    expect(objective, `seed ${seed}`).toBeCloseTo(Math.min(...costs), 4);
    if (!values) continue;
    const places = packing.placementsOf(values);
    places.forEach((place, b) => {
      const { corner, extent, bin } = place;
      expect(extentsOf(items[b])).toContainEqual(extent);
      expect(AXES.every((k) => corner[k] >= 0 && corner[k] + extent[k] <= bins[bin].size[k])).toBe(true);
      expect(places.slice(0, b).some((other) => other.bin === bin && overlap(other, place))).toBe(false);
    });
    expect(brokenRows(packing.model, packing.startFrom(places))).toEqual([]);
  }
});

test('loads the most volume that brute force loads', () => {
  for (let seed = 1; seed <= 8; seed++) {
    const { items, bins, gravity } = randomProblem(seed);
    const volume = (some) => sum(some, ({ sides }) => volumeOf(sides));
    const subsets = labellings(items, 2).map((labels) => items.filter((_, b) => labels[b] === 1));
    const most = Math.max(...subsets.filter((some) => fits(some, bins[0])).map(volume));
    const { model } = new PackingModel('test', { objective: 'volume', items, bins: [bins[0]], gravity });
    expect(-mip.solve(model, { budget: NO_CLOCK }).objective * volume(items), `seed ${seed}`).toBeCloseTo(most, 4);
  }
});

test('a truck with two places: pallets share them by stacking, or by riding at different times', () => {
  const truck = { type: { cargo: { lengthMm: 1700, widthMm: 1300, heightMm: 2000 } } };
  const pallet = (bearsKg) => ({ lengthMm: 1200, widthMm: 800, heightMm: 900, weightKg: 100, bearsKg });
  const share = (...stops) => loadableShare(truck, stops, mip, NO_CLOCK);
  const [weak, strong] = [pallet(-1), pallet(100)];
  expect(share({ unload: [weak, weak, weak], load: [] })).toBeCloseTo(2 / 3);
  expect(share({ unload: [weak, weak, strong], load: [] })).toBe(1);
  expect(share({ unload: [weak, weak], load: [weak, weak] })).toBe(1);
  expect(share({ unload: [], load: [weak] }, { unload: [weak, weak], load: [] })).toBeCloseTo(2 / 3);
});

test("the truck's model accepts the stower's layout of stacks as its start", () => {
  const cargo = { lengthMm: 2500, widthMm: 1700, heightMm: 2000 };
  const type = vehicleTypeSchema.parse({ id: 'T', count: 1, payloadKg: 5000, cargo });
  const pallets = (count, bearsKg) =>
    Array.from({ length: count }, () => ({ lengthMm: 1200, widthMm: 800, heightMm: 900, weightKg: 100, bearsKg }));
  const stop = (unload, load) => ({ unload, load, looseOffKg: 0, looseOnKg: 0 });
  const stops = [stop([...pallets(4, -1), ...pallets(1, 100)], pallets(1, -1)), stop(pallets(2, 100), pallets(2, -1))];
  const layout = new Stower(type).layout(stops);
  const solve = vi.spyOn(mip, 'solve');
  expect(solveTruckModel({ type }, stops, mip, NO_CLOCK, layout)).toBe(1);
  const [[model, { start }]] = solve.mock.calls;
  solve.mockRestore();
  expect(brokenRows(model, start)).toEqual([]);
});

test.each([
  ['saves a pallet', undefined, 1],
  ['is refused where a box would be crushed', 5, 2],
])("the model's layout %s", async (_, maxTopLoadKg, pallets) => {
  const deck = palletTypeSchema.parse({ id: 'P', lengthMm: 1200, widthMm: 800, maxHeightMm: 1000, cost: 3 });
  const type = boxTypeSchema.parse({ id: 'B', lengthMm: 1200, widthMm: 800, heightMm: 400, weightKg: 9, maxTopLoadKg });
  const bodies = [{ lengthMm: 4000, widthMm: 2000, heightMm: 2000, payloadKg: 1000 }];
  const job = { boxes: [{ type, quantity: 2 }], palletTypes: [deck], bodies, minSupport: 0.75 };
  const alone = () => builtPalletOf([{ item: 0, x: 0, y: 0, z: 0, dx: 1200, dy: 800, dz: 400 }], [type], deck, 0.75);
  const from = { builds: [{ pallets: [alone(), alone()], cost: 6 }], unpackable: [], settled: false };
  const [best] = (await packByModel(job, from, { budget: NO_CLOCK, loadMip: async () => mip })).builds;
  expect(best.pallets).toHaveLength(pallets);
  expect(best.cost).toBe(3 * pallets);
  expect(best.pallets.flatMap(({ boxes }) => boxes.map(({ z }) => z))).toEqual([0, pallets === 1 ? 400 : 0]);
});
