/**
 * Moves that join ruined routes up in another way, at the moment when there is slack for it. Moving or turning a long
 * stretch stop by stop would never be accepted.
 */
import type { Route } from '../../evaluation/route.ts';
import { PARAMETERS } from '../../parameters.ts';
import { DEPOT } from '../../problem/network.ts';
import type { Stop } from '../../problem/stop.ts';
import type { Random } from '../../random.ts';
import type { Ruin } from '../ruin.ts';

/**
 * Tries one move on the routes that `removeStrings` has just cut. The move is left out if it would add more than
 * `tolerated` in penalties, since putting stops back can only add to them.
 */
export function reconnect(ruin: Ruin, tolerated: number, random: Random): void {
  const { cutSlots, gaps, solution } = ruin;
  const rates = PARAMETERS.moves;
  if (cutSlots.length === 0) return;
  const cut = random.below(cutSlots.length);
  const route = solution.routes[cutSlots[cut]];
  let draw = random.next();
  if ((draw -= rates.reverse) < 0) return reverseStretch(ruin, route, tolerated, random);
  if ((draw -= rates.moveReload) < 0) return moveReload(ruin, route, gaps[cut], random);
  if (cutSlots.length === 1) return;
  const [a, b] = [solution.routes[cutSlots[0]], solution.routes[cutSlots[1]]];
  if (a.pinned || b.pinned || a.stops.length === 0 || b.stops.length === 0) return;
  if ((draw -= rates.swapTails) < 0) swapTails(ruin, a, gaps[0], b, gaps[1], tolerated, random);
  else if (draw < rates.joinHeads) joinHeads(ruin, a, gaps[0], b, gaps[1], tolerated);
}

/** Two routes exchange all that follows their gaps (2-opt*). Each keeps the vehicle of its head, or else of its tail. */
function swapTails(
  ruin: Ruin,
  a: Route,
  gapA: number,
  b: Route,
  gapB: number,
  tolerated: number,
  random: Random,
): void {
  const { evaluator } = ruin.solution.day;
  const limit = tolerated + penaltyOf(ruin, a) + penaltyOf(ruin, b);
  const trading = a.vehicle !== b.vehicle && random.next() < 0.5;
  const [first, second] = trading ? [b, a] : [a, b];
  const penalty =
    evaluator.penaltyOfJoining(first.vehicle, a, gapA, b, gapB) +
    evaluator.penaltyOfJoining(second.vehicle, b, gapB, a, gapA);
  if (!(penalty <= limit)) return;
  const forFirst = [...a.stops.slice(0, gapA), ...b.stops.slice(gapB)];
  const forSecond = [...b.stops.slice(0, gapB), ...a.stops.slice(gapA)];
  replaceStops(ruin, first, forFirst);
  replaceStops(ruin, second, forSecond);
}

/** One route takes both heads and the other both tails, so one head and one tail are driven backwards. */
function joinHeads(ruin: Ruin, a: Route, gapA: number, b: Route, gapB: number, tolerated: number): void {
  if (!mayReverse(a.stops, gapA, a.stops.length) || !mayReverse(b.stops, 0, gapB)) return;
  const heads = [...a.stops.slice(0, gapA), ...b.stops.slice(0, gapB).reverse()];
  const tails = [...a.stops.slice(gapA).reverse(), ...b.stops.slice(gapB)];
  if (!(addedPenalty(ruin, a, heads) + addedPenalty(ruin, b, tails) <= tolerated)) return;
  replaceStops(ruin, a, heads);
  replaceStops(ruin, b, tails);
}

/** A stretch, or the whole route, is driven the other way round. That changes loads and waiting even where it saves no distance. */
function reverseStretch(ruin: Ruin, route: Route, tolerated: number, random: Random): void {
  const { stops } = route;
  const whole = random.next() < 0.5;
  const [a, b] = whole ? [0, stops.length] : [random.below(stops.length), 1 + random.below(stops.length)];
  const [from, to] = a < b ? [a, b] : [b, a];
  if (to - from < 2 || !mayReverse(stops, from, to)) return;
  const reversed = [...stops.slice(0, from), ...stops.slice(from, to).reverse(), ...stops.slice(to)];
  if (addedPenalty(ruin, route, reversed) <= tolerated) replaceStops(ruin, route, reversed);
}

/** The route reloads at the gap, or two of its trips become one, or both. */
function moveReload(ruin: Ruin, route: Route, gap: number, random: Random): void {
  const { solution } = ruin;
  if (route.vehicle.maxTrips === 1 || route.stops.length < 2) return;
  const joining = route.trips > 1 && (route.trips === route.vehicle.maxTrips || random.next() < 0.5);
  const reloads = [...route.stops.keys()].filter((index) => route.stops[index].site === DEPOT);
  const { stops } = solution.take(route.slot);
  if (joining) stops.splice(random.pick(reloads), 1);
  if (!joining || random.next() < 0.5) stops.splice(gap, 0, solution.day.reload);
  ruin.putBack(route.slot);
}

/** Whether the windows of the first and the last of these stops let them change places. */
const mayReverse = (stops: readonly Stop[], from: number, to: number): boolean =>
  to <= from || stops[to - 1].open <= stops[from].close;

const penaltyOf = ({ solution }: Ruin, { lateMin, overload }: Route): number =>
  solution.day.evaluator.penalties.of(lateMin, overload);

const addedPenalty = (ruin: Ruin, route: Route, stops: readonly Stop[]): number =>
  penaltyOf(ruin, ruin.solution.day.evaluator.trial(route.vehicle, stops)) - penaltyOf(ruin, route);

function replaceStops(ruin: Ruin, { slot, vehicle }: Route, stops: readonly Stop[]): void {
  ruin.solution.take(slot).assign(vehicle, stops);
  ruin.putBack(slot);
}
