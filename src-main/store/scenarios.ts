import { freeName } from '../domain/collections.ts';
import { InputError } from '../domain/input-error.ts';
import type { Scenario } from '../domain/scenario.ts';
import { ensureDay } from './days.ts';
import { packDocument, unpackDocument } from './documents.ts';
import { inTransaction, selectAll, selectOne, type Store } from './rows.ts';

export interface ScenarioSummary {
  id: number;
  date: string;
  name: string;
  /** Whether the scenario has its own data, which the company's master data does not touch. */
  isFromFile: boolean;
  /** The scenario that this what-if was made from, while that exists. */
  baseId?: number;
}

export type OwnData = Omit<Scenario, 'orders'>;

const SUMMARY = 'SELECT id, date, name, base_id, own_data IS NOT NULL AS is_from_file FROM scenarios';

export function listScenarios(store: Store, date: string): ScenarioSummary[] {
  return selectAll(store, `${SUMMARY} WHERE date = ? ORDER BY id`, date);
}

export function getScenario(store: Store, id: number): ScenarioSummary {
  const scenario = selectOne<ScenarioSummary>(store, `${SUMMARY} WHERE id = ?`, id);
  if (!scenario) throw new InputError('That scenario no longer exists.');
  return scenario;
}

export function findOwnData(store: Store, id: number): OwnData | undefined {
  const packed = selectOne<{ ownData?: Buffer }>(store, 'SELECT own_data FROM scenarios WHERE id = ?', id)?.ownData;
  return packed && unpackDocument<OwnData>(packed);
}

/** A name that the day already has gets a number. */
export function addScenario(store: Store, date: string, wantedName: string, ownData?: OwnData): ScenarioSummary {
  const taken = listScenarios(store, date).map(({ name }) => name);
  const name = freeName(wantedName, taken);
  return inTransaction(store, () => {
    ensureDay(store, date);
    const { lastInsertRowid } = store
      .prepare('INSERT INTO scenarios (date, name, own_data) VALUES (?, ?, ?)')
      .run(date, name, ownData ? packDocument(ownData) : null);
    return getScenario(store, Number(lastInsertRowid));
  });
}

/**
 * Lists the what-ifs that were made directly from this scenario. Only those with a higher id count, so that a chain of
 * bases cannot form a ring.
 */
export function listWhatIfIds(store: Store, baseId: number): number[] {
  const sql = 'SELECT id FROM scenarios WHERE base_id = ? AND id > base_id ORDER BY id';
  return store.prepare<[number], number>(sql).pluck().all(baseId);
}

export function markAsWhatIf(store: Store, id: number, baseId: number): void {
  store.prepare('UPDATE scenarios SET base_id = ? WHERE id = ?').run(baseId, id);
}

/** The caller has made sure that the day has no other of that name. */
export function renameScenario(store: Store, id: number, name: string): void {
  store.prepare('UPDATE scenarios SET name = ? WHERE id = ?').run(name, id);
}

/**
 * Deletes a scenario with its orders. Its runs stay in history, and its what-ifs keep the overrides that they had from
 * it. They pass to its own base or, if it has none, to the first of them, which takes its place.
 */
export function deleteScenario(store: Store, id: number): void {
  const heir = getScenario(store, id).baseId ?? listWhatIfIds(store, id).at(0) ?? null;
  const run = (sql: string): unknown => store.prepare(sql).run({ id, heir });
  inTransaction(store, () => {
    run(`UPDATE overrides SET base_override_id = coalesce(gone.base_override_id, nullif(heirs.id, overrides.id))
         FROM overrides AS gone LEFT JOIN overrides AS heirs ON heirs.base_override_id = gone.id AND heirs.scenario_id = @heir
         WHERE gone.id = overrides.base_override_id AND gone.scenario_id = @id`);
    run('UPDATE scenarios SET base_id = nullif(@heir, id) WHERE base_id = @id');
    run('DELETE FROM scenarios WHERE id = @id');
  });
}
