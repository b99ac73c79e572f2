/** A deletion holds when two workstations exchange their files. */
import { describe, expect, test } from 'vitest';
import { exported, masterFileOf, merge } from '../support/history-files.ts';
import { callOffs, openSmallPlant } from '../support/plant-desk.ts';

const [MON, TUE] = ['2097-01-07', '2097-01-08'];
const CLIPS = 'S1-pickup-CLIP';

async function openDesks() {
  const [north, south] = [await openSmallPlant(), await openSmallPlant()];
  await north.importCallOffs(callOffs(`${MON},CLIP,500`));
  await north.release(MON);
  return { north, south };
}

describe('what is deleted at one desk', () => {
  const month = MON.slice(0, 7);
  const booking = { date: MON, supplier: 'S1', packaging: 'BOX', kind: 'correction' };
  const kinds = {
    report: {
      fileOf: exported,
      enter: (desk, quantity) => desk.call('today.noteReady', { date: MON, orders: [{ order: CLIPS, quantity }] }),
      remove: (desk) => kinds.report.enter(desk, 5),
      list: async (desk) => (await reportsAt(desk)).map(({ words }) => Number(/\d+/.exec(words))),
    },
    time: {
      fileOf: exported,
      async enter(desk, minute) {
        const [{ vehicle, place }] = (await desk.call('actuals.ofDay', { date: MON })).filter((line) => !line.isDepot);
        const arrived = minute && `08:0${minute}`;
        await desk.call('actuals.save', { records: [{ date: MON, vehicle, place, arrived, left: '09:00' }] });
      },
      remove: (desk) => kinds.time.enter(desk, null),
      list: async (desk) =>
        (await desk.call('actuals.ofDay', { date: MON })).flatMap(({ actual }) => actual?.arriveMin % 60 || []),
    },
    invoice: {
      fileOf: exported,
      enter: (desk, amount) =>
        desk.call('invoices.import', { carrier: 'H', month, title: 'R-1', lines: [{ row: 2, date: MON, amount }] }),
      remove: (desk) => desk.call('invoices.remove', { carrier: 'H', month, number: 'R-1' }),
      list: async (desk) =>
        (await desk.call('statements.ofMonth', { month })).flatMap(({ invoices }) => invoices.map((one) => one.amount)),
    },
    booking: {
      fileOf: masterFileOf,
      enter: (desk, quantity) =>
        desk.call('empties.saveEntries', { label: 'Add', saves: [{ record: { ...booking, quantity } }] }),
      remove: async (desk) => desk.call('empties.deleteEntries', { entries: await desk.call('empties.entries') }),
      list: async (desk) => (await desk.call('empties.entries')).map(({ quantity }) => quantity),
    },
  };
  const reportsAt = async (desk) => (await desk.call('today.get', { date: MON, nowMin: 1 })).reports;

  async function openShared({ fileOf, enter, list }) {
    const { north, south } = await openDesks();
    for (const desk of [north, south]) await desk.importTable('carriers', 'Id,Name\nH,Haulier');
    const pass = async (from, to, isTaken) => merge(to, await fileOf(from), isTaken);
    await enter(north, 1);
    await pass(north, south);
    return { north, south, pass, atBoth: async () => [await list(north), await list(south)] };
  }

  test.each(Object.keys(kinds))('stays deleted and reaches the other, until it is entered again: %s', async (kind) => {
    const { fileOf, enter, remove } = kinds[kind];
    const { north, south, pass, atBoth } = await openShared(kinds[kind]);
    await remove(north);
    expect((await pass(south, north)).conflicts).toEqual([]);
    expect(await atBoth()).toEqual([[], [1]]);
    const deletion = await fileOf(north);
    await merge(south, deletion);
    expect(await atBoth()).toEqual([[], []]);
    await enter(south, 1);
    await merge(south, deletion);
    await pass(south, north);
    expect(await atBoth()).toEqual([[1], [1]]);
  });

  test.each(['invoice', 'booking'])('is a conflict if the other desk has another amount: %s', async (kind) => {
    const { north, south, pass, atBoth } = await openShared(kinds[kind]);
    await kinds[kind].remove(north);
    await kinds[kind].enter(south, 2);
    const previews = [await pass(north, south), await pass(south, north)];
    expect(previews.map(({ conflicts }) => conflicts.length)).toEqual([1, 1]);
    expect(await atBoth()).toEqual([[], [2]]);
    await pass(south, north, () => true);
    await pass(north, south, () => true);
    expect(await atBoth()).toEqual([[2], [2]]);
  });

  test('does not take with it another time that the other desk has noted', async () => {
    const { north, south, pass, atBoth } = await openShared(kinds.time);
    await kinds.time.remove(north);
    await kinds.time.enter(south, 2);
    await pass(north, south);
    await pass(south, north);
    expect(await atBoth()).toEqual([[2], [2]]);
  });

  test('stays at both if the deletion is undone', async () => {
    const { north, south, pass, atBoth } = await openShared(kinds.invoice);
    await kinds.invoice.remove(north);
    await north.undo();
    await pass(north, south);
    expect(await atBoth()).toEqual([[1], [1]]);
  });

  test('takes a late order with it, but not one of the same id that the other desk typed itself', async () => {
    const { north, south } = await openDesks();
    const order = { supplier: 'S2', direction: 'pickup', boxType: 'CARTON', quantity: 2 };
    await north.call('today.addOrder', { date: MON, order });
    const [{ id }] = await reportsAt(north);
    await south.importCallOffs(callOffs(`${MON},CLIP,500`));
    await south.release(MON);
    await south.call('today.addOrder', { date: MON, order });
    await merge(south, await exported(north));
    await south.call('today.removeReport', { date: MON, id });
    await merge(north, await exported(south));
    expect([(await north.orders(MON)).length, (await south.orders(MON)).length]).toEqual([1, 2]);
  });
});

test('freight that both desks have carried over is not taken back by either', async () => {
  const { north, south } = await openDesks();
  const send = async (from, to) => merge(to, await exported(from));
  await north.call('today.noteReady', { date: MON, orders: [{ order: CLIPS, quantity: 1 }] });
  await send(north, south);
  for (const desk of [north, south]) await desk.call('today.carryOver', { date: MON, toDate: TUE });
  for (let turn = 0; turn < 2; turn++) {
    await send(north, south);
    await send(south, north);
  }
  for (const desk of [north, south]) expect(await desk.orders(TUE)).toMatchObject([{ quantity: 4 }]);
});
