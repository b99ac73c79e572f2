/** The regular routes, and the one proposal for new ones. Both are short lists, which are written whole. */
import type { DesignRecord } from '../domain/regular/proposal.ts';
import type { RegularStop } from '../domain/regular/regular-stops.ts';
import { selectAll, selectOne, upsert, type Store } from './rows.ts';

const TABLES = { adopted: 'regular_stops', proposed: 'proposed_stops' };
export type StopList = keyof typeof TABLES;

export function listRegularStops(store: Store, list: StopList = 'adopted'): RegularStop[] {
  const rows = selectAll<RegularStop & { id: number }>(store, `SELECT * FROM ${TABLES[list]} ORDER BY id`);
  return rows.map(({ id, ...stop }) => stop);
}

/** Call this inside a transaction. */
export function replaceRegularStops(store: Store, stops: readonly RegularStop[], list: StopList = 'adopted'): void {
  store.prepare(`DELETE FROM ${TABLES[list]} WHERE id > ?`).run(stops.length);
  upsert(
    store,
    TABLES[list],
    stops.map((stop, at) => ({ ...stop, id: at + 1 })),
  );
}

export const findDesign = (store: Store): DesignRecord | undefined =>
  selectOne<{ design: DesignRecord }>(store, 'SELECT design_json FROM regular_design')?.design;

export const saveDesign = (store: Store, design: DesignRecord): void =>
  upsert(store, 'regular_design', [{ id: 1, design }]);

export function deleteProposal(store: Store): void {
  store.exec('DELETE FROM proposed_stops; DELETE FROM regular_design');
}
