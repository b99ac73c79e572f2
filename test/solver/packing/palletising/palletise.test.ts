import fc from 'fast-check';
import { expect, test } from 'vitest';
import { budgetUntil } from '../../../../src-main/solver/budget.ts';
import {
  comparePalletisings,
  palletiseQuickly,
  palletiseRoughly,
} from '../../../../src-main/solver/packing/palletising/palletise.ts';
import {
  ANY_WAY_UP,
  boxes,
  EUR,
  expectSound,
  improve,
  IND,
  jobOf,
  jobsOfDay,
  palletType,
  randomJobs,
  TRAILER,
} from './jobs.ts';

const CRATE = [600, 400, 280];
/** Fragile boxes keep this one above its lower bound. */
const HARD = jobOf(
  [
    boxes(35, [400, 300, 280], 10, { maxTopLoadKg: 400 }),
    boxes(35, [450, 350, 210], 3.4, { maxTopLoadKg: 8 }),
    boxes(35, [310, 220, 150], 2.5, { maxTopLoadKg: 25 }),
  ],
  { palletTypes: [{ ...EUR, maxHeightMm: 1200 }] },
);

/** A budget that is spent once it has been asked that often, whatever the machine's speed. */
function budgetOfReads(reads) {
  let now = 0;
  return budgetUntil(reads, () => now++);
}

test.each([
  ['fragile-boxes-carry-nothing', 2],
  ['three-boxes-need-two-pallets', 2],
  ['upright-boxes-turn-on-the-deck', 1],
])('%s: builds %i and proves it', (name, pallets) => {
  const [job] = jobsOfDay(`cases/${name}.json`);
  const answer = palletiseQuickly(job);
  expectSound(job, answer);
  expect(answer.builds[0].pallets).toHaveLength(pallets);
  expect(answer).toMatchObject({ settled: true, lowerBound: { pallets } });
});

test('every answer to a random job with modular boxes passes the checker', async () => {
  const jobs = randomJobs({ side: 1300, least: 150, most: 600, kinds: 4, quantity: 25, modular: true });
  await fc.assert(
    fc.asyncProperty(jobs, async (job) => expectSound(job, await improve(job, undefined, budgetOfReads(5)))),
    { seed: 1, numRuns: 80 },
  );
});

test('modular boxes of three sizes fill a pallet as well as loose ones do', () => {
  const line = (quantity, size) => boxes(quantity, size, 5, { modular: true });
  const job = jobOf([line(10, CRATE), line(20, [400, 300, 280]), line(16, [300, 200, 280])], {
    palletTypes: [{ ...EUR, maxHeightMm: 144 + 6 * 280 }],
  });
  const answer = palletiseQuickly(job);
  expectSound(job, answer);
  expect(answer.builds[0].pallets).toHaveLength(1);
});

test('every answer to a random job passes the checker, and improving never loses', async () => {
  const jobs = randomJobs({ side: 100, least: 15, most: 60, kinds: 5, quantity: 25 });
  await fc.assert(
    fc.asyncProperty(jobs, async (job) => {
      const quick = palletiseQuickly(job);
      const improved = await improve(job, quick, budgetOfReads(15));
      expectSound(job, palletiseRoughly(job));
      expectSound(job, quick);
      if (improved !== quick) expectSound(job, improved);
      expect(comparePalletisings(job, improved, quick)).toBeLessThanOrEqual(0);
    }),
    { seed: 1, numRuns: 80 },
  );
});

test('mixes pallet types for the lowest cost', () => {
  // EUR takes 8 x 5 = 40 of these and IND 10 x 5 = 50, so 90 need one of each.
  const answer = palletiseQuickly(jobOf([boxes(90, [400, 300, 280], 10)], { palletTypes: [IND, EUR] }));
  expect(answer.builds[0].pallets.map((pallet) => pallet.palletType).sort()).toEqual(['EUR', 'IND']);
  expect(answer).toMatchObject({ settled: true, lowerBound: { cost: 7, pallets: 2 } });
});

test('takes the fewest pallets where they cost nothing', () => {
  const palletTypes = [EUR, IND].map((type) => ({ ...type, cost: 0 }));
  const answer = palletiseQuickly(jobOf([boxes(100, [400, 300, 280], 10)], { palletTypes }));
  expect(answer.builds[0].pallets.map((pallet) => pallet.palletType)).toEqual(['IND', 'IND']);
  expect(answer.settled).toBe(true);
});

test('names the boxes that no pallet takes in any body, and packs the rest', () => {
  const lines = [
    boxes(1, [1300, 400, 280], 5),
    boxes(3, CRATE, 5),
    boxes(1, CRATE, 1001),
    // 144 + 1,500 mm is within the pallet's limit, but not under the roof.
    boxes(1, [600, 400, 1500], 5),
    boxes(1, CRATE, 5, { vertical: [] }),
  ];
  const job = jobOf(lines, { bodies: [{ ...TRAILER, heightMm: 1600 }] });
  const answer = palletiseQuickly(job);
  expect(answer.unpackable).toEqual([0, 2, 3, 4]);
  expectSound(job, answer);
});

test.each([{ bodies: [] }, { palletTypes: [] }])('builds nothing with %j', (lack) => {
  expect(palletiseQuickly(jobOf([boxes(3, CRATE, 5), boxes(0, CRATE, 6)], lack))).toEqual({
    builds: [{ pallets: [], cost: 0 }],
    unpackable: [0],
    lowerBound: { cost: 0, pallets: 0 },
    settled: true,
  });
});

test('a low body settles the job without raising the bound', () => {
  // Under 1,000 mm a pallet takes three layers of four; by its own limit, five.
  const answer = palletiseQuickly(jobOf([boxes(20, CRATE, 5)], { bodies: [{ ...TRAILER, heightMm: 1000 }] }));
  expect(answer.builds[0].pallets).toHaveLength(2);
  expect(answer).toMatchObject({ settled: true, lowerBound: { cost: 3, pallets: 1 } });
});

test('counts the tare against the payload, but not against the load limit', () => {
  const count = (payloadKg) =>
    palletiseQuickly(jobOf([boxes(10, CRATE, 100)], { bodies: [{ ...TRAILER, payloadKg }] })).builds[0].pallets.length;
  expect([count(1025), count(1024)]).toEqual([1, 2]);
});

test('packs box types that differ only by name as one, and keeps their counts', () => {
  const job = jobOf([boxes(7, CRATE, 5), boxes(13, [400, 600, 280], 5)]);
  const answer = palletiseQuickly(job);
  expectSound(job, answer);
  expect(answer.builds[0].pallets).toHaveLength(1);
});

test('copes with 20,000 tiny boxes, and with a hundred types', () => {
  const tiny = palletiseQuickly(jobOf([boxes(20_000, [47, 31, 23], 0.02, { maxTopLoadKg: 5 })]));
  expect(tiny.builds[0].pallets.map((pallet) => pallet.boxes.length)).toEqual([20_000]);
  const sizeOf = (i) => [150 + ((37 * i) % 300), 120 + ((53 * i) % 200), 100 + ((29 * i) % 200)];
  const lines = Array.from({ length: 100 }, (_, i) => boxes(1 + (i % 9), sizeOf(i), 4, { vertical: ANY_WAY_UP }));
  const job = jobOf(lines);
  expectSound(job, palletiseQuickly(job));
});

test('without a clock it repeats itself', async () => {
  expect(palletiseQuickly(HARD)).toEqual(palletiseQuickly(HARD));
  expect(await improve(HARD)).toEqual(await improve(HARD));
});

test('hands back what it was given when the budget is spent or the job settled', async () => {
  const quick = palletiseQuickly(HARD);
  expect(quick.settled).toBe(false);
  expect(await improve(HARD, quick, budgetOfReads(0))).toBe(quick);
  const easy = jobOf([boxes(4, CRATE, 5)]);
  const settled = palletiseQuickly(easy);
  expect(await improve(easy, settled)).toBe(settled);
});

test('gives up long before its time where nothing better is in sight', async () => {
  // Each of these fills a layer and none bears another, which the bound does not see.
  const lines = [boxes(3, [90, 90, 10], 1, { maxTopLoadKg: 0.5 }), boxes(3, [91, 91, 10], 2, { maxTopLoadKg: 0.9 })];
  const job = jobOf(lines, { palletTypes: [palletType('P', [130, 130, 100])] });
  const budget = budgetOfReads(100_000);
  expect((await improve(job, undefined, budget)).builds[0].pallets).toHaveLength(6);
  expect(budget.remainingMs()).toBeGreaterThan(90_000);
});
