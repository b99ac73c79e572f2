/** The genetic search on all threads. Each breeds a population of its own, and towards the end their champions meet. */
import type { Fleet } from '../genetic/chains.ts';
import type { Draft } from '../solution/draft.ts';
import { isPlain, toSites } from '../problem/plain-day.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';

/** With less than this for the square of the number of suppliers, annealing gets further. */
const NEEDS = { ms: 0.05, steps: 2.5 };
/** From this many suppliers on, threads do better to share one plan, district by district. */
const MAX_SUPPLIERS = 500;
/** The share of the breeding after which the threads take in each other's champions. */
const REUNION_AT = 0.75;
/** A shorter search has rounds as long as this one's, since its threads have little to tell each other. */
const LONG_ROUNDS_BELOW_MS = 5000;
/** Beyond the best plan's: one, and this share more. */
const SPARE_ROUTES = 0.05;
/** A further route is not tried where its fixed cost is this share of all the driving's. */
const PROHIBITIVE_SHARE = 0.2;

export function suitsBreeding({ run: { day }, best }: Scoreboard, { totalMs, steps }: Rounds): boolean {
  const suppliers = day.sites.length;
  const affordable = totalMs >= NEEDS.ms * suppliers ** 2 && steps >= NEEDS.steps * suppliers ** 2;
  return affordable && suppliers < MAX_SUPPLIERS && best.setback.length === 0 && isPlain(day);
}

/** `fewest` is the plan with the fewest routes, where vehicles count much. */
export async function breedTogether(board: Scoreboard, rounds: Rounds, fewest?: Draft): Promise<void> {
  const { workers } = board.run;
  const reunionAt = rounds.progress + REUNION_AT * (1 - rounds.progress);
  const fleets = workers.map((_, i) => fleetFor(board, i, fewest));
  let champions = [(fewest ?? board.best).routes.map(toSites)];
  let [begun, reunited] = [false, false];
  while (rounds.progress < 1) {
    const round = rounds.next(Math.max(1, LONG_ROUNDS_BELOW_MS / rounds.totalMs));
    const reunion = !reunited && round.from >= reunionAt;
    const results = await Promise.all(
      workers.map((worker, i) =>
        worker.run('breed', {
          ...round,
          fleet: begun ? undefined : fleets[i],
          guests: !begun || reunion ? champions : [],
        }),
      ),
    );
    board.count(results, rounds);
    board.offer(...results.flatMap(({ best }) => best ?? []));
    champions = results.flatMap((result) => result.champions);
    [begun, reunited] = [true, reunited || reunion];
  }
}

/** A route is easier to open than to close, so at least every other thread keeps to the fewest. */
function fleetFor({ run, best }: Scoreboard, thread: number, fewest?: Draft): Fleet {
  const [{ fixedCost, count }] = run.territory.vehicles;
  const routes = best.routes.length;
  if (fewest && (thread % 2 === 0 || fixedCost > PROHIBITIVE_SHARE * (best.cost - fixedCost * routes)))
    return { routes: fewest.routes.length, priced: false };
  return { routes: Math.min(count, routes + 1 + Math.floor(SPARE_ROUTES * routes)), priced: true };
}
