import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../../../src-main/domain/collections.ts';
import { palletiseQuickly } from '../../../../src-main/solver/packing/palletising/palletise.ts';
import { bestByBruteForce } from './brute-force.ts';
import { boxes, EUR, jobOf, palletType, randomJobs } from './jobs.ts';

test('no bound exceeds what brute force finds, and nearly all reach it', () => {
  const jobs = randomJobs({ side: 4, least: 1, most: 3, kinds: 3, quantity: 3 }).filter(
    (job) => sum(job.boxes, (line) => line.quantity) <= 4,
  );
  let reached = 0;
  fc.assert(
    fc.property(jobs, (job) => {
      const { lowerBound, unpackable } = palletiseQuickly(job);
      const best = bestByBruteForce(job, unpackable);
      expect(lowerBound.cost).toBeLessThanOrEqual(best.cost + 1e-9);
      expect(lowerBound.pallets).toBeLessThanOrEqual(best.pallets);
      if (lowerBound.cost >= best.cost - 1e-9) reached++;
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(reached).toBeGreaterThan(280);
});

test.each([
  // 1,656 mm over the deck take five layers of four, though the volume is that of 23 crates.
  ['the heights that boxes can reach', [boxes(21, [600, 400, 280], 1)], 2],
  // Three on a pallet, though 1,000 kg is the weight of 3.3.
  ['whole heavy boxes', [boxes(10, [400, 300, 280], 300)], 4],
  ['boxes that exclude each other', [boxes(2, [700, 500, 900], 1), boxes(1, [710, 600, 800], 1)], 2],
  // Four on the deck, with 4 x 10 kg on them: 8 a pallet.
  ['crush limits', [boxes(17, [600, 400, 100], 10, { maxTopLoadKg: 10 })], 3],
  // Twelve in a layer, though the deck has the area of 14, and eleven layers.
  ['layers that cannot be filled', [boxes(133, [310, 220, 150], 1)], 2],
])('sees %s', (_, lines, pallets) => {
  expect(palletiseQuickly(jobOf(lines)).lowerBound).toEqual({ pallets, cost: 3 * pallets });
});

test('does not count on crush limits where boxes may float', () => {
  const lines = [boxes(17, [600, 400, 90], 10, { maxTopLoadKg: 0 })];
  expect(palletiseQuickly(jobOf(lines, { minSupport: 0 })).lowerBound.pallets).toBe(1);
});

test('bounds the cost and the count each by itself', () => {
  const palletTypes = [EUR, palletType('half', [800, 600, 1800], { deckMm: 144, cost: 1 })];
  expect(palletiseQuickly(jobOf([boxes(20, [600, 400, 280], 1)], { palletTypes })).lowerBound).toEqual({
    cost: 2,
    pallets: 1,
  });
});
