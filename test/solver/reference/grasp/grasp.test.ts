import { expect, test } from 'vitest';
import { NO_CLOCK } from '../../../../src-main/solver/budget.ts';
import { toDraft } from '../../../../src-main/solver/solution/draft.ts';
import { cheapestOrder } from '../../../../src-main/solver/reference/grasp/cheapest-order.ts';
import { ClusterRouter } from '../../../../src-main/solver/reference/grasp/cluster-router.ts';
import { constructClusters, drawCandidate } from '../../../../src-main/solver/reference/grasp/construction.ts';
import { swapBetweenClusters } from '../../../../src-main/solver/reference/grasp/local-search.ts';
import { MipSolver } from '../../../../src-main/solver/mip/mip-solver.ts';
import { Random } from '../../../../src-main/solver/random.ts';
import { dayOf } from '../../../support/brute-force.ts';
import { dayOnALine, paperModelDay, tinyDays } from '../exact/days.ts';

const mip = await MipSolver.load();
const clustersOf = (routes) => routes.map(({ stops }) => stops.map(({ site }) => site).sort());
const greedyClusters = (router) => constructClusters(router, 1, new Random(1), NO_CLOCK);
const ordersOf = (stops) =>
  stops.length < 2
    ? [stops]
    : stops.flatMap((stop, i) => ordersOf(stops.toSpliced(i, 1)).map((rest) => [stop, ...rest]));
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
  expect(clustersOf(greedyClusters(new ClusterRouter(day, NO_CLOCK, mip)))).toEqual([[1, 3], [2]]);
});

test('a cluster stays open however many suppliers do not fit it', () => {
  const day = dayOnALine([...Array(70).fill({ delivery: 6 }), { delivery: 4 }], { count: 1 });
  const [{ stops }] = greedyClusters(new ClusterRouter(day, NO_CLOCK));
  expect(new Set(stops.map(({ site }) => site))).toEqual(new Set([1, 71]));
});

test('where no cluster built by load has a route, suppliers join by time', () => {
  const atOnce = { delivery: 1, open: 10, close: 10 };
  const day = dayOnALine([atOnce, atOnce, { delivery: 1, open: 12, close: 12 }], { count: 3 });
  expect(clustersOf(greedyClusters(new ClusterRouter(day, NO_CLOCK, mip)))).toEqual([[1, 3], [2]]);
});

test('the cheapest order is that of brute force, and a bound on it where waiting or breaks cost', () => {
  const days = [
    ...Array.from({ length: 24 }, (_, seed) => ({ day: dayOf(paperModelDay(seed + 1)), isExact: true })),
    ...[...tinyDays(24)].map(({ day }) => ({ day, isExact: false })),
  ];
  let routed = 0;
  for (const { day, isExact } of days) {
    const [vehicle] = day.territory.vehicles;
    const stops = day.sites.map((site) => day.options[site][0]);
    const priceOf = (order) =>
      day.loading.withinCapacity(vehicle, order) ? day.evaluator.priceOf(vehicle, order) : Infinity;
    const least = Math.min(...ordersOf(stops).map(priceOf));
    const found = cheapestOrder(day, { vehicle, stops }, NO_CLOCK);
    expect(found.cost).toBeLessThanOrEqual(least + 1e-6);
    if (isExact) expect(found.cost).toBeCloseTo(least);
    if (isExact && least < Infinity) expect(priceOf(found.stops)).toBeCloseTo(least);
    routed += Number(least < Infinity);
  }
  expect(routed).toBeGreaterThan(10);
});

test('a swap that cannot gain is put to no model', () => {
  const day = halves(4);
  const router = new ClusterRouter(day, NO_CLOCK, mip);
  const best = greedyClusters(router);
  mip.takeReports();
  const swaps = swapBetweenClusters(router, best, { random: new Random(1), maxSwaps: 20 }, () => expect.unreachable());
  expect([swaps, mip.takeReports()]).toEqual([20, []]);
});

test('says for how many vehicles it did without each model', () => {
  const day = halves(4);
  const omissionsWith = (solver) => {
    const router = new ClusterRouter(day, NO_CLOCK, solver);
    const { routes } = toDraft(day, greedyClusters(router));
    return router.modelled.describeOmissions(routes);
  };
  expect(omissionsWith(mip)).toBeUndefined();
  expect(omissionsWith(undefined)).toContain('routing model did not choose the order of stops for 2 of 2 vehicles');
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
