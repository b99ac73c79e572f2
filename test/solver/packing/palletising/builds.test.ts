import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../../../src-main/domain/collections.ts';
import { floorOf } from '../../../../src-main/solver/packing/palletising/floor.ts';
import { palletiseQuickly } from '../../../../src-main/solver/packing/palletising/palletise.ts';
import { boxes, EUR, expectSound, fitsBody, improve, IND, jobOf, TRAILER } from './jobs.ts';

function buildsOf(job) {
  const answer = palletiseQuickly(job);
  expectSound(job, answer);
  return answer.builds;
}

const heightsOf = ({ pallets }) => pallets.map((pallet) => pallet.heightMm);
/** Four to a layer: 11 layers make 1,794 mm, and 8 make 1,344. */
const trays = (layers) => boxes(4 * layers, [600, 400, 150], 5);

test('builds pallets that stack in twos where that needs no more of them', () => {
  // Filled in turn, 36 layers would make 11 + 11 + 11 + 3, of which only the low one can be stacked.
  const [first] = buildsOf(jobOf([trays(36)], { bodies: [{ ...TRAILER, heightMm: 3000 }] }));
  expect(heightsOf(first)).toEqual([1494, 1494, 1494, 1494]);
  expect(first.pallets.map((pallet) => pallet.bearsKg)).toEqual([1000, 1000, 1000, 1000]);
});

test('offers one more pallet where that saves a place on the floor', () => {
  const [first, stacking] = buildsOf(jobOf([trays(32)]));
  expect(first.pallets).toHaveLength(3);
  expect(heightsOf(stacking)).toEqual([1344, 1344, 1344, 1344]);
});

test('offers no such thing on pallets that bear nothing', () => {
  expect(buildsOf(jobOf([trays(32)], { palletTypes: [{ ...EUR, maxTopLoadKg: 0 }] }))).toHaveLength(1);
});

test('evens out the top layers, so that the last pallet is level too', () => {
  // Filled in turn, 44 + 30 would leave two trays of four on top. Three of four are level.
  const [{ pallets }] = buildsOf(jobOf([boxes(74, [600, 400, 147], 5)]));
  expect(pallets.map(({ boxes, bearsKg }) => [boxes.length, bearsKg])).toEqual([
    [43, 1000],
    [31, 1000],
  ]);
});

test('puts fragile boxes on a plinth of sturdy ones', () => {
  // The fragile ones stand three layers high at most, so each pallet needs half of both kinds.
  const fragile = boxes(24, [600, 400, 200], 4, { maxTopLoadKg: 8 });
  const [{ pallets }] = buildsOf(jobOf([fragile, boxes(24, [600, 400, 280], 10)]));
  expect(pallets.map(({ boxes }) => boxes.map(({ item }) => item).join(''))).toEqual(
    Array(2).fill('1'.repeat(12) + '0'.repeat(12)),
  );
});

/** Five to a layer, and three layers high with 1.2 kg to spare on each column. */
const mirrors = (quantity) => boxes(quantity, [450, 350, 210], 3.4, { maxTopLoadKg: 8 });

test('lays one more fragile box across columns that share its weight', () => {
  const [{ pallets }] = buildsOf(jobOf([mirrors(48)]));
  expect(pallets.map(({ boxes }) => boxes.length)).toEqual([16, 16, 16]);
});

test('reckons with a weak pallet on each base, not one base on another', () => {
  const pallet = (bearsKg) => ({ palletType: 'EUR', heightMm: 1300, weightKg: 200, bearsKg });
  expect(floorOf([1000, 1000, -1, -1].map(pallet), TRAILER, jobOf([]))).toBe(2 * 400);
});

test('offers fragile boxes gathered on the fewest pallets, over bases of the others', async () => {
  const palletTypes = [EUR, IND].map((type) => ({ ...type, maxHeightMm: 1200 }));
  const job = jobOf([mirrors(33), boxes(33, [600, 400, 280], 17, { maxTopLoadKg: 600 })], { palletTypes });
  const fewestTops = ({ builds }) =>
    Math.min(
      ...builds.map(({ pallets }) => pallets.filter(({ boxes }) => boxes.some(({ item }) => item === 0)).length),
    );
  const improved = await improve(job);
  expectSound(job, improved);
  expect(fewestTops(improved)).toBe(2);
  expect(fewestTops(palletiseQuickly(job))).toBeGreaterThan(2);
});

test('every build of fragile and sturdy boxes together passes the checker', async () => {
  const size = fc.tuple(...[200, 150, 100].map((min) => fc.integer({ min, max: 3 * min })));
  const line = (...strengths) =>
    fc
      .tuple(fc.integer({ min: 1, max: 40 }), size, fc.constantFrom(...strengths))
      .map(([quantity, sides, maxTopLoadKg]) => boxes(quantity, sides, 3, { maxTopLoadKg }));
  const limits = fc.tuple(fc.constantFrom(800, 1200, 1800), fc.constantFrom(0.75, 0, 0.3, 1), fc.boolean());
  await fc.assert(
    fc.asyncProperty(line(0, 2, 5, 8), line(40, undefined), limits, async (fragile, sturdy, limit) => {
      const [maxHeightMm, minSupport, both] = limit;
      const palletTypes = (both ? [EUR, IND] : [EUR]).map((type) => ({ ...type, maxHeightMm }));
      const job = jobOf([fragile, sturdy], {
        palletTypes,
        minSupport,
        bodies: [TRAILER, { ...TRAILER, heightMm: 1900 }],
      });
      expectSound(job, await improve(job));
    }),
    { seed: 1, numRuns: 30 },
  );
});

test.each([
  ['lower', { heightMm: 1200 }],
  ['lighter', { payloadKg: 150 }],
  ['narrower', { widthMm: 900 }],
])('offers a build for a %s body', (_, limit) => {
  const van = { ...TRAILER, ...limit };
  const job = jobOf([boxes(50, [400, 300, 280], 5)], { palletTypes: [EUR, IND], bodies: [TRAILER, van] });
  const builds = buildsOf(job);
  expect(builds[0].cost).toBe(4);
  expect(builds.map((build) => build.pallets.every((pallet) => fitsBody(job, pallet, van)))).toEqual([false, true]);
});

test('puts heavy boxes under light ones, each kind together', () => {
  const [{ pallets }] = buildsOf(jobOf([boxes(16, [400, 300, 280], 2), boxes(8, [600, 400, 280], 30)]));
  expect(pallets[0].boxes.map((box) => box.item)).toEqual([...Array(8).fill(1), ...Array(16).fill(0)]);
});

test('spreads a small load flat, in the middle of the deck', () => {
  const [{ pallets }] = buildsOf(jobOf([boxes(4, [310, 220, 150], 2)]));
  const [{ boxes: placed, heightMm }] = pallets;
  expect(heightMm).toBe(144 + 150);
  expect(sum(placed, (box) => box.x + box.dx / 2) / 4).toBe(600);
  expect(sum(placed, (box) => box.y + box.dy / 2) / 4).toBe(400);
});

test('turns every other layer of a two-way pattern, so that the layers interlock', () => {
  const [{ pallets }] = buildsOf(jobOf([boxes(50, [400, 300, 280], 5)], { palletTypes: [IND] }));
  const layer = (k) => pallets[0].boxes.filter(({ z }) => z === 280 * k).map(({ x, y, dx }) => [x, y, dx]);
  expect(layer(1)).not.toEqual(layer(0));
  expect(layer(2)).toEqual(layer(0));
});
