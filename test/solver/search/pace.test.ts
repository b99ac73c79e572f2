import { expect, test } from 'vitest';
import { budgetUntil, NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { Pace } from '../../../src-main/solver/search/pace.ts';

test.each([
  ['quick steps go on for the whole time', 0.5, 200],
  ['slow steps go on until there are enough', 4, 50],
  ['very slow steps end at the deadline', 50, 20],
])('%s', (_, msPerStep, expected) => {
  let now = 0;
  const pace = new Pace(
    Infinity,
    budgetUntil(1000, () => now),
    { ms: 100, steps: 50 },
  );
  while (pace.next()) now += msPerStep;
  // The clock is not read at every step.
  expect(pace.steps).toBeGreaterThanOrEqual(expected);
  expect(pace.steps).toBeLessThanOrEqual(expected + 4);
  expect(pace.progress).toBe(1);
});

test('a stint for a plan with no stops still takes a step', () => {
  const pace = new Pace(100, NO_CLOCK, { ms: Infinity, steps: 0 });
  expect(pace.next()).toBe(true);
});
