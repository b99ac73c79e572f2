/**
 * Matches each thing in a file with its _twin_, which is the same thing here, though either workstation may have
 * changed its id.
 */
import { MASTER_TABLES } from '../../domain/company.ts';
import type { Deletion } from '../../domain/deletions.ts';
import type { SharedMasterData } from '../../domain/history-file.ts';
import { keysListedIn, type KeyedTable, type MasterKey, renameReferences } from '../../domain/master-keys.ts';
import { isIdTaken } from '../../store/master-ids.ts';
import { adoptKeys, findHolder, forgetKeys, idOf, isReused, keyOf } from '../../store/master-keys.ts';
import type { Store } from '../../store/rows.ts';
import { driversIn, vehiclesIn } from './master-file.ts';

export interface InFile {
  table: KeyedTable;
  id: string;
  name?: string;
  /** The thing's keys on the workstation that wrote the file, beginning with its first. */
  keys: string[];
}

/** A way to find the ids here that a thing may have. */
type Clue = (store: Store, thing: InFile) => string[];

/** Matching by id and name is needed because two offices that were set up separately may differ in their keys. */
const byIdAndName: Clue = (store, { table, id, name }) =>
  name && name !== id && findHolder(store, table, id)?.name === name ? [id] : [];

const byFirstKey: Clue = (store, { table, keys: [key] }) =>
  [idOf(store, table, key)].filter((id) => keyOf(store, table, id) === key);

const byAnyKey: Clue = (store, { table, keys }) => keys.map((key) => idOf(store, table, key));

/** Matching by id finds nothing where the file itself says that the id was another thing's before. */
const byId: Clue = (store, { table, id, keys }) => (isReused(keys[0]) ? [] : [id, idOf(store, table, id)]);

const byIdIfNameless: Clue = (store, thing) => ((thing.name ?? thing.id) === thing.id ? byId(store, thing) : []);

/**
 * The surest clue comes first. A doubtful match shows as a conflict in master data, but in a run nobody would see it.
 */
const IN_MASTER_DATA = [byIdAndName, byFirstKey, byAnyKey, byId];
const IN_RUNS = [byIdAndName, byFirstKey, byAnyKey, byIdIfNameless];

/** Gives the id here of each thing that has a twin in the master data. No two things of one table get the same id. */
function findTwins(store: Store, things: readonly InFile[], clues: Clue[]): Map<InFile, string> {
  const twins = new Map<InFile, string>();
  const taken = new Set<string>();
  for (const clue of clues) {
    for (const thing of things.filter((each) => !twins.has(each))) {
      const { table } = thing;
      const id = clue(store, thing).find((each) => !taken.has(`${table} ${each}`) && findHolder(store, table, each));
      if (id === undefined) continue;
      twins.set(thing, id);
      taken.add(`${table} ${id}`);
    }
  }
  return twins;
}

/** The id that a thing has here, whether or not it has a twin. */
export const idHere = (store: Store, thing: InFile): string =>
  findTwins(store, [thing], IN_RUNS).get(thing) ?? idOf(store, thing.table, thing.keys[0]);

/** A thing with no twin goes by its id in the file, unless that is another's in the master data or in history. */
function idForStranger(store: Store, { table, id, keys: [key] }: InFile): string {
  const isFirstHolders = isReused(key) && idOf(store, table, id) === id;
  const isTaken = isFirstHolders || findHolder(store, table, id) || keyOf(store, table, id) !== id;
  return isTaken ? idOf(store, table, key) : id;
}

/**
 * Gives the keys here of a run's ids. It also notes the changes of id that the run tells of, so that a workstation with
 * no master data still knows a supplier's earlier and later runs as one supplier's, under the later id.
 */
export function adoptRunKeys(
  store: Store,
  listed: MasterKey[] = [],
  suppliers: { code: string; name: string }[],
): MasterKey[] {
  const keysOf = keysListedIn(listed);
  const named = new Map(suppliers.map(({ code, name }) => [code, name]));
  const others = listed.filter(({ table, id }) => table !== 'suppliers' || !named.has(id));
  const things: InFile[] = [
    ...[...named].map(([id, name]) => ({ table: 'suppliers' as const, id, name })),
    ...others,
  ].map((thing) => ({ ...thing, keys: keysOf(thing.table, thing.id) }));
  const twins = findTwins(store, things, IN_RUNS);
  return things.flatMap((thing) => {
    const { table, id, keys } = thing;
    const twin = twins.get(thing);
    if (keys[0] !== id) adoptKeys(store, table, twin ?? idForStranger(store, thing), keys);
    // Here the id is its own key, so another thing that history had under that id goes back to its first.
    else if (twin === undefined && !findHolder(store, table, id) && keyOf(store, table, id) !== id)
      forgetKeys(store, table, id);
    const key = twin === undefined ? keys[0] : keyOf(store, table, twin);
    return key === id && keys[0] === id ? [] : [{ table, id, key }];
  });
}

/** Maps an id of the file's master data to the id under which it is merged here, and to its keys in the file. */
export type Placing = (table: KeyedTable, fileId: string) => { id: string; keys: string[] };

/** A twin keeps its id. A new thing gets the file's id, with a number after it if that id is taken here. */
export function placeMasterData(store: Store, master: SharedMasterData, depotId: string): Placing {
  const keysOf = keysListedIn(master.keys);
  const byName = (things: { name: string }[]): { id: string }[] => things.map(({ name }) => ({ id: name }));
  const lists = { ...master, drivers: byName(driversIn(master)), vehicles: byName(vehiclesIn(master)) };
  const placed = new Map([[`depot ${master.depot.id}`, depotId]]);
  for (const table of MASTER_TABLES) {
    const listed: { id: string; name?: string }[] = lists[table];
    const things = listed.map(({ id, name }) => ({ table, id, name, keys: keysOf(table, id) }));
    const twins = findTwins(store, things, IN_MASTER_DATA);
    const inFile = new Set(things.map(({ id }) => id));
    for (const thing of things) {
      let id = twins.get(thing) ?? thing.id;
      const isTaken = (): boolean => isIdTaken(store, table, id) || (id !== thing.id && inFile.has(id));
      for (let turn = 2; !twins.has(thing) && isTaken(); turn++) id = `${thing.id} (${turn})`;
      placed.set(`${table} ${thing.id}`, id);
    }
  }
  return (table, fileId) => ({ id: placed.get(`${table} ${fileId}`) ?? fileId, keys: keysOf(table, fileId) });
}

/** Gives a file's deletions of one kind, in this workstation's ids. */
export const deletionsHere = (
  store: Store,
  deletions: readonly (Deletion & { keys?: MasterKey[] })[],
  kind: Deletion['kind'],
): Deletion[] =>
  deletions
    .filter((deletion) => deletion.kind === kind)
    .map(({ keys, ...deletion }) =>
      renameReferences(deletion, (table, id) => idHere(store, { table, id, keys: keysListedIn(keys)(table, id) })),
    );
