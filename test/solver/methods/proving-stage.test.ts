import { expect, test } from 'vitest';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { carryOut } from '../../../src-main/solver/carry-out.ts';
import { PalletisingStage } from '../../../src-main/solver/methods/palletising-stage.ts';
import { boundAside, isSmallDay, proveSmallDay } from '../../../src-main/solver/methods/proving-stage.ts';
import { RoutingStage } from '../../../src-main/solver/methods/routing-stage.ts';
import { Run } from '../../../src-main/solver/run.ts';
import { fixtureJson, fixtureScenario } from '../../support/fixtures.ts';
import { paperModelDay } from '../reference/exact/days.ts';

/** A greedy plan, and then only the stage under test. */
async function planWith(scenario, prove) {
  const { plan } = await carryOut(new Run(scenario, runSettingsSchema.parse({ iterations: 0 }), {}), async (run) => {
    const pallets = new PalletisingStage(run);
    await pallets.packFirst();
    await run.useFreight(pallets.freight);
    await new RoutingStage(run).construct();
    return { proof: await prove(run) };
  });
  return plan;
}

const proveIfSmall = (run) => (isSmallDay(run.day) ? proveSmallDay(run, Infinity) : undefined);
const cases = Object.keys(fixtureJson('cases/expected.json')).map((name) => `cases/${name}.json`);

test.each([...cases, 'days/paper-1.json', 'days/paper-2.json', 'days/paper-3.json'])('proves %s', async (name) => {
  const { proof, totals } = await planWith(fixtureScenario(name), proveIfSmall);
  expect(proof).toMatchObject({ optimal: true, lowerBound: expect.closeTo(totals.cost) });
});

test('proves a day with nothing to carry', async () => {
  const { proof } = await planWith({ ...paperModelDay(1), orders: [] }, proveIfSmall);
  expect(proof).toEqual({ lowerBound: 0, optimal: true, minVehicles: 0 });
});

test('proves a day of one supplier by counting trips, where its pallets are too many to enumerate', async () => {
  const scenario = fixtureScenario('cases/order-larger-than-a-truck.json');
  const [{ supplier }] = scenario.orders;
  const ready = { supplier, direction: 'pickup', priority: 0, palletType: scenario.palletTypes[0].id, quantity: 1 };
  const orders = Array.from({ length: 19 }, (_, i) => ({ ...ready, id: `O${i}`, heightMm: 1000, weightKg: 700 + i }));
  const vehicleTypes = scenario.vehicleTypes.map((type) => ({ ...type, count: 12 }));
  const { proof } = await planWith({ ...scenario, orders, vehicleTypes }, proveIfSmall);
  // Two pallets to a truck of 2,000 kg, which costs 1,000 and drives 20 km.
  expect(proof).toEqual({ lowerBound: 10_200, optimal: true, minVehicles: 10 });
});

test('without a clock, a larger day gets the same bound every time', async () => {
  const bounded = () => planWith(paperModelDay(5, 30), async (run) => (await boundAside(run)).proofFor(run.best));
  const { proof, totals } = await bounded();
  expect(proof.minVehicles).toBeGreaterThan(1);
  expect(proof.lowerBound).toBeGreaterThan(0);
  expect(proof.lowerBound).toBeLessThan(totals.cost);
  expect((await bounded()).proof).toEqual(proof);
});
