import { expect, test } from 'vitest';
import { inputChanges } from '../../src-main/domain/comparison/input-changes.ts';
import { renameInScenario } from '../../src-main/domain/master-keys.ts';
import { readScenario } from '../../src-main/domain/read-scenario.ts';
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
