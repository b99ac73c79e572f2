/** One truck's day, cut where its past ends. */
import type { Span } from '../../domain/clock.ts';
import { EU_HOURS } from '../../domain/eu-hours.ts';
import type { Lookups } from '../../domain/lookups.ts';
import type { DrivingBreak, Plan, Route, Stop } from '../../domain/plan.ts';
import { windowsOf } from '../../domain/route-figures.ts';
import { tolerances } from '../../domain/tolerances.ts';
import { breakdownForTheDay, type Phase, progressOf } from '../../domain/under-way/progress.ts';
import { daySoFar } from './hours-used.ts';

export interface Cut {
  phase: Exclude<Phase, 'planned'>;
  /** Its trips before the present one. */
  done: Route[];
  /** The present trip as planned, and how many of its stops are past. */
  present: Route;
  served: number;
  /** The depot or the supplier from which it is planned, and when. A first trip that has not left may leave later. */
  place: string;
  fromMin: number;
  isFixedInTime: boolean;
  /** The stop that it is on its way to or waiting at, which must come next. */
  boundFor?: Stop;
  /** All of the day's breaks that stand, by the trip that lists them. */
  breaks: DrivingBreak[][];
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

export const endingBy = ({ breaks = [] }: Route, minute: number): DrivingBreak[] =>
  breaks.filter(({ startMin, minutes }) => startMin + minutes <= minute + tolerances.minutes);

/**
 * A truck that can hand nothing over at the stop that it is bound for still calls there. It either waits for the supplier's
 * next window, so that the call keeps every rule, or it turns round at once.
 */
export type EmptyCall = 'in-window' | 'at-once';

function emptyCall({ scenario, suppliers }: Lookups, stop: Stop, readyMin: number, kind: EmptyCall): Stop {
  const supplier = suppliers.get(stop.supplier);
  const serviceMin = supplier?.serviceMin ?? 0;
  const windows = (kind === 'in-window' && supplier && windowsOf(scenario, supplier)) || [];
  const window = windows.find(
    ({ open, close }) =>
      readyMin <= Math.max(open, close - scenario.rules.bufferMin) &&
      (!supplier?.finishInWindow || Math.max(readyMin, open) + serviceMin <= close),
  );
  const startMin = Math.max(readyMin, window?.open ?? readyMin);
  return { ...stop, startMin, departMin: startMin + serviceMin, unload: [], load: [], loose: [] };
}

/** Whether a call that starts at that minute would take its driver past the work that EU hours allow without a break. */
function needsBreakFirst(lookups: Lookups, trips: readonly Route[], stop: Stop, startMin: number): boolean {
  const type = lookups.vehicleTypes.get(trips[0].vehicleType);
  if (!type?.driverRules) return false;
  const breaks = trips.flatMap((route) => endingBy(route, stop.arriveMin));
  const { hours } = daySoFar(lookups, type, [{ route: trips[0], legs: 0 }], {
    breaks,
    repairs: [],
    untilMin: startMin,
  });
  return hours.workedMin + (lookups.suppliers.get(stop.supplier)?.serviceMin ?? 0) > EU_HOURS.workStretchMin;
}

/**
 * `trips` are one vehicle's, earliest first. Undefined if it has begun none. With `callsEmpty`, the stop that it is bound for
 * becomes part of the past, without its freight.
 */
export function cutOf(lookups: Lookups, plan: Plan, trips: readonly Route[], callsEmpty?: EmptyCall): Cut | undefined {
  const at = trips.findLastIndex((route) => progressOf(plan, route).phase !== 'planned');
  if (at < 0) return undefined;
  const [done, present] = [trips.slice(0, at), trips[at]];
  const { phase, served } = progressOf(plan, present) as Pick<Cut, 'phase' | 'served'>;
  const freeMin = freeFromMin(plan, present.vehicle);
  const from = (place: string, fromMin: number, fields?: Partial<Cut>): Cut => {
    const breaks = [...done, present].map((route) => endingBy(route, fromMin));
    return { phase, done, present, served, place, fromMin, isFixedInTime: true, breaks, ...fields };
  };
  const depot = lookups.scenario.depot.id;
  if (phase === 'homeward' || phase === 'back') return from(depot, present.returnMin);
  if (phase === 'serving') return from(present.stops[served - 1].supplier, present.stops[served - 1].departMin);
  if (phase === 'loaded')
    return at > 0
      ? from(depot, present.departMin)
      : from(depot, Math.max(freeMin, present.loading?.endMin ?? 0), { isFixedInTime: false, breaks: [[]] });

  const next = present.stops[served];
  const restsFirst = callsEmpty && needsBreakFirst(lookups, trips, next, Math.max(freeMin, next.arriveMin));
  const readyMin = Math.max(freeMin, next.arriveMin + (restsFirst ? EU_HOURS.shortestBreakMin : 0));
  const call = callsEmpty && emptyCall(lookups, next, readyMin, callsEmpty);
  const waitsUntil = call?.startMin ?? (freeMin > nowOf(plan) ? readyMin : next.arriveMin);
  const cut = call
    ? from(next.supplier, call.departMin, {
        present: { ...present, stops: present.stops.with(served, call) },
        served: served + 1,
      })
    : from(next.supplier, waitsUntil, { boundFor: next });
  cut.breaks[at] = endingBy(present, next.arriveMin);
  const { driverRules, drivingBreak } = lookups.vehicleTypes.get(present.vehicleType) ?? {};
  const minutes = waitsUntil - next.arriveMin;
  if ((driverRules || drivingBreak) && minutes + tolerances.minutes / 2 >= EU_HOURS.shortestBreakMin)
    cut.breaks[at].push({ startMin: next.arriveMin, minutes });
  return cut;
}

/** The routes of a truck that has broken down for the day, ended there. One that broke down at the depot has no stranded trip. */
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
        ...(staying.pallets.length + staying.loose.length > 0 && { undelivered: staying }),
      },
    ];
  });
}
