/** A scenario's changes to its data. A what-if has those of its base too, and gains and loses them as the base does. */
import { isSameMatter, type Override } from '../domain/overrides.ts';
import { inTransaction, selectAll, type Store } from './rows.ts';
import { listWhatIfIds } from './scenarios.ts';

export interface StoredOverride {
  id: number;
  override: Override;
  /** This is set if a what-if inherited the override from its base. */
  baseOverrideId?: number;
}

/** The overrides come in the order in which they apply. */
export function listOverrides(store: Store, scenarioId: number): StoredOverride[] {
  const sql = 'SELECT id, override_json, base_override_id FROM overrides WHERE scenario_id = ? ORDER BY id';
  return selectAll(store, sql, scenarioId);
}

/** The override replaces any earlier one on the same matter. */
export function addOverride(store: Store, scenarioId: number, override: Override, baseOverrideId?: number): void {
  inTransaction(store, () => {
    for (const earlier of listOverrides(store, scenarioId)) {
      if (isSameMatter(earlier.override, override)) deleteOverride(store, scenarioId, earlier.id);
    }
    const { lastInsertRowid } = store
      .prepare('INSERT INTO overrides (scenario_id, override_json, base_override_id) VALUES (?, ?, ?)')
      .run(scenarioId, JSON.stringify(override), baseOverrideId ?? null);
    for (const id of listWhatIfIds(store, scenarioId)) inherit(store, id, { id: Number(lastInsertRowid), override });
  });
}

/** Gives a what-if an override of its base, unless it has one of its own on the same matter. */
export function inherit(store: Store, whatIfId: number, { id, override }: StoredOverride): void {
  const isSettled = listOverrides(store, whatIfId).some(
    (own) => own.baseOverrideId === id || isSameMatter(own.override, override),
  );
  if (!isSettled) addOverride(store, whatIfId, override, id);
}

export function inheritAll(store: Store, whatIfId: number, baseId: number): void {
  for (const stored of listOverrides(store, baseId)) inherit(store, whatIfId, stored);
}

/**
 * Keeps the order as entered, however the present overrides of the scenario and its what-ifs scale the other orders.
 */
export function exemptFromScaling(store: Store, scenarioId: number, orderId: string): void {
  const update = store.prepare('UPDATE overrides SET override_json = ? WHERE id = ?');
  for (const { id, override } of listOverrides(store, scenarioId)) {
    if (override.kind !== 'scaleOrders') continue;
    update.run(JSON.stringify({ ...override, exempt: [...(override.exempt ?? []), orderId] }), id);
  }
  for (const id of listWhatIfIds(store, scenarioId)) exemptFromScaling(store, id, orderId);
}

export function deleteOverride(store: Store, scenarioId: number, id: number): void {
  store.prepare('DELETE FROM overrides WHERE scenario_id = ? AND id = ?').run(scenarioId, id);
}

export function deleteOverrides(store: Store, scenarioId: number): void {
  store.prepare('DELETE FROM overrides WHERE scenario_id = ?').run(scenarioId);
}
