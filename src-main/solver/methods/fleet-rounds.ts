/** Fitting all freight in, and saving vehicles, on all workers at once. */
import { sum } from '../../domain/collections.ts';
import { PARAMETERS } from '../parameters.ts';
import type { FleetAttempt } from '../search/fleet-minimisation.ts';
import { type Draft, type DraftRoute, toItineraries } from '../solution/draft.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';

/**
 * Tries to get all freight onto routes. It gives up when the rounds' progress reaches `until`, or when it gets no
 * closer.
 */
export async function fitAllIn(board: Scoreboard, rounds: Rounds, until: number): Promise<void> {
  const { day } = board.run;
  // Routes with a needless split are dropped, so that those suppliers count as left out until they fit whole.
  const start = board.best.routes.filter(({ stops }) =>
    stops.every(({ site, pieces }) => !pieces || day.isOversize(site)),
  );
  await attempt(board, rounds, start, Infinity, until);
}

/**
 * Gives the plan with the fewest routes that it finds, which need not be the cheapest yet. It gives undefined where
 * saving vehicles is no goal of its own: where they cost little, or where fewer and larger ones need not cost less.
 */
export async function saveVehicles(board: Scoreboard, rounds: Rounds): Promise<Draft | undefined> {
  const { day, territory } = board.run;
  const { leastStandingShare, savingUntil } = PARAMETERS.fleet;
  const standingCosts = territory.vehicles.flatMap((vehicle) =>
    vehicle.count > 0 ? day.evaluator.standingCostOf([{ vehicle }]) : [],
  );
  const paid = day.evaluator.standingCostOf(toItineraries(day, board.best.routes));
  // Doing without a vehicle may take a dearer type, so the share counts for less where the types' costs differ.
  const share = (paid / board.best.cost) * (Math.min(...standingCosts) / Math.max(...standingCosts));
  // With a carrier any number of vehicles is enough, so the fewest is no goal.
  // Nor is it where doing without a vehicle changes many regular stops.
  if (day.shipping.sites.length > 0 || day.hasRegulars) return undefined;
  if (board.best.setback.length > 0 || !(share >= leastStandingShare)) return undefined;
  const wholes = day.sites.map((site) => day.options[site][0]);
  const kg = Math.max(
    sum(wholes, (stop) => stop.deliveryKg),
    sum(wholes, (stop) => stop.pickupKg),
  );
  const mostKg = Math.max(...territory.vehicles.map(({ payloadKg, maxTrips }) => payloadKg * maxTrips));
  let fewest = board.best;
  while (fewest.routes.length > Math.max(1, Math.ceil(kg / mostKg - 1e-9))) {
    const fewer = await attempt(board, rounds, fewest.routes, fewest.routes.length - 1, savingUntil * share ** 1.5);
    if (!fewer) break;
    fewest = fewer;
  }
  return fewest;
}

/**
 * Gives a draft with all freight on at most `maxRoutes` routes, if one is found before the progress reaches `until`.
 */
async function attempt(
  board: Scoreboard,
  rounds: Rounds,
  start: DraftRoute[],
  maxRoutes: number,
  until: number,
): Promise<Draft | undefined> {
  const { workers, territory } = board.run;
  const { patience, leastPatience } = PARAMETERS.fleet;
  const fresh = (): FleetAttempt => ({
    maxRoutes,
    absences: new Float64Array(territory.network.size),
    fewestOut: Infinity,
  });
  let stints = workers.map(() => ({ start, attempt: fresh() }));
  let closest = { out: Infinity, at: rounds.progress };
  while (rounds.progress < Math.min(until, closest.at + until * (patience[closest.out] ?? leastPatience))) {
    // The rounds are short, since a worker that succeeds must wait for the others.
    const round = { ...rounds.next(0.25), scale: board.scale };
    const results = await Promise.all(
      workers.map((worker, i) => worker.run('minimiseFleet', { ...round, ...stints[i] })),
    );
    board.count(results, rounds);
    const drafts = results.map(({ current }) => board.offerRoutes(current));
    const out = Math.min(...results.map((result) => result.attempt.fewestOut));
    if (out === 0) return drafts[results.findIndex((result) => result.attempt.fewestOut === 0)];
    if (out < closest.out) closest = { out, at: rounds.progress };
    stints = results.map((result) => ({ start: result.current, attempt: result.attempt }));
  }
  return undefined;
}
