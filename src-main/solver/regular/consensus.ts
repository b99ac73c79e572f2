/** Works out, from the plans of several days, the regular routes that those plans depart from least. */
import { type Span, toSpanOnShift } from '../../domain/clock.ts';
import { groupBy, sortedBy, sum } from '../../domain/collections.ts';
import type { RegularRoute, Scenario } from '../../domain/scenario.ts';
import { heaviestMatching } from '../output/regular-names.ts';

export interface Visit {
  supplier: string;
  startMin: number;
}

/** One vehicle's day, trip by trip. */
export interface Round {
  vehicleType: string;
  trips: Visit[][];
}

/** Slots begin at a multiple of this many minutes, unless that would leave a visit outside its slot. */
const SLOT_GRID_MIN = 5;
/** A supplier that is visited on a smaller share of the days gets no regular route. */
const LEAST_SHARE_OF_DAYS = 0.2;

interface Call extends Visit {
  day: number;
  route: number;
}

/** The windows in which service may start at each supplier, or undefined if it may start at any time. */
export type Hours = ReadonlyMap<string, readonly Span[] | undefined>;

export function hoursOn(days: readonly Scenario[]): Hours {
  const entries = days.flatMap(({ suppliers, depot }) =>
    suppliers
      .filter(({ windows }) => windows?.length !== 0)
      .map(({ id, windows }) => [id, windows?.map((window) => toSpanOnShift(window, depot.window))] as const),
  );
  return new Map(entries);
}

/**
 * Each supplier gets the route and the slot that most of its visits lie in; one that is mostly visited twice gets two.
 * `present` are the regular routes that the days were planned with, by which their trips are recognised.
 */
export function consensusOf(
  days: readonly (readonly Round[])[],
  present: readonly RegularRoute[],
  slotMin: number,
  hours: Hours,
): RegularRoute[] {
  const chosen: (Call & { slot: Span })[] = [];
  for (const [supplier, calls] of groupBy(callsOn(days, present), (call) => call.supplier)) {
    const daysIn = (some: readonly Call[]): number => new Set(some.map(({ day }) => day)).size;
    const visited = daysIn(calls);
    if (visited < LEAST_SHARE_OF_DAYS * days.length) continue;
    for (let open = calls; daysIn(open) > visited / 2;) {
      const most = fullestSlot(
        open,
        slotMin,
        (route) => present.at(route)?.stops.some((stop) => stop.supplier === supplier) ?? false,
      );
      chosen.push({ ...most[0], slot: slotAround(most, slotMin, hours.get(supplier)) });
      // Only a day's further visits can earn a second slot. So one visit of each day is struck off, even if it missed
      // the slot.
      open = [...groupBy(open, ({ day }) => day).values()].flatMap((own) => {
        const served = own.find((call) => most.includes(call)) ?? own[0];
        return own.filter((call) => call !== served);
      });
    }
  }
  const routes = [
    ...groupBy(
      sortedBy(chosen, ({ slot }) => slot.open),
      ({ route }) => route,
    ).values(),
  ];
  return routes.map((calls, at) => ({
    id: `R${at + 1}`,
    stops: calls.map(({ supplier, slot }) => ({ supplier, slot })),
  }));
}

/** Assigns each trip to the route that it shares most suppliers with. A trip with no such route starts a new one. */
function callsOn(days: readonly (readonly Round[])[], present: readonly RegularRoute[]): Call[] {
  const routesOf = new Map<string, number[]>();
  let count = 0;
  const addRoute = (stops: readonly { supplier: string }[]): number => {
    for (const { supplier } of stops) routesOf.set(supplier, [...(routesOf.get(supplier) ?? []), count]);
    return count++;
  };
  for (const { stops } of present) addRoute(stops);
  return days.flatMap((rounds, day) => {
    const trips = rounds.flatMap((round) => round.trips);
    const shared = trips.map((trip) => {
      const routes = groupBy(
        trip.flatMap(({ supplier }) => routesOf.get(supplier) ?? []),
        (route) => route,
      );
      // Of two routes that share equally many suppliers, the one that is already a regular route is preferred.
      return new Map([...routes].map(([route, { length }]) => [route, 2 * length + Number(route < present.length)]));
    });
    return heaviestMatching(shared).flatMap((matched, at) => {
      const route = matched ?? addRoute(trips[at]);
      return trips[at].map((visit) => ({ ...visit, day, route }));
    });
  });
}

/** The largest set of calls that lie on one route and within one slot's length, in order of time. */
function fullestSlot(calls: readonly Call[], slotMin: number, isPresent: (route: number) => boolean): Call[] {
  const inOrder = sortedBy(calls, ({ startMin }) => startMin);
  const slots = inOrder.map((first) =>
    inOrder.filter(
      ({ route, startMin }) =>
        route === first.route && startMin >= first.startMin && startMin <= first.startMin + slotMin,
    ),
  );
  return sortedBy(slots, (some) => -2 * some.length - Number(isPresent(some[0].route)))[0];
}

/**
 * Gives a slot with as much room before the calls as after them. None of it lies outside the supplier's hours while
 * there is room within them.
 */
function slotAround(calls: readonly Call[], slotMin: number, windows: readonly Span[] = []): Span {
  const [first, last] = [calls[0].startMin, calls[calls.length - 1].startMin];
  const clamp = (minute: number, least: number, most: number): number => Math.max(least, Math.min(most, minute));
  const window = windows.find(({ open, close }) => open <= first + 1 && last <= close + 1);
  let open = sum(calls, ({ startMin }) => startMin) / calls.length - slotMin / 2;
  if (window) open = clamp(open, window.open, window.close - slotMin);
  const [earliest, latest] = [Math.max(0, last - slotMin), first];
  for (const grid of [SLOT_GRID_MIN, 1]) {
    const [least, most] = [Math.ceil(earliest / grid - 1e-6), Math.floor(latest / grid + 1e-6)];
    if (least > most && grid > 1) continue;
    open = grid * clamp(Math.round(open / grid), least, most);
    break;
  }
  return { open, close: open + slotMin };
}
