/** The ids of master data that history refers to. They are noted once, since unpacking years of runs takes seconds. */
import type { MasterTable } from '../domain/company.ts';
import type { Scenario } from '../domain/scenario.ts';
import { unpackDocument } from './documents.ts';
import { inTransaction, type Store } from './rows.ts';

function idsIn({ suppliers, boxTypes, palletTypes, vehicleTypes }: Scenario): Record<MasterTable, string[]> {
  const idsOf = (things: { id: string }[]): string[] => things.map(({ id }) => id);
  const vehicles = vehicleTypes.flatMap((type) => type.vehicles ?? []);
  return {
    suppliers: idsOf(suppliers),
    boxTypes: idsOf(boxTypes),
    palletTypes: idsOf(palletTypes),
    vehicleTypes: idsOf(vehicleTypes),
    drivers: vehicles.flatMap(({ driver }) => driver ?? []),
    vehicles: vehicles.map(({ name }) => name),
  };
}

export function notePlannedIds(store: Store, kind: string, ids: string[]): void {
  store.prepare('INSERT OR IGNORE INTO planned_ids SELECT ?, value FROM json_each(?)').run(kind, JSON.stringify(ids));
}

export function noteInput(store: Store, hash: string, input: Scenario): void {
  inTransaction(store, () => {
    for (const [kind, ids] of Object.entries(idsIn(input))) notePlannedIds(store, kind, ids);
    store.prepare('INSERT OR IGNORE INTO noted_inputs VALUES (?)').run(hash);
  });
}

/** Catches up with inputs that came packed, as merged ones do. Not for use inside a step of the undo history. */
export function noteOtherInputs(store: Store): void {
  const others = store.prepare<[], string>('SELECT hash FROM run_inputs WHERE hash NOT IN noted_inputs').pluck().all();
  const packed = store.prepare<[string], Buffer>('SELECT scenario FROM run_inputs WHERE hash = ?').pluck();
  inTransaction(store, () => {
    for (const hash of others) noteInput(store, hash, unpackDocument<Scenario>(packed.get(hash) as Buffer));
  });
}
