/** How a day is annealed. Temperatures are in mean leg costs. */
import type { Day } from '../solution/day.ts';
import type { Draft } from '../solution/draft.ts';

export interface Regime {
  /** The first temperature, and that of every later cooling. */
  heat: number;
  reheat: number;
  /** Below it a plan's shape hardly changes any more. */
  frost: number;
  /** On each thread. A longer cooling would mostly end in the same valley, so time beyond it goes to another. */
  coolingSteps: number;
}

const SHORT_ROUTES = { fromSuppliers: 150, maxStops: 8 };
/** A large day of short routes needs little heat to change shape, and has many details to settle in its one cooling. */
const COOL = { heat: 1.5, reheat: 0.6, frost: 0.1 };
const USUAL = { heat: 2, reheat: 1.3, frost: 0.2 };
/** Polishing stays below this, so that the plan stays recognisable. */
const WARM = 0.3;

export const hasManyShortRoutes = ({ sites }: Day, { routes }: Draft): boolean =>
  sites.length >= SHORT_ROUTES.fromSuppliers && sites.length <= SHORT_ROUTES.maxStops * routes.length;

export function regimeFor(day: Day, start: Draft): Regime {
  // 20,000 steps for 100 suppliers.
  return {
    ...(hasManyShortRoutes(day, start) ? COOL : USUAL),
    coolingSteps: Math.max(12_000, day.sites.length ** 3 / 50),
  };
}

export const gently = (regime: Regime): Regime => ({ ...regime, heat: WARM, reheat: WARM, frost: WARM / 2 });
