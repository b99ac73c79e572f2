/** Storing runs and releases that were made elsewhere, under the ids that they have there. */
import type { Violation } from '../../domain/check/violation.ts';
import type { PlannedDay } from '../../domain/comparison/plan-changes.ts';
import type { ReleaseEntry, RunEntry } from '../../domain/history-file.ts';
import type { MasterKey } from '../../domain/master-keys.ts';
import { boundsOf, type Period } from '../../domain/period.ts';
import type { Plan } from '../../domain/plan.ts';
import { unassignedOrders, type RunSummary } from '../../domain/run-record.ts';
import { ensureDay } from '../days.ts';
import { hashDocument, packDocument } from '../documents.ts';
import { saveInputKeys } from '../master-keys.ts';
import { selectAll, upsert, type Store } from '../rows.ts';
import { figureRowsOf, saveFigures, type FigureRows } from './figures.ts';

/** A run ready to be stored, small enough for thousands to wait in memory. */
export interface PackedRun extends Omit<RunEntry, 'kind' | 'input' | 'plan'> {
  inputHash: string;
  input: Uint8Array;
  totals?: RunSummary['totals'];
  nowMin?: number;
  outcome?: { plan: Uint8Array; violations: Violation[]; figures: FigureRows };
}

export function packRun(
  entry: RunEntry,
  input: PlannedDay['input'],
  plan?: Plan,
  violations: Violation[] = [],
): PackedRun {
  const { kind, plan: unread, ...fields } = entry;
  return {
    ...fields,
    inputHash: hashDocument(input),
    input: packDocument(input),
    totals: plan && { ...plan.totals, unassigned: unassignedOrders(plan) },
    nowMin: plan?.underWay?.nowMin,
    outcome: plan && { plan: packDocument(plan), violations, figures: figureRowsOf({ input, plan }) },
  };
}

/** Adds the run, or replaces the one with its id. `here` holds the fields that are particular to this workstation. */
export function saveMergedRun(
  store: Store,
  run: PackedRun,
  { keys, ...here }: Pick<RunSummary, 'number' | 'scenarioId' | 'parentRunId'> & { keys: MasterKey[] },
): void {
  const { id, outcome } = run;
  ensureDay(store, run.date);
  const addInput = store.prepare('INSERT INTO run_inputs VALUES (?, ?) ON CONFLICT DO NOTHING');
  if (addInput.run(run.inputHash, run.input).changes > 0) saveInputKeys(store, run.inputHash, keys);
  upsert(store, 'runs', [{ ...run, ...here, violationCount: outcome?.violations.length ?? 0 }]);
  // A trigger counts a draft's edits, and replacing the draft must not count as one.
  store
    .prepare('UPDATE runs SET edit_count = ? WHERE id = ?')
    .run(run.editCount ?? (run.origin === 'edit' ? 1 : null), id);
  if (!outcome) return;
  upsert(store, 'run_results', [{ ...outcome, runId: id, report: run.report, curve: run.curve }]);
  saveFigures(store, id, outcome.figures);
}

export function saveSource(store: Store, runId: string, workstation: string, number: number): void {
  upsert(store, 'run_sources', [{ runId, workstation, number }]);
}

export function hasRunsFrom(store: Store, workstation: string): boolean {
  return store.prepare('SELECT 1 FROM run_sources WHERE workstation = ?').get(workstation) !== undefined;
}

/** The run gets no parent if that run is not in this store. */
export function linkToParent(store: Store, runId: string, parentRunId: string): void {
  store
    .prepare('UPDATE runs SET parent_run_id = (SELECT id FROM runs WHERE id = ?) WHERE id = ?')
    .run(parentRunId, runId);
}

export function numbersTakenOn(store: Store, date: string): Set<number> {
  return new Set(store.prepare<[string], number>('SELECT number FROM runs WHERE date = ?').pluck().all(date));
}

/**
 * Lists the period's runs that have ended, with the earliest first. With `isReleasedOnly` it lists only the released
 * runs and those that they were edited from.
 */
export function listRunIds(store: Store, period: Period, isReleasedOnly: boolean): string[] {
  return store
    .prepare<[object], string>(
      `WITH RECURSIVE kept (id) AS (
         SELECT run_id FROM releases WHERE date BETWEEN @from AND @to
         UNION SELECT parent_run_id FROM runs JOIN kept USING (id) WHERE parent_run_id IS NOT NULL
       )
       SELECT id FROM runs WHERE date BETWEEN @from AND @to AND state NOT IN ('queued', 'running')
       ${isReleasedOnly ? 'AND id IN kept' : ''} ORDER BY date, number`,
    )
    .pluck()
    .all(boundsOf(period));
}

export function listReleasesIn(store: Store, period: Period): ReleaseEntry[] {
  return selectAll(
    store,
    `SELECT id, date, run_id, released_at, superseded_at, is_withdrawn FROM releases
     WHERE date BETWEEN @from AND @to ORDER BY date, released_at`,
    boundsOf(period),
  );
}

export function hasRelease(store: Store, id: string): boolean {
  return store.prepare('SELECT 1 FROM releases WHERE id = ?').get(id) !== undefined;
}

/** A current release supersedes the day's present one. */
export function saveMergedRelease(store: Store, release: ReleaseEntry): void {
  if (release.supersededAt === undefined) {
    store
      .prepare('UPDATE releases SET superseded_at = ? WHERE date = ? AND superseded_at IS NULL')
      .run(new Date().toISOString(), release.date);
  }
  upsert(store, 'releases', [release]);
}
