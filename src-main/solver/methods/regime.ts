/** How a day is annealed. Temperatures are in mean leg costs. */
import type { Day } from '../model/day.ts';
import type { Draft } from '../model/draft.ts';
import { canFine } from '../routing/fines.ts';

export interface Regime {
  /** The first temperature, and that of every later cooling. */
  heat: number;
  reheat: number;
  /** Below it a plan's shape hardly changes any more. */
  frost: number;
  /** On each thread. A longer cooling would mostly end in the same valley, so time beyond it goes to another. */
  coolingSteps: number;
  /** Whether rules may be broken for a fine. */
  fined: boolean;
}

/** With more tours some breach is nearly always open, and a plan that keeps every rule is too seldom seen. */
const MAX_FINED_TOURS = 12;
/** A fined search takes one more mean leg of heat for every so many stops on a tour. */
const STOPS_PER_HEAT = 6;
const HEAT = { least: 2, most: 6 };
/** A large day of short tours needs little heat to change shape, and has many details to settle in its one cooling. */
const COOL_DAY = { fromSuppliers: 150, maxStopsPerTour: 8 };
const COOL = { heat: 1.5, reheat: 0.6, frost: 0.1 };
const USUAL = { heat: HEAT.least, reheat: 1.3, frost: 0.2 };
/** Polishing stays below this, so that the plan stays recognisable. */
const WARM = 0.3;

/**
 * Where HiGHS recombines tours, it does best with the valid tours of many short coolings. Without it, a few long tours
 * must change as a whole, which takes fines, more heat and more time.
 */
export function regimeFor(day: Day, start: Draft, recombining: boolean): Regime {
  const [suppliers, tours] = [day.sites.length, start.tours.length];
  // A setback ranks before cost, so any fine would be paid to be rid of it.
  const finable = start.setback.length === 0 && canFine(day);
  if (recombining || tours > MAX_FINED_TOURS || !finable) {
    // 20,000 steps for 100 suppliers.
    const coolingSteps = Math.max(12_000, suppliers ** 3 / 50);
    const cool = suppliers >= COOL_DAY.fromSuppliers && suppliers <= COOL_DAY.maxStopsPerTour * tours;
    return { ...(cool ? COOL : USUAL), coolingSteps, fined: false };
  }
  const heat = Math.min(HEAT.most, Math.max(HEAT.least, suppliers / tours / STOPS_PER_HEAT));
  // About 15,000 steps for 50 suppliers, and 250,000 for 100.
  const coolingSteps = Math.max(2000, suppliers ** 4 / 400);
  return { heat, reheat: 0.6, frost: Math.max(0.15, heat / 20), coolingSteps, fined: true };
}

export const gently = (regime: Regime): Regime => ({ ...regime, heat: WARM, reheat: WARM, frost: WARM / 2 });
