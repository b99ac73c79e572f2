import { lineKey, NO_REST, type Actual, type SheetLine } from '../../domain/comparison/actuals.ts';
import { deletionKey, type Deletable } from '../../domain/deletions.ts';
import type { Rename } from '../../domain/master-keys.ts';
import { boundsOf, type Period } from '../../domain/period.ts';
import { listDeletions, noteDeleted, noteEntered } from '../deletions.ts';
import { idOf, keyOf, remembering } from '../master-keys.ts';
import { inTransaction, selectAll, upsert, type Store } from '../rows.ts';

/** Lines are stored under the keys of their place and vehicle, and go in and out under today's ids. */
export const renameInLine = <Line extends SheetLine>(line: Line, rename: Rename): Line => ({
  ...line,
  vehicle: rename('vehicles', line.vehicle),
  place: rename(line.isDepot ? 'depot' : 'suppliers', line.place),
});

const storedLines = (store: Store, period: Period): SheetLine[] =>
  selectAll(store, 'SELECT * FROM actuals WHERE date BETWEEN @from AND @to ORDER BY date', boundsOf(period));

/** Lists the period's lines of actual times, with the earliest day first. */
export function listActuals(store: Store, period: Period): SheetLine[] {
  const toId = remembering(store, idOf);
  return storedLines(store, period).map((line) => renameInLine(line, toId));
}

type DeletableTime = Deletable & { field: keyof Actual };

/** Each time on a line, and its distance, can be cleared by itself. */
export function deletableTimes({ date, vehicle, trip, place, isDepot, actual }: SheetLine): DeletableTime[] {
  const line = { kind: 'time' as const, date, vehicle, supplier: isDepot ? undefined : place };
  return (Object.entries(actual ?? {}) as [keyof Actual, number?][]).flatMap(([field, amount]) =>
    amount === undefined ? [] : { ...line, name: `${trip} ${field}`, field, amount },
  );
}

function noteCleared(store: Store, before: readonly SheetLine[], after: readonly SheetLine[]): void {
  const times = new Map(after.flatMap(deletableTimes).map((time) => [deletionKey(time), time]));
  for (const time of before.flatMap(deletableTimes)) if (!times.has(deletionKey(time))) noteDeleted(store, time);
  for (const date of new Set(after.map(({ date }) => date)))
    for (const deletion of listDeletions(store, 'time', date, date)) {
      const time = times.get(deletionKey(deletion));
      if (time) noteEntered(store, time);
    }
}

/** Saves the lines. A line that has no actual times is removed. */
export function saveActuals(store: Store, lines: readonly SheetLine[]): void {
  const remove = store.prepare('DELETE FROM actuals WHERE date = ? AND vehicle = ? AND trip = ? AND place = ?');
  const [toId, toKey] = [remembering(store, idOf), remembering(store, keyOf)];
  const saved = new Set(lines.map(lineKey));
  // A thing can have several keys, so its line is found by today's ids.
  const replaced = [...new Set(lines.map(({ date }) => date))]
    .flatMap((date) => storedLines(store, { from: date, to: date }))
    .filter((line) => saved.has(lineKey(renameInLine(line, toId))));
  inTransaction(store, () => {
    noteCleared(
      store,
      replaced.map((line) => renameInLine(line, toId)),
      lines,
    );
    for (const { date, vehicle, trip, place } of replaced) remove.run(date, vehicle, trip, place);
    upsert(
      store,
      'actuals',
      lines.filter((line) => line.actual).map((line) => renameInLine(line, toKey)),
    );
  });
}

export function listDaysLackingRests(store: Store, period: Period): string[] {
  const sql = 'SELECT DISTINCT date FROM actuals WHERE date BETWEEN @from AND @to AND planned__rest__after_min IS NULL';
  return selectAll<{ date: string }>(store, sql, boundsOf(period)).map(({ date }) => date);
}

/**
 * Fills in the planned rests of the day's lines that lack them, from the planned line with the same times if there is
 * one.
 */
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

/** Lists the released days with the latest first, and how many lines of actual times each has. */
export function listReleasedDays(store: Store): { date: string; lines: number }[] {
  return selectAll(
    store,
    `SELECT date, (SELECT count(*) FROM actuals WHERE actuals.date = releases.date) AS lines
     FROM releases WHERE superseded_at IS NULL ORDER BY date DESC`,
  );
}
