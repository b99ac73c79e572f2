import { NO_REST, type SheetLine } from '../../domain/comparison/actuals.ts';
import { boundsOf, type Period } from '../../domain/period.ts';
import { inTransaction, selectAll, upsert, type Store } from '../rows.ts';

/** The earliest day first. */
export function listActuals(store: Store, period: Period): SheetLine[] {
  return selectAll(store, 'SELECT * FROM actuals WHERE date BETWEEN @from AND @to ORDER BY date', boundsOf(period));
}

/** A line with nothing actual is removed. */
export function saveActuals(store: Store, lines: readonly SheetLine[]): void {
  const remove = store.prepare('DELETE FROM actuals WHERE date = ? AND vehicle = ? AND trip = ? AND place = ?');
  inTransaction(store, () => {
    for (const { date, vehicle, trip, place, actual } of lines) if (!actual) remove.run(date, vehicle, trip, place);
    upsert(
      store,
      'actuals',
      lines.filter((line) => line.actual),
    );
  });
}

export function listDaysLackingRests(store: Store, period: Period): string[] {
  const sql = 'SELECT DISTINCT date FROM actuals WHERE date BETWEEN @from AND @to AND planned__rest__after_min IS NULL';
  return selectAll<{ date: string }>(store, sql, boundsOf(period)).map(({ date }) => date);
}

/** Gives the day's lines that lack their rests those of the planned line with the same times, or none. */
export function fillPlannedRests(store: Store, date: string, lines: readonly SheetLine[]): void {
  const fill = `UPDATE actuals SET planned__rest__before_min = @beforeMin, planned__rest__after_min = @afterMin
                WHERE date = @date AND planned__rest__after_min IS NULL`;
  const fillOne = store.prepare(
    `${fill} AND planned__arrive_min = @arriveMin AND planned__start_min = @startMin AND planned__depart_min = @departMin`,
  );
  inTransaction(store, () => {
    for (const { planned } of lines) fillOne.run({ date, ...planned, ...planned.rest });
    store.prepare(fill).run({ date, ...NO_REST });
  });
}

/** The latest first, each with the number of lines noted. */
export function listReleasedDays(store: Store): { date: string; lines: number }[] {
  return selectAll(
    store,
    `SELECT date, (SELECT count(*) FROM actuals WHERE actuals.date = releases.date) AS lines
     FROM releases WHERE superseded_at IS NULL ORDER BY date DESC`,
  );
}
