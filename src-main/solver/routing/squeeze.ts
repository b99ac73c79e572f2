import { sum } from '../../domain/collections.ts';
import type { Visit } from '../model/visit.ts';
import { BLINK_RATE, meanLegCost } from './annealing.ts';
import type { Pace } from './pace.ts';
import type { Search } from './search.ts';

/** In mean leg costs: the temperature, the price of a supplier left out, and what each step out adds to that. */
const TEMPERATURE = 1;
const PRICE_OUT = 5;
const PRICE_PER_ABSENCE = 0.025;
/** The share of steps that try suppliers left out; the others only shorten the tours, which makes room. */
const RETRY_RATE = 0.6;
const MAX_RETRIED = 3;

/** How an attempt stands. It is handed from stint to stint. */
export interface Squeezing {
  maxTours: number;
  /** By site: the steps that it has been left out. */
  absences: Float64Array;
  /** The fewest visits that have been out at once. 0 once all are in. */
  fewestOut: number;
}

/**
 * Tries to fit all freight onto `maxTours` tours. As in the fleet minimisation of Christiaens and Vanden Berghe
 * (2020), a supplier gains weight for each step that it stays out, so that the hard ones get in first. Unlike there,
 * that weight is a price within annealing on cost, since short tours are what leaves time for more stops.
 */
export function squeeze(search: Search, state: Squeezing, pace: Pace): void {
  const { solution, ruin, recreate, random } = search;
  const { absences, maxTours } = state;
  recreate.inserter.maxTours = maxTours;
  recreate.inserter.legs.blinkRate = BLINK_RATE;
  while (solution.tourCount > maxTours) dropEasiestTour(search);
  const legCost = meanLegCost(solution.tours);
  const priceOut = (left: readonly Visit[]): number =>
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

/** One of the tours with fewest stops. */
function dropEasiestTour({ solution, ruin, random }: Search): void {
  const sizes = solution.tours.map(({ stops }) =>
    stops.length > 0 ? stops.length * (1 + 0.5 * random.next()) : Infinity,
  );
  ruin.removeTour(sizes.indexOf(Math.min(...sizes)));
  solution.left = [...solution.left, ...ruin.removed.splice(0)];
  solution.commit();
}
