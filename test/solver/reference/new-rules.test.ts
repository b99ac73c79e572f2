/** What happens when rules are added to the scenario's schema and declared for the default method alone. */
import { expect, test, vi } from 'vitest';
import { InputError } from '../../../src-main/domain/input-error.ts';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { scenarioSchema } from '../../../src-main/domain/scenario.ts';
import { solve } from '../../../src-main/solver/pipeline.ts';
import { KNOWN_RULES } from '../../../src-main/solver/reference/known-rules.ts';
import { paperModelDay } from './exact/days.ts';

vi.mock('../../../src-main/domain/scenario.ts', async (importOriginal) => {
  const { z } = await import('zod');
  const real = await importOriginal<typeof import('../../../src-main/domain/scenario.ts')>();
  const vehicleType = real.vehicleTypeSchema.extend({
    access: z.enum(['any', 'side', 'rear', 'crane']).default('any'),
    rebate: z.number().default(0),
  });
  const [matrix, estimate] = real.travelSchema.options;
  const ferries = z.array(z.object({ minutes: z.number() })).optional();
  const travel = z.discriminatedUnion('kind', [matrix.extend({ ferries }), estimate]);
  return { ...real, scenarioSchema: real.scenarioSchema.extend({ vehicleTypes: z.array(vehicleType), travel }) };
});
KNOWN_RULES.auto.push('vehicleTypes.rebate');
KNOWN_RULES.grasp.push('vehicleTypes.rebate');

function plan(method, { vehicle = {}, travel = {}, suppliers = 4 }) {
  const day = paperModelDay(5, suppliers);
  const scenario = scenarioSchema.parse({
    ...day,
    vehicleTypes: [{ ...day.vehicleTypes[0], ...vehicle }],
    travel: { ...day.travel, ...travel },
  });
  return solve(scenario, runSettingsSchema.parse({ method, iterations: 5, threads: 1 }));
}

test.each(['auto', 'grasp', 'exact'])('%s refuses a new field and a new choice, by name', async (method) => {
  const error = await plan(method, { vehicle: { access: 'crane' }, travel: { ferries: [{ minutes: 5 }] } }).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  expect(error.faults.map(({ place }) => place)).toEqual([
    'vehicleTypes[0].access (vehicle type "TRUCK")',
    'travel.ferries',
  ]);
  expect(error.message).toContain(`the method "${method}" does not know this rule`);
});

test('a new rule at its default is no obstacle', async () => {
  expect((await plan('exact', { vehicle: { rebate: 0 } })).plan.proof.optimal).toBe(true);
});

test('a rule that one method declares is still refused by another', async () => {
  await expect(plan('exact', { vehicle: { rebate: 1 } })).rejects.toThrow('vehicleTypes[0].rebate');
});

test.each([
  ['auto', 4],
  ['auto', 20],
  ['grasp', 4],
])('%s gives no proof for %i suppliers under a rule that the bounds do not know', async (method, suppliers) => {
  const { plan: found } = await plan(method, { vehicle: { rebate: 1 }, suppliers });
  expect(found.routes.length).toBeGreaterThan(0);
  expect(found.proof).toBeUndefined();
});
