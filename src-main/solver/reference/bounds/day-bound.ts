/** Bounds on every plan that carries all of a day's freight without a needless second visit. */
import type { Budget } from '../../budget.ts';
import type { Day } from '../../solution/day.ts';
import { Ascent } from './ascent.ts';
import { countingBound } from './counting-bound.ts';
import { demandsOfDay } from './demand.ts';
import { Lagrangian } from './lagrangian.ts';
import { RelaxedDay } from './relaxed-day.ts';
import { mostRivals } from './rivals.ts';

export interface DayBound {
  /** Without the pallets' cost. */
  routingCost: number;
  vehicles: number;
}

export interface BoundingSettings {
  budget: Budget;
  /** In arcs tried, of which about `WORK_PER_MS` take a millisecond. */
  work: number;
  /** About what a good plan costs. */
  target: number;
  onBound?(bound: DayBound): void;
}

export const WORK_PER_MS = 70_000;
/** The ascent says nothing until it has had about this much work for each arc of each vehicle type. */
const LEAST_WORK_PER_ARC = 150;
/** The share of the work after which the ascent turns to whole numbers of routes. */
const FOCUS_AFTER = 0.3;

export function isWorthBounding(day: Day, work: number): boolean {
  return day.sites.length > 1 && day.sites.length ** 2 * day.territory.vehicles.length * LEAST_WORK_PER_ARC <= work;
}

export function boundDay(day: Day, { budget, work, target, onBound }: BoundingSettings): DayBound {
  const demands = demandsOfDay(day);
  const relaxed = new RelaxedDay(day, demands);
  const rivals = mostRivals(relaxed);
  const counted = countingBound(day, demands, rivals);
  const bound = { routingCost: counted.cost, vehicles: rivals };
  onBound?.(bound);
  if (demands.length === 0 || counted.cost === Infinity) return bound;
  const lagrangian = new Lagrangian(relaxed);
  if (lagrangian.firstDuals.includes(Infinity)) return bound;

  const needed = lagrangian.crews.some(({ joinsTrips }) => joinsTrips) ? counted.vehicles : counted.trips;
  // The relaxed day has no routes that only repeat a split supplier, so it may need fewer than the real one.
  const fewestRoutes = demands.some(({ splittable }) => splittable) ? 1 : Math.min(needed, demands.length);
  const ascent = new Ascent(lagrangian, fewestRoutes, target);
  const over = (): boolean => lagrangian.work >= work || budget.spent();
  while (!over()) {
    if (lagrangian.work >= FOCUS_AFTER * work) ascent.focus();
    ascent.climb(over);
    if (ascent.bound <= bound.routingCost) continue;
    bound.routingCost = ascent.bound;
    onBound?.(bound);
  }
  return bound;
}
