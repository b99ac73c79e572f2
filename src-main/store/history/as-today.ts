/**
 * A run keeps the ids that it was planned with. To compare it with anything later, it is translated into today's ids.
 */
import { idsIn, KEYED_TABLES, keysListedIn, renameInPlan, renameInScenario } from '../../domain/master-keys.ts';
import type { KeyedTable, Rename } from '../../domain/master-keys.ts';
import type { RunRecord } from '../../domain/run-record.ts';
import { getInputKeys, idOf, remembering } from '../master-keys.ts';
import type { Store } from '../rows.ts';

type Run = Pick<RunRecord, 'inputHash' | 'input' | 'plan'>;

export function todaysIds(store: Store, { inputHash, input }: Run): Rename {
  const keysOf = keysListedIn(getInputKeys(store, inputHash));
  const rename = remembering(store, (_store, table, id) => idOf(store, table, keysOf(table, id)[0]));
  const ids = idsIn(input);
  const staysApart = (tables: KeyedTable[]): boolean => {
    const planned = tables.flatMap((table) => [...new Set(ids[table])].map((id) => rename(table, id)));
    return new Set(planned).size === planned.length;
  };
  // A scenario from a file may give a thing's old and new id to two things. Such a table keeps the run's own ids.
  const sites: KeyedTable[] = ['depot', 'suppliers'];
  const renamed = KEYED_TABLES.filter((table) => staysApart(sites.includes(table) ? sites : [table]));
  return (table, id) => (renamed.includes(table) ? rename(table, id) : id);
}

/** Gives the run under today's ids. Its names and figures stay as they were planned. */
export function asToday<T extends Run>(store: Store, run: T, rename = todaysIds(store, run)): T {
  return { ...run, input: renameInScenario(run.input, rename), plan: run.plan && renameInPlan(run.plan, rename) };
}
