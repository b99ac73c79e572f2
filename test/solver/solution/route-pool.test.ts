import { expect, test } from 'vitest';
import { PARAMETERS } from '../../../src-main/solver/parameters.ts';
import { RoutePool } from '../../../src-main/solver/solution/route-pool.ts';
import { dayOf } from '../../support/brute-force.ts';
import { smallDay, supplierAt, truck } from '../../support/small-days.ts';

const suppliers = [10, 20, 30].map((x) => supplierAt(`S${x}`, x));
const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 10 }));
const day = dayOf(smallDay({ suppliers, orders, vehicleTypes: [truck()] }));
const [vehicle] = day.territory.vehicles;
const stopsAt = (...sites) => sites.map((site) => day.options[site][0]);

test('the pool keeps the cheapest order of each set of suppliers', () => {
  const pool = new RoutePool(day);
  for (const sites of [[2, 1, 3], [1, 2, 3], [2, 1, 3], [2]])
    pool.note(day.evaluator.trial(vehicle, stopsAt(...sites)));
  expect(pool.within([1, 2, 3]).map(({ stops }) => stops.map(({ site }) => site))).toEqual([[1, 2, 3], [2]]);
});

test('columns that have been dropped take up none of the pool’s room', () => {
  const pool = new RoutePool(day);
  const kept = pool.add(vehicle, stopsAt(1), 20);
  for (let stops = 0; stops <= PARAMETERS.pool.mostStops; stops += 2) pool.drop(pool.add(vehicle, stopsAt(2, 3), 60));
  expect(pool.within([1, 2, 3])).toEqual([kept]);
});
