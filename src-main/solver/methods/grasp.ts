/** Algorithm 1 of Moura et al. (2023), the hybrid. Each thread builds and improves a solution of its own. */
import { proofOf } from '../reference/bounds/proof.ts';
import { knowsRulesOf } from '../reference/known-rules.ts';
import { wallClock } from '../budget.ts';
import { compareSetbacks, type Draft } from '../solution/draft.ts';
import type { Run } from '../run.ts';
import type { WorkerHandle } from '../threads/worker-handle.ts';
import type { Outcome } from './method.ts';
import { mainJobsOf } from '../freight/consignments.ts';
import { PalletisingStage } from './palletising-stage.ts';
import { RoutingStage } from './routing-stage.ts';

/** Of the time left when each begins. */
const SHARES = { packing: 0.15, construction: 0.6, completing: 0.4 };
/** A packing model is not begun with less time than this. */
const MIN_PACKING_MS = 100;
const COMPLETING_STEPS = 20_000;
/** Each swap may solve two models, so a run that counts steps is held to these. */
const CLOCKLESS_SWAPS = 100;

export async function planByGrasp(run: Run): Promise<Outcome> {
  // P_i <- 3D-BPPModel(B_i)
  const pallets = new PalletisingStage(run);
  await pallets.packFirst();
  await pallets.improve('brief');
  await run.useFreight(pallets.freight);
  // A plan that needs no model comes first: a thread that overruns inside HiGHS cannot be asked for one.
  await construct(run, run.workers[0], false);
  if (run.cutShort) return {};
  if (!run.spent && (await packByModel(run, pallets)) && !run.spent) await run.useFreight(pallets.freight);

  // S <- GreedyRandomizedConstruction(C, P)
  run.stage = 'routing';
  const built = await Promise.all(run.workers.map((worker) => (run.spent ? undefined : construct(run, worker, true))));
  if (run.best.draft.setback.length > 0 && !run.spent) await fitLeftFreight(run);

  // S' <- SwapProcedure(S)
  await Promise.all(run.workers.map((worker, i) => swap(run, worker, built[i])));
  const proof = knowsRulesOf('bounds', run.scenario) ? proofOf(run.best.day, run.best.draft) : undefined;
  return { proof: proof && { ...proof, minPallets: pallets.minPallets }, exhausted: !run.spent };
}

/** Puts each job that is not at its bound to the packing model. True if that gave better pallets. */
async function packByModel(run: Run, { consignments, solved }: PalletisingStage): Promise<boolean> {
  const jobs = mainJobsOf(consignments);
  const open = [...solved].filter(([job, { settled }]) => jobs.has(job) && !settled);
  const end = run.after(SHARES.packing);
  let better = false;
  await Promise.all(
    run.workers.map(async (worker) => {
      for (let next; !run.spent && wallClock() + MIN_PACKING_MS < end && (next = open.shift());) {
        const [job, from] = next;
        const evenMs = (end - wallClock()) / Math.ceil((open.length + 1) / run.workers.length);
        const deadline = wallClock() + Math.max(MIN_PACKING_MS, evenMs);
        const answer = await run.unlessOverdue(worker.run('packByModel', { job, from, deadline }));
        if (!answer || answer.builds.length === from.builds.length) continue;
        solved.set(job, answer);
        better = true;
      }
    }),
  );
  return better;
}

/** Algorithm 2. What it cannot place, such as freight that must be split, is inserted as in the default method. */
async function construct(run: Run, worker: WorkerHandle, withModels: boolean): Promise<Draft | undefined> {
  const input = { alpha: run.settings.alpha, withModels, deadline: run.after(SHARES.construction) };
  const building = worker.run('constructClusters', input);
  let draft = await (withModels ? run.unlessOverdue(building) : building);
  if (draft && draft.setback.length > 0) {
    draft = await worker.run('construct', { start: draft.routes, deadline: run.deadline });
  }
  if (draft) run.offer(draft);
  return draft;
}

/** The paper's fleet never runs out, and swaps cannot place freight. Where some is left, the route search tries. */
async function fitLeftFreight(run: Run): Promise<void> {
  const routes = new RoutingStage(run);
  await routes.construct();
  await routes.search(run.after(SHARES.completing), COMPLETING_STEPS);
}

/** Algorithm 3, on the thread's own solution unless another carries more. */
async function swap(run: Run, worker: WorkerHandle, own?: Draft): Promise<void> {
  if (!own || run.spent) return;
  const { day, draft: best } = run.best;
  const { routes: start } = day === run.day && compareSetbacks(best.setback, own.setback) < 0 ? best : own;
  const maxSwaps = Math.min(
    run.settings.iterations ?? Infinity,
    run.deadline === Infinity ? CLOCKLESS_SWAPS : Infinity,
  );
  const swapping = worker.run('swapBetweenClusters', { start, maxSwaps, deadline: run.deadline }, (draft) =>
    run.offer(draft),
  );
  const swaps = await run.unlessOverdue(swapping);
  run.steps += swaps ?? 0;
}
