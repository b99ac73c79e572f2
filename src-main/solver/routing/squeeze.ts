import { sum } from '../../domain/collections.ts';
import type { Stop } from '../problem/stop.ts';
import { BLINK_RATE, meanLegCost } from './annealing.ts';
import type { Pace } from './pace.ts';
import type { Search } from './search.ts';

/** In mean leg costs: the temperature, the price of a supplier left out, and what each step out adds to that. */
const TEMPERATURE = 1;
const PRICE_OUT = 5;
const PRICE_PER_ABSENCE = 0.025;
/** The share of steps that try suppliers left out; the others only shorten the routes, which makes room. */
const RETRY_RATE = 0.6;
const MAX_RETRIED = 3;

/** How an attempt stands. It is handed from stint to stint. */
export interface Squeezing {
  maxRoutes: number;
  /** By site: the steps that it has been left out. */
  absences: Float64Array;
  /** The fewest stops that have been out at once. 0 once all are in. */
  fewestOut: number;
}

/**
 * Tries to fit all freight onto `maxRoutes` routes. As in the fleet minimisation of Christiaens and Vanden Berghe
 * (2020), a supplier gains weight for each step that it stays out, so that the hard ones get in first. Unlike there,
 * that weight is a price within annealing on cost, since short routes are what leaves time for more stops.
 */
export function squeeze(search: Search, state: Squeezing, pace: Pace): void {
  const { solution, ruin, recreate, random } = search;
  const { absences, maxRoutes } = state;
  recreate.inserter.maxRoutes = maxRoutes;
  recreate.inserter.legs.blinkRate = BLINK_RATE;
  while (solution.routeCount > maxRoutes) dropEasiestRoute(search);
  const legCost = meanLegCost(solution.routes);
  const priceOut = (left: readonly Stop[]): number =>
    legCost * sum(left, ({ site }) => PRICE_OUT + PRICE_PER_ABSENCE * absences[site]);

  while ((state.fewestOut = Math.min(state.fewestOut, solution.left.length)) > 0 && pace.next()) {
    const before = solution.left;
    const threshold = solution.cost - TEMPERATURE * legCost * Math.log(1 - random.next());
    if (random.next() > RETRY_RATE) {
      ruin.removeStrings(random.pick(search.seeds));
      if (recreate.run('give-up', threshold) && solution.cost < threshold) solution.commit();
      else solution.rollBack();
      continue;
    }
    const retried = search.drawLeftFreight(MAX_RETRIED);
    ruin.removeStrings(random.next() < 0.5 ? retried[0].site : random.pick(search.seeds));
    search.retry(retried);
    const recreated = recreate.run('leave', Infinity, { urgency: random.next() < 0.5 ? absences : undefined });
    const { left } = solution;
    if (!recreated || (left.length > 0 && solution.cost + priceOut(left) >= threshold + priceOut(before)))
      solution.rollBack();
    else if (left.length === 0 || search.best.setback.length > 0) search.accept();
    else solution.commit();
    for (const { site } of solution.left) absences[site]++;
  }
}

/** One of the routes with fewest stops. */
function dropEasiestRoute({ solution, ruin, random }: Search): void {
  const sizes = solution.routes.map(({ stops }) =>
    stops.length > 0 ? stops.length * (1 + 0.5 * random.next()) : Infinity,
  );
  ruin.removeRoute(sizes.indexOf(Math.min(...sizes)));
  solution.left = [...solution.left, ...ruin.removed.splice(0)];
  solution.commit();
}
