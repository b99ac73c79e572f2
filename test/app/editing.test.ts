import { expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { scenarioLookupsOf } from '../../src-main/domain/lookups.ts';
import { waiverOf } from '../../src-main/domain/waivers.ts';
import { roundsOf, twoRounds } from '../solver/editing/two-rounds.ts';
import { moveBehind, openPlanned, stopOf, vehicleOf } from '../support/planning-app.ts';

const undo = (desk) => desk.call('undo.take', { direction: 'undo' });
const redo = (desk) => desk.call('undo.take', { direction: 'redo' });
const numbers = async (desk) => (await desk.call('runs.list', { limit: 9 })).map(({ number }) => number);
const waiverFor = (run, code) =>
  waiverOf(
    scenarioLookupsOf(run.input),
    run.plan,
    run.violations.find((violation) => violation.code === code),
  );

test("edits go into one draft, step by step of the undo history, and the solver's plan stays", async () => {
  const { desk, first, change, read } = await openPlanned(twoRounds);
  const moved = await change(first, 'edits.apply', moveBehind(first, 'W2', 'E1'));
  expect(moved).toMatchObject({ number: 2, origin: 'edit', parentRunId: first.id, violationCount: 0 });
  expect(roundsOf(moved.plan)).toEqual([['E1', 'E2', 'W2'], ['W1']]);
  const off = await change(moved, 'edits.apply', { edit: { kind: 'unassign-stop', ...stopOf(moved, 'E2') } });
  expect([off.id, off.totals.unassigned, await numbers(desk)]).toEqual([moved.id, 1, [2, 1]]);
  expect(await read(first.id)).toEqual(first);

  expect(await undo(desk)).toEqual({ label: 'Take E2 off the plan' });
  expect(await read(moved.id)).toEqual(moved);
  const again = await change(moved, 'edits.apply', moveBehind(moved, 'W2', 'W1'));
  expect(again.totals).toEqual(first.totals);
  await undo(desk);
  await undo(desk);
  expect((await desk.call('runs.outline', { runId: moved.id, orElse: [first.id] })).id).toBe(first.id);
  await redo(desk);
  expect(await read(moved.id)).toEqual(moved);
});

test('a trial tells what an edit would do, and stores nothing', async () => {
  const { desk, first, on } = await openPlanned(twoRounds);
  const trial = await on(first, 'edits.try', moveBehind(first, 'W1', 'E1'));
  expect(trial.violations.map(({ code, place }) => [code, place.supplier])).toContainEqual(['window-missed', 'W1']);
  expect(await numbers(desk)).toEqual([1]);
  expect(await on(first, 'edits.apply', moveBehind(first, 'W1', 'E1'))).toMatchObject(trial);
});

test('an edit of a plan that has changed since it was seen is refused, also while it waits its turn', async () => {
  const { first, change, on } = await openPlanned(twoRounds);
  const draft = await change(first, 'edits.apply', moveBehind(first, 'W2', 'E1'));
  const takeOff = { edit: { kind: 'unassign-stop', route: 0, stop: 0 } };
  const both = await Promise.allSettled([on(draft, 'edits.apply', takeOff), on(draft, 'edits.apply', takeOff)]);
  expect(both.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
  await expect(on(draft, 'edits.apply', takeOff)).rejects.toThrow('The plan has just changed');
});

test('an editor that dies loses only the edit in hand', async () => {
  const { first, helpers, on } = await openPlanned(twoRounds);
  await on(first, 'edits.try', moveBehind(first, 'W2', 'E1'));
  helpers.at(-1).isMute = true;
  const lost = on(first, 'edits.apply', moveBehind(first, 'W2', 'E1'));
  setTimeout(helpers.at(-1).die);
  await expect(lost).rejects.toThrow('The plan is as it was');
  expect((await on(first, 'edits.apply', moveBehind(first, 'W2', 'E1'))).violations).toEqual([]);
});

test('a waived window changes the scenario and mends the draft, in one step', async () => {
  const { desk, first, change, read } = await openPlanned(twoRounds);
  const late = await change(first, 'edits.apply', moveBehind(first, 'W1', 'E1'));
  // E2 opens at 06:00, and W1 is 30 minutes from it.
  const { terms, override } = waiverFor(late, 'window-missed');
  expect(terms).toBe('open until 06:35');
  const agreed = await change(late, 'edits.override', { override: { ...override, note: 'By phone' } });
  expect([agreed.id, agreed.violations, checkPlan(agreed.input, agreed.plan)]).toEqual([late.id, [], []]);
  expect(await desk.call('scenarios.changedSince', { runId: agreed.id })).toEqual([]);
  expect(await desk.call('scenarios.changedSince', { runId: first.id })).not.toEqual([]);
  await undo(desk);
  expect(await read(late.id)).toEqual(late);
  expect(await desk.call('scenarios.changedSince', { runId: first.id })).toEqual([]);
});

test('a supplier can admit a type of vehicle for the day', async () => {
  const suppliers = twoRounds.suppliers.map((site) => (site.id === 'W1' ? { ...site, vehicleTypes: ['TRUCK'] } : site));
  const { first, change } = await openPlanned({ ...twoRounds, suppliers });
  const edit = { kind: 'move-stop', ...stopOf(first, 'W1'), to: { place: 'new-vehicle', vehicleType: 'VAN' } };
  const refused = await change(first, 'edits.apply', { edit });
  const agreed = await change(refused, 'edits.override', waiverFor(refused, 'vehicle-refused'));
  expect([vehicleOf(agreed, 'W1'), agreed.violations]).toEqual(['V-1', []]);
});

test('a late order goes to its best place, or stays behind if it has none, and a bad one changes nothing', async () => {
  const { desk, first, change, on } = await openPlanned(twoRounds);
  const order = { supplier: 'E2', direction: 'pickup', palletType: 'EUR', quantity: 1, heightMm: 900, weightKg: 50 };
  await expect(on(first, 'edits.addOrder', { order: { ...order, palletType: 'NONE' } })).rejects.toThrow(
    /^order\.palletType: /,
  );
  expect(await desk.call('scenarios.changedSince', { runId: first.id })).toEqual([]);

  const added = await change(first, 'edits.addOrder', { order });
  expect(added.totals).toEqual({ ...first.totals, pallets: 9 });
  const stuck = await change(added, 'edits.addOrder', { order: { ...order, weightKg: 20_000 } });
  expect(stuck.plan.unassigned.map((entry) => entry.order)).toEqual(['Late-2']);
  await undo(desk);
  await undo(desk);
  expect([await numbers(desk), await desk.call('scenarios.changedSince', { runId: first.id })]).toEqual([[1], []]);
});

test('a late order is carried as entered where the others are scaled', async () => {
  const { desk, scenarioId, first, change } = await openPlanned(twoRounds);
  await desk.call('scenarios.override', { scenarioId, override: { kind: 'scaleOrders', percent: 100 } });
  const { input } = await change(first, 'edits.addOrder', { order: { ...twoRounds.orders[0], id: 'Late' } });
  const quantities = first.input.orders.map(({ quantity }) => quantity);
  expect(input.orders.map(({ quantity }) => quantity)).toEqual([...quantities.map((each) => 2 * each), quantities[0]]);
});

test('a re-plan keeps to its locks, closes the draft that it came from, and can be undone', async () => {
  const { desk, first, change, replan, read } = await openPlanned(twoRounds);
  const detour = await change(first, 'edits.apply', moveBehind(first, 'W2', 'E1'));
  const locks = { vehicles: [vehicleOf(detour, 'E1')], suppliers: [] };
  await desk.call('locks.set', { runId: detour.id, locks, isLocked: true });
  const again = await replan(detour);
  expect(again).toMatchObject({ state: 'done', origin: 'replan', parentRunId: detour.id });
  expect(roundsOf(again.plan)).toEqual(roundsOf(detour.plan));
  expect(await desk.call('locks.get', { runId: again.id })).toEqual(locks);
  await expect(change(detour, 'edits.apply', moveBehind(detour, 'W2', 'W1'))).rejects.toThrow('is locked');
  const takeOff = { edit: { kind: 'unassign-stop', ...stopOf(detour, 'W1') } };
  expect((await change(detour, 'edits.apply', takeOff)).number).toBe(4);

  await undo(desk);
  expect([await undo(desk), await numbers(desk)]).toEqual([{ label: 'Re-plan' }, [2, 1]]);
  await redo(desk);
  expect(await read(again.id)).toEqual(again);
});
