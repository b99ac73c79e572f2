import { selectAll, selectOne, type Store } from './rows.ts';

export interface DaySummary {
  date: string;
  /** The number of orders in the day's first scenario that has any. */
  orders: number;
  isPlanned: boolean;
  isReleased: boolean;
}

/** The days from `from` to `to` that have a scenario or a run, the earliest first. */
export function listDays(store: Store, from: string, to: string): DaySummary[] {
  return selectAll(
    store,
    `SELECT date,
       (SELECT count(*) FROM orders WHERE scenario_id = (
         SELECT min(id) FROM scenarios
         WHERE date = days.date AND EXISTS (SELECT 1 FROM orders WHERE scenario_id = scenarios.id)
       )) AS orders,
       EXISTS (SELECT 1 FROM runs WHERE date = days.date AND totals__cost IS NOT NULL) AS is_planned,
       EXISTS (SELECT 1 FROM releases WHERE date = days.date AND superseded_at IS NULL) AS is_released
     FROM days
     WHERE date BETWEEN ? AND ?
       AND (EXISTS (SELECT 1 FROM scenarios WHERE date = days.date) OR EXISTS (SELECT 1 FROM runs WHERE date = days.date))
     ORDER BY date`,
    from,
    to,
  );
}

/** The last day before `date` that has orders on the company's master data. */
export function findDayBefore(store: Store, date: string): string | undefined {
  return selectOne<{ date: string }>(
    store,
    `SELECT date FROM scenarios
     WHERE date < ? AND own_data IS NULL AND EXISTS (SELECT 1 FROM orders WHERE scenario_id = scenarios.id)
     ORDER BY date DESC LIMIT 1`,
    date,
  )?.date;
}

/** Counts the runs whose scenario was deleted, and those that were merged from other workstations. */
export function countRunsWithoutScenario(store: Store, date: string): number {
  const sql = 'SELECT count(*) AS count FROM runs WHERE date = ? AND scenario_id IS NULL';
  return selectOne<{ count: number }>(store, sql, date)?.count ?? 0;
}

export function ensureDay(store: Store, date: string): void {
  store.prepare('INSERT INTO days (date) VALUES (?) ON CONFLICT DO NOTHING').run(date);
}
