import { expect, test } from 'vitest';
import { Population } from '../../../src-main/solver/methods/population.ts';

const plan = (cost, ...routes) => ({
  cost,
  setback: [],
  routes: routes.map((sites) => ({ vehicle: 0, stops: sites.map((site) => ({ site, option: 0 })) })),
});
const cheapest = plan(100, [1, 2, 3], [4, 5, 6]);
const mirrored = plan(101, [3, 2, 1], [4, 5, 6]);
const unlike = plan(120, [2, 4, 1], [3, 6], [5]);

function firstParents(size, apart) {
  const population = new Population(7);
  for (const draft of [unlike, cheapest, mirrored, plan(100, [1, 2, 3], [4, 5, 6])]) population.add(draft);
  return Array.from({ length: 4 }, () => population.parents(size, apart)[0]);
}

test('the cheapest plans take turns, each listed once', () => {
  expect(firstParents(2, 0)).toEqual([cheapest, mirrored, cheapest, mirrored]);
});

test('a plan that drives the legs of a cheaper one, either way round, gives its place to an unlike one', () => {
  expect(firstParents(2, 0.3)).toEqual([cheapest, unlike, cheapest, unlike]);
});
