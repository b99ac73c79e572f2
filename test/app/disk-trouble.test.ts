import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { toFailure } from '../../src-main/app/failure.ts';
import { readPlan } from '../../src-main/domain/read-plan.ts';
import { writeWhole } from '../../src-main/exchange/write-whole.ts';
import { inspectStore } from '../../src-main/store/inspect-store.ts';
import { openStore } from '../../src-main/store/open-store.ts';
import { fixtureJson, fixturePath } from '../support/fixtures.ts';
import { openSample } from '../support/sample-desk.ts';
import { tempFolder } from '../support/temp-folder.ts';

test('a full disk is told in plain words', () => {
  const store = openStore(tempFolder());
  onTestFinished(() => store.close());
  store.pragma('max_page_count = 1');
  expect.assertions(1);
  try {
    store.exec('INSERT INTO import_mappings VALUES (1, hex(zeroblob(99999)))');
  } catch (error) {
    expect(toFailure(error, () => undefined)).toMatchObject({
      kind: 'input',
      message: expect.stringContaining('the disk is full. Make room'),
    });
  }
});

test('a store that another program has locked refuses a change, and takes it afterwards', async () => {
  const desk = await openSample();
  const other = new Database(desk.storePath).exec('BEGIN IMMEDIATE');
  await expect(desk.rename('Later works')).rejects.toThrow('another program has locked it');
  other.close();
  await desk.rename('Later works');
  expect(await desk.name()).toBe('Later works');
});

/** Only Linux can change a running process's limit on the size of files, and so make the system itself refuse. */
describe.runIf(process.platform === 'linux')('when the system refuses to write', () => {
  const limit = (bytes) => void execFileSync('prlimit', [`--pid=${process.pid}`, `--fsize=${bytes}:`]);
  const makeRoom = () => limit('unlimited');
  function fillDisk() {
    limit(5000);
    onTestFinished(makeRoom);
  }

  test('a change, a backup, a restore and a file all fail whole, and go through once there is room', async () => {
    const desk = await openSample();
    desk.pick = desk.pathOf(await desk.call('backups.create'));
    writeFileSync(desk.pathOf('export'), 'old');
    await desk.rename('Saved works');
    const files = readdirSync(desk.host.dataFolder);

    fillDisk();
    await expect(desk.rename('Lost works')).rejects.toThrow(/disk is full.*Nothing saved earlier is harmed/);
    await expect(desk.call('undo.take', { direction: 'undo' })).rejects.toThrow('disk is full');
    await expect(desk.call('backups.create')).rejects.toThrow('disk is full');
    await expect(desk.call('backups.restore')).rejects.toThrow('this disk allows');
    expect(() => writeWhole(desk.pathOf('export'), 'new'.repeat(9999))).toThrow('this disk allows');
    expect([await desk.name(), readFileSync(desk.pathOf('export'), 'utf8')]).toEqual(['Saved works', 'old']);
    expect(readdirSync(desk.host.dataFolder)).toEqual(files);

    makeRoom();
    await desk.call('undo.take', { direction: 'undo' });
    expect([await desk.name(), inspectStore(desk.storePath).kind]).toEqual(['Sample company', 'current']);
  });

  test('a run that ends meanwhile is held with its plan, and the next waits for it', async () => {
    const desk = await openSample();
    const held = [];
    desk.app.subscribe(({ name, data }) => name === 'runs.held' && held.push(data.reason));
    desk.pick = fixturePath('examples/two-suppliers.scenario.json');
    const scenarioId = (await desk.call('scenarioFile.open')).scenario.id;
    const { id } = await desk.call('runs.start', { scenarioId });
    await desk.call('runs.start', { scenarioId });
    const plan = readPlan(fixtureJson('examples/two-suppliers.plan.json'));
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    onTestFinished(() => vi.useRealTimers());

    fillDisk();
    await desk.processes[0].tell({ plan });
    expect(desk.processes[0].isKilled).toBe(false);
    await desk.processes[0].finish({ plan, report: { ended: 'limit', seconds: 1 } });
    vi.advanceTimersByTime(10_000);
    expect([held, desk.app.countRunsUnderWay()]).toEqual([[expect.stringContaining('disk is full')], 2]);

    makeRoom();
    vi.advanceTimersByTime(2000);
    expect(await desk.call('runs.get', { runId: id })).toMatchObject({ state: 'done', plan });
    expect([held.length, desk.processes.length]).toEqual([2, 2]);
  });

  test('the app closes in mid-run, says at its start why it cannot go on, and goes on later', async () => {
    const desk = await openSample();
    const { id } = await desk.call('runs.start', { scenarioId: 1 });
    fillDisk();
    desk.restart();
    expect(await desk.call('store.state')).toEqual({ kind: 'refused', message: expect.stringMatching(/disk is full/) });
    makeRoom();
    await desk.call('store.retry');
    expect(await desk.call('runs.summary', { runId: id })).toMatchObject({ state: 'interrupted' });
  });
});
