import { expect, test } from 'vitest';
import { openOrderDesk } from '../support/order-desk.ts';
import { boxes, MON, TUE } from '../support/orders.ts';

const SLOWER = { kind: 'drivingTime', percent: 20 };
const TRUCK_OFF = { kind: 'vehicleOff', vehicle: 'Truck 1' };
const trucks = (change) => ({ kind: 'vehicleCount', vehicleType: 'RIGID-18T', change });

async function openMonday() {
  const desk = await openOrderDesk();
  await desk.type(MON, [boxes('1', '0010', 1)]);
  const changesOf = (scenarioId) => desk.call('scenarios.changes', { scenarioId });
  return {
    desk,
    changesOf,
    main: await desk.mainOf(MON),
    whatIf: async (scenarioId, override) => (await desk.call('scenarios.copy', { scenarioId, override })).id,
    change: (scenarioId, override) => desk.call('scenarios.override', { scenarioId, override }),
    sentencesOf: async (scenarioId) => (await changesOf(scenarioId)).overrides.map(({ sentence }) => sentence),
    async removeChange(scenarioId, at) {
      const { id } = (await changesOf(scenarioId)).overrides.at(at);
      await desk.call('scenarios.removeOverride', { scenarioId, id });
    },
    trucksOf: async (scenarioId) => (await desk.call('scenarios.choices', { scenarioId })).vehicleTypes[0].count,
  };
}

test("a what-if follows every kind of change to Main's orders, and its plan is then outdated", async () => {
  const { desk, main, whatIf } = await openMonday();
  const slower = await whatIf(main, SLOWER);
  const onTop = await whatIf(slower, TRUCK_OFF);
  const runId = (await desk.call('runs.start', { scenarioId: slower })).id;
  await desk.stand([{ ...boxes('S', '0030', 3), weekdays: [1] }]);
  await desk.type(TUE, [boxes('9', '0090', 9)]);
  const steps = [
    () => desk.type(MON, [boxes('One', '0010', 5)], [{ from: '1', to: 'One' }]),
    () => desk.import(MON, 'a.csv', [boxes('2', '0020', 2)]),
    () => desk.fill(MON),
    () => desk.call('orders.delete', { scenarioId: main, ids: ['2'] }),
    () => desk.undo(),
    () => desk.restart(),
    () => desk.call('days.copy', { from: TUE, to: MON }),
  ];
  for (const step of steps) {
    await step();
    for (const id of [slower, onTop]) expect(await desk.orders(id)).toEqual(await desk.orders(main));
  }
  expect(await desk.briefs(onTop)).toEqual(['9 0090 9']);
  expect(await desk.call('scenarios.changedSince', { runId })).toEqual(['orders']);
});

test("a what-if whose orders were edited keeps them and says so, until it takes Main's again", async () => {
  const { desk, main, whatIf } = await openMonday();
  const id = await whatIf(main, SLOWER);
  const hasOwnOrders = async () => (await desk.call('days.get', { date: MON })).scenarios[1].hasOwnOrders;
  await desk.type(id, [boxes('1', '0010', 7)]);
  await desk.type(main, [boxes('2', '0020', 2)]);
  expect([await desk.briefs(id), await hasOwnOrders()]).toEqual([['1 0010 7'], true]);
  await desk.call('scenarios.takeBaseOrders', { scenarioId: id });
  await desk.type(main, [boxes('2', '0020', 3)]);
  expect([await desk.briefs(id), await hasOwnOrders()]).toEqual([['1 0010 1', '2 0020 3'], false]);
});

test("a what-if gains and loses Main's changes with Main, and says which it does without", async () => {
  const { desk, main, whatIf, change, removeChange, changesOf, trucksOf } = await openMonday();
  const id = await whatIf(main, SLOWER);
  await change(main, TRUCK_OFF);
  expect(await trucksOf(id)).toBe(2);
  expect((await changesOf(id)).overrides).toMatchObject([{ isInherited: false }, { isInherited: true }]);

  await removeChange(id, 1);
  const { lacking } = (await changesOf(id)).base;
  expect([await trucksOf(id), lacking[0].sentence]).toEqual([3, 'Truck 1 is off the road.']);
  await desk.call('scenarios.takeBaseOverride', { scenarioId: id, id: lacking[0].id });
  await removeChange(main, 0);
  expect(await trucksOf(id)).toBe(3);
  await desk.undo();
  expect(await trucksOf(id)).toBe(2);
});

test("a what-if's own change on a matter stands, whatever Main does about it", async () => {
  const { main, whatIf, change, removeChange, sentencesOf } = await openMonday();
  const id = await whatIf(main, SLOWER);
  await change(main, SLOWER);
  await removeChange(main, 0);
  await change(main, { ...SLOWER, percent: 5 });
  expect(await sentencesOf(id)).toEqual(['Every drive takes 20% longer.']);
  await removeChange(id, 0);
  expect(await sentencesOf(id)).toEqual(['Every drive takes 5% longer.']);
});

test('the what-ifs of a deleted one keep its change, and follow Main', async () => {
  const { desk, main, whatIf, change, removeChange, sentencesOf } = await openMonday();
  await change(main, trucks(1));
  const slower = await whatIf(main, SLOWER);
  const onTop = await whatIf(slower, TRUCK_OFF);
  await desk.call('scenarios.delete', { scenarioId: slower });
  await removeChange(main, 0);
  await desk.type(main, [boxes('1', '0010', 2)]);
  expect(await sentencesOf(onTop)).toEqual(['Every drive takes 20% longer.', 'Truck 1 is off the road.']);
  expect(await desk.briefs(onTop)).toEqual(['1 0010 2']);
});

test('the first what-if takes the place of a deleted Main, and the others follow it', async () => {
  const { desk, main, whatIf, change, changesOf, trucksOf } = await openMonday();
  await change(main, trucks(-1));
  const [first, second] = [await whatIf(main, SLOWER), await whatIf(main, TRUCK_OFF)];
  await desk.call('scenarios.delete', { scenarioId: main });
  await desk.type(MON, [boxes('1', '0010', 2)]);
  expect([await desk.briefs(second), await trucksOf(first), await trucksOf(second)]).toEqual([['1 0010 2'], 2, 1]);
  expect((await changesOf(second)).base.lacking).toMatchObject([{ sentence: 'Every drive takes 20% longer.' }]);
});

test("a copied what-if leaves its day's breakdown behind, and has the other day's", async () => {
  const { desk, main, whatIf, change, sentencesOf } = await openMonday();
  await change(main, TRUCK_OFF);
  await whatIf(main, SLOWER);
  await desk.type(TUE, [boxes('9', '0090', 9)]);
  await change(await desk.mainOf(TUE), { ...TRUCK_OFF, vehicle: 'Truck 2' });
  await desk.call('days.copy', { from: MON, to: TUE, withWhatIfs: true });
  const [, copy] = await desk.call('scenarios.list', { date: TUE });
  expect(await sentencesOf(copy.id)).toEqual(['Truck 2 is off the road.', 'Every drive takes 20% longer.']);
});

test('no more trucks go off the road than the fleet has', async () => {
  const { desk, main, whatIf, change, removeChange, changesOf, trucksOf } = await openMonday();
  await expect(whatIf(main, trucks(-5))).rejects.toThrow('The fleet has only 3 of this type');
  expect(await desk.call('scenarios.list', { date: MON })).toHaveLength(1);
  await change(main, trucks(-3));
  await expect(change(main, trucks(-1))).rejects.toThrow('only 3');
  await expect(change(main, TRUCK_OFF)).rejects.toThrow('only 3');
  await change(main, trucks(2));
  await change(main, trucks(-1));
  expect(await trucksOf(main)).toBe(1);
  await removeChange(main, 1);
  expect((await changesOf(main)).overrides[0].caveat).toBe('The fleet has only 3');
});
