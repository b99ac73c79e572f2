import { expect, test } from 'vitest';
import { solverTasks } from '../../../src-main/app/runs/solver-tasks.ts';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { KNOWN_RULES, rulesOfSchema } from '../../../src-main/solver/reference/known-rules.ts';
import { fixtureScenario } from '../../support/fixtures.ts';

test('the default method declares every rule of the schema, as hand edits and re-planning rely on it', () => {
  expect(new Set(KNOWN_RULES.auto)).toEqual(new Set(rulesOfSchema().map(({ name }) => name)));
});

test.each([
  ['grasp', 'auto'],
  ['bounds', 'auto'],
  ['exact', 'bounds'],
  ['enumeration', 'bounds'],
])('%s declares no rule that %s does not, since it builds on it', (part, base) => {
  expect(KNOWN_RULES[base]).toEqual(expect.arrayContaining(KNOWN_RULES[part]));
});

test('the app tells a dispatcher which rules a method would ignore, and what to do', async () => {
  const day = fixtureScenario('examples/two-suppliers.scenario.json');
  const depot = { ...day.depot, docks: { count: 1, fixedMin: 10, minPerPallet: 0 } };
  const scenario = { ...day, depot, orders: day.orders.map((order) => ({ ...order, dueBy: 900 })) };
  const settings = runSettingsSchema.parse({ method: 'grasp' });
  await expect(solverTasks().solve({ scenario, settings }, () => {})).rejects.toThrow(
    `The method "Published GRASP" cannot plan this day, because it would ignore the plant's docks and need times.\n` +
      'Set Method to "Best in the time", which keeps every rule, and plan again.',
  );
});
