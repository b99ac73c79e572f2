/** Mends a plan: it keeps the past and all that can stay, and finds places for the rest with as little change as it can. */
import type { Plan } from '../../domain/plan.ts';
import { totalsOf } from '../../domain/totals.ts';
import { type Budget, NO_CLOCK } from '../budget.ts';
import { withEachDriverOnce } from '../editing/fleet-names.ts';
import { rememberingPallets } from '../editing/pallet-ids.ts';
import { shipLeftovers } from '../leftovers/ship-leftovers.ts';
import { topUp } from '../leftovers/top-up.ts';
import type { Shipment } from '../problem/carriers.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { Random } from '../random.ts';
import { LeastChange } from './least-change.ts';
import { type Brief, type Ground, OpenPlan } from './open-plan.ts';
import { unassignedIn } from './reasons.ts';
import { RestOfDay } from './rest-of-day.ts';
import { writeRest } from './write-rest.ts';

export interface Effort {
  steps: number;
  seed?: number;
  budget?: Budget;
}

/** Kept back from the search, for part pallets and for writing the plan. */
const FINISH_MS = 150;

/** The whole day's plan, with these routes for the rest of it. `byHand` is the reason for freight that an edit has taken off. */
export function planWith(
  rest: RestOfDay,
  routes: readonly Itinerary[],
  shipments: readonly Shipment[],
  byHand?: string,
): Plan {
  const { ground, given, brief } = rest.open;
  const work = writeRest(rest, routes, shipments);
  const plan = rememberingPallets(given, {
    format: 'milkrun-plan',
    version: 1,
    method: brief.only ? 'edited' : 'auto',
    pallets: work.pallets,
    routes: work.routes,
    ...(work.shipments.length > 0 && { shipments: work.shipments }),
    unassigned: unassignedIn(rest, work, byHand),
    totals: totalsOf(ground.scenario, work),
    ...(given.underWay && { underWay: given.underWay }),
  });
  return brief.only ? plan : withEachDriverOnce(plan, ground.check(plan), brief.locks.vehicles);
}

/** Without a clock, the same plan and seed give the same result. */
export function mend(
  ground: Ground,
  given: Plan,
  brief: Brief,
  { steps, seed = 1, budget = NO_CLOCK }: Effort,
): { plan: Plan; steps: number } {
  const rest = RestOfDay.of(new OpenPlan(ground, given, brief));
  const { day } = rest;
  const search = new LeastChange(rest, new Random(seed), budget.atMost(budget.remainingMs() - FINISH_MS));
  const routed = search.run(steps);
  const shipped = shipLeftovers(day, routed, day.shipping.beside(routed), false, budget);
  const routes = topUp(day, routed, budget, shipped);
  return { plan: planWith(rest, routes, shipLeftovers(day, routes, shipped, true, budget)), steps: search.steps };
}
