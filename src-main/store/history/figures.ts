/** The figures that searches and trends read in place of the runs' documents. They can always be worked out again. */
import {
  figuresBySupplier,
  figuresByVehicle,
  figuresOfPlan,
  type PlanFigures,
  type SupplierFigures,
  type VehicleFigures,
} from '../../domain/comparison/plan-figures.ts';
import type { PlannedDay } from '../../domain/comparison/plan-changes.ts';
import { keysListedIn } from '../../domain/master-keys.ts';
import { getInputKeys } from '../master-keys.ts';
import { inTransaction, upsert, type Store } from '../rows.ts';
import { getRun } from '../runs.ts';

/** Identifies the plan that figures were made from. Whatever replaces a run's plan also sets `ended_at` again. */
const STAMP = "concat_ws(' ', ended_at, totals__cost)";

export interface FigureRows {
  whole: PlanFigures;
  suppliers: SupplierFigures[];
  vehicles: VehicleFigures[];
}

export function figureRowsOf({ input, plan }: PlannedDay): FigureRows {
  return {
    whole: figuresOfPlan(input, plan),
    suppliers: figuresBySupplier(input, plan),
    vehicles: figuresByVehicle(input, plan),
  };
}

/** The run's plan must be stored already. */
export function saveFigures(store: Store, runId: string, { whole, suppliers, vehicles }: FigureRows): void {
  const addName = store
    .prepare(
      'INSERT INTO history_names (kind, code, name) VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET name = name RETURNING id',
    )
    .pluck();
  const [stamp, inputHash] = store
    .prepare(`SELECT ${STAMP}, input_hash FROM runs WHERE id = ?`)
    .raw()
    .get(runId) as string[];
  const keysOf = keysListedIn(getInputKeys(store, inputHash));
  inTransaction(store, () => {
    store.prepare('DELETE FROM run_figures WHERE run_id = ?').run(runId);
    upsert(store, 'run_figures', [{ ...whole, runId, stamp }]);
    const figuresId = store.prepare('SELECT id FROM run_figures WHERE run_id = ?').pluck().get(runId);
    const bySupplier = suppliers.map((row) => ({
      ...row,
      figuresId,
      nameId: addName.get('supplier', keysOf('suppliers', row.code)[0], row.name),
    }));
    const byVehicle = vehicles.map((row) => ({
      ...row,
      figuresId,
      nameId: addName.get('vehicle', keysOf('vehicles', row.name)[0], row.typeName),
    }));
    upsert(store, 'run_suppliers', bySupplier);
    upsert(store, 'run_vehicles', byVehicle);
  });
}

/** Gives a value that changes with any write, through this connection or another. */
const writesTo = (store: Store): unknown =>
  store.prepare("SELECT total_changes() || ' ' || data_version FROM pragma_data_version").pluck().get();

const freshAt = new WeakMap<Store, unknown>();

/** Works out what is missing or stale for runs that have ended, and drops what has outlived its run. */
export function refreshFigures(store: Store): void {
  if (freshAt.get(store) === writesTo(store)) return;
  const stale = store
    .prepare<[], string>(
      `SELECT runs.id FROM runs LEFT JOIN run_figures ON run_figures.run_id = runs.id
       WHERE state NOT IN ('queued', 'running') AND totals__cost IS NOT NULL
         AND (stamp IS NOT ${STAMP}
           OR dock_slots IS NULL AND runs.id IN (SELECT run_id FROM releases WHERE superseded_at IS NULL))`,
    )
    .pluck()
    .all();
  inTransaction(store, () => {
    const { changes } = store.prepare('DELETE FROM run_figures WHERE run_id NOT IN (SELECT id FROM runs)').run();
    for (const id of stale) {
      const { input, plan } = getRun(store, id);
      if (plan) saveFigures(store, id, figureRowsOf({ input, plan }));
    }
    if (changes === 0) return;
    store.exec(
      'DELETE FROM history_names WHERE id NOT IN (SELECT name_id FROM run_suppliers UNION SELECT name_id FROM run_vehicles)',
    );
  });
  freshAt.set(store, writesTo(store));
}
