/** The keys of master data that history refers to. They are noted once, since unpacking years of runs takes seconds. */
import { MASTER_TABLES, type MasterTable } from '../domain/company.ts';
import { idsIn, keysListedIn } from '../domain/master-keys.ts';
import type { Scenario } from '../domain/scenario.ts';
import { unpackDocument } from './documents.ts';
import { getInputKeys } from './master-keys.ts';
import { inTransaction, type Store } from './rows.ts';

export function notePlannedKeys(store: Store, kind: MasterTable, keys: string[]): void {
  store.prepare('INSERT OR IGNORE INTO planned_ids SELECT ?, value FROM json_each(?)').run(kind, JSON.stringify(keys));
}

export const listPlannedKeys = (store: Store, kind: MasterTable): string[] =>
  store.prepare<[string], string>('SELECT id FROM planned_ids WHERE kind = ?').pluck().all(kind);

export function noteInput(store: Store, hash: string, input: Scenario): void {
  const [ids, keysOf] = [idsIn(input), keysListedIn(getInputKeys(store, hash))];
  inTransaction(store, () => {
    for (const kind of MASTER_TABLES)
      notePlannedKeys(
        store,
        kind,
        ids[kind].map((id) => keysOf(kind, id)[0]),
      );
    store.prepare('INSERT OR IGNORE INTO noted_inputs VALUES (?)').run(hash);
  });
}

/** Notes the keys of inputs that were stored packed, as merged ones are. Do not call it inside an undoable step. */
export function noteOtherInputs(store: Store): void {
  const others = store.prepare<[], string>('SELECT hash FROM run_inputs WHERE hash NOT IN noted_inputs').pluck().all();
  const packed = store.prepare<[string], Buffer>('SELECT scenario FROM run_inputs WHERE hash = ?').pluck();
  inTransaction(store, () => {
    for (const hash of others) noteInput(store, hash, unpackDocument<Scenario>(packed.get(hash) as Buffer));
  });
}
