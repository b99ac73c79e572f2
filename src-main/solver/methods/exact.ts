import { maySplit } from '../reference/bounds/demand.ts';
import { proofOf } from '../reference/bounds/proof.ts';
import { wallClock } from '../budget.ts';
import { isModellable, type WholeDayResult } from '../reference/exact/whole-day.ts';
import type { Run } from '../run.ts';
import type { Outcome } from './method.ts';
import { PalletisingStage } from './palletising-stage.ts';
import { RoutingStage } from './routing-stage.ts';

/** The route search gives the model its first solution. */
const START = { share: 0.1, steps: 1_000 };
/** The model cannot choose how to split freight or what to leave behind, so on such days the search gets more. */
const LONGER_START = { share: 0.5, steps: 20_000 };

const WITHOUT_MODEL =
  "The exact model was not solved, because the day is too large for it in this time. Milkrun's own search made the plan.";

/**
 * Solves the commodity-flow model for the whole day. A day whose model is too large to build is left to the route
 * search.
 */
export async function planExactly(run: Run): Promise<Outcome> {
  const pallets = new PalletisingStage(run);
  await pallets.packFirst();
  await pallets.improve('brief');
  const day = await run.useFreight(pallets.freight);
  const routes = new RoutingStage(run);
  await routes.construct();
  if (run.cutShort) return { note: WITHOUT_MODEL };
  run.stage = 'routing';

  let solved: { bound?: number } | undefined;
  const modellable = isModellable(day, run.deadline - wallClock());
  if (modellable) {
    const awkward = run.best.draft.setback.length > 0 || day.sites.some((site) => maySplit(day, site));
    const { share, steps } = awkward ? LONGER_START : START;
    await routes.search(run.after(share), steps);
    solved = await solveModel(run);
  } else await routes.search(run.deadline);

  const { draft } = run.best;
  const proof = proofOf(day, draft, { cost: draft.setback.length === 0 ? solved?.bound : undefined });
  return {
    proof: { ...proof, minPallets: pallets.minPallets },
    exhausted: modellable && !run.spent,
    note: solved || day.sites.length === 0 ? undefined : WITHOUT_MODEL,
  };
}

/**
 * Returns the last bound that the model reported, even if it had to be given up. Returns undefined if HiGHS never
 * began.
 */
async function solveModel(run: Run): Promise<{ bound?: number } | undefined> {
  if (run.spent || run.day.sites.length === 0) return undefined;
  let [bound, hasBegun]: [number | undefined, boolean] = [undefined, false];
  const take = (result: WholeDayResult = {}): void => {
    if (result.draft) run.offer(result.draft);
    bound = result.bound ?? bound;
  };
  const hear = (progress: WholeDayResult): void => {
    hasBegun = true;
    take(progress);
  };
  run.stage = 'proving';
  const input = { start: run.best.draft.routes, deadline: run.deadline };
  take(await run.unlessOverdue(run.workers[0].run('solveWholeDay', input, hear)));
  return hasBegun ? { bound } : undefined;
}
