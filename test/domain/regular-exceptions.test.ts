import { expect, test } from 'vitest';
import { lookupsOf } from '../../src-main/domain/lookups.ts';
import { regularExceptionsOf } from '../../src-main/domain/regular/exceptions.ts';
import { smallDay, supplierAt, truck } from '../support/small-days.ts';

/** R1 lists A, B and C, and calls at A alone. R2 has taken the others, which lie on its way to D. Each has 400 kg to pick up. */
function causesWith(vehicle, changeCost = 1000) {
  const ids = ['A', 'B', 'C', 'D'];
  const listing = (id, suppliers) => ({ id, stops: suppliers.map((supplier) => ({ supplier })) });
  const scenario = smallDay({
    suppliers: [supplierAt('A', -10), supplierAt('B', 50), supplierAt('C', 50), supplierAt('D', 60)],
    orders: ids.map((id) => ({ id, supplier: id, direction: 'pickup', weightKg: 400 })),
    vehicleTypes: [truck({ id: 'R1', ...vehicle }), truck({ id: 'R2' })],
    regularRoutes: [listing('R1', ['A', 'B', 'C']), listing('R2', ['D'])],
    rules: { changeCost },
  });
  const stopAt = (id) => ({ supplier: id, arriveMin: 0, startMin: 0, departMin: 0, unload: [], load: [], loose: [id] });
  const trip = (id, suppliers) => ({
    vehicle: id,
    vehicleType: id,
    regularRoute: id,
    stops: suppliers.map(stopAt),
    stowage: [],
  });
  const plan = { pallets: [], routes: [trip('R1', ['A']), trip('R2', ['B', 'C', 'D'])] };
  return [...new Set(regularExceptionsOf(lookupsOf(scenario, plan), plan).map(({ why }) => why))];
}

test.each([
  ['R1 would be 100 kg over', { payloadKg: 700 }],
  ['with all its suppliers, R1 would be 200 kg over', { payloadKg: 1000 }],
  ["R1 would be 30 min over its driver's hours", { maxDrivingMin: 90 }],
  ['it would add 100 km to R1, and adds only 0 km here', {}, 99],
  ['no plan was found that keeps it there for less than the cost of a change', {}, 101],
])('an exception gives the cause "%s"', (words, vehicle, changeCost = undefined) => {
  expect(causesWith(vehicle, changeCost)).toEqual([words]);
});
