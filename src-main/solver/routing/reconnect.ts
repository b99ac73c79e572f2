/**
 * Moves that join ruined routes up in another way, at the moment when there is slack for it. Moving or turning a long
 * stretch stop by stop would never be accepted.
 */
import type { Stop } from '../problem/stop.ts';
import type { Solution } from './solution.ts';
import type { Route } from './tour.ts';

/** A place between two stops: `stops[leg]` is the first of the tail. */
export interface Gap {
  slot: number;
  leg: number;
}

/** Two routes exchange all that follows their gaps: the move known as 2-opt*. */
export function swapTails(solution: Solution, a: Gap, b: Gap): void {
  const [first, second] = [solution.routes[a.slot], solution.routes[b.slot]];
  if (!mayJoin(solution, first, a.leg, second, b.leg) || !mayJoin(solution, second, b.leg, first, a.leg)) return;
  const forFirst = [...first.stops.slice(0, a.leg), ...second.stops.slice(b.leg)];
  const forSecond = [...second.stops.slice(0, b.leg), ...first.stops.slice(a.leg)];
  if (!keepsRules(solution, first, forFirst) || !keepsRules(solution, second, forSecond)) return;
  replaceStops(solution, a.slot, forFirst);
  replaceStops(solution, b.slot, forSecond);
}

/** One route takes both heads and the other both tails, so one head and one tail are driven backwards. */
export function joinHeads(solution: Solution, a: Gap, b: Gap): void {
  const [first, second] = [solution.routes[a.slot], solution.routes[b.slot]];
  if (first.trips !== 1 || second.trips !== 1 || first.parts + second.parts > 0) return;
  if (!mayTurn(first, a.leg, first.stops.length) || !mayTurn(second, 0, b.leg)) return;
  const heads = [...first.stops.slice(0, a.leg), ...second.stops.slice(0, b.leg).reverse()];
  const tails = [...first.stops.slice(a.leg).reverse(), ...second.stops.slice(b.leg)];
  if (!keepsRules(solution, first, heads) || !keepsRules(solution, second, tails)) return;
  replaceStops(solution, a.slot, heads);
  replaceStops(solution, b.slot, tails);
}

/** The route is driven the other way round, which changes its loads even where it saves no distance. */
export function turnRound(solution: Solution, slot: number): void {
  const route = solution.routes[slot];
  if (route.stops.length < 2 || !mayTurn(route, 0, route.stops.length)) return;
  const backwards = [...route.stops].reverse();
  if (keepsRules(solution, route, backwards)) replaceStops(solution, slot, backwards);
}

/** The constant-time test for one route's head with the other's tail. */
function mayJoin({ day }: Solution, head: Route, headLeg: number, tail: Route, tailLeg: number): boolean {
  if (head.pinned || head.stops.length === 0 || headLeg > head.stops.length || tailLeg > tail.stops.length)
    return false;
  const { minutes, size } = day.territory.network;
  const [from, to] = [head.sites[headLeg], tail.sites[tailLeg + 1]];
  // The same site twice would be a trip with no stops, or one stop in two.
  return from !== to && head.ready[headLeg] + minutes[from * size + to] <= tail.due[tailLeg];
}

/** The constant-time test for driving the stops from `from` up to `to` backwards. */
function mayTurn({ stops, pinned }: Route, from: number, to: number): boolean {
  return !pinned && to <= stops.length && (to <= from || stops[to - 1].open <= stops[from].close);
}

function keepsRules({ day }: Solution, { vehicle }: Route, stops: Stop[]): boolean {
  return day.loading.withinCapacity(vehicle, stops) && day.priceOf(vehicle, stops) < Infinity;
}

function replaceStops(solution: Solution, slot: number, stops: Stop[]): void {
  solution.take(slot).stops.splice(0, Infinity, ...stops);
  solution.put(slot, false);
}
