import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { checkPlan } from '../../../src-main/domain/check/check-plan.ts';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { solve } from '../../../src-main/solver/pipeline.ts';
import { fixtureJson, fixtureScenario } from '../../support/fixtures.ts';
import { paperModelDay, tinyDays } from '../reference/exact/days.ts';

const workerFile = fileURLToPath(new URL('../../../src-main/solver/threads/worker.ts', import.meta.url));
const plan = (scenario, settings, context) =>
  solve(scenario, runSettingsSchema.parse({ threads: 1, ...settings }), context);

describe.each(['exact', 'grasp'])('%s', (method) => {
  test('answers each case', async () => {
    for (const [name, expected] of Object.entries(fixtureJson('cases/expected.json'))) {
      const { totals, unassigned } = (await plan(fixtureScenario(`cases/${name}.json`), { method, iterations: 50 }))
        .plan;
      const found = { ...totals, km: Number(totals.km.toFixed(2)), unassigned: unassigned.length };
      // Clusters are the paper's heuristic, and need not be the shortest.
      const { km, vehicles, ...always } = expected;
      expect(found, name).toMatchObject(method === 'exact' ? expected : always);
    }
  });

  test.each(Object.entries(fixtureJson('sense/expected.json')).filter(([name]) => name.startsWith('heavy-boxes')))(
    'shares out heavy boxes: %s',
    async (name, { vehicles, cost }) => {
      const { totals } = (await plan(fixtureScenario(`sense/${name}.json`), { method, iterations: 50 })).plan;
      expect(totals).toMatchObject({ vehicles, cost });
    },
  );

  test('says so when it is stopped before any model', async () => {
    const stop = new AbortController();
    const context = { signal: stop.signal, onPlan: () => stop.abort() };
    const { plan: found, report } = await plan(paperModelDay(5, 7), { method, iterations: 10 }, context);
    expect(found.unassigned).toEqual([]);
    expect(report.models).toEqual([]);
    expect(report.note).toContain("Milkrun's own");
  });

  test('gives a valid plan under any mix of rules, and claims nothing that brute force refutes', async () => {
    for (const { seed, scenario, day, optimum } of tinyDays(16)) {
      const { plan: found } = await plan(scenario, { method, iterations: 20 });
      expect(checkPlan(scenario, found), `seed ${seed}`).toEqual([]);
      expect(found.method).toBe(method);
      const readyOnly = day.options.flat().every(({ pieces }) => pieces.every(({ boxes }) => !boxes));
      if (readyOnly) expect(found.proof.lowerBound, `seed ${seed}`).toBeLessThanOrEqual(optimum + 0.011);
    }
  });

  test('repeats itself without a clock, and records its models', async () => {
    const scenario = paperModelDay(5, 7);
    const [first, second] = [
      await plan(scenario, { method, iterations: 10 }),
      await plan(scenario, { method, iterations: 10 }),
    ];
    expect(second.plan).toEqual(first.plan);
    expect(first.report.note).toBeUndefined();
    expect(first.report.models).toContainEqual(
      expect.objectContaining({ model: 'commodity flow', gap: expect.any(Number) }),
    );
  });

  test('stops while HiGHS is at work, and keeps its plan', async () => {
    const scenario = paperModelDay(1, 45);
    const stop = new AbortController();
    // Unless the stop is heard, the run outlasts the test.
    const onProgress = ({ stage, best }) => best && stage !== 'palletising' && setTimeout(() => stop.abort(), 700);
    const settings = { method, timeLimitSec: 3600 };
    const { plan: found, report } = await plan(scenario, settings, { workerFile, signal: stop.signal, onProgress });
    expect(report.ended).toBe('stopped');
    expect(found.unassigned).toEqual([]);
  });
});

test('grasp puts every load to the packing model', async () => {
  const { report } = await plan(fixtureScenario('examples/two-suppliers.scenario.json'), {
    method: 'grasp',
    iterations: 5,
  });
  expect(report.models).toContainEqual(expect.objectContaining({ model: 'packing a truck', gap: 0 }));
  expect(report.note).toBeUndefined();
});
