/** Freight that moves from one day to another is neither lost nor counted twice. */
import { describe, expect, test } from 'vitest';
import { callOffs, openSmallPlant } from '../support/plant-desk.ts';

const [MON, TUE, WED] = ['2097-01-07', '2097-01-08', '2097-01-09'];
const CLIPS = 'S1-pickup-CLIP';

/** Monday is released with these pieces of a part that has 100 in a box. */
async function openReleased(pieces, ...rules) {
  const desk = await openSmallPlant();
  if (rules.length > 0) await desk.rule(...rules);
  await desk.importCallOffs(callOffs(`${MON},CLIP,${pieces}`));
  const { plan } = await desk.release(MON);
  return Object.assign(desk, {
    route: plan.routes[0],
    report: (quantity, restAtMin) =>
      desk.call('today.noteReady', { date: MON, orders: [{ order: CLIPS, quantity, restAtMin }] }),
    carry: () => desk.call('today.carryOver', { date: MON, toDate: TUE }),
    piecesOn: async (date) => (await desk.orders(date)).flatMap(({ pieces }) => pieces ?? []),
    accounts: async () =>
      (await desk.call('empties.accounts', {})).map(({ packaging, out, back }) => `${packaging} ${out} ${back}`),
    async replan(nowMin) {
      const settings = { iterations: 10, threads: 1 };
      const { id: runId } = await desk.call('today.replan', { date: MON, nowMin, settings });
      while (await desk.call('runs.countUnderWay')) await new Promise((resolve) => setTimeout(resolve, 5));
      return desk.call('runs.get', { runId });
    },
  });
}

const standing = { id: 'Daily', supplier: 'S1', direction: 'pickup', part: 'CLIP', boxType: 'BOX', weekdays: [1, 2] };
const stand = (desk) =>
  desk.call('standingOrders.save', { label: 'Add', orders: [{ ...standing, quantity: 3, pieces: 300 }] });
const fill = (desk, date) => desk.call('standingOrders.fill', { into: { date } });

describe("another day's freight in the usual amount", () => {
  test("is not taken for the day's call-off or its standing order when it was carried over", async () => {
    const desk = await openReleased(300);
    await desk.report(0);
    await desk.carry();
    const file = callOffs(`${TUE},CLIP,300`);
    await expect(desk.importCallOffs(file)).rejects.toThrow(/1 row looks like a carried-over order/);
    await desk.importCallOffs(file, { answers: { 'like carried': 'further' } });
    expect(await desk.piecesOn(TUE)).toEqual([300, 300]);
    await desk.undo();
    await stand(desk);
    await fill(desk, TUE);
    expect(await desk.piecesOn(TUE)).toEqual([300, 300]);
  });

  test('stands for the standing order of the day called for when it is collected early', async () => {
    const desk = await openSmallPlant();
    const record = { route: 'R1', supplier: 'S1', weekdays: [1], stockDays: 2 };
    await desk.call('regular.save', { label: 'Add', saves: [{ record }] });
    await desk.importCallOffs(callOffs(`${TUE},CLIP,300`));
    await stand(desk);
    expect([await fill(desk, MON), await fill(desk, TUE)]).toMatchObject([{ added: 1 }, { added: 0 }]);
  });
});

test('copying a day neither replaces nor repeats freight that was carried over', async () => {
  const desk = await openReleased(500);
  await desk.report(3);
  await desk.carry();
  await desk.call('days.copy', { from: MON, to: TUE });
  await desk.call('days.copy', { from: TUE, to: WED });
  expect([await desk.piecesOn(TUE), await desk.piecesOn(WED)]).toEqual([[200, 500], [500]]);
});

test('copying a day keeps the call-offs that are collected early on it, also in a what-if', async () => {
  const [desk, nextMonday] = [await openSmallPlant(), '2097-01-14'];
  const record = { route: 'R1', supplier: 'S1', weekdays: [1], stockDays: 2 };
  await desk.call('regular.save', { label: 'Add', saves: [{ record }] });
  await desk.importCallOffs(callOffs(`${MON},CLIP,100`, `${TUE},CLIP,200`, `${TUE},HOSE,20`));
  await desk.importCallOffs(callOffs('2097-01-15,CLIP,700', `${nextMonday},AXLE,50`), { name: 'next.csv' });
  const [{ id: scenarioId }] = await desk.call('scenarios.list', { date: MON });
  await desk.call('scenarios.copy', { scenarioId, name: 'What-if' });
  expect(await desk.call('days.countReplaced', { date: nextMonday })).toBe(1);
  for (let turn = 0; turn < 2; turn++) {
    await desk.call('days.copy', { from: MON, to: nextMonday, withWhatIfs: true });
    const pieces = (await desk.orders(nextMonday)).map(({ pieces }) => pieces);
    expect(pieces.sort((a, b) => a - b)).toEqual([20, 100, 700]);
    const { scenarios } = await desk.call('days.get', { date: nextMonday });
    expect(scenarios.map(({ hasOwnOrders }) => hasOwnOrders)).toEqual([false, false]);
  }
});

describe('the pieces of a split order', () => {
  test('add up to the call-off when the rest is carried over, also after some of it has come back', async () => {
    const desk = await openReleased(450);
    await desk.report(2);
    await desk.carry();
    expect(await desk.piecesOn(TUE)).toEqual([250]);
    await desk.report(3);
    expect(await desk.piecesOn(TUE)).toEqual([150]);
    await desk.report(1);
    await desk.carry();
    expect(await desk.piecesOn(TUE)).toEqual([150, 200]);
  });

  test('add up when the rest comes later in the day, and grow with further boxes', async () => {
    const desk = await openReleased(450);
    const planned = async () => (await desk.replan(0)).input.orders.map(({ pieces }) => pieces);
    await desk.report(2, 12 * 60);
    expect(await planned()).toEqual([200, 250]);
    await desk.report(7);
    expect(await planned()).toEqual([700]);
  });
});

describe('the account of empties', () => {
  const RULES = [{ rule: 'one for one' }, { packaging: 'EUR', rule: 'one for one' }];

  test('counts boxes beyond the order once if they are carried over, and no pallet that had no boxes', async () => {
    const desk = await openReleased(500, ...RULES);
    await desk.report(0);
    expect(await desk.accounts()).toEqual(['BOX 5 0', 'EUR 1 0']);
    await desk.report(7);
    expect(await desk.accounts()).toEqual(['BOX 5 7', 'EUR 1 1']);
    await desk.carry();
    await desk.release(TUE);
    expect(await desk.accounts()).toEqual(['BOX 5 7', 'EUR 1 2']);
  });

  test('leaves out the stops that a broken-down truck never reached, with or without a new plan', async () => {
    const desk = await openReleased(500, ...RULES);
    const { vehicle, departMin, stops } = desk.route;
    const breakDown = (atMin) => desk.call('today.noteBreakdown', { date: MON, nowMin: atMin, atMin, vehicle });
    await breakDown(stops[0].departMin + 1);
    expect(await desk.accounts()).toEqual(['BOX 5 5', 'EUR 1 1']);
    await breakDown(departMin + 1);
    expect(await desk.accounts()).toEqual([]);
    const { id: runId, revision } = await desk.replan(departMin + 2);
    await desk.call('releases.add', { runId, revision });
    expect(await desk.accounts()).toEqual(['BOX 0 5', 'EUR 0 1']);
  });
});
