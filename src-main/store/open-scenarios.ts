/** The scenarios whose orders still follow the master data's parts and rules. */
import { selectAll, type Store } from './rows.ts';

export interface ScenarioStanding {
  id: number;
  date: string;
  isMain: boolean;
  /** Whether its day is past and was planned, so that its orders are history. */
  isOver: boolean;
  isReleased: boolean;
}

/** Lists the scenarios that use the company's master data, by date, with each day's main scenario first. */
export function listScenarioStandings(store: Store, today: string): ScenarioStanding[] {
  return selectAll(
    store,
    `SELECT id, date, id = min(id) OVER (PARTITION BY date) AS is_main,
       date < ? AND date IN (SELECT date FROM runs) AS is_over,
       date IN (SELECT date FROM releases WHERE superseded_at IS NULL) AS is_released
     FROM scenarios WHERE own_data IS NULL ORDER BY date, id`,
    today,
  );
}
