import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NO_CLOCK } from '../../../../src-main/solver/budget.ts';
import { LinearModel } from '../../../../src-main/solver/mip/linear-model.ts';
import { MipSolver } from '../../../../src-main/solver/mip/mip-solver.ts';
import { chooseBuilds } from '../../../../src-main/solver/packing/palletising/choose-builds.ts';
import { CoverLp } from '../../../../src-main/solver/packing/palletising/cover-lp.ts';
import { Packer } from '../../../../src-main/solver/packing/palletising/packer.ts';
import { worthOf } from '../../../../src-main/solver/packing/palletising/pattern.ts';
import { Pool } from '../../../../src-main/solver/packing/palletising/pool.ts';
import { problemOf } from '../../../../src-main/solver/packing/palletising/problem.ts';
import { TIDY } from '../../../../src-main/solver/packing/palletising/style.ts';
import { boxes, jobOf, violationsOf } from './jobs.ts';

const mip = await MipSolver.load();

test('the fractional cover agrees with HiGHS, and its duals price the boxes at the same charge', () => {
  const counts = (max) => fc.int32Array({ min: 0, max, minLength: 4, maxLength: 4 });
  const column = fc.record({ pattern: fc.record({ counts: counts(9) }), charge: fc.constantFrom(0.75, 1) });
  const singles = [0, 1, 2, 3].map((i) => ({ pattern: { counts: [0, 0, 0, 0].with(i, 1) }, charge: 1 }));
  fc.assert(
    fc.property(counts(60), fc.array(column, { maxLength: 12 }), (wanted, mixed) => {
      const columns = [...singles, ...mixed];
      const lp = new CoverLp(wanted, columns);
      lp.solve();
      const model = new LinearModel('cover');
      for (const { charge } of columns) model.column({ cost: charge });
      wanted.forEach((count, item) =>
        model.atLeast(
          columns.map(({ pattern }, c) => [c, pattern.counts[item]]),
          count,
        ),
      );
      expect(lp.charge).toBeCloseTo(mip.solve(model, { budget: NO_CLOCK }).objective, 6);
      expect(worthOf(wanted, lp.duals)).toBeCloseTo(lp.charge, 6);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('HiGHS combines known patterns, and what they hold too much of is taken off', () => {
  const job = jobOf([boxes(23, [600, 400, 280], 9), boxes(28, [400, 300, 280], 2)]);
  const problem = problemOf(job);
  const packer = new Packer(problem);
  const pool = new Pool(problem);
  const recipe = { values: Float64Array.of(2, 1), style: TIDY, width: 0 };
  for (const counts of [
    [20, 0],
    [0, 28],
    [12, 16],
  ])
    pool.add(packer.fill(problem.decks[0], Int32Array.from(counts), recipe));
  const cover = (maxCharge) => pool.cover(mip, Float64Array.of(0.05, 0.025), maxCharge, NO_CLOCK);
  expect(cover(1.5)).toBeUndefined();
  // Twice 12 + 16 is five boxes too many. The four small ones lie on top; the large one bears others.
  const { patterns, left } = cover(2.5);
  expect(patterns.map(({ counts }) => [...counts])).toEqual([[12, 12]]);
  expect([...left]).toEqual([11, 16]);
  const [build] = chooseBuilds(packer, [[...patterns, packer.fill(problem.decks[0], left, recipe)]], []);
  expect(violationsOf(job, build)).toEqual([]);
});
