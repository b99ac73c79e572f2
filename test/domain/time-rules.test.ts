import { expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { inputChanges } from '../../src-main/domain/comparison/input-changes.ts';
import { slowPartsOf } from '../../src-main/domain/driving.ts';
import { lookupsOf } from '../../src-main/domain/lookups.ts';
import { renameInScenario } from '../../src-main/domain/master-keys.ts';
import { readScenario } from '../../src-main/domain/read-scenario.ts';
import { waiverOf } from '../../src-main/domain/waivers.ts';
import { example } from '../support/example.ts';

function withSlowHours(fields) {
  const day = example();
  day.scenario.travel.slowHours = [{ open: '07:00', close: '09:00', speedFactor: 0.75, ...fields }];
  return day;
}

test.each([
  [{ sites: ['PLANT', 'C'] }, /travel\.slowHours\[0\]\.sites\[1\].*"C" is unknown/],
  [{ speedFactor: 0 }, /travel\.slowHours\[0\]\.speedFactor/],
  [{ speedFactor: 75 }, /travel\.slowHours\[0\]\.speedFactor/],
])('slow hours with %j are refused', (fields, message) => {
  expect(() => readScenario(withSlowHours(fields).scenario)).toThrow(message);
});

test('the sites of slow hours follow a change of ids', () => {
  const renamed = renameInScenario(withSlowHours({ sites: ['PLANT', 'A'] }).scenario, (table, id) => `${table} ${id}`);
  expect(renamed.travel.slowHours[0].sites).toEqual(['depot PLANT', 'suppliers A']);
});

test('only the part of a leg that lies in slow hours is marked', () => {
  const { scenario, route } = withSlowHours({ sites: ['A'] });
  expect([0, 2].map((leg) => slowPartsOf(scenario, route, leg))).toEqual([
    [{ open: 420, close: 448, speedFactor: 0.75 }],
    [],
  ]);
});

test('a supplier whose service must end in the window agrees to stay open until it does', () => {
  const { scenario, plan, a } = example();
  Object.assign(a, { finishInWindow: true, windows: [{ open: '07:00', close: '07:30' }] });
  const [violation] = checkPlan(scenario, plan);
  expect(waiverOf(lookupsOf(scenario, plan), plan, violation).terms).toBe('open until 07:40');
});

test('a comparison names each rule of time that differs', () => {
  const { scenario, a, van } = withSlowHours({ sites: ['A'] });
  a.finishInWindow = true;
  van.driverRules = 'eu';
  const changes = inputChanges({ input: example().scenario, settings: {} }, { input: scenario, settings: {} });
  expect(changes.map(({ what, before, after }) => [what, before, after])).toEqual([
    ["drivers' hours", 'none', 'EU'],
    ['slow hours', 'none', '07:00–09:00 at 75% of the speed around A'],
    ['service ends within the window', 'no', 'yes'],
  ]);
});
