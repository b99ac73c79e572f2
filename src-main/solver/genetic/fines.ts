import { sum } from '../../domain/collections.ts';
import type { Day } from '../solution/day.ts';

/** Each fine aims at this share of children free of its breach (Vidal et al. 2013), and is reviewed after so many. */
const AIM = 0.3;
const CHILDREN_PER_REVIEW = 10;
/** A fine stays within this factor of its first rate. */
const RANGE = 1000;
/** At first a minute late is fined as so many minutes of driving. */
const FIRST_LATENESS = 5;

/** What a kilogram too many or a minute too late costs, in kilometres. */
export class Fine {
  rate = 0.5;
  private readonly first: number;
  private children = 0;
  private clean = 0;

  constructor(first: number) {
    this.rate = this.first = first > 0 && first < Infinity ? first : 1;
  }

  /** Notes a child's breach. True when the rate has been reviewed. */
  note(breach: number): boolean {
    if (breach === 0) this.clean++;
    if (++this.children < CHILDREN_PER_REVIEW) return false;
    const rate = this.rate * 2 ** (AIM - this.clean / this.children);
    this.rate = Math.min(this.first * RANGE, Math.max(this.first / RANGE, rate));
    this.children = this.clean = 0;
    return true;
  }
}

/** Scaled by the ways from the depot, so that no unit or size of day is favoured. */
export function firstFines({ sites, options, territory }: Day): { overload: Fine; lateness: Fine } {
  const { km, minutes } = territory.network;
  const allKm = sum(sites, (site) => km[site]);
  const allKg = sum(sites, (site) => options[site][0].deliveryKg + options[site][0].pickupKg);
  return {
    overload: new Fine(allKm / allKg),
    lateness: new Fine((FIRST_LATENESS * allKm) / sum(sites, (site) => minutes[site])),
  };
}
