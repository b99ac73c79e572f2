import { expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { groupBy, sum } from '../../src-main/domain/collections.ts';
import { fixtureJson, fixtureScenario } from '../support/fixtures.ts';
import { planOf } from '../support/small-days.ts';

const casesIn = (folder) =>
  Object.entries(fixtureJson(`${folder}/expected.json`)).map(([name, expected]) => [`${folder}/${name}`, expected]);

test.each([
  ...casesIn('cases'),
  ...casesIn('sense'),
  ...casesIn('hours'),
  ...casesIn('plant'),
  ...casesIn('tariffs'),
  ...casesIn('regular'),
])('%s', async (name, expected) => {
  const scenario = fixtureScenario(`${name}.json`);
  const plan = await planOf(scenario);
  expect(checkPlan(scenario, plan)).toEqual([]);
  const shiftMin = sum(
    groupBy(plan.routes, ({ vehicle }) => vehicle).values(),
    (trips) => trips.at(-1).returnMin - trips[0].departMin,
  );
  expect({
    ...plan.totals,
    shiftMin,
    shipments: plan.shipments?.length,
    unassigned: sum(plan.unassigned, ({ quantity }) => quantity),
  }).toMatchObject(expected);
});
