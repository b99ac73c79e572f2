/** Mends a plan: it keeps the past and all that can stay, and finds places for the rest with as little change as it can. */
import { setImmediate } from 'node:timers/promises';
import type { Message } from '../../domain/language/messages.ts';
import { sum } from '../../domain/collections.ts';
import type { Plan, Route } from '../../domain/plan.ts';
import { totalsOf } from '../../domain/totals.ts';
import { progressOf } from '../../domain/under-way/progress.ts';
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
import { lackingABreak } from './lacking-breaks.ts';
import { LeastChange } from './least-change.ts';
import { type Brief, type Ground, groundOf, OpenPlan, undeliveredIn } from './open-plan.ts';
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

interface Writing {
  /** The reason to give for freight that a hand edit has taken off its route. */
  byHand?: Message;
  /** The vehicles whose wait before now may be listed as a break. */
  rested?: readonly string[];
}

/** The whole day's plan, with these routes and shipments for the rest of it. */
export function planWith(
  rest: RestOfDay,
  routes: readonly Itinerary[],
  shipments: readonly Shipment[],
  { byHand, rested = rest.open.brief.restedWhileWaiting ?? [] }: Writing = {},
): Plan {
  const { ground, given, brief } = rest.open;
  const work = writeRest(rest, routes, shipments, rested);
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

interface Searched extends Mended {
  /** The same plan, in which these vehicles' waits before now may be listed as breaks. */
  withRested: (vehicles: readonly string[]) => Plan;
}

function* searching(
  ground: Ground,
  given: Plan,
  brief: Brief,
  { steps, seed = 1, budget = NO_CLOCK }: Effort,
): Generator<void, Searched> {
  const rest = RestOfDay.of(new OpenPlan(ground, given, brief));
  const { day } = rest;
  const search = new LeastChange(rest, new Random(seed), budget.atMost(budget.remainingMs() - FINISH_MS));
  const routed = yield* search.run(steps);
  const shipped = shipLeftovers(day, routed, day.shipping.beside(routed), false, budget);
  const routes = topUp(day, routed, budget, shipped);
  const shipments = shipLeftovers(day, routes, shipped, true, budget);
  const withRested = (rested: readonly string[]): Plan => planWith(rest, routes, shipments, { rested });
  return { plan: withRested([]), steps: search.steps, withRested };
}

/** Searches again for as long as a waiting truck lacks a break that the search had put in the past. See `lacking-breaks.ts`. */
function* searchingWithBreaks(ground: Ground, given: Plan, brief: Brief, effort: Effort): Generator<void, Mended> {
  const first = yield* searching(ground, given, brief, effort);
  const lackingAtFirst = lackingABreak(ground, given, first.plan, []);
  let { plan, steps } = first;
  let [restingFromNow, lacking] = [[] as string[], lackingAtFirst];
  while (lacking.length > 0) {
    restingFromNow = [...restingFromNow, ...lacking];
    const next = yield* searching(ground, given, { ...brief, restingFromNow }, effort);
    [plan, steps] = [next.plan, steps + next.steps];
    lacking = lackingABreak(ground, given, plan, restingFromNow);
  }
  const leftOf = ({ unassigned }: Plan, id: string): number =>
    sum(unassigned, ({ order, quantity }) => (order === id ? quantity : 0));
  const leavesMore = plan.unassigned.some(({ order }) => leftOf(plan, order) > leftOf(first.plan, order));
  return { plan: leavesMore ? first.withRested(lackingAtFirst) : plan, steps };
}

/** Whether the truck is still to collect freight at a supplier whose delivery it brings back. */
function passesItsDelivery({ scenario }: Ground, plan: Plan, route: Route): boolean {
  const ahead = route.stops
    .slice(progressOf(plan, route).served)
    .filter(({ load, loose }) => load.length + loose.length > 0);
  const back = undeliveredIn([route]);
  return scenario.orders.some(
    ({ id, supplier }) => back.includes(id) && ahead.some((stop) => stop.supplier === supplier),
  );
}

function* mending(ground: Ground, given: Plan, brief: Brief, effort: Effort): Generator<void, Mended> {
  const scenario = withReachableDueTimes(
    ground.scenario,
    (day) => completed(searching(groundOf(day), given, brief, { steps: 0 })).plan,
  );
  const reachable = scenario === ground.scenario ? ground : groundOf(scenario);
  const { plan, steps } = yield* searchingWithBreaks(reachable, given, brief, effort);
  if (brief.only || !plan.routes.some((route) => passesItsDelivery(ground, plan, route))) return { plan, steps };
  // Deliveries are given up before the search, which may then find a way to their supplier after all. A second pass
  // offers them to that stop.
  return { plan: (yield* searchingWithBreaks(reachable, plan, brief, { ...effort, steps: 0 })).plan, steps };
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
