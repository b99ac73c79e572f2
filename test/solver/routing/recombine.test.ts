import { expect, test } from 'vitest';
import { NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { MipSolver } from '../../../src-main/solver/mip/mip-solver.ts';
import { toDraft, toItineraries } from '../../../src-main/solver/solution/draft.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { districtsAround, districtsOf, mergeDistricts } from '../../../src-main/solver/routing/districts.ts';
import { recombine } from '../../../src-main/solver/routing/recombine.ts';
import { Solution } from '../../../src-main/solver/routing/solution.ts';
import { RoutePool } from '../../../src-main/solver/routing/tour-pool.ts';
import { dayOf } from '../../support/brute-force.ts';
import { smallDay, supplierAt, truck } from '../../support/small-days.ts';

/** Sites 1 to 8 lie in four pairs along a line, and a truck takes two of them. */
const suppliers = [10, 11, 20, 21, -10, -11, -20, -21].map((x) => supplierAt(`S${x}`, x));
const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 1 }));
const day = dayOf(smallDay({ suppliers, orders, vehicleTypes: [truck({ count: 7, payloadKg: 2, fixedCost: 0 })] }));
const solutionOf = (...routes) =>
  new Solution(
    day,
    routes.map((sites) => ({ vehicle: day.territory.vehicles[0], stops: sites.map((site) => day.options[site][0]) })),
  );

test('the good halves of two plans are put together', async () => {
  const goodEast = solutionOf([1, 2], [3, 4], [5, 7], [6, 8]);
  const goodWest = solutionOf([1, 3], [2, 4], [5, 6], [7, 8]);
  const pool = new RoutePool(day);
  for (const route of goodWest.routes) pool.note(route, route.cost);
  const { routes, finished } = recombine(goodEast, pool, 100, await MipSolver.load(), NO_CLOCK);
  // Each side takes 22 + 42 km when paired well, and 40 + 42 km when not.
  expect([goodEast.cost, goodWest.cost, toDraft(day, toItineraries(day, routes)).cost]).toEqual([146, 146, 128]);
  expect(finished).toBe(true);
});

test('districts share out the tours and the idle vehicles, and make up the plan again', () => {
  const draft = toDraft(day, solutionOf([1, 2], [3, 4], [5, 6], [7, 8]).snapshot());
  for (let seed = 0; seed < 10; seed++) {
    const districts = districtsOf(day, draft.routes, 2, new Random(seed));
    expect(districts.map(({ start }) => start.length)).toEqual([2, 2]);
    expect(districts.map(({ idle }) => idle[0]).sort()).toEqual([1, 2]);
    expect(
      mergeDistricts(
        day,
        districts.map(({ start }) => start),
      ),
    ).toMatchObject({ cost: draft.cost, setback: [] });
  }
});

test('a district around a supplier has its tour and the nearest, and none that another has', () => {
  const { routes } = toDraft(day, solutionOf([1, 2], [3, 4], [5, 6], [7, 8]).snapshot());
  const around = (centres, stops) => districtsAround(day, routes, centres, stops, new Random(1));
  expect(around([3], 4)).toEqual({
    districts: [{ start: [routes[1], routes[0]], idle: [3] }],
    rest: [routes[2], routes[3]],
  });
  expect(around([3, 4], 2).districts.map(({ start }) => start)).toEqual([[routes[1]], [routes[0]]]);
});
