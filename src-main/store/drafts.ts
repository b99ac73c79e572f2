/** Plans changed by hand, and the locks on a plan. */
import type { Violation } from '../domain/check/violation.ts';
import type { Locks } from '../domain/plan-edit.ts';
import type { Plan } from '../domain/plan.ts';
import type { RunSummary } from '../domain/run-record.ts';
import { inTransaction, selectOne, upsert, type Store } from './rows.ts';
import { addRunOfInput, endRun, getRunSummary, saveOutcome } from './runs.ts';

export interface Draft {
  plan: Plan;
  violations: Violation[];
  /** The hash of the scenario that the plan was checked against. */
  inputHash: string;
  appVersion: string;
  /** If given, these replace the locks of the plan that was edited. */
  locks?: Locks;
}

export function getLocks(store: Store, runId: string): Locks {
  const locks = selectOne<Locks>(store, 'SELECT vehicles_json, suppliers_json FROM run_locks WHERE run_id = ?', runId);
  return locks ?? { vehicles: [], suppliers: [] };
}

export function saveLocks(store: Store, runId: string, locks: Locks): void {
  upsert(store, 'run_locks', [{ ...locks, runId }]);
}

/** A draft takes further edits until it is released or another plan is made from it. */
function takesEdits(store: Store, { id, origin, release }: RunSummary): boolean {
  return origin === 'edit' && !release && !selectOne(store, 'SELECT id FROM runs WHERE parent_run_id = ?', id);
}

/** Stores an edit of that run's plan, and gives the id of the draft that holds it: the same run, or a new one. */
export function saveDraft(store: Store, fromId: string, { inputHash, appVersion, locks, ...outcome }: Draft): string {
  return inTransaction(store, () => {
    const from = getRunSummary(store, fromId);
    const { date, scenarioId, scenarioName, settings } = from;
    const fields = { date, scenarioId, scenarioName, settings, appVersion, inputHash };
    const { id } = takesEdits(store, from)
      ? from
      : addRunOfInput(store, { ...fields, origin: 'edit', parentRunId: fromId });
    store.prepare('UPDATE runs SET input_hash = ?, app_version = ? WHERE id = ?').run(inputHash, appVersion, id);
    saveOutcome(store, id, { ...outcome, curve: [] });
    endRun(store, id, 'done');
    if (locks || id !== fromId) saveLocks(store, id, locks ?? getLocks(store, fromId));
    return id;
  });
}
