/** What a route carries and how its time is spent, for the checker, screens and sheets. Broken drafts are welcome. */
import { toSpanOnShift, type Span } from './clock.ts';
import { sum } from './collections.ts';
import { breaksIn, drivingMinOn } from './driving.ts';
import type { Leg, TolledLeg } from './legs.ts';
import type { Lookups } from './lookups.ts';
import { openEndsOf } from './one-way.ts';
import type { Route, Stop } from './plan.ts';
import type { Scenario, Supplier, VehicleType } from './scenario.ts';
import { tolerances } from './tolerances.ts';

/** What is aboard on one leg. */
export interface LegLoad {
  pallets: string[];
  /** Ids of loose orders. */
  loose: string[];
  kg: number;
  /** 1 is full. */
  payloadShare: number;
  floorShare: number;
  /** The weight at the right wall that would tilt the body as the load does. Negative for the left wall. */
  imbalanceKg: number;
  /** The cargo's weight on each support, where the vehicle type has axles. */
  axles?: { frontKg: number; rearKg: number };
}

export interface StopFigures {
  /** Between arrival and the start of service, apart from any break. */
  waitMin: number;
  serviceMin: number;
  /** The window in which service starts, else the nearest. Absent if the supplier is always open, or closed. */
  window?: Span;
  /** From the start of service to the close of `window`. Negative when late. */
  slackMin?: number;
}

export interface RouteFigures {
  /** One more than the stops: `legs[i]` leads to stop i, and the last one home. Their minutes are those at the wheel, slow hours included. */
  legs: (Leg & { load: LegLoad })[];
  stops: StopFigures[];
  drivingMin: number;
  waitMin: number;
  serviceMin: number;
  /** Each the most on any leg. */
  peak: { pallets: number; kg: number; payloadShare: number; floorShare: number };
}

const NOT_DRIVEN: TolledLeg = { km: 0, minutes: 0 };

/** A route has one leg more than it has stops. A leg that a one-way vehicle does not drive has no length or time. */
export function legsOf(lookups: Lookups, route: Route): TolledLeg[] {
  const { id: depot } = lookups.scenario.depot;
  const { startsAway, endsAway } = openEndsOf(lookups, route);
  const sites = [depot, ...route.stops.map((stop) => stop.supplier), depot];
  return sites.slice(1).map((to, from) => {
    if (route.lastLeg && from === route.stops.length) return route.lastLeg;
    const isOpen = (startsAway && from === 0) || (endsAway && from === route.stops.length);
    return isOpen ? NOT_DRIVEN : lookups.leg(sites[from], to, route.vehicleType);
  });
}

export function serviceMinOf(supplier: Supplier, stop: Pick<Stop, 'unload' | 'load'>): number {
  return supplier.serviceMin + supplier.serviceMinPerPallet * (stop.unload.length + stop.load.length);
}

/** A supplier's windows on this shift, earliest first. Absent if it is always open. */
export function windowsOf(scenario: Scenario, supplier: Supplier): Span[] | undefined {
  return supplier.windows
    ?.map((window) => toSpanOnShift(window, scenario.depot.window))
    .sort((a, b) => a.open - b.open);
}

function windowMet(windows: Span[], startMin: number): Span | undefined {
  const missedBy = ({ open, close }: Span): number =>
    Math.max(0, open - startMin - tolerances.minutes, startMin - close - tolerances.minutes);
  return [...windows].sort((a, b) => missedBy(a) - missedBy(b) || b.close - a.close)[0];
}

/** A break is no waiting, though it is taken at the gate. */
export function waitMinAt({ breaks = [] }: Route, { arriveMin, startMin }: Stop): number {
  const rests = breaksIn(breaks, { open: arriveMin, close: startMin });
  return Math.max(0, startMin - arriveMin - sum(rests, (rest) => rest.minutes));
}

export function stopFigures({ scenario, suppliers }: Lookups, route: Route, stop: Stop): StopFigures {
  const supplier = suppliers.get(stop.supplier);
  const waitMin = waitMinAt(route, stop);
  if (!supplier) return { waitMin, serviceMin: 0 };
  const window = windowMet(windowsOf(scenario, supplier) ?? [], stop.startMin);
  const serviceMin = serviceMinOf(supplier, stop);
  return window ? { waitMin, serviceMin, window, slackMin: window.close - stop.startMin } : { waitMin, serviceMin };
}

/** The lever rule: `moment` is the sum of each weight times its distance from the front wall. */
function axleLoads(axles: NonNullable<VehicleType['axles']>, kg: number, moment: number): LegLoad['axles'] {
  const rearKg = (moment - kg * axles.frontXMm) / (axles.rearXMm - axles.frontXMm);
  return { frontKg: kg - rearKg, rearKg };
}

/** Gives the load on each of the legs that `legsOf` gives. */
export function loadsOf(lookups: Lookups, route: Route): LegLoad[] {
  const type = lookups.vehicleTypes.get(route.vehicleType);
  const places = new Map(route.stowage.map((place) => [place.pallet, place]));
  const middle = (type?.cargo?.lengthMm ?? 0) / 2;
  const halfWidth = (type?.cargo?.widthMm ?? 0) / 2;

  function weigh(pallets: string[], loose: string[]): LegLoad {
    let kg = sum(loose, (id) => lookups.orders.get(id)?.weightKg ?? 0);
    let moment = kg * middle;
    let floor = 0;
    let imbalanceKg = 0;
    for (const id of pallets) {
      const weightKg = lookups.pallets.get(id)?.weightKg ?? 0;
      const place = places.get(id);
      kg += weightKg;
      moment += weightKg * (place ? place.x + place.dx / 2 : middle);
      if (place && halfWidth > 0) imbalanceKg += (weightKg * (place.y + place.dy / 2 - halfWidth)) / halfWidth;
      if (place?.z === 0) floor += place.dx * place.dy;
    }
    const payloadShare = type?.payloadKg ? kg / type.payloadKg : 0;
    const floorShare = type?.cargo ? floor / (type.cargo.lengthMm * type.cargo.widthMm) : 0;
    const load = { pallets, loose, kg, payloadShare, floorShare, imbalanceKg };
    return type?.axles ? { ...load, axles: axleLoads(type.axles, kg, moment) } : load;
  }

  const isPickup = (id: string): boolean => lookups.orders.get(id)?.direction === 'pickup';
  let pallets = route.stops.flatMap((stop) => stop.unload);
  let loose = route.stops.flatMap((stop) => stop.loose).filter((id) => !isPickup(id));
  const loads = [weigh(pallets, loose)];
  for (const stop of route.stops) {
    // Deliveries are listed in the order of their stops, so each stop takes its own from the front.
    const collected = stop.loose.filter(isPickup);
    pallets = pallets.slice(stop.unload.length).concat(stop.load);
    loose = loose.slice(stop.loose.length - collected.length).concat(collected);
    loads.push(weigh(pallets, loose));
  }
  return loads;
}

export function peakOf(loads: readonly LegLoad[]): RouteFigures['peak'] {
  const most = (valueOf: (load: LegLoad) => number): number => Math.max(...loads.map(valueOf));
  return {
    pallets: most((load) => load.pallets.length),
    kg: most((load) => load.kg),
    payloadShare: most((load) => load.payloadShare),
    floorShare: most((load) => load.floorShare),
  };
}

export function figuresOfRoute(lookups: Lookups, route: Route): RouteFigures {
  const loads = loadsOf(lookups, route);
  const legs = legsOf(lookups, route).map((leg, at) => ({
    km: leg.km,
    minutes: drivingMinOn(lookups.scenario, route, at, leg.minutes, route.breaks ?? []),
    load: loads[at],
  }));
  const stops = route.stops.map((stop) => stopFigures(lookups, route, stop));
  return {
    legs,
    stops,
    drivingMin: sum(legs, (leg) => leg.minutes),
    waitMin: sum(stops, (stop) => stop.waitMin),
    serviceMin: sum(stops, (stop) => stop.serviceMin),
    peak: peakOf(loads),
  };
}

export { tripsByVehicle } from './lookups.ts';

/** A shift lasts from a vehicle's first departure to its last return. */
export function shiftMinOf(trips: readonly Route[]): number {
  return Math.max(...trips.map((trip) => trip.returnMin)) - Math.min(...trips.map((trip) => trip.departMin));
}
