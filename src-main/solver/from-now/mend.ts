/** Mends a plan: it keeps the past and all that can stay, and finds places for the rest with as little change as it can. */
import { setImmediate } from 'node:timers/promises';
import type { Message } from '../../domain/language/messages.ts';
import type { Plan } from '../../domain/plan.ts';
import { totalsOf } from '../../domain/totals.ts';
import { type Budget, NO_CLOCK } from '../budget.ts';
import { heldVehicles, withEachDriverOnce } from '../editing/fleet-names.ts';
import { rememberingPallets } from '../editing/pallet-ids.ts';
import { shipLeftovers } from '../leftovers/ship-leftovers.ts';
import { topUp } from '../leftovers/top-up.ts';
import { withUsualVehicles } from '../output/usual-vehicles.ts';
import type { Shipment } from '../problem/carriers.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { Random } from '../random.ts';
import { withReachableDueTimes } from './fetching-in-time.ts';
import { LeastChange } from './least-change.ts';
import { type Brief, type Ground, groundOf, OpenPlan } from './open-plan.ts';
import { unassignedIn } from './reasons.ts';
import { RestOfDay } from './rest-of-day.ts';
import { writeRest } from './write-rest.ts';

export interface Effort {
  steps: number;
  seed?: number;
  budget?: Budget;
}

/** This time is kept back from the search, to place part pallets and to write the plan. */
const FINISH_MS = 150;

/** The whole day's plan, with these routes for the rest of it. `byHand` is the reason for freight that an edit has taken off. */
export function planWith(
  rest: RestOfDay,
  routes: readonly Itinerary[],
  shipments: readonly Shipment[],
  byHand?: Message,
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
  if (brief.only) return plan;
  const crewed = withEachDriverOnce(plan, ground.check(plan), brief.locks.vehicles);
  // Every vehicle that the plan had keeps its work and its driver, so only the newcomers are given to their regular routes.
  const kept = [...given.routes.map(({ vehicle }) => vehicle), ...heldVehicles(given)];
  return withUsualVehicles(ground.scenario, crewed, (each) => ground.check(each).length === 0, kept);
}

interface Mended {
  plan: Plan;
  steps: number;
}

function* searching(
  ground: Ground,
  given: Plan,
  brief: Brief,
  { steps, seed = 1, budget = NO_CLOCK }: Effort,
): Generator<void, Mended> {
  const rest = RestOfDay.of(new OpenPlan(ground, given, brief));
  const { day } = rest;
  const search = new LeastChange(rest, new Random(seed), budget.atMost(budget.remainingMs() - FINISH_MS));
  const routed = yield* search.run(steps);
  const shipped = shipLeftovers(day, routed, day.shipping.beside(routed), false, budget);
  const routes = topUp(day, routed, budget, shipped);
  return { plan: planWith(rest, routes, shipLeftovers(day, routes, shipped, true, budget)), steps: search.steps };
}

function* mending(ground: Ground, given: Plan, brief: Brief, effort: Effort): Generator<void, Mended> {
  const scenario = withReachableDueTimes(
    ground.scenario,
    (day) => completed(searching(groundOf(day), given, brief, { steps: 0 })).plan,
  );
  return yield* searching(scenario === ground.scenario ? ground : groundOf(scenario), given, brief, effort);
}

function completed(rounds: Generator<void, Mended>): Mended {
  for (;;) {
    const { done, value } = rounds.next();
    if (done) return value;
  }
}

/** Without a clock, the same plan and seed give the same result. */
export const mend = (...task: Parameters<typeof mending>): Mended => completed(mending(...task));

/** The same, but the event loop runs between the rounds. A signal or a message that asks to stop arrives only then. */
export async function mendStoppably(...task: Parameters<typeof mending>): Promise<Mended> {
  for (const rounds = mending(...task); ; await setImmediate()) {
    const { done, value } = rounds.next();
    if (done) return value;
  }
}
