/** How far a truck had come on the leg on which it broke down for the day. */
import type { Span } from '../clock.ts';
import { sum } from '../collections.ts';
import { breaksIn, legSpan } from '../driving.ts';
import { lookupsOf, type Lookups } from '../lookups.ts';
import type { Plan, Route } from '../plan.ts';
import { legsOf } from '../route-figures.ts';
import type { Scenario } from '../scenario.ts';
import { totalsOf } from '../totals.ts';
import { roundTo } from '../units.ts';

/**
 * Gives the part of the leg to stop `to` that was driven by `atMin`. Nobody reports where on the road the truck stands, so
 * it is taken to have moved evenly, apart from the driver's breaks.
 */
export function legDrivenBy(lookups: Lookups, route: Route, to: number, atMin: number): NonNullable<Route['lastLeg']> {
  const span = legSpan(route, to);
  const rests = breaksIn(route.breaks ?? [], span);
  const passed = ({ open, close }: Span, minute: number): number => Math.max(0, Math.min(close, minute) - open);
  const atWheelBy = (minute: number): number =>
    passed(span, minute) -
    sum(rests, (rest) => passed({ open: rest.startMin, close: rest.startMin + rest.minutes }, minute));
  const share = atWheelBy(span.close) > 0 ? atWheelBy(atMin) / atWheelBy(span.close) : 0;
  const partOf = (whole: number): number => (whole < Infinity ? roundTo(whole * share, 5) : 0);
  const { km, minutes, tollKm } = legsOf(lookups, route)[to];
  return { km: partOf(km), minutes: partOf(minutes), ...(tollKm !== undefined && { tollKm: partOf(tollKm) }) };
}

/** Gives the trip with the leg home in place of its `lastLeg`. */
export function withLegHome(lookups: Lookups, { lastLeg, ...route }: Route): Route {
  const km = sum(legsOf(lookups, route), (leg) => leg.km);
  return lastLeg && km < Infinity ? { ...route, km: roundTo(km, 5) } : route;
}

/** In a plan file every trip ends at the depot, and other programs check its kilometres and totals by that. */
export function asInPlanFile(scenario: Scenario, plan: Plan): Plan {
  if (!plan.routes.some(({ lastLeg }) => lastLeg)) return plan;
  const lookups = lookupsOf(scenario, plan);
  const routes = plan.routes.map((route) => withLegHome(lookups, route));
  return { ...plan, routes, totals: totalsOf(scenario, { ...plan, routes }) };
}
