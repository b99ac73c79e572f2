/** What was reported of a day under way. It is stored under the keys of what it names, and goes in and out under today's ids. */
import { randomUUID } from 'node:crypto';
import type { Deletable } from '../domain/deletions.ts';
import { boundsOf, type Period } from '../domain/period.ts';
import { renameInReport, type Report, type Reported } from '../domain/today/reports.ts';
import { noteDeleted } from './deletions.ts';
import { idOf, keyOf, remembering } from './master-keys.ts';
import { selectAll, upsert, type Store } from './rows.ts';

/** Lists the period's reports by day, and within a day in the order in which they were noted. */
export function listReportsIn(store: Store, period: Period): Report[] {
  const sql = `SELECT id, date, noted_at, event_json FROM day_events
               WHERE date BETWEEN @from AND @to ORDER BY date, noted_at, rowid`;
  const toId = remembering(store, idOf);
  return selectAll<Report>(store, sql, boundsOf(period)).map((report) => renameInReport(report, toId));
}

export const listReports = (store: Store, date: string): Report[] => listReportsIn(store, { from: date, to: date });

export function saveReport(store: Store, report: Report, isMerged = false): void {
  upsert(store, 'day_events', [{ ...renameInReport(report, remembering(store, keyOf)), isMerged }]);
}

export const isMergedReport = (store: Store, id: string): boolean =>
  store.prepare('SELECT is_merged FROM day_events WHERE id = ?').pluck().get(id) === 1;

export function addReport(store: Store, date: string, event: Reported): void {
  saveReport(store, { id: randomUUID(), date, notedAt: new Date().toISOString(), event });
}

export const deletableReport = ({ date, id }: Report): Deletable => ({ kind: 'report', date, name: id });

/** Removes a report from this workstation alone. It still holds at the one that noted it. */
export function forgetReport(store: Store, { id }: Report): void {
  store.prepare('DELETE FROM day_events WHERE id = ?').run(id);
}

export function deleteReport(store: Store, report: Report): void {
  forgetReport(store, report);
  noteDeleted(store, deletableReport(report));
}
