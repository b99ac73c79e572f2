import { sum } from '../../domain/collections.ts';
import { PARAMETERS } from '../parameters.ts';
import { kgOf, type Stop } from '../problem/stop.ts';
import type { Pace } from './pace.ts';
import type { Search } from './search.ts';

/** The state of an attempt to fit all freight onto `maxRoutes` routes. It is handed from round to round. */
export interface FleetAttempt {
  maxRoutes: number;
  /** By site: the number of steps for which it has been left out. */
  absences: Float64Array;
  /** The fewest stops that have been left out at once. It is 0 once all are in. */
  fewestOut: number;
}

/**
 * Tries to fit all freight onto `maxRoutes` routes. As in the fleet minimisation of Christiaens and Vanden Berghe
 * (2020), a supplier gains weight for each step that it stays out, so that the hard ones get in first. Unlike there,
 * that weight is a price within annealing on cost, since short routes are what leaves time for more stops.
 */
export function minimiseFleet(search: Search, attempt: FleetAttempt, legCost: number, pace: Pace): void {
  const { solution, recreate, random } = search;
  const { absences, maxRoutes } = attempt;
  const { temperature, priceOut, pricePerAbsence, retryRate, mostRetried, repackRate } = PARAMETERS.fleet;
  const weights = new Float64Array(absences.length);
  recreate.inserter.maxRoutes = maxRoutes;
  recreate.inserter.scan.blinkRate = PARAMETERS.insertion.blinkRate;
  if (solution.routeCount > maxRoutes) dropEasiestRoute(search);
  const priceOf = (left: readonly Stop[]): number =>
    legCost * sum(left, ({ site }) => priceOut + pricePerAbsence * absences[site]);

  while ((attempt.fewestOut = Math.min(attempt.fewestOut, solution.left.length)) > 0 && pace.next()) {
    const threshold = solution.cost - temperature * legCost * Math.log(1 - random.next());
    let accepted;
    // Only some steps try the stops that are out. The others shorten the routes, which makes room.
    const retrying = random.next() < retryRate;
    if (retrying) {
      const limit = threshold + priceOf(solution.left);
      const retried = search.drawLeftFreight(mostRetried);
      const repacking = maxRoutes === Infinity && random.next() * solution.stopCount < repackRate * solution.routeCount;
      if (repacking) emptyRoutesOfHeavyStops(search);
      else search.ruinAround(random.next() < 0.5 ? retried[0].site : random.pick(search.seeds), 0);
      search.retry(retried);
      // The heaviest stops go in first, roughly, as in bin packing.
      if (repacking) for (const stop of search.ruin.removed) weights[stop.site] = kgOf(stop) * (1 + 2 * random.next());
      recreate.placeWhatFits(pace.budget, repacking ? weights : random.next() < 0.5 ? absences : undefined);
      accepted = solution.left.length === 0 || solution.cost + priceOf(solution.left) < limit;
    } else {
      search.ruinAround(random.pick(search.seeds), 0);
      accepted = recreate.placeAllWithin(threshold, pace.budget);
    }
    if (accepted && solution.changesAreValid && search.stowChanges(Infinity) && solution.changesAreValid)
      solution.commit();
    else solution.rollBack();
    if (retrying) for (const { site } of solution.left) absences[site]++;
  }
}

/**
 * Empties two or three routes with heavy stops. Such stops may fit the fleet only by sharing vehicles with others far
 * away, which no string around one site would reach.
 */
function emptyRoutesOfHeavyStops({ solution, ruin, random }: Search): void {
  for (let count = 2 + random.below(2); count > 0; count--) {
    // A route is drawn the more often, the heavier its heaviest stop is.
    const draws = solution.routes.map(({ stops }) => random.next() * Math.max(0, ...stops.map(kgOf)));
    const most = Math.max(0, ...draws);
    if (most > 0) ruin.removeRoute(draws.indexOf(most));
  }
}

/** Leaves out all stops of one of the shortest routes. */
function dropEasiestRoute({ solution, ruin, random }: Search): void {
  const sizes = solution.routes.map(({ stops, pinned }) =>
    stops.length > 0 && !pinned ? stops.length * (1 + 0.5 * random.next()) : Infinity,
  );
  ruin.removeRoute(sizes.indexOf(Math.min(...sizes)));
  for (const stop of ruin.removed.splice(0)) solution.leave(stop);
  solution.commit();
}
