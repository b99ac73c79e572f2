/** The suppliers and vehicles that history knows, under the ids and names that they have today. */
import type { Named } from '../../domain/cells/references.ts';
import { groupBy } from '../../domain/collections.ts';
import { typeOfUnnamed } from '../../domain/master-keys.ts';
import { nameOf } from '../../domain/scenario.ts';
import { isBreakdownSite } from '../../domain/under-way/fetching.ts';
import { findDepot } from '../company.ts';
import { listVehicles } from '../fleet.ts';
import { findHolder, idOf, listKeys } from '../master-keys.ts';
import { selectAll, type Store } from '../rows.ts';

export type NameKind = 'supplier' | 'vehicle';

/** A row of `history_names`. A vehicle's `code` is its name, and its `name` that of its type. */
export interface HistoryName {
  id: number;
  /** The id that the supplier or vehicle has today. */
  code: string;
  /** The name as some run had it. */
  name: string;
  /** The name in the master data, if the supplier or vehicle is there. */
  todaysName?: string;
}

function nameFinder(store: Store, kind: NameKind): (code: string) => string | undefined {
  const nameIn = (table: 'suppliers' | 'vehicleTypes', id?: string): string | undefined => {
    const holder = id === undefined ? undefined : findHolder(store, table, id);
    return holder && nameOf({ id: id as string, ...holder });
  };
  if (kind === 'supplier') return (code) => nameIn('suppliers', code);
  const typeOf = new Map(listVehicles(store).map(({ name, vehicleType }) => [name, vehicleType]));
  return (code) => nameIn('vehicleTypes', typeOf.get(code) ?? typeOfUnnamed(code));
}

/** The names come in the order in which they were added to the history. */
export function readNames(store: Store, kind: NameKind): HistoryName[] {
  const findName = nameFinder(store, kind);
  const rows = selectAll<HistoryName>(
    store,
    'SELECT id, code, name FROM history_names WHERE kind = ? ORDER BY id',
    kind,
  );
  return rows.map((row) => {
    const code = idOf(store, `${kind}s`, row.code);
    return { ...row, code, todaysName: findName(code) };
  });
}

/**
 * Lists each supplier or vehicle that can be searched for. A broken-down truck is a supplier in its day's plan, but is
 * left out.
 */
export function listNames(store: Store, kind: NameKind): { code: string; name: string }[] {
  const latest = new Map(readNames(store, kind).map(({ code, name, todaysName }) => [code, todaysName ?? name]));
  return [...latest].filter(([code]) => !isBreakdownSite(code)).map(([code, name]) => ({ code, name }));
}

/** The depot and every supplier of a run. A sheet that comes back may still call them by an earlier id or name. */
export function listPlaces(store: Store): Named[] {
  const keys = groupBy(listKeys(store), ({ table, id }) => `${table} ${id}`);
  const formerIds = (table: string, id: string): string[] => keys.get(`${table} ${id}`)?.map(({ key }) => key) ?? [];
  const suppliers = [...groupBy(readNames(store, 'supplier'), ({ code }) => code)].map(([id, rows]) => {
    const { name, todaysName = name } = rows[rows.length - 1];
    return { id, name: todaysName, formerly: [...formerIds('suppliers', id), ...rows.map((row) => row.name)] };
  });
  const depot = findDepot(store);
  return depot ? [{ id: depot.id, name: depot.name, formerly: formerIds('depot', depot.id) }, ...suppliers] : suppliers;
}
