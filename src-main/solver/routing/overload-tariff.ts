import type { Day } from '../model/day.ts';
import type { Solution } from './solution.ts';

/** The price aims at this share of steps with no truck overloaded, as the penalties of Vidal et al. (2013) do. */
const LEGAL_SHARE = 0.6;
const STEPS_PER_REVIEW = 64;
/** A review multiplies the price by this, to the power of the share by which the aim was missed. */
const CHANGE = 1.5;
/** In mean leg costs for a whole payload: the first price, and the range that it stays in. */
const PRICE = { first: 20, least: 2, most: 1e5 };

/** Overloads can be priced where weight is all that loading asks, and no freight needs more than one truck. */
export function canPriceOverload(day: Day): boolean {
  const { vehicles } = day.territory;
  const plain = !day.needsStowing && vehicles.length === 1 && !vehicles[0].timed && vehicles[0].maxTrips === 1;
  return plain && !day.sites.some((site) => day.isOversize(site));
}

/**
 * Lets annealing overload trucks at a price. Between two plans of nearly full trucks there is often no way that keeps
 * every payload. Only a plan without an overload counts as found.
 */
export class OverloadTariff {
  private price = PRICE.first;
  private unit = 1;
  private steps = 0;
  private legalSteps = 0;

  applyTo(solution: Solution, meanLegCost: number): void {
    this.unit = meanLegCost / solution.day.territory.vehicles[0].payloadKg;
    solution.overloadPrice = this.price * this.unit;
  }

  noteStep(solution: Solution): void {
    if (solution.overloadedTours === 0) this.legalSteps++;
    if (++this.steps < STEPS_PER_REVIEW) return;
    const change = CHANGE ** (LEGAL_SHARE - this.legalSteps / this.steps);
    this.price = Math.min(PRICE.most, Math.max(PRICE.least, this.price * change));
    this.steps = this.legalSteps = 0;
    solution.overloadPrice = this.price * this.unit;
  }
}
