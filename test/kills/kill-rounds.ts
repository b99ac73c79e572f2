/** Kills the app at random moments, and looks after each kill at the files that it left and at what the next start finds. */
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../../src-main/solver/random.ts';
import { backupsFolder, listBackupFiles } from '../../src-main/store/backups/backup-files.ts';
import { MIGRATIONS } from '../../src-main/store/migrations/index.ts';
import { openStore, readStore, storePath, versionOf } from '../../src-main/store/open-store.ts';
import { countRows, writeStoreOfVersion } from '../formats/stored-formats.ts';
import { changeStore } from '../support/store-files.ts';
import { Refusal, startApp } from './app-process.ts';
import { Entry } from './ledger.ts';
import { Office } from './office.ts';

export const ACTIVITIES = ['edit', 'import', 'solve', 'migrate', 'restore'];

/** The first with runs. Later migrations go through them all, so that there is time to hit one. */
const OLD_VERSION = 3;
const MANY_RUNS = `
  WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 20000)
  INSERT INTO runs (id, date, number, scenario_name, state, created_at, app_version, settings_json, input_hash)
  SELECT i, date, 100 + i, '', 'failed', created_at, '', '{}', input_hash FROM n, (SELECT * FROM runs LIMIT 1)`;

const requireSound = (path) =>
  assert.equal(
    readStore(path, (store) => store.pragma('integrity_check', { simple: true })),
    'ok',
    path,
  );

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function forEver(step) {
  for (;;) await step();
}

class Rounds {
  #random;
  #home;
  #office = new Office();
  /** How long each stretch of work takes on this machine, as last seen. A kill falls anywhere within that. */
  #spans = new Map();
  #checkedBackups = new Set();
  #oldStore;
  #app;

  constructor(folder, seed) {
    this.#random = new Random(seed);
    this.#home = join(folder, 'office');
    this.#oldStore = storePath(join(folder, 'old'));
  }

  async setUp() {
    mkdirSync(this.#home, { recursive: true });
    await this.#office.setUp((this.#app = startApp(this.#home)));
    writeStoreOfVersion(this.#oldStore, OLD_VERSION);
    changeStore(this.#oldStore, MANY_RUNS);
  }

  get log() {
    return this.#app?.log;
  }

  end() {
    return this.#app.kill();
  }

  edit() {
    return this.#killDuring('editing', () => this.#office.edit(this.#app), 5);
  }

  async import() {
    const read = () => this.#office.readSpreadsheet(this.#app);
    if (this.#random.next() < 0.25) return this.#killDuring('importing: reading the file', read);
    return this.#killDuring('importing: storing the orders', await read(), 2);
  }

  async solve() {
    const look = () => this.#office.solve(this.#app);
    await look();
    if (this.#random.next() < 0.7) while (!(await look()));
    await this.#killDuring('solving', look, 25);
    const { state, totals } = this.#office.lastRun;
    if (state === 'done') return 'solving: just after the end';
    return totals ? 'solving: with a plan stored' : 'solving: before the first plan';
  }

  restore() {
    return this.#killDuring('backing up and restoring', () => this.#office.backUpAndRestore(this.#app));
  }

  /** On a workstation of its own, whose log tells how far the upgrade had come. */
  async migrate() {
    const home = join(this.#home, '..', 'upgraded');
    const [folder, path] = [join(home, 'data'), storePath(join(home, 'data'))];
    const [from, to] = this.#random.next() < 0.3 ? ['Started store-process', 'Migrating'] : ['Migrating', 'Migrated'];
    rmSync(home, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    copyFileSync(this.#oldStore, path);
    const app = startApp(home);
    try {
      await app.logged(from);
      const stretch = timed(() => app.logged(to)).then((ms) => this.#spans.set(from, ms), Boolean);
      await Promise.race([stretch, sleep(this.#random.next() * (this.#spans.get(from) ?? 30))]);
    } finally {
      await app.kill();
    }

    requireSound(path);
    const rows = readStore(this.#oldStore, countRows);
    const version = readStore(path, versionOf);
    assert.ok([OLD_VERSION, MIGRATIONS.length].includes(version), 'It was migrated in part');
    const backups = listBackupFiles(backupsFolder(folder)).map(({ name }) => join(backupsFolder(folder), name));
    assert.ok(backups.length > 0 || !app.log.includes('Migrating'), 'It was migrated without a backup');
    for (const backup of backups) assert.deepEqual(readStore(backup, countRows), { ...rows, backup_stamp: 1 });
    const store = openStore(folder);
    assert.deepEqual(countRows(store, Object.keys(rows)), rows);
    store.close();
    if (version > OLD_VERSION) return 'migrating: after the commit';
    return app.log.includes('Migrating') ? 'migrating: before the commit' : 'migrating: during the backup before it';
  }

  /** Repeats `step` until the kill, which falls within the time that `steps` of them take. */
  async #killDuring(activity, step, steps = 1) {
    const app = this.#app;
    if (!this.#spans.has(activity)) this.#spans.set(activity, await timed(step));
    const work = forEver(step).catch((error) => {
      if (!app.isKilled || error instanceof Refusal || error instanceof assert.AssertionError) throw error;
    });
    await Promise.race([work, sleep(this.#random.next() * steps * this.#spans.get(activity))]);
    await Promise.all([app.kill(), work]);

    // Only read, so that the next start finds the log as the kill left it.
    const folder = join(this.#home, 'data');
    requireSound(storePath(folder));
    for (const { name } of listBackupFiles(backupsFolder(folder))) {
      if (!this.#checkedBackups.has(name)) requireSound(join(backupsFolder(folder), name));
      this.#checkedBackups.add(name);
    }
    await this.#office.verify((this.#app = startApp(this.#home)));
    return activity;
  }
}

/** One kill for each of `activities`. It throws at the first that does harm, and leaves the files in `folder`. */
export async function killRounds(folder, activities, seed, onKill) {
  const rounds = new Rounds(folder, seed);
  const kills = {};
  try {
    await rounds.setUp();
    for (const activity of activities) {
      const during = await rounds[activity]();
      kills[during] = (kills[during] ?? 0) + 1;
      onKill?.(during);
    }
  } catch (error) {
    throw new Error(`The app's last log:\n${rounds.log}`, { cause: error });
  } finally {
    await rounds.end();
  }
  return { kills, acknowledged: Entry.acknowledged };
}
