/** Algorithm 1 of Moura et al. (2023), the hybrid. Each thread builds and improves a solution of its own. */
import { maySplit } from '../reference/bounds/demand.ts';
import { proofOf } from '../reference/bounds/proof.ts';
import { knowsRulesOf } from '../reference/known-rules.ts';
import { ModelledRoutes } from '../reference/grasp/modelled-routes.ts';
import type { GraspDraft } from '../reference/grasp/tasks.ts';
import { wallClock } from '../budget.ts';
import { bestOf, compareSetbacks, type Draft, isBetter } from '../solution/draft.ts';
import type { Candidate, Run } from '../run.ts';
import type { WorkerHandle } from '../threads/worker-handle.ts';
import type { Outcome } from './method.ts';
import { mainJobsOf } from '../freight/consignments.ts';
import { PalletisingStage } from './palletising-stage.ts';
import { RoutingStage } from './routing-stage.ts';

/** Each part gets this share of the time that is left when it begins. */
const SHARES = { packing: 0.15, models: 0.5, construction: 0.7, splitting: 0.1, completing: 0.4 };
/** A packing model is not begun with less time than this. */
const MIN_PACKING_MS = 100;
const COMPLETING_STEPS = 20_000;
/**
 * Insertion splits a supplier using one of its options, drawn at random. It is repeated this many times for each
 * option.
 */
const INSERTIONS_PER_OPTION = 8;
/** Each swap may solve two models, so a run that counts steps makes at most this many. */
const CLOCKLESS_SWAPS = 100;

export async function planByGrasp(run: Run): Promise<Outcome> {
  // P_i <- 3D-BPPModel(B_i)
  const pallets = new PalletisingStage(run);
  await pallets.packFirst();
  await pallets.improve('brief');
  await run.useFreight(pallets.freight);
  // A plan that needs no model comes first: a thread that overruns inside HiGHS cannot be asked for one.
  await construct(run, run.workers[0]);
  const first = run.best;
  const modelled = new ModelledRoutes();
  if (run.cutShort) return { note: modelled.describeOmissions(first.draft.routes) };
  if (!run.spent && (await packByModel(run, pallets)) && !run.spent) await run.useFreight(pallets.freight);

  // S <- GreedyRandomizedConstruction(C, P)
  run.stage = 'routing';
  const built = await Promise.all(
    run.workers.map((worker) => (run.spent ? undefined : construct(run, worker, modelled))),
  );
  if (run.best.draft.setback.length > 0 && !run.spent) await fitLeftFreight(run);

  // S' <- SwapProcedure(S)
  await Promise.all(
    run.workers.map(
      (worker, i) => built[i] && swap(run, worker, startOf(run, built[i], i === 0 ? first : undefined), modelled),
    ),
  );
  const { day, draft } = run.best;
  const proof = knowsRulesOf('bounds', run.scenario) ? proofOf(day, draft) : undefined;
  return {
    proof: proof && { ...proof, minPallets: pallets.minPallets },
    exhausted: !run.spent,
    note: (day === run.day ? modelled : new ModelledRoutes()).describeOmissions(draft.routes),
  };
}

/** Gives each job that is not at its bound to the packing model. Returns whether that gave better pallets. */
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

/** Algorithm 2. It solves its models only if `modelled` is given, which keeps the record of them. */
async function construct(run: Run, worker: WorkerHandle, modelled?: ModelledRoutes): Promise<Draft | undefined> {
  const modelsUntil = modelled && run.after(SHARES.models);
  const input = { alpha: run.settings.alpha, modelsUntil, deadline: run.after(SHARES.construction) };
  const building = worker.run('constructClusters', input);
  const built = await (modelled ? run.unlessOverdue(building) : building);
  if (!built) return undefined;
  modelled?.merge(built.modelled);
  const draft = built.draft.setback.length > 0 ? await insertRest(run, worker, built.draft) : built.draft;
  run.offer(draft);
  return draft;
}

/** What no cluster has taken, such as freight that must be split, is inserted as in the default method. */
async function insertRest(run: Run, worker: WorkerHandle, { routes: start }: Draft): Promise<Draft> {
  const { day, deadline } = run;
  const options = day.sites.filter((site) => maySplit(day, site)).map((site) => day.options[site].length);
  const insertions = INSERTIONS_PER_OPTION * Math.max(0, ...options);
  const end = run.after(SHARES.splitting);
  const drafts: Draft[] = [];
  do drafts.push(await worker.run('construct', { start, deadline }));
  while (drafts.length < insertions && wallClock() < end && !run.spent);
  return bestOf(drafts);
}

/** The paper's fleet never runs out, and swaps cannot place freight. Where some is left, the route search tries. */
async function fitLeftFreight(run: Run): Promise<void> {
  const routes = new RoutingStage(run);
  await routes.construct();
  await routes.search(run.after(SHARES.completing), COMPLETING_STEPS);
}

/**
 * A thread improves its own solution, unless another carries more. One thread takes the `first` plan in its place if
 * that is no worse, so that the plan without models does not win merely for having had luck with its vehicles.
 */
function startOf(run: Run, own: Draft, first?: Candidate): Draft {
  const { day, draft: best } = run.best;
  if (day === run.day && compareSetbacks(best.setback, own.setback) < 0) return best;
  return first?.day === run.day && !isBetter(own, first.draft) ? first.draft : own;
}

/** Algorithm 3. */
async function swap(run: Run, worker: WorkerHandle, { routes: start }: Draft, modelled: ModelledRoutes): Promise<void> {
  if (run.spent) return;
  const maxSwaps = Math.min(
    run.settings.iterations ?? Infinity,
    run.deadline === Infinity ? CLOCKLESS_SWAPS : Infinity,
  );
  const take = (better: GraspDraft): void => {
    modelled.merge(better.modelled);
    run.offer(better.draft);
  };
  const input = { start, modelled: modelled.about(start), maxSwaps, deadline: run.deadline };
  const swaps = await run.unlessOverdue(worker.run('swapBetweenClusters', input, take));
  run.steps += swaps ?? 0;
}
