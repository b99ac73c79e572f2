import { sum } from '../../domain/collections.ts';
import type { Proof } from '../../domain/plan.ts';
import { wallClock } from '../budget.ts';
import { holdsFor } from '../reference/bounds/proof.ts';
import type { Run } from '../run.ts';
import type { Day } from '../solution/day.ts';
import type { Outcome } from './method.ts';
import { PalletisingStage } from './palletising-stage.ts';
import { boundAside, isSmallDay, proveSmallDay } from './proving-stage.ts';
import { RoutingStage } from './routing-stage.ts';

/**
 * A small day is searched briefly before its proof, so that there is a draft to prune with. That takes at most this
 * share of the time.
 */
const WARM_UP = { stepsPerSupplier: 60, stepsPerDividedOption: 500, share: 0.1 };
/** A proof that takes longer than this share of the time leaves the rest to the search. */
const PROVING_SHARE = 0.5;
/**
 * Better pallets must be routed anew. So they are made only if the time left is this many times what the first routing
 * took.
 */
const ROOM_TO_ROUTE_AGAIN = 1.5;

/** The default method: a first plan at once, better pallets, a proof if the day is small, and else the route search. */
export async function planAutomatically(run: Run): Promise<Outcome> {
  const pallets = new PalletisingStage(run);
  await pallets.packFirst();
  const packedAt = wallClock();
  let routes = await startRouting(run, pallets);
  if (run.cutShort) return {};
  const mayRouteAgain = run.deadline - wallClock() > ROOM_TO_ROUTE_AGAIN * (wallClock() - packedAt);
  const repacked = mayRouteAgain && (await pallets.improve(isSmallDay(run.day) ? 'brief' : 'thorough'));
  if (repacked && !run.stopped) routes = await startRouting(run, pallets);
  const outcomeWith = (proof?: Proof): Outcome => ({
    proof: proof && { ...proof, minPallets: pallets.minPallets },
    exhausted: run.day.sites.length === 0,
  });

  run.stage = 'routing';
  let proof: Proof | undefined;
  if (isSmallDay(run.day)) {
    await routes.search(run.after(WARM_UP.share), warmUpSteps(run.day));
    run.stage = 'proving';
    proof = await proveSmallDay(run, run.after(PROVING_SHARE));
    if (proof?.optimal) {
      // The proof is about cost alone. Among the plans that cost as much, the search looks for the fewest vehicles and hours.
      await routes.polish(run.after(WARM_UP.share), WARM_UP.stepsPerSupplier * run.day.sites.length);
      if (holdsFor(proof, run.best.draft)) return outcomeWith(proof);
      proof = undefined;
    }
    run.stage = 'routing';
  }
  const bounds = await boundAside(run);
  await routes.search(run.deadline);
  return outcomeWith(bounds.proofFor(run.best, proof));
}

/**
 * Gives the steps of that search. A proof by counting holds only for the draft's own pallets, so a supplier that must
 * be split gets steps to try each of its options.
 */
function warmUpSteps(day: Day): number {
  const others = sum(day.sites, (site) => (day.isOversize(site) ? day.options[site][0].options.length - 1 : 0));
  return WARM_UP.stepsPerSupplier * day.sites.length + WARM_UP.stepsPerDividedOption * others;
}

async function startRouting(run: Run, pallets: PalletisingStage): Promise<RoutingStage> {
  await run.useFreight(pallets.freight);
  const routes = new RoutingStage(run);
  await routes.construct();
  return routes;
}
