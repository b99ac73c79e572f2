import { sortedBy, sum } from '../../domain/collections.ts';
import type { Scale } from '../evaluation/scale.ts';
import { PARAMETERS } from '../parameters.ts';
import { type Itinerary, stopsOf, withoutStops } from '../problem/itinerary.ts';
import { kgOf } from '../problem/stop.ts';
import type { Day } from '../solution/day.ts';
import { Annealing } from './annealing.ts';
import type { Pace } from './pace.ts';
import { Search, stowedAll } from './search.ts';

/**
 * Makes a valid plan of a search that has taken in more freight than it could fit. Its trips are full, so what is left of
 * them once they keep the rules often carries more than a plan that was filled greedily.
 */
export function salvaged({ solution, random }: Search, scale: Scale, pace: Pace): Itinerary[] | undefined {
  const { day } = solution;
  const { budget } = pace;
  const search = new Search(day, trimmed(day, solution.snapshot()), random);
  search.placeLeftFreight(budget);
  const annealing = new Annealing(search, { cooling: PARAMETERS.runs.cool, from: 0, until: 1, scale, budget });
  annealing.run(pace);
  return annealing.best;
}

/** Leaves stops out until every route is valid. The heaviest routes get their docks first. */
function trimmed(day: Day, routes: readonly Itinerary[]): Itinerary[] {
  const kept: Itinerary[] = [];
  for (let route of sortedBy(routes, ({ stops }) => -sum(stops, kgOf))) {
    for (; route.stops.length > 0; route = withoutOneStop(day, route)) {
      const [valid] = stowedAll(day, [route]) ?? [];
      if (!valid || day.dockScheduler?.queuesOf([...kept, valid]).lateMin) continue;
      kept.push(valid);
      break;
    }
  }
  return kept;
}

/** Leaves out the lightest stop without which the route is valid. If there is none, it leaves out the lightest of all. */
function withoutOneStop({ evaluator, reload }: Day, route: Itinerary): Itinerary {
  const { vehicle, stops } = route;
  const shorter = sortedBy(stopsOf([route]), kgOf).map((stop) => withoutStops(stops, [stop], reload));
  return { vehicle, stops: shorter.find((some) => evaluator.trial(vehicle, some).isValid) ?? shorter[0] };
}
