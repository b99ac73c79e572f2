import { randomUUID } from 'node:crypto';
import type { Release, RunSummary } from '../domain/run-record.ts';
import { inTransaction, selectAll, selectOne, upsert, type Store } from './rows.ts';

const RELEASES = 'SELECT releases.*, runs.number AS run_number FROM releases JOIN runs ON runs.id = run_id';

/** Makes the run's plan its day's official one, in place of any other. The caller has checked it. */
export function addRelease(store: Store, { id: runId, date, number }: RunSummary): Release {
  const release = { id: randomUUID(), date, runId, runNumber: number, releasedAt: new Date().toISOString() };
  inTransaction(store, () => {
    store
      .prepare('UPDATE releases SET superseded_at = ? WHERE date = ? AND superseded_at IS NULL')
      .run(release.releasedAt, date);
    upsert(store, 'releases', [release]);
  });
  return release;
}

export function withdrawRelease(store: Store, id: string, at = new Date().toISOString()): void {
  store.prepare('UPDATE releases SET superseded_at = ?, is_withdrawn = 1 WHERE id = ?').run(at, id);
}

export function findCurrentRelease(store: Store, date: string): Release | undefined {
  return selectOne(store, `${RELEASES} WHERE releases.date = ? AND superseded_at IS NULL`, date);
}

/** Lists the day's releases, with the current one first and then back in time. */
export function listReleases(store: Store, date: string): Release[] {
  const order = 'ORDER BY superseded_at IS NOT NULL, released_at DESC, releases.rowid DESC';
  return selectAll(store, `${RELEASES} WHERE releases.date = ? ${order}`, date);
}
