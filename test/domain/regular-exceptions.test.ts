import { expect, test } from 'vitest';
import { lookupsOf } from '../../src-main/domain/lookups.ts';
import { regularExceptionsOf } from '../../src-main/domain/regular/exceptions.ts';
import { open, smallDay, supplierAt, truck } from '../support/small-days.ts';

/** R1 lists A, B and C, and calls at A alone. R2 has taken the others, which lie on its way to D. Each has 400 kg to pick up. */
function causesWith(vehicle, changeCost = 1000, { dueBy, slots = {} } = {}) {
  const ids = ['A', 'B', 'C', 'D'];
  const listing = (id, suppliers) => ({
    id,
    stops: suppliers.map((supplier) => ({ supplier, slot: slots[supplier] })),
  });
  const scenario = smallDay({
    suppliers: [supplierAt('A', -10), supplierAt('B', 50), supplierAt('C', 50), supplierAt('D', 60)],
    orders: ids.map((id) => ({ id, supplier: id, direction: 'pickup', weightKg: 400, ...(id === 'A' && { dueBy }) })),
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

test('an exception names the due time that the whole route would miss', () => {
  const slots = { B: open('10:00', '11:00') };
  expect(causesWith({}, 1000, { slots, dueBy: '10:49' })).toEqual([
    'driven as listed, R1 would be back after 10:49, when freight is needed',
  ]);
  expect(causesWith({}, 1000, { slots, dueBy: '10:50' })).toEqual([expect.stringMatching(/^no plan was found/)]);
});

test('an exception names the slot that the whole route would miss', () => {
  const slots = { B: open('10:00', '11:00'), C: open('09:00', '09:30') };
  expect(causesWith({}, 1000, { slots })).toEqual(['driven as listed, R1 would miss the slot of C']);
});
