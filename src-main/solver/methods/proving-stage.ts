/** Proofs for small days and bounds for the others. `docs/developers/published-method.md` says what each assumes. */
import type { Proof } from '../../domain/plan.ts';
import { boundDay, type DayBound, isWorthBounding, WORK_PER_MS } from '../reference/bounds/day-bound.ts';
import { proofOf } from '../reference/bounds/proof.ts';
import { NO_CLOCK, wallClock } from '../budget.ts';
import { isEnumerable } from '../reference/exact/small-day.ts';
import { knowsRulesOf } from '../reference/known-rules.ts';
import type { Day } from '../solution/day.ts';
import { compareSetbacks } from '../solution/draft.ts';
import type { Candidate, Run } from '../run.ts';
import type { WorkerHandle } from '../threads/worker-handle.ts';

export interface Bounds {
  /**
   * Gives the best bound that is known by now. `earlier` is what `proveSmallDay` gave for the same day, if anything.
   */
  proofFor(candidate: Candidate, earlier?: Proof): Proof | undefined;
}

/** The bound may take this share of one thread's time. */
const ASIDE_SHARE = 0.05;
/** The bound has stopped rising long before this. */
const MAX_ASIDE_MS = 20_000;
/** What starting a thread costs, about. */
const WORKER_START_MS = 80;
const CLOCKLESS_WORK = 5_000_000;

/**
 * Whether a proof is worth trying. With one supplier, counting trips may give it however many the pallets.
 * Enumeration would move stops that the dispatcher has locked.
 */
export const isSmallDay = (day: Day): boolean =>
  !day.territory.hasLocks && (day.sites.length <= 1 || isEnumerable(day));

/**
 * Tries to prove the run's best draft, or to find and offer the best. A proof that is not optimal still bounds every
 * later best draft of the same day. It returns at once if the day is too large for the time.
 */
export async function proveSmallDay(run: Run, deadline: number): Promise<Proof | undefined> {
  const { day, draft } = run.best;
  if (run.spent || day !== run.day || day.territory.hasLocks) return undefined;
  if (!knowsRulesOf('enumeration', run.scenario)) return undefined;
  const incumbent = { setback: draft.setback, cost: draft.cost };
  const result = await run.unlessOverdue(run.workers[0].run('solveSmallDay', { incumbent, deadline }));
  if (result?.draft) run.offer(result.draft);
  const best = run.best.draft;
  const bound = result?.bound && compareSetbacks(result.bound.setback, best.setback) === 0 ? result.bound : undefined;
  const proof = proofOf(day, best, { cost: bound?.cost, carriesMost: bound !== undefined });
  if (proof.optimal) return proof;
  return bound && { lowerBound: Math.min(proof.lowerBound, bound.cost), optimal: false };
}

/**
 * Starts working out bounds for the run's current day, beside the route search. A run that is held to one thread does
 * that first.
 */
export async function boundAside(run: Run): Promise<Bounds> {
  if (!knowsRulesOf('bounds', run.scenario)) return { proofFor: () => undefined };
  if (run.spent) return { proofFor: ({ day, draft }) => proofOf(day, draft) };
  const { day } = run;
  const latest = run.deadline === Infinity ? boundOnDemand(run) : await boundOnThread(run);
  return {
    proofFor(candidate, earlier) {
      const found = candidate.day === day && candidate.draft.setback.length === 0 ? latest() : undefined;
      return proofOf(candidate.day, candidate.draft, { ...found, cost: earlier?.lowerBound });
    },
  };
}

/** Without a clock there is no telling how far a thread would have come, so the work is done when it is asked for. */
function boundOnDemand({ day, best }: Run): () => DayBound | undefined {
  const settings = { budget: NO_CLOCK, work: CLOCKLESS_WORK, target: best.draft.cost };
  let bound: DayBound | undefined;
  return () => (isWorthBounding(day, CLOCKLESS_WORK) ? (bound ??= boundDay(day, settings)) : undefined);
}

async function boundOnThread(run: Run): Promise<() => DayBound | undefined> {
  const ms = Math.min(MAX_ASIDE_MS, ASIDE_SHARE * (run.deadline - wallClock()) - WORKER_START_MS);
  const input = { work: WORK_PER_MS * ms, target: run.best.draft.cost, deadline: run.deadline };
  let [bound, failure]: [DayBound?, Error?] = [];
  const workOn = (worker: WorkerHandle): Promise<unknown> =>
    worker.run('boundDay', input, (better) => (bound = better));
  const workAside = async (): Promise<void> => {
    const worker = await run.startExtraWorker();
    await workOn(worker);
    worker.terminate();
  };
  if (!isWorthBounding(run.day, input.work)) return () => undefined;
  if (run.workers.length === 1) await workOn(run.workers[0]);
  else workAside().catch((error: Error) => (failure = error));
  return () => {
    if (failure) throw failure;
    return bound;
  };
}
