/** Fixed seeds and no clock, so these totals rise only if the packer gets worse. Lower them when it gets better. */
import { expect, test } from 'vitest';
import { sum } from '../../../../src-main/domain/collections.ts';
import { palletiseQuickly } from '../../../../src-main/solver/packing/palletising/palletise.ts';
import { Random } from '../../../../src-main/solver/random.ts';
import { ANY_WAY_UP, boxes, expectSound, improve, jobOf, jobsOfDay, palletType } from './jobs.ts';

/** Synthetic jobs: `kinds` box types of up to `quantity` each, with sides from a sixth to a half of the pallet's. */
function mixes(kinds, quantity, vertical, minSupport) {
  const random = new Random(kinds);
  const line = () =>
    boxes(
      1 + random.below(quantity),
      [0, 1, 2].map(() => 5 + random.below(11)),
      1,
      { vertical },
    );
  const palletTypes = [palletType('P', [32, 26, 30], { cost: 1 })];
  return Array.from({ length: 8 }, () => jobOf(Array.from({ length: kinds }, line), { palletTypes, minSupport }));
}

test.each([
  ['the paper days', [1, 2, 3].flatMap((n) => jobsOfDay(`days/paper-${n}.json`)), 429, 426, 423],
  ['part of an office day', jobsOfDay('days/office-1.json').slice(0, 50), 396, 389, 377],
  ['few kinds, any way up, no support', mixes(3, 200, ANY_WAY_UP, 0), 115, 107, 101],
  ['few kinds, any way up', mixes(4, 150, ANY_WAY_UP, 0.75), 116, 107, 104],
  ['many kinds, upright', mixes(20, 15, ['height'], 0.75), 61, 56, 51],
])('%s: cost at once, cost when improved, and bound', async (_, jobs, quickCost, improvedCost, boundCost) => {
  const quick = jobs.map((job) => palletiseQuickly(job));
  const improved = await Promise.all(jobs.map((job, i) => improve(job, quick[i])));
  jobs.forEach((job, i) => improved[i] !== quick[i] && expectSound(job, improved[i]));
  expect(sum(quick, ({ builds }) => builds[0].cost)).toBeLessThanOrEqual(quickCost);
  expect(sum(improved, ({ builds }) => builds[0].cost)).toBeLessThanOrEqual(improvedCost);
  expect(sum(quick, ({ lowerBound }) => lowerBound.cost)).toBeGreaterThanOrEqual(boundCost);
});
