import { isSameMatter, type Override } from '../domain/overrides.ts';
import { inTransaction, selectAll, type Store } from './rows.ts';

export interface StoredOverride {
  id: number;
  override: Override;
}

/** In the order in which they apply. */
export function listOverrides(store: Store, scenarioId: number): StoredOverride[] {
  return selectAll(store, 'SELECT id, override_json FROM overrides WHERE scenario_id = ? ORDER BY id', scenarioId);
}

/** It takes the place of an earlier one on the same matter. */
export function addOverride(store: Store, scenarioId: number, override: Override): StoredOverride {
  return inTransaction(store, () => {
    for (const earlier of listOverrides(store, scenarioId)) {
      if (isSameMatter(earlier.override, override)) deleteOverride(store, scenarioId, earlier.id);
    }
    const { lastInsertRowid } = store
      .prepare('INSERT INTO overrides (scenario_id, override_json) VALUES (?, ?)')
      .run(scenarioId, JSON.stringify(override));
    return { id: Number(lastInsertRowid), override };
  });
}

/** The order is carried as entered, however the scenario's present overrides scale the others. */
export function exemptFromScaling(store: Store, scenarioId: number, orderId: string): void {
  const update = store.prepare('UPDATE overrides SET override_json = ? WHERE id = ?');
  for (const { id, override } of listOverrides(store, scenarioId)) {
    if (override.kind !== 'scaleOrders') continue;
    update.run(JSON.stringify({ ...override, exempt: [...(override.exempt ?? []), orderId] }), id);
  }
}

export function deleteOverride(store: Store, scenarioId: number, id: number): void {
  store.prepare('DELETE FROM overrides WHERE scenario_id = ? AND id = ?').run(scenarioId, id);
}

/** In place of those that the other scenario had. */
export function copyOverrides(store: Store, fromId: number, toId: number): void {
  inTransaction(store, () => {
    store.prepare('DELETE FROM overrides WHERE scenario_id = ?').run(toId);
    for (const { override } of listOverrides(store, fromId)) addOverride(store, toId, override);
  });
}
