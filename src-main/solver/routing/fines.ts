import type { Day } from '../model/day.ts';

/**
 * Each fine aims at a share of steps free of its breach, as the penalties of Vidal et al. (2013) do. The share is
 * least from a temperature of one mean leg up, and rises to the most as the search cools.
 */
const LEGAL_SHARE = { least: 0.3, most: 0.95 };
const STEPS_PER_REVIEW = 64;
/** A review multiplies a fine by this, to the power of the share by which the aim was missed. */
const CHANGE = 1.5;
/** In mean leg costs, for a whole payload too much or a whole day late: the first fine, and the range it stays in. */
const RATE = { first: 50, least: 2, most: 1e6 };

/** What a search is charged for each kilogram above a payload and each minute after a closing. */
export interface FineRates {
  readonly perKg: number;
  readonly perMin: number;
}

export const NO_BREACHES: FineRates = { perKg: Infinity, perMin: Infinity };

/** Breaches can be priced where payloads and single windows are the only rules, and no freight needs two trucks. */
export function canFine(day: Day): boolean {
  const { vehicles, docks } = day.territory;
  if (day.needsStowing || vehicles.length !== 1 || vehicles[0].timed || vehicles[0].maxTrips > 1) return false;
  return day.sites.every((site) => docks[site].windows.length === 1 && !day.isOversize(site));
}

class Fine {
  rate = RATE.first;
  legalSteps = 0;

  review(aim: number): void {
    const change = CHANGE ** (aim - this.legalSteps / STEPS_PER_REVIEW);
    this.rate = Math.min(RATE.most, Math.max(RATE.least, this.rate * change));
    this.legalSteps = 0;
  }
}

/**
 * Lets annealing overload trucks and come late, at a price. Between two plans with little room or time to spare there
 * is often no way that keeps every rule. Only a plan without a breach counts as found.
 */
export class Fines implements FineRates {
  perKg = 1;
  perMin = 1;
  private readonly overload = new Fine();
  private readonly lateness = new Fine();
  private readonly payloadKg: number;
  private readonly dayMin: number;
  private legCost = 1;
  private steps = 0;

  constructor(day: Day) {
    const [{ payloadKg, open, close }] = day.territory.vehicles;
    this.payloadKg = payloadKg;
    this.dayMin = Math.max(1, close - open);
  }

  scaleTo(meanLegCost: number): void {
    this.legCost = meanLegCost;
    this.perKg = (this.overload.rate * meanLegCost) / this.payloadKg;
    this.perMin = (this.lateness.rate * meanLegCost) / this.dayMin;
  }

  noteStep(overloaded: boolean, late: boolean, temperature: number): void {
    if (!overloaded) this.overload.legalSteps++;
    if (!late) this.lateness.legalSteps++;
    if (++this.steps % STEPS_PER_REVIEW !== 0) return;
    const aim = LEGAL_SHARE.most - (LEGAL_SHARE.most - LEGAL_SHARE.least) * Math.min(1, temperature / this.legCost);
    this.overload.review(aim);
    this.lateness.review(aim);
    this.scaleTo(this.legCost);
  }
}
