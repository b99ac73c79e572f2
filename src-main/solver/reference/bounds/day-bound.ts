/** Bounds on every plan that carries all of a day's freight without a needless second stop. */
import type { Budget } from '../../budget.ts';
import type { Day } from '../../solution/day.ts';
import { cliqueBound } from './clique-bound.ts';
import { ColumnGeneration } from './column-generation.ts';
import { countingBound } from './counting-bound.ts';
import { demandsOfDay } from './demand.ts';
import { Lagrangian } from './lagrangian.ts';
import { RelaxedDay } from './relaxed-day.ts';

export interface DayBound {
  /** A bound on the cost, without that of the pallets. */
  routingCost: number;
  vehicles: number;
}

export interface BoundingSettings {
  budget: Budget;
  /** The limit on work, in arcs tried. About `WORK_PER_MS` of them take a millisecond. */
  work: number;
  /** Roughly what a good plan costs. It only scales the steps of the search. */
  target: number;
  onBound?(bound: DayBound): void;
}

export const WORK_PER_MS = 70_000;
/** The least work that is of use, for each vehicle type: one pricing over all arcs, and a few over the likely ones. */
const LEAST_WORK = { perArc: 60, perSupplier: 3_000 };
/**
 * Between two pricings over all arcs come at least `steps` steps, and `workFactor` times the work of one such pricing.
 */
const ROUND = { steps: 12, workFactor: 2 };
/**
 * Once a round raises the bound by less than this share of a plan's cost, the number of routes is fixed at a whole
 * number.
 */
const STALLED = 0.005;

export function isWorthBounding({ sites, territory }: Day, work: number): boolean {
  const workPerType = sites.length * (LEAST_WORK.perArc * sites.length + LEAST_WORK.perSupplier);
  return sites.length > 1 && territory.vehicles.length * workPerType <= work;
}

export function boundDay(day: Day, { budget, work, target, onBound }: BoundingSettings): DayBound {
  const demands = demandsOfDay(day);
  const relaxed = new RelaxedDay(day, demands);
  const vehicles = cliqueBound(relaxed);
  const counted = countingBound(day, demands, vehicles);
  const bound = { routingCost: counted.cost, vehicles };
  onBound?.(bound);
  if (demands.length === 0 || counted.cost === Infinity) return bound;
  const lagrangian = new Lagrangian(relaxed);
  const estimates = lagrangian.estimateDuals();
  if (estimates.some(({ arcIn }) => arcIn === Infinity)) return bound;

  const joinsTrips = lagrangian.subproblems.some(({ tripsPerRoute }) => tripsPerRoute > 1);
  const needed = joinsTrips ? counted.vehicles : counted.trips;
  // The relaxed day has no routes that only repeat a split supplier, so it may need fewer than the real one.
  const fewestRoutes = demands.some(({ splittable }) => splittable) ? 1 : Math.min(needed, demands.length);
  const generation = new ColumnGeneration(lagrangian, fewestRoutes, estimates, target);
  const certify = (): void => {
    generation.certify();
    if (generation.bound <= bound.routingCost) return;
    bound.routingCost = generation.bound;
    onBound?.(bound);
  };
  const startWork = generation.work;
  certify();
  const certifyingWork = generation.work - startWork;
  const mayStep = (): boolean => generation.work + certifyingWork < work && !budget.spent();
  while (mayStep()) {
    const [before, roundEnd] = [generation.bound, generation.work + ROUND.workFactor * certifyingWork];
    for (let steps = 0; (steps < ROUND.steps || generation.work < roundEnd) && mayStep(); steps++) generation.step();
    if (budget.spent()) break;
    certify();
    if (generation.bound - before < STALLED * target) generation.focus();
  }
  return bound;
}
