import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { runSettingsSchema } from '../../src-main/domain/run.ts';
import { wallClock } from '../../src-main/solver/budget.ts';
import { solve } from '../../src-main/solver/pipeline.ts';
import { Run } from '../../src-main/solver/run.ts';
import { fixtureScenario } from '../support/fixtures.ts';
import { shortRouteDay } from '../support/short-route-days.ts';
import { planOf, smallDay } from '../support/small-days.ts';

const workerFile = fileURLToPath(new URL('../../src-main/solver/threads/worker.ts', import.meta.url));
const wholeDay = fixtureScenario('days/office-1.json');
const office = {
  ...wholeDay,
  orders: wholeDay.orders.filter(({ supplier, boxType }) => supplier <= '0030' && boxType?.startsWith('KLT-4')),
};

test('a seed and a count of steps give the same plan, on a worker or without one', async () => {
  const settings = runSettingsSchema.parse({ iterations: 200, seed: 5, threads: 1 });
  const { plan, report } = await solve(office, settings, { workerFile });
  expect(plan).toEqual(await planOf(office, settings));
  expect(plan).not.toEqual(await planOf(office, { ...settings, seed: 6 }));
  expect(report).toMatchObject({ ended: 'limit', threads: 1, iterations: 200 });
});

test('it streams progress and valid plans, and when stopped keeps the best so far', async () => {
  const stop = new AbortController();
  const [plans, stages] = [[], new Set()];
  const { plan, report } = await solve(office, runSettingsSchema.parse({ timeLimitSec: 100, threads: 2 }), {
    workerFile,
    signal: stop.signal,
    onProgress: ({ stage }) => stages.add(stage),
    onPlan: (better) => plans.push(better) === 2 && stop.abort(),
  });
  expect(report).toMatchObject({ ended: 'stopped', threads: 2 });
  expect(stages).toContain('palletising');
  for (const each of [...plans, plan]) expect(checkPlan(office, each)).toEqual([]);
  expect(plans[1].totals.cost).toBeLessThan(plans[0].totals.cost);
  expect(plan.totals.cost).toBeLessThanOrEqual(plans[1].totals.cost);
  expect(plan.unassigned).toEqual([]);
});

test('a day of many mixes gets a complete first plan on rough pallets, and then better pallets', async () => {
  const stop = new AbortController();
  const plans = [];
  const { plan } = await solve(wholeDay, runSettingsSchema.parse({ timeLimitSec: 100, threads: 2 }), {
    workerFile,
    signal: stop.signal,
    // The first greedy routes on the better pallets may cost more, so the plan on rough ones can outlast the repacking.
    onPlan(better) {
      plans.push(better);
      if (better.totals.pallets < plans[0].totals.pallets) stop.abort();
    },
  });
  expect(plans[0].unassigned).toEqual([]);
  expect(checkPlan(wholeDay, plans[0])).toEqual([]);
  expect(plan.totals.pallets).toBeLessThan(plans[0].totals.pallets);
});

test('a run stopped before it began still gives a valid plan', async () => {
  const { plan, report } = await solve(office, runSettingsSchema.parse({}), { signal: AbortSignal.abort() });
  expect(report.ended).toBe('stopped');
  expect(checkPlan(office, plan)).toEqual([]);
});

test('a day too large for the time left gets a plan for the suppliers reached, and claims no proof', async () => {
  const settings = runSettingsSchema.parse({ timeLimitSec: 1 });
  const { plan, report } = await solve(wholeDay, settings, { startedAt: wallClock() - 2000 });
  expect(checkPlan(wholeDay, plan)).toEqual([]);
  expect(report).toMatchObject({ ended: 'limit', iterations: 0 });
  expect(plan.routes).not.toEqual([]);
  expect(plan.proof).toBeUndefined();
  expect(plan.unassigned.at(-1).reason).toMatch(/^The time ran out/);
});

test("the time that a caller needs afterwards is kept back from the search's", () => {
  const searchMs = (context) => {
    const run = new Run(wholeDay, runSettingsSchema.parse({ timeLimitSec: 10 }), { startedAt: 0, ...context });
    run.close();
    return run.deadline;
  };
  const boxes = wholeDay.orders.reduce((total, { boxType, quantity }) => total + (boxType ? quantity : 0), 0);
  expect(searchMs({}) - searchMs({ afterwardsMsPerBox: 0.1 })).toBeCloseTo(0.1 * boxes);
});

test('a day with nothing to carry gets an empty plan without waiting for the limit', async () => {
  const { plan } = await solve(smallDay({ orders: [] }), runSettingsSchema.parse({ timeLimitSec: 3600 }));
  expect(plan).toMatchObject({ routes: [], unassigned: [], totals: { vehicles: 0, cost: 0 } });
});

test('a solver thread that cannot start fails the run', async () => {
  await expect(solve(office, runSettingsSchema.parse({}), { workerFile: `${workerFile}.missing.js` })).rejects.toThrow(
    /missing/,
  );
});

test('threads that dive side by side keep to a fleet with no truck to spare', async () => {
  const { totals } = await planOf(shortRouteDay(160, 1, { windowMin: 60 }), { iterations: 3000 });
  const scenario = shortRouteDay(160, 1, { windowMin: 60, count: totals.vehicles });
  const { plan } = await solve(scenario, runSettingsSchema.parse({ timeLimitSec: 4, threads: 2 }), { workerFile });
  expect(checkPlan(scenario, plan)).toEqual([]);
  expect(plan.totals.vehicles).toBeLessThanOrEqual(totals.vehicles);
});
