/** Divides one truck's day into its past, which is settled, and the rest. The point between the two is called the cut. */
import type { Span } from '../../domain/clock.ts';
import { EU_HOURS } from '../../domain/eu-hours.ts';
import type { Lookups } from '../../domain/lookups.ts';
import type { DrivingBreak, Plan, Route, Stop } from '../../domain/plan.ts';
import type { VehicleType } from '../../domain/scenario.ts';
import { tolerances } from '../../domain/tolerances.ts';
import { legDrivenBy } from '../../domain/under-way/last-leg.ts';
import { breakdownForTheDay, type Phase, progressOf } from '../../domain/under-way/progress.ts';
import { continuedBy, endingBy, takenBy } from './begun-breaks.ts';

export interface Cut {
  phase: Exclude<Phase, 'planned'>;
  /** The truck's trips before the present one. */
  done: Route[];
  /** The present trip, which is the last that has begun, and how many of its stops lie before the cut. */
  present: Route;
  served: number;
  /** The id of the depot or the supplier from which the rest is planned, and the minute from which it is. */
  place: string;
  fromMin: number;
  /** False only for a first trip that has not left. It may leave later than `fromMin`, and the shift then begins later. */
  isFixedInTime: boolean;
  /** The stop that the truck is driving to or waiting at, which must come next. */
  boundFor?: Stop;
  /** The breaks before the cut, with one list for each of the trips in `done` and one for the present trip. */
  breaks: DrivingBreak[][];
  /** The stops before the cut that are still to come, and at which nothing changes hands. */
  emptyCalls: Stop[];
}

export interface CutChoices {
  /** A truck that is loaded for a later trip leaves as soon as it can, and not at the planned time. */
  leavesEarly: boolean;
  /**
   * A truck that stands waiting is planned from now. Otherwise it is planned from its arrival, so that the time which it has
   * stood counts towards reloading and towards a break that is going on.
   */
  restsFromNow: boolean;
}

export const nowOf = ({ underWay }: Plan): number => underWay?.nowMin ?? -Infinity;

export const repairsOf = ({ underWay }: Plan, name: string): Span[] =>
  (underWay?.breakdowns ?? []).flatMap(({ vehicle, atMin, untilMin }) =>
    vehicle === name && untilMin !== undefined ? { open: atMin, close: untilMin } : [],
  );

/** The first minute at which the vehicle may begin anything. */
export function freeFromMin(plan: Plan, name: string): number {
  const delays = (plan.underWay?.delays ?? []).flatMap(({ vehicle, untilMin }) => (vehicle === name ? untilMin : []));
  return Math.max(nowOf(plan), ...delays, ...repairsOf(plan, name).map(({ close }) => close));
}

/** The trip's breaks up to the end of a wait at a supplier. Under rules on breaks, what is left of the wait is one too. */
export function breaksWhileWaiting(type: VehicleType, route: Route, wait: Span, nowMin: number): DrivingBreak[] {
  const startMin = Math.min(wait.close, Math.max(nowMin, wait.open));
  const left = { startMin, minutes: wait.close - startMin };
  const taken = takenBy([route], startMin);
  if (!type.driverRules && !type.drivingBreak) return taken;
  const breaks = startMin > wait.open ? continuedBy(taken, [left], startMin) : [...taken, left];
  return breaks.filter((rest) => rest !== left || rest.minutes + tolerances.minutes / 2 >= EU_HOURS.shortestBreakMin);
}

/** The first minute at which a truck that is loaded for a trip can leave. `before` is its previous trip, if it has one. */
export function readyToLeaveMin({ scenario }: Lookups, plan: Plan, route: Route, before?: Route): number {
  const reloadedMin = before ? Math.max(before.returnMin + scenario.depot.reloadMin, before.unloading?.endMin ?? 0) : 0;
  return Math.max(freeFromMin(plan, route.vehicle), route.loading?.endMin ?? 0, reloadedMin);
}

/** `trips` are one vehicle's, earliest first. The result is undefined if it has begun none of them. */
export function cutOf(
  lookups: Lookups,
  plan: Plan,
  type: VehicleType,
  trips: readonly Route[],
  { leavesEarly, restsFromNow }: CutChoices,
): Cut | undefined {
  const at = trips.findLastIndex((route) => progressOf(plan, route).phase !== 'planned');
  if (at < 0) return undefined;
  const [done, present] = [trips.slice(0, at), trips[at]];
  const { phase, served } = progressOf(plan, present) as Pick<Cut, 'phase' | 'served'>;
  const [nowMin, freeMin] = [nowOf(plan), freeFromMin(plan, present.vehicle)];
  const from = (place: string, fromMin: number, fields?: Partial<Cut>): Cut => {
    const breaks = [...done, present].map((route) => takenBy([route], fromMin));
    // A plan file may list a break between two trips under the later one.
    breaks[at].push(...takenBy(trips.slice(at + 1), Math.min(nowMin, fromMin)));
    return { phase, done, present, served, place, fromMin, isFixedInTime: true, breaks, emptyCalls: [], ...fields };
  };
  const depot = lookups.scenario.depot.id;
  if (phase === 'homeward') return from(depot, present.returnMin);
  if (phase === 'back') return from(depot, restsFromNow ? nowMin : present.returnMin);
  if (phase === 'serving') return from(present.stops[served - 1].supplier, present.stops[served - 1].departMin);
  if (phase === 'loaded') {
    const readyMin = readyToLeaveMin(lookups, plan, present, done.at(-1));
    if (at === 0) return from(depot, readyMin, { isFixedInTime: false, breaks: [[]] });
    const departMin = leavesEarly || readyMin > present.departMin + tolerances.minutes ? readyMin : present.departMin;
    return from(depot, departMin, { present: { ...present, departMin } });
  }
  const next = present.stops[served];
  const wait = {
    open: next.arriveMin,
    close: restsFromNow || freeMin > nowMin ? Math.max(freeMin, next.arriveMin) : next.arriveMin,
  };
  const cut = from(next.supplier, wait.close, { boundFor: next });
  return { ...cut, breaks: cut.breaks.with(at, breaksWhileWaiting(type, present, wait, nowMin)) };
}

/**
 * The trips of a truck that has broken down for the day. The trip that it was on ends at the breakdown, with its open
 * deliveries still aboard. Trips that had not left the depot are dropped.
 */
export function cutShort(lookups: Lookups, plan: Plan, trips: readonly Route[]): Route[] {
  return trips.flatMap((route): Route[] => {
    const { phase, served, isStranded } = progressOf(plan, route);
    if (!isStranded || route.isCutShort) return phase === 'planned' || phase === 'loaded' ? [] : [route];
    const { unloading, undelivered, ...rest } = route;
    const atMin = breakdownForTheDay(plan, route.vehicle)?.atMin ?? route.returnMin;
    const [stops, missed] = [route.stops.slice(0, served), route.stops.slice(served)];
    const returnMin = Math.max(atMin, stops.at(-1)?.departMin ?? atMin);
    const moved = new Set(stops.flatMap(({ unload, load }) => [...unload, ...load]));
    const aboard = new Set(missed.flatMap(({ unload }) => unload));
    const staying = {
      pallets: [...(undelivered?.pallets ?? []), ...[...aboard].flatMap((id) => lookups.pallets.get(id) ?? [])],
      stowage: [...(undelivered?.stowage ?? []), ...route.stowage.filter(({ pallet }) => aboard.has(pallet))],
      loose: [
        ...(undelivered?.loose ?? []),
        ...missed.flatMap(({ loose }) => loose.filter((id) => lookups.orders.get(id)?.direction === 'delivery')),
      ],
    };
    return [
      {
        ...rest,
        stops,
        returnMin,
        stowage: route.stowage.filter(({ pallet }) => moved.has(pallet)),
        ...(route.breaks && { breaks: endingBy(route, returnMin) }),
        isCutShort: true,
        lastLeg: legDrivenBy(lookups, route, served, atMin),
        ...(staying.pallets.length + staying.loose.length > 0 && { undelivered: staying }),
      },
    ];
  });
}
