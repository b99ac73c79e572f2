import { readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixturePath, fixtureScenario } from '../support/fixtures.ts';
import { openTestApp } from '../support/test-app.ts';

async function openSample() {
  const desk = openTestApp();
  await desk.call('company.startSample');
  const { today } = await desk.call('days.list');
  const [{ id }] = await desk.call('scenarios.list', { date: today });
  return { desk, scenarioId: id, today };
}

const undo = (desk) => desk.call('undo.take', { direction: 'undo' });

async function frozen(desk, scenarioId) {
  await desk.call('scenarioFile.save', { scenarioId });
  return JSON.parse(desk.saved.at(-1));
}

test('unknown commands and unfit arguments are refused as plain data', async () => {
  const desk = openTestApp();
  expect(await desk.reply('constructor')).toMatchObject({ ok: false, failure: { kind: 'input' } });
  expect((await desk.reply('days.get', { date: '2027-02-30' })).failure.faults).toEqual([
    { place: 'date', cause: 'Give a date.' },
  ]);
  expect((await desk.reply('days.get', null)).failure.kind).toBe('input');
});

test('every scenario file is saved as it was opened, and the company stays as it was', async () => {
  const { desk, scenarioId } = await openSample();
  const before = await desk.call('orders.list', { scenarioId });
  const names = ['cases', 'days'].flatMap((folder) =>
    readdirSync(fixturePath(folder)).map((name) => `${folder}/${name}`),
  );
  for (const name of names.filter((name) => !name.endsWith('expected.json'))) {
    desk.pick = fixturePath(name);
    const { scenario } = await desk.call('scenarioFile.open');
    await desk.call('scenarioFile.save', { scenarioId: scenario.id });
    expect(JSON.parse(desk.saved.at(-1)), name).toEqual(fixtureScenario(name));
  }
  expect(await desk.call('orders.list', { scenarioId })).toEqual(before);
});

test('a file with a faulty rule is refused by name, and adds nothing', async () => {
  const { desk } = await openSample();
  const before = await desk.call('days.list');
  const day = fixtureScenario('cases/one-way-streets.json');
  desk.pick = desk.pathOf('docks.json');
  writeFileSync(desk.pick, JSON.stringify({ ...day, depot: { ...day.depot, docks: { count: 1.5 } } }));
  expect((await desk.reply('scenarioFile.open')).failure.message).toContain('depot.docks.count');
  expect(await desk.call('days.list')).toEqual(before);
});

test('a cancelled or broken file adds nothing, and no path reaches the page', async () => {
  const { desk } = await openSample();
  const before = await desk.call('days.list');
  expect(await desk.call('scenarioFile.open')).toBeUndefined();
  desk.pick = desk.pathOf('cut.json');
  writeFileSync(desk.pick, '{"format": "milkrun-sce');
  const { failure } = await desk.reply('scenarioFile.open');
  expect(failure.message).toMatch(/^picked/);
  expect(failure.message).not.toContain(desk.pick);
  expect(await desk.call('days.list')).toEqual(before);
});

test('an order keeps its place when edited or renamed, and one bad order refuses the whole edit', async () => {
  const { desk, scenarioId } = await openSample();
  const into = { scenarioId };
  const orders = await desk.call('orders.list', into);
  const edited = { ...orders[0], id: '0042', quantity: 7 };
  const added = { ...edited, id: 'new' };
  const save = (args) => desk.reply('orders.save', { into, label: 'Edit', ...args });
  await save({ orders: [edited, added], renames: [{ from: orders[0].id, to: '0042' }] });
  const refused = await save({ orders: [orders[1], { ...added, supplier: '10' }] });
  expect(refused.failure.faults[0].place).toMatch(/^orders\[1]\.supplier/);
  const taken = await save({ orders: [added], renames: [{ from: '0042', to: 'new' }] });
  expect(taken.failure.message).toMatch(/already an order new/);
  expect(await desk.call('orders.list', into)).toEqual([...orders.with(0, edited), added]);
  await undo(desk);
  expect(await desk.call('orders.list', into)).toEqual(orders);
});

test('a what-if changes only itself, on master data or on a file, and says how it differs', async () => {
  const { desk, scenarioId } = await openSample();
  desk.pick = 'resources/sample-day.json';
  const fromFile = (await desk.call('scenarioFile.open')).scenario.id;
  for (const baseId of [scenarioId, fromFile]) {
    const before = await frozen(desk, baseId);
    const override = { kind: 'vehicleOff', vehicle: 'Truck 1', note: 'In the workshop' };
    const { id, name } = await desk.call('scenarios.copy', { scenarioId: baseId, override });
    expect(name).toMatch(/^Truck 1 is off the road/);
    await desk.call('orders.delete', { scenarioId: id, ids: ['1001'] });
    await desk.call('orders.save', {
      into: { scenarioId: id },
      label: 'Edit',
      orders: [{ ...before.orders.find((order) => order.id === '1011'), quantity: 1 }],
    });
    expect((await frozen(desk, id)).vehicleTypes[0].count).toBe(2);
    expect(await frozen(desk, baseId)).toEqual(before);

    const { overrides, base } = await desk.call('scenarios.changes', { scenarioId: id });
    expect(overrides).toMatchObject([{ sentence: 'Truck 1 is off the road.', note: 'In the workshop' }]);
    expect(base.orders).toMatchObject({ added: 0, changed: 1, removed: 1 });
    await desk.call('scenarios.removeOverride', { scenarioId: id, id: overrides[0].id });
    await desk.call('scenarios.takeBaseOrders', { scenarioId: id });
    expect({ ...(await frozen(desk, id)), name: before.name }).toEqual(before);
  }
});

test("a supplier's new hours replace its last ones, and an unknown name is refused at its field", async () => {
  const { desk, scenarioId } = await openSample();
  const close = (supplier, windows) =>
    desk.reply('scenarios.override', { scenarioId, override: { kind: 'windows', supplier, windows } });
  await close('0010', []);
  await close('0010', [{ open: '12:00', close: '14:00' }]);
  expect((await close('10', [])).failure.faults[0].place).toBe('override.supplier');
  const { overrides } = await desk.call('scenarios.changes', { scenarioId });
  expect(overrides.map(({ sentence }) => sentence)).toEqual(['Ludwigsburg Fasteners is open 12:00–14:00.']);
});

test('a run says what has changed since, and no longer once that is undone', async () => {
  const { desk, scenarioId } = await openSample();
  const runId = (await desk.call('runs.start', { scenarioId })).id;
  const changes = {
    fleet: { kind: 'vehicleOff', vehicle: 'Truck 1' },
    suppliers: { kind: 'windows', supplier: '0010', windows: [] },
    travel: { kind: 'drivingTime', percent: 10 },
    orders: { kind: 'scaleOrders', percent: 10 },
  };
  for (const [part, override] of Object.entries(changes)) {
    await desk.call('scenarios.override', { scenarioId, override });
    expect(await desk.call('scenarios.changedSince', { runId })).toEqual([part]);
    await undo(desk);
    expect(await desk.call('scenarios.changedSince', { runId })).toEqual([]);
  }
});

test("copying a day twice doubles nothing, and leaves that day's exceptions behind", async () => {
  const { desk, scenarioId, today } = await openSample();
  await desk.call('scenarios.copy', { scenarioId, name: 'Snow', override: { kind: 'drivingTime', percent: 30 } });
  await desk.call('scenarios.override', { scenarioId, override: { kind: 'windows', supplier: '0010', windows: [] } });
  const to = '2099-01-05';
  for (let times = 0; times < 2; times++) await desk.call('days.copy', { from: today, to, withWhatIfs: true });
  const [main, snow, ...others] = await desk.call('scenarios.list', { date: to });
  expect([main.name, snow.name, snow.baseId, others]).toEqual(['Main', 'Snow', main.id, []]);
  const orders = await desk.call('orders.list', { scenarioId });
  expect(await desk.call('orders.list', { date: to })).toEqual(orders);
  expect((await desk.call('scenarios.changes', { scenarioId: main.id })).overrides).toEqual([]);
  expect((await desk.call('scenarios.changes', { scenarioId: snow.id })).overrides).toHaveLength(1);
  expect((await desk.call('days.list', { from: to })).days).toEqual([
    { date: to, orders: orders.length, isPlanned: false, isReleased: false },
  ]);
});

test('only the sample company can be erased', async () => {
  const { desk } = await openSample();
  await expect(desk.call('company.startEmpty', { name: 'Works' })).rejects.toThrow(/already/);
  await desk.call('company.leaveSample');
  await desk.call('company.startEmpty', { name: 'Works' });
  await expect(desk.call('company.leaveSample')).rejects.toThrow(/not the sample/);
});
