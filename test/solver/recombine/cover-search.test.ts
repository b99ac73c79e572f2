import { expect, test } from 'vitest';
import { budgetUntil, NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { CoverSearch } from '../../../src-main/solver/recombine/cover-search.ts';

/** Runs of rows, so that covers are many. Reduced costs may be negative, as they are under rough duals. */
function randomColumns(random, rowCount, count, longest) {
  return Array.from({ length: count }, () => {
    const first = random.below(rowCount);
    const sites = Array.from({ length: 1 + random.below(longest) }, (_, i) => 1 + ((first + i) % rowCount));
    return { sites: [...new Set(sites)], vehicle: { index: random.below(2) }, reducedCost: random.below(40) - 10 };
  });
}

function cheapestCover(columns, open, available) {
  if (open.length === 0) return 0;
  const costs = columns
    .filter(({ sites, vehicle }) => available[vehicle.index] > 0 && sites.includes(open[0]))
    .filter(({ sites }) => sites.every((row) => open.includes(row)))
    .map(({ sites, vehicle, reducedCost }) => {
      const rest = open.filter((row) => !sites.includes(row));
      return reducedCost + cheapestCover(columns, rest, available.with(vehicle.index, available[vehicle.index] - 1));
    });
  return Math.min(...costs);
}

const NO_DUALS = new Float64Array(2);
const rowsUpTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

test.each([
  [10, 40, 4],
  [70, 170, 30],
])(
  'with %i rows it finds the cheapest cover that the fleet allows, as brute force does',
  (rowCount, count, longest) => {
    let covered = 0;
    for (let seed = 0; seed < 100; seed++) {
      const random = new Random(seed);
      const columns = randomColumns(random, rowCount, count, longest);
      const available = [1 + random.below(4), 1 + random.below(4)];
      const search = new CoverSearch(columns, rowsUpTo(rowCount), available, NO_DUALS, NO_CLOCK);
      expect(search.run(1e6, Infinity)).toBe(true);
      const chosen = search.best;
      const cost = chosen?.reduce((total, { reducedCost }) => total + reducedCost, 0) ?? Infinity;
      expect(cost, `seed ${seed}`).toBe(cheapestCover(columns, rowsUpTo(rowCount), available));
      if (!chosen) continue;
      expect(chosen.flatMap(({ sites }) => sites).sort((a, b) => a - b)).toEqual(rowsUpTo(rowCount));
      covered++;
    }
    expect(covered).toBeGreaterThan(30);
  },
);

test('it says so when the work or the time has run out', () => {
  const columns = randomColumns(new Random(1), 40, 2000, 5);
  expect(new CoverSearch(columns, rowsUpTo(40), [40, 40], NO_DUALS, NO_CLOCK).run(1e6, 1000)).toBe(false);
  expect(new CoverSearch(columns, rowsUpTo(40), [40, 40], NO_DUALS, budgetUntil(0)).run(1e6, Infinity)).toBe(false);
});
