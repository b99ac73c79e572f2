/** Two workstations that both work on one day, and exchange their history. */
import { expect, onTestFinished, test, vi } from 'vitest';
import { asOrdered, dayUnderWay } from '../../src-main/domain/under-way/day-under-way.ts';
import { twoRounds } from '../solver/editing/two-rounds.ts';
import { exported, merge } from '../support/history-files.ts';
import { openOffice } from '../support/past-runs.ts';
import { callOffs, openSmallPlant } from '../support/plant-desk.ts';
import { moveBehind, openPlanned } from '../support/planning-app.ts';
import { planOf } from '../support/small-days.ts';

const [MON, TUE] = ['2097-01-07', '2097-01-08'];
const CLIPS = 'S1-pickup-CLIP';

const send = async (from, to) => merge(to, await exported(from), () => true);
const release = (desk, { id: runId, revision }) => desk.call('releases.add', { runId, revision });
const read = (desk, { id }) => desk.call('runs.get', { runId: id });

async function openDesks() {
  const [north, south] = [await openSmallPlant(), await openSmallPlant()];
  await north.importCallOffs(callOffs(`${MON},CLIP,500`));
  const run = await north.release(MON);
  return { north, south, run };
}

test('a day whose later release was withdrawn has no official plan at the other desk either', async () => {
  const { north, south } = await openDesks();
  await send(north, south);
  // The clock stands still, so both releases end in the same millisecond.
  vi.setSystemTime(Date.now() + 1000);
  onTestFinished(() => void vi.useRealTimers());
  const { id: runId } = await north.release(MON);
  await north.call('releases.withdraw', { date: MON, runId });
  await send(north, south);
  expect(await south.call('releases.list', { date: MON })).toEqual(await north.call('releases.list', { date: MON }));
});

test('a plan that got other pallet ids when it was released has those at both desks', async () => {
  const [north, south] = [await openSmallPlant(), await openSmallPlant()];
  await north.importCallOffs(callOffs(`${MON},AXLE,50`));
  const early = await north.plan(MON);
  await send(north, south);
  await north.importCallOffs(callOffs(`${MON},CLIP,100`), { answers: { 'list call-offs.csv': 'replace' } });
  await north.release(MON);
  await release(north, early);
  await send(north, south);
  const [here, there] = [await read(south, early), await read(north, early)];
  expect(there.plan.pallets[0].id).not.toBe(early.plan.pallets[0].id);
  expect([here.release, here.plan]).toEqual(['current', there.plan]);
});

test('undo does not change a draft that the other desk has released', async () => {
  const [{ desk: north, first, change }, south] = [await openPlanned(twoRounds), await openOffice()];
  const draft = await change(first, 'edits.apply', moveBehind(first, 'W2', 'E1'));
  const later = await change(draft, 'edits.apply', moveBehind(draft, 'W2', 'W1'));
  await send(north, south);
  await release(south, await read(south, later));
  await send(south, north);
  await north.call('undo.take', { direction: 'undo' });
  expect(await read(north, later)).toMatchObject({ release: 'current', plan: later.plan });
});

test('freight that was carried over comes back when the other desk hears that it is ready', async () => {
  const { north, south } = await openDesks();
  await north.call('today.noteReady', { date: MON, orders: [{ order: CLIPS, quantity: 1 }] });
  await north.call('today.carryOver', { date: MON, toDate: TUE });
  await send(north, south);
  await south.call('today.noteReady', { date: MON, orders: [{ order: CLIPS, quantity: 3 }] });
  await send(south, north);
  expect(await north.orders(TUE)).toMatchObject([{ quantity: 2 }]);
});

test('freight that both desks have carried over stays on the next day at each', async () => {
  const { north, south } = await openDesks();
  await north.call('today.noteReady', { date: MON, orders: [{ order: CLIPS, quantity: 1 }] });
  await send(north, south);
  for (const desk of [north, south]) await desk.call('today.carryOver', { date: MON, toDate: TUE });
  await send(north, south);
  await south.call('today.noteReady', { date: MON, orders: [{ order: CLIPS, quantity: 1 }] });
  await send(south, north);
  for (const desk of [north, south]) expect(await desk.orders(TUE)).toMatchObject([{ quantity: 4 }]);
});

test('a late order that a re-plan has placed is on the day at the other desk too', async () => {
  const { north, south } = await openDesks();
  const order = { supplier: 'S2', direction: 'pickup', boxType: 'CARTON', quantity: 2 };
  await north.call('today.addOrder', { date: MON, order });
  await north.call('today.noteReady', { date: MON, orders: [{ order: CLIPS, quantity: 2, restAtMin: 720 }] });
  const replan = await north.call('today.replan', { date: MON, nowMin: 0, settings: { iterations: 10, threads: 1 } });
  while (await north.call('runs.countUnderWay')) await new Promise((resolve) => setTimeout(resolve, 5));
  await release(north, await read(north, replan));
  await send(north, south);
  const shownAt = async (desk) => {
    const { reports, trucks, open, risks } = await desk.call('today.get', { date: MON, nowMin: 1 });
    return [reports.map(({ words }) => words), trucks, open, risks];
  };
  expect(await shownAt(south)).toEqual(await shownAt(north));
});

test('the day as it was ordered is found again in the scenario of a re-plan', async () => {
  const sites = [twoRounds.depot, ...twoRounds.suppliers];
  const km = sites.map((from) => sites.map((to) => Math.abs(from.location.x - to.location.x)));
  const day = { ...twoRounds, travel: { kind: 'matrix', ids: sites.map(({ id }) => id), km, minutes: km } };
  const released = await planOf(day, { iterations: 20 });
  const [{ vehicle, stops }] = released.routes;
  const events = [
    { kind: 'breakdown', vehicle, atMin: stops[0].departMin + 1, fetchNear: stops[0].supplier },
    { kind: 'ready', order: 'O4', quantity: 1, restAtMin: 600 },
  ];
  const { scenario, plan } = dayUnderWay(day, released, events, 0);
  expect([scenario.travel.ids.length, scenario.orders.length > 5]).toEqual([6, true]);
  for (const earlier of [day.orders, []]) expect(asOrdered(scenario, plan.underWay, earlier)).toEqual(day);
});
