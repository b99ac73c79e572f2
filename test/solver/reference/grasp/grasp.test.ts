import { expect, test } from 'vitest';
import { NO_CLOCK } from '../../../../src-main/solver/budget.ts';
import { ClusterRouter } from '../../../../src-main/solver/reference/grasp/cluster-router.ts';
import { constructClusters, drawCandidate } from '../../../../src-main/solver/reference/grasp/construction.ts';
import { swapBetweenClusters } from '../../../../src-main/solver/reference/grasp/local-search.ts';
import { MipSolver } from '../../../../src-main/solver/mip/mip-solver.ts';
import { Random } from '../../../../src-main/solver/random.ts';
import { dayOnALine } from '../exact/days.ts';

const mip = await MipSolver.load();
const clustersOf = (routes) => routes.map(({ stops }) => stops.map(({ site }) => site).sort());
const halves = (count) => dayOnALine(Array(count).fill({ delivery: 5 }));

test.each([
  // Suppliers lie 1 to 11 km out, so (35) gives 11 - alpha x 10.
  [1, 1],
  [0.75, 3],
  [0, 11],
])('with alpha %d the candidate list reaches %d km', (alpha, km) => {
  const [day, random] = [halves(11), new Random(1)];
  const drawn = new Set(Array.from({ length: 200 }, () => drawCandidate(day, [...day.sites], alpha, random)));
  expect([...drawn].sort((a, b) => a - b)).toEqual(day.sites.slice(0, km));
});

test('greedy clusters take the nearest suppliers that fit, and stop when the fleet runs out', () => {
  const day = dayOnALine([{ delivery: 6 }, { delivery: 6 }, { delivery: 4 }, { delivery: 6 }], { count: 2 });
  expect(clustersOf(constructClusters(new ClusterRouter(day, NO_CLOCK, mip), 1, new Random(1)))).toEqual([[1, 3], [2]]);
});

test('swaps bring neighbours together, and keep the sizes of the clusters', () => {
  const day = halves(4);
  const route = (...sites) => ({
    vehicle: day.territory.vehicles[0],
    stops: sites.map((site) => day.options[site][0]),
  });
  let best;
  const settings = { random: new Random(1), maxSwaps: 1000 };
  const router = new ClusterRouter(day, NO_CLOCK, mip);
  const swaps = swapBetweenClusters(router, [route(1, 3), route(2, 4)], settings, (routes) => (best = [...routes]));
  expect(clustersOf(best).sort()).toEqual([
    [1, 2],
    [3, 4],
  ]);
  expect(swaps).toBeLessThan(settings.maxSwaps);
});
