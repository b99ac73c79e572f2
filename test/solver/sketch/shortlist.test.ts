import { expect, test } from 'vitest';
import { Shortlist } from '../../../src-main/solver/sketch/shortlist.ts';

const plan = (...routes) => routes.map((sites) => ({ vehicle: 0, stops: sites.map((site) => ({ site, option: 0 })) }));
const cheapest = plan([1, 2, 3], [4, 5, 6]);
const mirrored = plan([3, 2, 1], [4, 5, 6]);
const unlike = plan([2, 4, 1], [3, 6], [5]);

function taken(size, apart) {
  const shortlist = new Shortlist(7);
  shortlist.add(unlike, 120);
  shortlist.add(cheapest, 100);
  shortlist.add(mirrored, 101);
  shortlist.add(plan([1, 2, 3], [4, 5, 6]), 100);
  return Array.from({ length: 4 }, () => shortlist.take(size, apart));
}

test('the cheapest plans take turns, each listed once', () => {
  expect(taken(2, 0)).toEqual([cheapest, mirrored, cheapest, mirrored]);
});

test('a plan that drives the legs of a cheaper one, either way round, gives its place to an unlike one', () => {
  expect(taken(2, 0.3)).toEqual([cheapest, unlike, cheapest, unlike]);
});
