import { utimesSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openSample } from '../support/sample-desk.ts';
import { enlarge, ruinPageOf } from '../support/store-files.ts';

/** Starts the upkeep on a clock that `pass` moves. */
function startUpkeep(desk) {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  desk.app.startUpkeep();
  return async function pass(seconds) {
    await vi.advanceTimersByTimeAsync(seconds * 1000);
    while ((await desk.call('backups.status')).isBackingUp) await new Promise(setImmediate);
  };
}

test('a backup is made soon after the start, and again when the data has changed and no run is under way', async () => {
  const desk = await openSample();
  const pass = startUpkeep(desk);
  const latest = async () => (await desk.backups())[0];
  await pass(2);
  expect(await latest()).toBeUndefined();
  await pass(2);
  const first = await latest();
  expect(first).toMatchObject({ reason: 'automatic', company: 'Sample company' });
  await pass(700);
  expect(await latest()).toEqual(first);

  await desk.rename('Later works');
  await desk.call('runs.start', { scenarioId: 1 });
  // The system's clock dates the files, and it has not moved.
  const touch = () => utimesSync(`${desk.storePath}-wal`, new Date(), new Date());
  touch();
  await pass(30);
  expect(await latest()).toEqual(first);
  await desk.processes[0].die();
  touch();
  await pass(10);
  expect(await latest()).toMatchObject({ company: 'Later works' });

  await desk.call('backups.restore', { name: (await latest()).name });
  await pass(10);
  expect((await latest()).reason).toBe('automatic');
});

test('a backup that is asked for during another holds the latest change', async () => {
  const desk = await openSample();
  const first = desk.call('backups.createAutomatic');
  await desk.rename('Later works');
  await desk.call('backups.createAutomatic');
  expect((await desk.backups())[0].company).toBe('Later works');
  await first;
});

test('a store with no company is not backed up', async () => {
  const desk = await openSample();
  await desk.call('company.leaveSample');
  await startUpkeep(desk)(60);
  expect(await desk.backups()).toEqual([]);
});

test('a large store is checked whole soon after the start, also when no backup is due', async () => {
  const desk = await openSample();
  await desk.call('backups.createAutomatic');
  desk.restart(() => (enlarge(desk.storePath), ruinPageOf(desk.storePath, 'import_mappings')));
  expect((await desk.call('store.state')).kind).toBe('open');
  await startUpkeep(desk)(4);
  expect((await desk.call('store.state')).kind).toBe('damaged');
});
