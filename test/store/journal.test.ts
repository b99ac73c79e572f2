import Database from 'better-sqlite3';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { UndoHistory } from '../../src-main/app/undo/undo-history.ts';

function open() {
  const store = new Database(':memory:');
  store.exec(`
    CREATE TABLE days (date TEXT PRIMARY KEY, note TEXT UNIQUE, plan BLOB) STRICT;
    CREATE TABLE orders (date TEXT REFERENCES days ON UPDATE CASCADE ON DELETE CASCADE, id INTEGER, kg REAL,
      PRIMARY KEY (date, id)) STRICT, WITHOUT ROWID;
    CREATE TABLE windows (date TEXT REFERENCES days ON UPDATE CASCADE ON DELETE CASCADE, open ANY) STRICT;
    CREATE TABLE runs (id INTEGER PRIMARY KEY, date TEXT REFERENCES days ON UPDATE CASCADE ON DELETE SET NULL,
      state TEXT) STRICT;`);
  const history = new UndoHistory(store, () => {});
  const all = (sql) => store.prepare(sql).raw().all();
  return {
    store,
    history,
    all,
    step: (sql) => history.record(sql, ['days'], () => store.exec(sql)),
    dump: () => ['days', 'orders', 'windows', 'runs'].map((table) => all(`SELECT *, 0 FROM ${table} NOT INDEXED`)),
  };
}

const WRITES = [
  (a, b) => `INSERT OR IGNORE INTO days VALUES ('${a}', '${b}', randomblob(9))`,
  (a, b) => `INSERT OR REPLACE INTO days VALUES ('${a}', '${b}', NULL)`,
  (a, b) => `UPDATE OR IGNORE days SET date = '${b}' WHERE date = '${a}'`,
  (a, b) => `UPDATE OR IGNORE days SET note = '${b}' WHERE date = '${a}'`,
  (a) => `DELETE FROM days WHERE date = '${a}'`,
  (a, b) => `INSERT OR REPLACE INTO orders SELECT date, ${a}, ${b} / 3.0 FROM days`,
  (a) => `INSERT INTO windows SELECT date, '0${a}:00' FROM days`,
  () => 'DELETE FROM windows',
  () => "INSERT INTO runs (date, state) SELECT date, 'done' FROM days",
];

test('any steps go back and forth exactly, with their cascades, blobs and order of rows', async () => {
  const write = fc.tuple(fc.constantFrom(...WRITES), fc.nat(2), fc.nat(2)).map(([sql, a, b]) => sql(a, b));
  const steps = fc.array(fc.array(write, { minLength: 1, maxLength: 5 }), { minLength: 4, maxLength: 8 });
  const property = fc.asyncProperty(steps, async (scripts) => {
    const { history, step, dump } = open();
    const states = [dump()];
    scripts.forEach((script, at) => {
      const sql = `${script.join(';')} -- ${at}`;
      step(sql);
      if (history.next.undo === sql) states.push(dump());
    });
    for (const state of states.toReversed()) {
      expect(dump()).toEqual(state);
      await history.take('undo');
    }
    for (const state of states) {
      expect(dump()).toEqual(state);
      await history.take('redo');
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a step that a later run depends on is refused, and those before it can still be undone', async () => {
  const { store, history, step, all } = open();
  step("INSERT INTO days (date) VALUES ('a')");
  step("INSERT INTO days (date) VALUES ('b')");
  store.exec("INSERT INTO runs VALUES (1, 'b', 'done')");
  await expect(history.take('undo')).rejects.toThrow(
    'can no longer be undone, because runs that were made since depend on it',
  );
  await history.take('undo');
  expect(all('SELECT days.date, runs.date FROM days, runs')).toEqual([['b', 'b']]);
  expect(store.pragma('foreign_keys', { simple: true })).toBe(1);
});

test('what was written since to other cells of a row stays; to the same cells, it refuses', async () => {
  const { store, history, step, all } = open();
  store.exec("INSERT INTO days (date) VALUES ('a'); INSERT INTO runs VALUES (1, 'a', 'running')");
  step('DELETE FROM days');
  store.exec("UPDATE runs SET state = 'done'");
  await history.take('undo');
  expect(all('SELECT * FROM runs')).toEqual([[1, 'a', 'done']]);
  step("UPDATE days SET note = 'mine'");
  store.exec("UPDATE days SET note = 'theirs'");
  await expect(history.take('undo')).rejects.toThrow('the days have changed since');
});

test('a row whose place was taken comes back at the end', async () => {
  const { store, history, step, all } = open();
  store.exec("INSERT INTO days (date) VALUES ('a')");
  step('DELETE FROM days');
  store.exec("INSERT INTO days (date) VALUES ('b')");
  await history.take('undo');
  expect(all('SELECT date FROM days ORDER BY rowid').flat()).toEqual(['b', 'a']);
});

test('a failed or empty step leaves no trace, and new work ends the redo', async () => {
  const { history, step, all } = open();
  expect(() => step("INSERT INTO days (date) VALUES ('a'); INSERT INTO days (date) VALUES ('a')")).toThrow();
  step('DELETE FROM days');
  expect([history.next, all('SELECT * FROM days')]).toEqual([{}, []]);
  step("INSERT INTO days (date) VALUES ('a')");
  await history.take('undo');
  history.notePlainChange(['runs']);
  expect(history.next.redo).toBeDefined();
  history.notePlainChange(['days']);
  expect(history.next).toEqual({});
});

test('20,000 rows are one step', async () => {
  const { history, step, all } = open();
  step(`INSERT INTO days (date) VALUES ('a');
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 20000)
    INSERT INTO orders SELECT 'a', i, i FROM n`);
  await history.take('undo');
  expect(all('SELECT count(*) FROM orders')).toEqual([[0]]);
  await history.take('redo');
  expect(all('SELECT count(*), sum(kg) FROM orders')).toEqual([[20_000, 200_010_000]]);
});

/** By this clock each batch of rows takes a whole slice, whatever the machine. */
function openWithLargeStep() {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  onTestFinished(() => clock.mockRestore());
  const opened = open();
  opened.step(`INSERT INTO days (date) VALUES ('a');
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 6000)
    INSERT INTO orders SELECT 'a', i, i FROM n`);
  return opened;
}

test('a large step is taken back in slices, with rising progress', async () => {
  const { history, all } = openWithLargeStep();
  const shares = [];
  const undone = history.take('undo', (share) => shares.push(share));
  expect(shares).toHaveLength(1);
  await history.taking;
  expect([history.taking, all('SELECT count(*) FROM orders')]).toEqual([undefined, [[0]]]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBeGreaterThan(0.9);
  await undone;
});

test('a write during a large undo comes after it, with the foreign keys on again', async () => {
  const { history, step, all } = openWithLargeStep();
  const undone = history.take('undo');
  expect(() => step("INSERT INTO orders VALUES ('a', 0, 0)")).toThrow('FOREIGN KEY');
  await undone;
  expect(all('SELECT count(*) FROM orders')).toEqual([[0]]);
});

test('a large undo that is refused halfway leaves every row', async () => {
  const { store, history, all } = openWithLargeStep();
  store.exec('UPDATE orders SET kg = 0 WHERE id = 6000');
  await expect(history.take('undo')).rejects.toThrow('the orders have changed since');
  expect(all('SELECT count(*) FROM orders')).toEqual([[6000]]);
});
