import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { today } from '../../src-main/app/days/open-day.ts';
import { sum } from '../../src-main/domain/collections.ts';
import { returnsOf } from '../../src-main/domain/empties/returns.ts';
import { addDays } from '../../src-main/domain/period.ts';
import { callOffs, openSmallPlant } from '../support/plant-desk.ts';

const [MON, TUE, WED, THU] = [7, 8, 9, 10].map((day) => addDays('2097-01-01', day - 1));

async function openWith(rules, ...lines) {
  const desk = await openSmallPlant();
  await desk.rule(...rules);
  await desk.importCallOffs(callOffs(...lines));
  const emptiesOn = async (date) => (await desk.orders(date)).filter(({ empties }) => empties);
  return Object.assign(desk, {
    emptiesOn,
    counts: (...dates) => Promise.all(dates.map(async (date) => sum(await emptiesOn(date), (each) => each.quantity))),
    type: (date, ...orders) => desk.call('orders.save', { into: { date }, label: 'Type', orders }),
    remove: async (date, ids) =>
      desk.call('orders.delete', { scenarioId: (await desk.call('scenarios.list', { date }))[0].id, ids }),
  });
}
const ONE_FOR_ONE = [{ rule: 'one for one' }];

describe('return orders', () => {
  test('go at the empty weight, folded where the type folds, and not for packaging that is thrown away', async () => {
    const rules = [{ supplier: 'S2', rule: 'one for one' }, ...ONE_FOR_ONE, { packaging: 'CARTON', rule: 'none' }];
    const desk = await openWith(rules, `${MON},CLIP,250`, `${MON},HOSE,400`, `${MON},AXLE,100`, `${MON},FOAM,30`);
    expect(await desk.emptiesOn(MON)).toMatchObject([
      { supplier: 'S1', direction: 'delivery', boxType: 'BOX', quantity: 3, boxWeightKg: 1.1, empties: 'open' },
      { boxType: 'FOLD', quantity: 20, boxWeightKg: 3, empties: 'folded' },
      { supplier: 'S2', palletType: 'GIBO', quantity: 2, weightKg: 70, heightMm: 970 },
    ]);
    const { plan } = await desk.plan(MON);
    const folded = plan.pallets.flatMap(({ boxes = [] }) => boxes).filter(({ order }) => order === 'E-S1-FOLD');
    expect(folded.map(({ dz }) => dz)).toEqual(Array(20).fill(95));
  });

  test('follow changed call-offs without doubling, and go with them, with the rule and with an undo', async () => {
    const desk = await openWith(ONE_FOR_ONE, `${MON},CLIP,200`, `${TUE},CLIP,300`);
    for (let turn = 0; turn < 2; turn++) await desk.importCallOffs(callOffs(`${MON},CLIP,500`, `${TUE},CLIP,300`));
    expect(await desk.counts(MON, TUE)).toEqual([5, 3]);
    await desk.undo();
    expect(await desk.counts(MON, TUE)).toEqual([2, 3]);
    await desk.call('days.copy', { from: MON, to: WED });
    await desk.remove(
      MON,
      (await desk.orders(MON)).map(({ id }) => id),
    );
    expect([await desk.orders(MON), await desk.counts(WED)]).toEqual([[], [2]]);
    await desk.call('empties.deleteRules', { rules: ONE_FOR_ONE });
    expect(await desk.counts(TUE, WED)).toEqual([0, 0]);
  });

  test('are less what is sent anyway, and are left to the dispatcher who edits or deletes them', async () => {
    const desk = await openWith(ONE_FOR_ONE, `${MON},CLIP,1000`);
    await desk.type(MON, { id: 'mirror', supplier: 'S1', direction: 'delivery', boxType: 'BOX', quantity: 4 });
    const [order] = await desk.emptiesOn(MON);
    expect(order.quantity).toBe(6);
    await desk.type(MON, { ...order, quantity: 8 });
    await desk.importCallOffs(callOffs(`${MON},CLIP,2000`));
    expect(await desk.counts(MON)).toEqual([8]);
    await desk.remove(MON, [order.id]);
    expect(await desk.counts(MON)).toEqual([16]);
    await desk.remove(MON, [order.id]);
    await desk.importCallOffs(callOffs(`${MON},CLIP,3000`));
    expect(await desk.counts(MON)).toEqual([0]);
  });

  test('are those of a what-if by its own call-offs', async () => {
    const desk = await openWith(ONE_FOR_ONE, `${MON},CLIP,200`);
    const [main] = await desk.call('scenarios.list', { date: MON });
    const into = { scenarioId: (await desk.call('scenarios.copy', { scenarioId: main.id, name: 'More' })).id };
    const quantities = async () => (await desk.call('orders.list', into)).map(({ quantity }) => quantity);
    await desk.importCallOffs(callOffs(`${MON},CLIP,300`));
    expect(await quantities()).toEqual([3, 3]);
    await desk.call('orders.save', { into, label: 'Edit', orders: [{ ...(await desk.orders(MON))[0], quantity: 9 }] });
    expect([await quantities(), await desk.counts(MON)]).toEqual([[9, 9], [3]]);
  });

  test('stay as they are on a released day that has begun, and freight that is carried over brings no more', async () => {
    const [past, next] = ['2020-01-06', MON];
    const desk = await openWith(ONE_FOR_ONE, `${past},CLIP,500`, `${next},CLIP,100`);
    await desk.release(past);
    await desk.call('today.noteReady', { date: past, orders: [{ order: 'S1-pickup-CLIP', quantity: 2 }] });
    await desk.call('today.carryOver', { date: past, toDate: next });
    await desk.importCallOffs(callOffs(`${past},CLIP,900`, `${next},CLIP,200`), {
      answers: { 'like carried': 'further' },
    });
    expect((await desk.orders(next)).filter(({ part }) => part).map(({ quantity }) => quantity)).toEqual([2, 3]);
    expect(await desk.counts(past, next)).toEqual([5, 2]);
  });

  test('go ahead with the collection before, and catch up where that day is released', async () => {
    const desk = await openWith([{ rule: 'ahead' }], `${MON},CLIP,100`, `${TUE},CLIP,200`, `${THU},CLIP,400`);
    expect(await desk.counts(MON, TUE, THU)).toEqual([3, 4, 0]);
    await desk.release(MON);
    await desk.importCallOffs(callOffs(`${MON},CLIP,100`, `${TUE},CLIP,700`, `${THU},CLIP,400`));
    expect(await desk.counts(MON, TUE, THU)).toEqual([3, 9, 0]);
  });

  test('that go ahead follow a deleted day, and a late order on a day that has begun', async () => {
    const past = addDays(today(), -1);
    const [next, last] = [addDays(past, 7), addDays(past, 8)];
    const desk = await openWith([{ rule: 'ahead' }], `${past},CLIP,100`, `${next},CLIP,200`, `${last},CLIP,400`);
    await desk.release(past);
    expect(await desk.counts(past, next, last)).toEqual([3, 4, 0]);
    await desk.type(past, { ...(await desk.orders(past))[0], id: 'More', pieces: 500, quantity: 5 });
    expect(await desk.counts(past, next, last)).toEqual([3, 9, 0]);
    await desk.call('scenarios.delete', { scenarioId: (await desk.call('scenarios.list', { date: next }))[0].id });
    expect(await desk.counts(past, last)).toEqual([3, 7]);
  });

  test('of a released day that is still to come follow a corrected part', async () => {
    const desk = await openWith(ONE_FOR_ONE, `${MON},CLIP,300`);
    await desk.release(MON);
    await desk.importTable('parts', 'Part,Supplier,Packaging,Pieces per box,Gross kg\nCLIP,S1,FOLD,50,7');
    expect(await desk.emptiesOn(MON)).toMatchObject([{ boxType: 'FOLD', quantity: 6 }]);
  });

  test('follow the rules again once the release is withdrawn', async () => {
    const desk = await openWith(ONE_FOR_ONE, `${MON},CLIP,300`);
    const { id: runId } = await desk.release(MON);
    await desk.rule({ rule: 'none' });
    expect(await desk.counts(MON)).toEqual([3]);
    await desk.call('releases.withdraw', { date: MON, runId });
    expect(await desk.counts(MON)).toEqual([0]);
  });

  test('that go ahead add up to the call-offs, and are never late where an earlier collection could take them', () => {
    const calls = fc.uniqueArray(fc.tuple(fc.nat(25), fc.integer({ min: 1, max: 50 })), {
      selector: ([day]) => day,
      minLength: 1,
    });
    fc.assert(
      fc.property(calls, fc.integer({ min: 1, max: 14 }), (days, daysAhead) => {
        const common = { supplier: 'S', direction: 'pickup', boxType: 'B', kind: 'parts' };
        const flows = days.map(([day, quantity]) => ({ ...common, date: addDays(MON, day), quantity }));
        const returns = returnsOf(flows, [{ rule: 'ahead', daysAhead }], () => true);
        const until = (rows, last) => sum(rows, ({ date, quantity }) => (date <= last ? quantity : 0));
        expect(until(returns, '9999')).toBe(until(flows, '9999'));
        const [first] = flows.map(({ date }) => date).sort();
        for (const { date } of flows) {
          const latest = [first, addDays(date, -daysAhead)].sort()[1];
          expect(until(returns, latest)).toBeGreaterThanOrEqual(until(flows, date));
        }
      }),
      { seed: 3 },
    );
  });
});

test("a supplier's account counts released plans, actual quantities, opening stock and corrections", async () => {
  const rules = [...ONE_FOR_ONE, { packaging: 'CARTON', rule: 'none' }];
  const desk = await openWith(rules, `${MON},HOSE,200`, `${MON},FOAM,9`, `${TUE},HOSE,100`, `${WED},HOSE,60`);
  for (const date of [MON, MON, TUE]) await desk.release(date);
  await desk.plan(WED);
  await desk.call('today.noteReady', { date: TUE, orders: [{ order: 'S1-pickup-HOSE', quantity: 2 }] });
  const pair = { supplier: 'S1', packaging: 'FOLD' };
  const entries = [
    { ...pair, date: MON, kind: 'opening stock', quantity: 40 },
    { ...pair, date: TUE, kind: 'correction', quantity: -1, note: 'Broken <b>' },
  ];
  await desk.call('empties.saveEntries', { label: 'Add', saves: entries.map((record) => ({ record })) });
  const [north] = (await desk.call('masterData.get')).suppliers;
  await desk.call('masterData.save', {
    table: 'suppliers',
    label: 'Id',
    saves: [{ was: 'S1', record: { ...north, id: 'N' } }],
  });

  const account = { supplier: 'N', packaging: 'FOLD', opening: 40, out: 15, back: 12, corrections: -1, balance: 42 };
  expect(await desk.call('empties.accounts', {})).toMatchObject([account]);
  expect(await desk.call('empties.accounts', { from: TUE })).toMatchObject([
    { opening: 40, out: 5, back: 2, balance: 42 },
  ]);
  expect(await desk.call('empties.accounts', { to: MON })).toMatchObject([{ balance: 40 }]);
  const html = await desk.call('empties.preview', { paper: 'A4', supplier: 'N' });
  const text = html.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');
  expect(text).toContain('FOLD 40 15 12 -1 42');
  expect(text).toContain('Released plan, with actual quantities 5 2 43');
  expect(text).toContain('Correction: Broken &lt;b&gt;');

  const { runId } = (await desk.call('releases.list', { date: TUE }))[0];
  await desk.call('releases.withdraw', { date: TUE, runId });
  expect(await desk.call('empties.accounts', {})).toMatchObject([{ out: 10, back: 10, balance: 39 }]);
});

describe('a late order', () => {
  const ofPart = { supplier: 'S1', direction: 'pickup', priority: 0, quantity: 2 };
  const [clips, hoses] = [
    { ...ofPart, part: 'CLIP', boxType: 'BOX' },
    { ...ofPart, part: 'HOSE', boxType: 'FOLD' },
  ];

  test('brings its empties, which are placed with it and undone with it', async () => {
    const desk = await openWith(ONE_FOR_ONE, `${MON},CLIP,300`);
    let { id: runId, revision } = await desk.plan(MON);
    for (const order of [clips, hoses])
      ({ runId, revision } = await desk.call('edits.addOrder', { runId, revision, order }));
    const { plan, violations } = await desk.call('runs.get', { runId });
    expect([plan.unassigned, violations ?? []]).toEqual([[], []]);
    const boxes = plan.pallets.flatMap((pallet) => pallet.boxes);
    expect(['E-S1-BOX', 'E-S1-FOLD'].map((id) => boxes.filter(({ order }) => order === id).length)).toEqual([5, 2]);
    await desk.undo();
    expect(await desk.counts(MON)).toEqual([5]);
  });

  test('that is reported for a day still to come brings them too, until it is taken back', async () => {
    const desk = await openWith(ONE_FOR_ONE, `${MON},CLIP,300`);
    await desk.release(MON);
    await desk.call('today.addOrder', { date: MON, order: clips });
    expect(await desk.counts(MON)).toEqual([5]);
    const [{ id }] = (await desk.call('today.get', { date: MON, nowMin: 0 })).reports;
    await desk.call('today.removeReport', { date: MON, id });
    expect(await desk.counts(MON)).toEqual([3]);
  });
});
