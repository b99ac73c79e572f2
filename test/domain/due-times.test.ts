import { expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { describeAcceptedLate, describeDue, duesOf } from '../../src-main/domain/due-times.ts';
import { lookupsOf } from '../../src-main/domain/lookups.ts';
import { applyOverrides } from '../../src-main/domain/overrides.ts';
import { readScenario } from '../../src-main/domain/read-scenario.ts';
import { minutesInHand } from '../../src-main/domain/time-in-hand.ts';
import { waiverOf } from '../../src-main/domain/waivers.ts';
import { example } from '../support/example.ts';

function atDocks({ scenario, route }) {
  scenario.depot.docks = { count: 2, fixedMin: 10 };
  route.loading = { dock: 1, startMin: 408, endMin: 418 };
  route.unloading = { dock: 1, startMin: 535, endMin: 545 };
}

const otherVan = ({ plan, route }, fields) =>
  plan.routes.push({ ...route, vehicle: 'VAN-2', stops: [], loading: undefined, unloading: undefined, ...fields });

// prettier-ignore
test.each([
  ['a delivery that is due', [12, 240], ({ scenario }) => (scenario.orders[0].dueBy = 460)],
  ['a pickup that is due', [25, 25], ({ scenario }) => (scenario.orders[3].dueBy = 560)],
  ['the unloading of that pickup', [15, 15], (day) => { atDocks(day); day.scenario.orders[3].dueBy = 560; }],
  ['the next truck at the only dock', [30, 30], (day) => { atDocks(day); day.scenario.depot.docks.count = 1; otherVan(day, { loading: { dock: 1, startMin: 575, endMin: 585 } }); }],
  ['no truck that leaves another dock free', [92, 240], (day) => { atDocks(day); otherVan(day, { loading: { dock: 1, startMin: 575, endMin: 585 } }); }],
  ['the next truck at a supplier with one forklift', [5, 240], (day) => { day.a.maxVehicles = 1; otherVan(day, { stops: [{ ...day.atA, startMin: 465 }] }); }],
])('the time in hand heeds %s', (_name, minutes, change) => {
  const day = example();
  change(day);
  expect(minutesInHand(lookupsOf(day.scenario, day.plan), [day.route], day.plan.routes)).toEqual([minutes]);
});

test('a stop tells each due time of its freight, the tightest first', () => {
  const { scenario, plan, route } = example();
  scenario.orders[2].dueBy = '10:05';
  scenario.orders[3].dueBy = '08:50';
  expect(duesOf(lookupsOf(scenario, plan), route).map((dues) => dues.map(describeDue))).toEqual([
    [],
    ['Due at the plant 08:50: 5 min late', 'Due at the supplier 10:05: 2 h 05 min to spare'],
  ]);
});

test('an order that is accepted as late twice keeps its first time on record, and no other order is put off', () => {
  const { scenario, plan, route } = example();
  scenario.orders[3].dueBy = '08:30';
  scenario.orders[1].dueBy = '12:00';
  const waive = (day) => waiverOf(lookupsOf(day, plan), plan, checkPlan(day, plan)[0]);
  expect(waive(scenario).terms).toBe('late until 08:55');
  const once = applyOverrides(scenario, [{ ...waive(scenario).override, note: 'Line 2' }]);
  route.returnMin += 12;
  const twice = applyOverrides(once, [waive(once).override]);
  expect(checkPlan(twice, plan)).toEqual([]);
  expect(twice.orders.map(({ dueBy }) => dueBy)).toEqual([undefined, '12:00', undefined, 550]);
  expect(describeAcceptedLate(lookupsOf(twice, plan), plan)).toEqual([
    'B, order B-back: due 08:30, brought 09:07, 37 min late (Line 2).',
  ]);
});

test.each([
  [({ orders }) => (orders[2].boxWeightKg = 5), /orders\[2\]\.boxWeightKg.*needs a boxType/],
  [({ orders }) => (orders[0].dueBy = '8 am'), /orders\[0\]\.dueBy/],
  [({ suppliers }) => (suppliers[0].maxVehicles = 0), /suppliers\[0\]\.maxVehicles/],
  [({ depot }) => (depot.docks = { count: 1001 }), /depot\.docks\.count.*the limit is 1,000/],
  [({ depot }) => (depot.docks = { count: 2, numbers: [3, 3] }), /depot\.docks\.numbers.*2 different numbers/],
])('bad times and docks are refused by their place: %#', (change, message) => {
  const { scenario } = example();
  change(scenario);
  expect(() => readScenario(scenario)).toThrow(message);
});

test('an order that is due before it is ready earns a warning', () => {
  const { scenario } = example();
  Object.assign(scenario.orders[1], { readyAt: '14:00', dueBy: '08:00' });
  expect(readScenario(scenario).warnings).toMatchObject([
    { cause: 'is 08:00, before the order is ready at 14:00; for the next day, add 24 hours' },
  ]);
});
