import { createHash, randomUUID } from 'node:crypto';
import type { Violation } from '../domain/check/violation.ts';
import { InputError } from '../domain/input-error.ts';
import { idsIn, keysToList, type MasterKey } from '../domain/master-keys.ts';
import type { Plan } from '../domain/plan.ts';
import {
  unassignedOrders,
  type CurvePoint,
  type RunRecord,
  type RunState,
  type RunSummary,
} from '../domain/run-record.ts';
import type { RunReport } from '../domain/run.ts';
import type { Scenario } from '../domain/scenario.ts';
import { hashDocument, packDocument, unpackDocument } from './documents.ts';
import { keyOf, remembering, saveInputKeys } from './master-keys.ts';
import { noteInput } from './planned-ids.ts';
import { recentDocument } from './recent-documents.ts';
import { inTransaction, selectAll, selectOne, upsert, type Store } from './rows.ts';

export type NewRun = Pick<RunRecord, 'date' | 'scenarioId' | 'scenarioName' | 'appVersion' | 'settings' | 'input'> &
  Partial<Pick<RunRecord, 'origin' | 'parentRunId'>>;

/** Selects `RunSummary`. */
export const RUN_SUMMARIES = `SELECT runs.*, (
    SELECT iif(superseded_at IS NULL, 'current', iif(is_withdrawn, 'withdrawn', 'superseded')) FROM releases
    WHERE run_id = runs.id ORDER BY superseded_at IS NOT NULL, superseded_at DESC LIMIT 1
  ) AS release FROM runs`;

export interface RunOutcome {
  plan: Plan;
  curve: CurvePoint[];
  report?: RunReport;
  violations?: Violation[];
}

/** Stores a frozen scenario, once for equal ones, and gives its hash. Without `keys`, its ids are today's. */
export function keepInput(store: Store, input: Scenario, keys?: MasterKey[]): string {
  const hash = hashDocument(input);
  if (!selectOne(store, 'SELECT hash FROM run_inputs WHERE hash = ?', hash)) {
    inTransaction(store, () => {
      store.prepare('INSERT INTO run_inputs VALUES (?, ?)').run(hash, packDocument(input));
      saveInputKeys(store, hash, keys ?? keysToList(idsIn(input), remembering(store, keyOf)));
      noteInput(store, hash, input);
    });
  }
  recentDocument(store, hash, () => input);
  return hash;
}

export function getInput(store: Store, hash: string): Scenario {
  return recentDocument(store, hash, () => {
    const input = selectOne<{ scenario: Buffer }>(store, 'SELECT scenario FROM run_inputs WHERE hash = ?', hash);
    if (!input) throw new InputError('That run no longer exists.');
    return unpackDocument<Scenario>(input.scenario);
  });
}

/**
 * Deletes the frozen scenarios that drafts left behind. Call it only when no step of the undo history can need them.
 */
export function dropUnusedInputs(store: Store): void {
  store.exec('DELETE FROM run_inputs WHERE hash NOT IN (SELECT input_hash FROM runs)');
}

export function addRun(store: Store, { input, ...fields }: NewRun): RunSummary {
  return inTransaction(store, () => addRunOfInput(store, { ...fields, inputHash: keepInput(store, input) }));
}

/** Adds a run whose frozen scenario is stored already, under `inputHash`. */
export function addRunOfInput(store: Store, fields: Omit<NewRun, 'input'> & { inputHash: string }): RunSummary {
  const last = selectOne<{ number?: number }>(
    store,
    'SELECT max(number) AS number FROM runs WHERE date = ?',
    fields.date,
  );
  const run: RunSummary = {
    origin: 'solver',
    ...fields,
    id: randomUUID(),
    number: (last?.number ?? 0) + 1,
    state: 'queued',
    createdAt: new Date().toISOString(),
    violationCount: 0,
  };
  upsert(store, 'runs', [run]);
  return run;
}

/** Deletes a run that nothing refers to yet, and returns a function that puts it back as it was. */
export function takeOutRun(store: Store, id: string): () => void {
  const taken = Object.entries({ runs: 'id', run_results: 'run_id', run_locks: 'run_id' }).map(([table, key]) => ({
    table,
    rows: selectAll<object>(store, `SELECT * FROM ${table} WHERE ${key} = ?`, id),
  }));
  store.prepare('DELETE FROM runs WHERE id = ?').run(id);
  return () => taken.forEach(({ table, rows }) => upsert(store, table, rows));
}

export function markRunning(store: Store, id: string): void {
  store.prepare("UPDATE runs SET state = 'running' WHERE id = ?").run(id);
}

const revisionOf = (packedPlan: Buffer): string => createHash('sha256').update(packedPlan).digest('hex');

/** Replaces the run's plan so far. The caller has checked it. */
export function saveOutcome(store: Store, runId: string, outcome: RunOutcome): void {
  const plan = packDocument(outcome.plan);
  recentDocument(store, revisionOf(plan), () => outcome.plan);
  inTransaction(store, () => {
    upsert(store, 'run_results', [{ ...outcome, runId, plan }]);
    store
      .prepare(
        `UPDATE runs SET totals__vehicles = @vehicles, totals__km = @km, totals__pallets = @pallets,
           totals__cost = @cost, totals__unassigned = @unassigned, violation_count = @violationCount,
           now_min = @nowMin WHERE id = @runId`,
      )
      .run({
        ...outcome.plan.totals,
        unassigned: unassignedOrders(outcome.plan),
        violationCount: outcome.violations?.length ?? 0,
        nowMin: outcome.plan.underWay?.nowMin ?? null,
        runId,
      });
  });
}

export function endRun(store: Store, id: string, state: RunState, failure?: string): void {
  store
    .prepare('UPDATE runs SET state = ?, failure = ?, ended_at = ? WHERE id = ?')
    .run(state, failure ?? null, new Date().toISOString(), id);
}

/** Call this only when nothing can be solving, which is at the app's start and at its exit. */
export function markInterrupted(store: Store): void {
  store.exec("UPDATE runs SET state = 'interrupted' WHERE state IN ('queued', 'running')");
}

/** The latest day comes first, and within a day the latest run. */
export function listRuns(store: Store, { scenarioId, limit }: { scenarioId?: number; limit: number }): RunSummary[] {
  const order = 'ORDER BY date DESC, number DESC LIMIT ?';
  return scenarioId === undefined
    ? selectAll(store, `${RUN_SUMMARIES} ${order}`, limit)
    : selectAll(store, `${RUN_SUMMARIES} WHERE scenario_id = ? ${order}`, scenarioId, limit);
}

/** The latest run comes first. */
export function listRunsOfDay(store: Store, date: string): RunSummary[] {
  return selectAll(store, `${RUN_SUMMARIES} WHERE date = ? ORDER BY number DESC`, date);
}

export function findNewestRun(store: Store): RunSummary | undefined {
  return selectOne(store, `${RUN_SUMMARIES} ORDER BY created_at DESC, number DESC LIMIT 1`);
}

export function hasRun(store: Store, id: string): boolean {
  return selectOne(store, 'SELECT id FROM runs WHERE id = ?', id) !== undefined;
}

export function getRunSummary(store: Store, id: string): RunSummary {
  const run = selectOne<RunSummary>(store, `${RUN_SUMMARIES} WHERE id = ?`, id);
  if (!run) throw new InputError('That run no longer exists.');
  return run;
}

export function findRevision(store: Store, id: string): string | undefined {
  const result = selectOne<{ plan: Buffer }>(store, 'SELECT plan FROM run_results WHERE run_id = ?', id);
  return result && revisionOf(result.plan);
}

export function getRun(store: Store, id: string): RunRecord {
  const run = getRunSummary(store, id);
  const result = selectOne<Omit<RunOutcome, 'plan'> & { plan: Buffer }>(
    store,
    'SELECT * FROM run_results WHERE run_id = ?',
    id,
  );
  const revision = result && revisionOf(result.plan);
  return {
    ...run,
    input: getInput(store, run.inputHash),
    plan: revision ? recentDocument(store, revision, () => unpackDocument<Plan>(result.plan)) : undefined,
    revision,
    report: result?.report,
    curve: result?.curve ?? [],
    violations: result?.violations ?? [],
  };
}
