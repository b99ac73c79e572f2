/** The solver's part is played here, to make it misbehave. The end-to-end tests have the real one. */
import { expect, onTestFinished, test, vi } from 'vitest';
import { readPlan } from '../../src-main/domain/read-plan.ts';
import { fixtureJson, fixturePath } from '../support/fixtures.ts';
import { openTestApp } from '../support/test-app.ts';

const plan = readPlan(fixtureJson('examples/two-suppliers.plan.json'));
const report = { ended: 'limit', seconds: 1, threads: 1, iterations: 5, models: [] };

async function startRun() {
  const desk = openTestApp();
  desk.pick = fixturePath('examples/two-suppliers.scenario.json');
  const scenarioId = (await desk.call('scenarioFile.open')).scenario.id;
  const runId = (await desk.call('runs.start', { scenarioId, settings: { seed: 7 } })).id;
  return { desk, scenarioId, runId, solver: desk.processes[0], stored: () => desk.call('runs.get', { runId }) };
}

test('a run keeps its input, settings and plan, whatever becomes of its scenario', async () => {
  const { desk, scenarioId, runId, solver, stored } = await startRun();
  await solver.finish({ plan, report });
  await solver.die();
  expect(solver.isKilled).toBe(true);
  expect(await desk.call('scenarios.changedSince', { runId })).toEqual([]);
  await desk.call('orders.delete', { scenarioId, ids: ['A-out'] });
  expect(await desk.call('scenarios.changedSince', { runId })).not.toEqual([]);
  await desk.call('scenarios.delete', { scenarioId });
  desk.restart();
  const input = solver.received[0].args.scenario;
  const totals = { ...plan.totals, unassigned: 0 };
  expect(await stored()).toMatchObject({
    state: 'done',
    settings: { seed: 7 },
    appVersion: desk.host.version,
    input,
    plan,
    report,
    totals,
  });
});

test('a plan that breaks a rule is never stored', async () => {
  const { solver, stored } = await startRun();
  await solver.tell({ plan });
  await solver.finish({ plan: { ...plan, routes: [] }, report });
  expect(await stored()).toMatchObject({ state: 'failed', failure: expect.stringContaining('breaks a rule'), plan });
});

test('a run that the app does not outlive is interrupted, and keeps its best plan', async () => {
  const { desk, solver, stored } = await startRun();
  await solver.tell({ plan });
  desk.restart();
  expect(solver.isKilled).toBe(true);
  expect(await stored()).toMatchObject({ state: 'interrupted', plan });
});

test('a solver that ignores Stop is killed', async () => {
  const { desk, runId, solver, stored } = await startRun();
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  await desk.call('runs.stop', { runId });
  expect(solver.received.at(-1)).toMatchObject({ task: 'stop' });
  vi.runAllTimers();
  expect([solver.isKilled, (await stored()).state]).toEqual([true, 'stopped']);
});

test('runs take turns, also after a solver has died', async () => {
  const { desk, scenarioId, solver } = await startRun();
  const states = async () => (await desk.call('runs.list', { limit: 9 })).map(({ state }) => state).reverse();
  const second = await desk.call('runs.start', { scenarioId });
  await desk.call('runs.start', { scenarioId });
  await desk.call('runs.stop', { runId: second.id });
  expect(await states()).toEqual(['running', 'stopped', 'queued']);
  await solver.die();
  expect(await states()).toEqual(['failed', 'stopped', 'running']);
});
