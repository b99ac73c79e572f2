/** Fitting all freight in, and saving vehicles, on all threads at once. */
import { sum } from '../../domain/collections.ts';
import type { Draft, DraftRoute } from '../solution/draft.ts';
import type { Squeezing } from '../routing/squeeze.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';

/** The progress by which each goal is given up. Saving vehicles gets this much only where they are all that counts. */
const COMPLETING_UNTIL = 0.3;
const SAVING_UNTIL = { annealing: 0.6, breeding: 0.4 };
/** An attempt is given up after this share of its goal's time without getting closer: by how many are still out. */
const PATIENCE = [0, 0.8, 0.4];
const LEAST_PATIENCE = 0.2;
/** Saving a vehicle is a goal of its own where fixed costs are this share of all. */
const MIN_OVERHEAD_SHARE = 0.3;

export async function squeezeAllIn(board: Scoreboard, rounds: Rounds): Promise<void> {
  const { day } = board.run;
  // Needless splits go, so that those suppliers count as left out until they fit whole.
  const start = board.best.routes.filter(({ stops }) =>
    stops.every(({ site, pieces }) => !pieces || day.isOversize(site)),
  );
  await attempt(board, rounds, start, Infinity, COMPLETING_UNTIL);
}

/** The plan with the fewest routes found, which need not be the cheapest yet. Undefined where vehicles matter little. */
export async function saveVehicles(
  board: Scoreboard,
  rounds: Rounds,
  beforeBreeding: boolean,
): Promise<Draft | undefined> {
  const overhead = overheadShare(board);
  if (board.best.setback.length > 0 || overhead < MIN_OVERHEAD_SHARE) return undefined;
  const { day, territory } = board.run;
  const wholes = day.sites.map((site) => day.options[site][0]);
  const kg = Math.max(
    sum(wholes, (stop) => stop.deliveryKg),
    sum(wholes, (stop) => stop.pickupKg),
  );
  const mostKg = Math.max(...territory.vehicles.map(({ payloadKg, maxTrips }) => payloadKg * maxTrips));
  let fewest = board.best;
  while (fewest.routes.length > Math.max(1, Math.ceil(kg / mostKg - 1e-9))) {
    const fewer = await attempt(
      board,
      rounds,
      fewest.routes,
      fewest.routes.length - 1,
      (beforeBreeding ? SAVING_UNTIL.breeding : SAVING_UNTIL.annealing) * overhead ** 1.5,
    );
    if (!fewer) break;
    fewest = fewer;
  }
  return fewest;
}

function overheadShare({ run, best }: Scoreboard): number {
  const overhead = sum(best.routes, ({ vehicle }) => run.territory.vehicles[vehicle].fixedCost);
  return best.cost > 0 ? overhead / best.cost : 0;
}

/** The draft with all freight in, if one is found. */
async function attempt(
  board: Scoreboard,
  rounds: Rounds,
  start: DraftRoute[],
  maxRoutes: number,
  until: number,
): Promise<Draft | undefined> {
  const { workers, territory } = board.run;
  const fresh = (): Squeezing => ({
    maxRoutes,
    absences: new Float64Array(territory.network.size),
    fewestOut: Infinity,
  });
  let stints = workers.map(() => ({ start, state: fresh() }));
  let closest = { out: Infinity, at: rounds.progress };
  while (rounds.progress < Math.min(until, closest.at + until * (PATIENCE[closest.out] ?? LEAST_PATIENCE))) {
    // Short rounds, since a thread that succeeds must wait for the others.
    const round = rounds.next(0.25);
    const results = await Promise.all(workers.map((worker, i) => worker.run('squeeze', { ...round, ...stints[i] })));
    board.count(results, rounds);
    board.offer(...results.map(({ best }) => best));
    const fitted = results.find(({ state }) => state.fewestOut === 0);
    if (fitted) return fitted.current;
    const out = Math.min(...results.map(({ state }) => state.fewestOut));
    if (out < closest.out) closest = { out, at: rounds.progress };
    stints = results.map(({ current, state }) => ({ start: current.routes, state }));
  }
  return undefined;
}
