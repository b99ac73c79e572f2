/** What the app is doing when it is killed. Each step notes what was acknowledged, and `verify` looks for all of it. */
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { isUnderWay } from '../../src-main/domain/run-record.ts';
import { Entry } from './ledger.ts';

const [TYPED_DAY, IMPORTED_DAY] = ['2020-01-06', '2020-01-07'];
const IMPORTED_ROWS = 1500;

const quantitiesOn = (date) => async (app) =>
  Object.fromEntries((await app.call('orders.list', { date })).map(({ id, quantity }) => [id, quantity]));

/** A run that was cut short has a valid plan, if any, and none worse than it was seen to have. */
async function requireKept(app, { id, totals: seen }, run) {
  assert.ok(run, 'A run was lost');
  const { input, plan, totals } = await app.call('runs.get', { runId: id });
  if (plan) assert.deepEqual(checkPlan(input, plan), []);
  if (seen) assert.ok(totals.unassigned < seen.unassigned || totals.cost <= seen.cost, 'A better plan was lost');
}

export class Office {
  #serial = 0;
  #name = new Entry("The company's name", async (app) => (await app.call('company.get')).company.name);
  #typed = new Entry('The typed orders', quantitiesOn(TYPED_DAY));
  #imported = new Entry('The imported orders', quantitiesOn(IMPORTED_DAY));
  /** By id, each run as it was last seen. */
  #runs = new Map();
  #order;

  async setUp(app) {
    await app.call('company.startSample');
    const orders = (await app.call('orders.list', { scenarioId: 1 })).map(({ dueBy, ...order }) => order);
    [this.#order] = orders;
    // The published method, which plans below, knows neither need times nor docks.
    await app.call('orders.save', { into: { scenarioId: 1 }, label: 'Type', orders });
    await app.call('depot.change', { label: 'Type', fields: { docks: null } });
    await this.verify(app);
  }

  /** A change to the master data, an order typed, and one more that is taken back. */
  async edit(app) {
    const name = `Works ${++this.#serial}`;
    await this.#name.change(name, () => app.call('company.change', { label: 'Rename', name }));
    const type = (order) =>
      this.#typed.change({ ...this.#typed.value, [order.id]: order.quantity }, () =>
        app.call('orders.save', { into: { date: TYPED_DAY }, label: 'Type', orders: [{ ...this.#order, ...order }] }),
      );
    await type({ id: `T${this.#serial % 300}`, quantity: this.#serial });
    const before = this.#typed.value;
    await type({ id: 'mistake', quantity: this.#serial });
    await this.#typed.change(before, () => app.call('undo.take', { direction: 'undo' }));
  }

  /** Gives the step that stores a spreadsheet's orders, and each time other quantities, in place of the day's. */
  async readSpreadsheet(app) {
    const { supplier, boxType } = this.#order;
    const rows = Array.from({ length: IMPORTED_ROWS }, (_, at) => `I${at};${supplier};delivery;${boxType};1`);
    const base64 = Buffer.from(['Order;Supplier;Direction;Box type;Quantity', ...rows].join('\n')).toString('base64');
    const { id } = await app.call('imports.open', { base64 });
    const { records } = await app.call('imports.preview', {
      id,
      table: 'orders',
      known: await app.call('orders.catalogue'),
    });
    assert.equal(records.length, IMPORTED_ROWS);
    return () => {
      const quantity = 1 + (++this.#serial % 9);
      const orders = records.map((order) => ({ ...order, quantity }));
      return this.#imported.change(Object.fromEntries(orders.map(({ id }) => [id, quantity])), () =>
        app.call('orders.import', { into: { date: IMPORTED_DAY }, name: 'orders.csv', lines: orders }),
      );
    };
  }

  /** Starts a run unless one is under way, and gives the totals of its plan so far. */
  async solve(app) {
    const last = this.lastRun;
    if (last && isUnderWay(last)) {
      await sleep(20);
      const run = await app.call('runs.summary', { runId: last.id });
      this.#runs.set(run.id, run);
      return run.totals;
    }
    const settings = { timeLimitSec: 600, threads: 1, seed: ++this.#serial };
    const run = await app.call('runs.start', { scenarioId: 1, settings });
    this.#runs.set(run.id, run);
    Entry.acknowledged++;
  }

  /** A restore of the present data, so that all which was acknowledged must outlive it. */
  async backUpAndRestore(app) {
    await app.call('backups.createAutomatic');
    assert.equal((await app.call('backups.status')).failure, undefined);
    await app.call('backups.restore', { name: (await app.call('backups.list')).lastGood.name });
  }

  async verify(app) {
    assert.equal((await app.call('store.state')).kind, 'open');
    for (const entry of [this.#name, this.#typed, this.#imported]) await entry.verify(app);
    const stored = await app.call('runs.list', { limit: 9999 });
    for (const run of stored) assert.ok(['interrupted', 'done'].includes(run.state), `A run is left ${run.state}`);
    for (const [id, seen] of this.#runs) {
      const run = stored.find((each) => each.id === id);
      if (isUnderWay(seen)) await requireKept(app, seen, run);
      else assert.deepEqual(run, seen);
      this.#runs.set(id, run);
    }
  }

  get lastRun() {
    return [...this.#runs.values()].at(-1);
  }
}
