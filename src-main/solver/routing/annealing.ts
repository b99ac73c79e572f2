import { sum } from '../../domain/collections.ts';
import type { Itinerary } from '../solution/day.ts';
import { compareSetbacks } from '../solution/draft.ts';
import type { Pace } from './pace.ts';
import type { Search } from './search.ts';

/** In units of cost. It falls geometrically over the stint. */
export interface Cooling {
  from: number;
  to: number;
}

/** From Christiaens and Vanden Berghe (2020). */
export const BLINK_RATE = 0.01;
/** The share of steps that try freight left behind again, and how many stops of it at most. */
const RESCUE_RATE = 0.5;
const MAX_RESCUED = 6;
/** How often a whole route goes, which lets its stops take another vehicle or become another's second trip. */
const WHOLE_ROUTE_RATE = 0.02;

/** How often a step that leaves more behind is taken, at the stint's start, so that full trucks can trade freight. */
const RELAPSE_RATE = 0.01;

/** Simulated annealing on cost, among solutions that leave no more behind. */
export function anneal(search: Search, cooling: Cooling, pace: Pace): void {
  const { solution, ruin, recreate, random } = search;
  const { day } = solution;
  const { vehicles } = day.territory;
  if (search.seeds.length === 0) return;
  const variedFleet = vehicles.length > 1 || vehicles[0].maxTrips > 1;

  recreate.inserter.legs.blinkRate = BLINK_RATE;
  let setback = solution.setback();
  let [progress, temperature] = [0, cooling.from];

  while (pace.next()) {
    if (progress !== pace.progress)
      temperature = cooling.from * (cooling.to / cooling.from) ** (progress = pace.progress);
    // Drawing the threshold first lets a hopeless step be given up half way.
    const threshold = solution.cost - temperature * Math.log(1 - random.next());
    const rescue = setback.length > 0 && random.next() < RESCUE_RATE;
    const seed = random.pick(search.seeds);
    if (variedFleet && solution.slotOf[seed] >= 0 && random.next() < WHOLE_ROUTE_RATE)
      ruin.removeRoute(solution.slotOf[seed]);
    ruin.removeStrings(seed);
    if (rescue) search.retry(search.drawLeftFreight(1 + random.below(MAX_RESCUED)));

    const recreated = rescue ? recreate.run('split') : recreate.run('give-up', threshold);
    const cheapEnough = solution.cost < threshold;
    const next = recreated && (cheapEnough || setback.length > 0) ? solution.setback() : undefined;
    const order = next ? compareSetbacks(next, setback) : 0;
    const relapse =
      order > 0 && rescue && compareSetbacks(setback, search.best.setback) <= 0 && random.next() < RELAPSE_RATE;
    if (next && (order < 0 || (order === 0 && cheapEnough) || relapse)) search.accept((setback = next));
    else solution.rollBack();
  }
}

/** What a leg costs on average, fixed costs and pallets aside: the scale for temperatures. */
export function meanLegCost(priced: readonly (Itinerary & { cost: number })[]): number {
  const routes = priced.filter(({ stops }) => stops.length > 0);
  const running = sum(
    routes,
    ({ cost, vehicle, stops }) => cost - vehicle.fixedCost - sum(stops, (stop) => stop.palletCost),
  );
  const legs = sum(routes, ({ stops }) => stops.length + 1);
  return Math.max(1e-9, running / Math.max(1, legs));
}
