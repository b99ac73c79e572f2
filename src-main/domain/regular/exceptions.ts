/** A plan's departures from its regular routes, in words. A cause is named only where the figures prove it. */
import { formatClock, formatDuration, toSpanOnShift, type Span } from '../clock.ts';
import { sortedBy, sum } from '../collections.ts';
import { dayLimitsOf } from '../eu-hours.ts';
import { t } from '../language/messages.ts';
import { whyShipped } from '../language/reasons.ts';
import { nameIn, type Lookups } from '../lookups.ts';
import { timedOrdersIn } from '../order-rides.ts';
import { dueMinOf, readyMinOf } from '../order-times.ts';
import type { Pallet, Plan, Route, Stop } from '../plan.ts';
import { regularChangesOf, type RegularChange } from '../regular-changes.ts';
import { type LegLoad, legsOf, loadsOf, serviceMinOf, windowsOf } from '../route-figures.ts';
import { nameOf, type PalletType, type VehicleType } from '../scenario.ts';
import { formatKm, formatNumber } from '../units.ts';
import { formatSpan } from '../wording.ts';

export interface RegularException {
  change: RegularChange;
  /** The regular route that lists the supplier. */
  home: string;
  /** "Amberg moves to R3" */
  what: string;
  /** "R1 would be 2 pallets over" */
  why: string;
}

const ANY_TIME: Span = { open: -Infinity, close: Infinity };

function slotOn({ scenario }: Lookups, regularRoute: string | undefined, supplier: string): Span | undefined {
  const call = scenario.regularRoutes
    ?.find(({ id }) => id === regularRoute)
    ?.stops.find((stop) => stop.supplier === supplier);
  return call && (call.slot ? toSpanOnShift(call.slot, scenario.depot.window) : ANY_TIME);
}

/** The trip with the stop in each place that it could take. */
const tripsWith = (route: Route, stop: Stop): Route[] =>
  Array.from({ length: route.stops.length + 1 }, (_, at) => ({ ...route, stops: route.stops.toSpliced(at, 0, stop) }));

/**
 * Gives a lower bound on the pallets that do not fit. It supposes a floor without gaps, and each stack as high as its
 * pallets allow.
 */
function palletsOver(lookups: Lookups, type: VehicleType, pallets: Pallet[]): number {
  const { cargo, maxLevels = Infinity, headroomMm = 0 } = type;
  if (!cargo) return 0;
  const typeOf = (pallet: Pallet): PalletType | undefined => lookups.palletTypes.get(pallet.palletType);
  const lowestMm = Math.min(...pallets.map(({ heightMm }) => heightMm));
  const canStack = pallets.some((pallet) => typeOf(pallet)?.maxTopLoadKg);
  const areas = pallets.map((pallet) => {
    const others = canStack ? Math.floor((cargo.heightMm - headroomMm - pallet.heightMm) / lowestMm) : 0;
    const { lengthMm = 0, widthMm = 0 } = typeOf(pallet) ?? {};
    return (lengthMm * widthMm) / Math.min(maxLevels, 1 + Math.max(0, others));
  });
  let excess = sum(areas, (area) => area) - cargo.lengthMm * cargo.widthMm;
  return areas.sort((a, b) => b - a).filter((area) => (excess -= area) + area > 0).length;
}

/** By how much the least full of these trips is over. Undefined if one of them may fit. */
function excessOf(lookups: Lookups, type: VehicleType, home: string, trips: Route[]): string | undefined {
  const ways = trips.map((trip) => loadsOf(lookups, trip));
  const least = (excessIn: (load: LegLoad) => number): number =>
    Math.min(...ways.map((loads) => Math.max(...loads.map(excessIn))));
  const palletsIn = (load: LegLoad): Pallet[] => load.pallets.flatMap((id) => lookups.pallets.get(id) ?? []);
  const pallets = least((load) => palletsOver(lookups, type, palletsIn(load)));
  if (pallets > 0) return t('{route} would be {n} pallets over', { route: home, n: pallets });
  const kg = least((load) => load.kg - type.payloadKg);
  return kg >= 1 ? t('{route} would be {kg} kg over', { route: home, kg: formatNumber(kg) }) : undefined;
}

function lackOfRoom(lookups: Lookups, home: string, trip: Route, stop: Stop): string | undefined {
  const type = lookups.vehicleTypes.get(trip.vehicleType);
  if (!type) return undefined;
  if (lookups.suppliers.get(stop.supplier)?.vehicleTypes?.includes(type.id) === false)
    return t('it does not admit the {type} that drives {route}', { type: nameOf(type), route: home });
  return excessOf(lookups, type, home, tripsWith(trip, stop));
}

/** The day's stops that belong on a regular route, whichever trip makes them. */
function stopsBelongingTo(lookups: Lookups, plan: Plan, home: string): Stop[] {
  return plan.routes.flatMap(({ stops, regularRoute }) =>
    stops.filter(
      ({ supplier }) =>
        slotOn(lookups, home, supplier) && (regularRoute === home || !slotOn(lookups, regularRoute, supplier)),
    ),
  );
}

/** Several suppliers may have left a route, each of which alone would still fit. */
function lackOfRoomForAll(lookups: Lookups, plan: Plan, home: string, trip: Route): string | undefined {
  const type = lookups.vehicleTypes.get(trip.vehicleType);
  const own = stopsBelongingTo(lookups, plan, home);
  // As one stop, they give the loads on leaving and on return, which are the same in any order.
  const [unload, load, loose] = (['unload', 'load', 'loose'] as const).map((list) => own.flatMap((stop) => stop[list]));
  const excess = type && excessOf(lookups, type, home, [{ ...trip, stops: [{ ...own[0], unload, load, loose }] }]);
  return excess && t('with all its suppliers, {excess}', { excess });
}

/** The kilometres and the minutes on a clear road that a trip has more than another. */
function detourOf(lookups: Lookups, longer: Route, shorter: Route): { km: number; minutes: number } {
  const [more, less] = [longer, shorter].map((route) => legsOf(lookups, route));
  const beyond = (field: 'km' | 'minutes'): number => sum(more, (leg) => leg[field]) - sum(less, (leg) => leg[field]);
  return { km: beyond('km'), minutes: beyond('minutes') };
}

/** Whether the driver's day would be too long with the stop, even with no wait and on clear roads. */
function lackOfHours(lookups: Lookups, home: string, trip: Route, stop: Stop): string | undefined {
  const type = lookups.vehicleTypes.get(trip.vehicleType);
  if (!type) return undefined;
  const trips = lookups.trips.get(trip.vehicle) ?? [];
  const detourMin = Math.min(...tripsWith(trip, stop).map((way) => detourOf(lookups, way, trip).minutes));
  if (detourMin === Infinity) return undefined;
  const drivingMin = detourMin + sum(trips, (each) => sum(legsOf(lookups, each), ({ minutes }) => minutes));
  const serviceMin = sum([stop, ...trips.flatMap(({ stops }) => stops)], (each) => {
    const supplier = lookups.suppliers.get(each.supplier);
    return supplier ? serviceMinOf(supplier, each) : 0;
  });
  const { maxDrivingMin, maxShiftMin } = dayLimitsOf(type);
  const overMin = Math.max(drivingMin - maxDrivingMin, drivingMin + serviceMin - maxShiftMin);
  return overMin >= 1
    ? t("{route} would be {time} over its driver's hours", { route: home, time: formatDuration(overMin) })
    : undefined;
}

/** Whether the way to the supplier costs its regular route more than the trip that has it, by more than a change does. */
function longerWay(lookups: Lookups, home: string, trip: Route, stop: Stop, route: Route): string | undefined {
  const pricedDetour = (longer: Route, shorter: Route): { km: number; cost: number } => {
    const { km, minutes } = detourOf(lookups, longer, shorter);
    const { costPerKm = 0, costPerHour = 0 } = lookups.vehicleTypes.get(longer.vehicleType) ?? {};
    return { km, cost: costPerKm * km + (costPerHour * minutes) / 60 };
  };
  const here = pricedDetour(route, { ...route, stops: route.stops.filter((each) => each !== stop) });
  const [there] = sortedBy(
    tripsWith(trip, stop).map((way) => pricedDetour(way, trip)),
    ({ cost }) => cost,
  );
  const pays = there.cost - here.cost > (lookups.scenario.rules.changeCost ?? 0);
  return pays && here.km >= 0 && there.km > here.km && there.km < Infinity
    ? t('it would add {more} to {route}, and adds only {less} here', {
        route: home,
        more: formatKm(there.km),
        less: formatKm(here.km),
      })
    : undefined;
}

/** What rules the slot out whatever else the truck does. */
function lackOfSlot(lookups: Lookups, stop: Stop, slot: Span, vehicleType: string | undefined): string | undefined {
  const { scenario, leg } = lookups;
  const supplier = lookups.suppliers.get(stop.supplier);
  if (!supplier) return undefined;
  if (windowsOf(scenario, supplier)?.every(({ open, close }) => close < slot.open || open > slot.close))
    return t('it is not open in its slot today');
  const { id: depot, window } = scenario.depot;
  const orders = timedOrdersIn(lookups, [...stop.unload, ...stop.load], stop.loose);
  const [pickups, deliveries] = ['pickup', 'delivery'].map((way) => orders.filter((each) => each.direction === way));
  const readyMin = Math.max(...pickups.map((order) => readyMinOf(order, window)));
  if (readyMin > slot.close) return t('its freight is not ready until {time}', { time: formatClock(readyMin) });
  const neededMin = Math.min(...deliveries.map((order) => dueMinOf(order, window)));
  if (neededMin < slot.open) return t('its delivery is due by {time}', { time: formatClock(neededMin) });
  const dueMin = Math.min(...pickups.map((order) => dueMinOf(order, window)));
  const backMin = slot.open + serviceMinOf(supplier, stop) + leg(supplier.id, depot, vehicleType).minutes;
  return backMin > dueMin
    ? t('its freight is needed at the plant by {time}', { time: formatClock(dueMin) })
    : undefined;
}

/** Whether, wherever the stop is put among the others, some stop would miss the slot that it now keeps. Roads are taken to be clear. */
function missesSlots(lookups: Lookups, trip: Route, others: Stop[], stop: Stop): boolean {
  const misses = (stops: Stop[]): boolean => {
    let [atMin, from] = [-Infinity, ''];
    return stops.some((each) => {
      const slot = slotOn(lookups, trip.regularRoute, each.supplier) ?? ANY_TIME;
      const isBound = each === stop || (each.startMin >= slot.open && each.startMin <= slot.close);
      const { open, close } = isBound ? slot : ANY_TIME;
      const startMin = Math.max(
        open,
        from ? atMin + lookups.leg(from, each.supplier, trip.vehicleType).minutes : atMin,
      );
      const supplier = lookups.suppliers.get(each.supplier);
      [atMin, from] = [startMin + (supplier ? serviceMinOf(supplier, each) : 0), each.supplier];
      return startMin > close;
    });
  };
  return [...others, stop].every((_, at) => misses(others.toSpliced(at, 0, stop)));
}

/**
 * What goes wrong if the route is driven in its listed order with all of the day's freight. Roads are taken to be clear,
 * and no time is allowed for breaks or docks, so no truck could do better.
 */
function faultAsListed(lookups: Lookups, plan: Plan, home: string, trip: Route): string | undefined {
  const { scenario, leg } = lookups;
  const { id: depot, window } = scenario.depot;
  const own = stopsBelongingTo(lookups, plan, home);
  const listed = scenario.regularRoutes?.find(({ id }) => id === home)?.stops ?? [];
  const { open: departMin } = toSpanOnShift(window, window);
  // A hired truck may begin at its first supplier, so that leg is counted only if the truck has to start from the depot.
  const isOneWay = lookups.vehicleTypes.get(trip.vehicleType)?.oneWay;
  let [atMin, from, dueMin] = [departMin, depot, Infinity];
  for (const stop of listed.flatMap(({ supplier }) => own.find((each) => each.supplier === supplier) ?? [])) {
    const supplier = lookups.suppliers.get(stop.supplier);
    const slot = slotOn(lookups, home, stop.supplier);
    if (!supplier || !slot) return undefined;
    const legMin = isOneWay && from === depot ? 0 : leg(from, supplier.id, trip.vehicleType).minutes;
    const startMin = Math.max(slot.open, atMin + legMin);
    if (startMin >= slot.close + 1)
      return t('driven as listed, {route} would miss the slot of {supplier}', {
        route: home,
        supplier: nameOf(supplier),
      });
    const pickups = timedOrdersIn(lookups, stop.load, stop.loose).filter(({ direction }) => direction === 'pickup');
    dueMin = Math.min(dueMin, ...pickups.map((order) => dueMinOf(order, window)));
    [atMin, from] = [startMin + serviceMinOf(supplier, stop), supplier.id];
  }
  const backMin = atMin + leg(from, depot, trip.vehicleType).minutes;
  return backMin >= dueMin + 1 && backMin < Infinity
    ? t('driven as listed, {route} would be back after {time}, when freight is needed', {
        route: home,
        time: formatClock(dueMin),
      })
    : undefined;
}

function causeOf(lookups: Lookups, plan: Plan, home: string, stop: Stop, route: Route): string {
  const trip = plan.routes.find(({ regularRoute }) => regularRoute === home);
  const others = trip?.stops.filter((each) => each !== stop) ?? [];
  const room = trip && trip !== route ? lackOfRoom(lookups, home, trip, stop) : undefined;
  const slot = slotOn(lookups, home, stop.supplier) ?? ANY_TIME;
  const time = lackOfSlot(lookups, stop, slot, trip?.vehicleType);
  if (room ?? time) return room ?? time ?? '';
  if (others.some(({ supplier }) => supplier === stop.supplier))
    return t('{route} takes only a part of its freight', { route: home });
  if (trip && missesSlots(lookups, trip, others, stop))
    return t('{route} cannot reach it in its slot and keep the slots of its other stops', { route: home });
  const hasLeftTrip = trip !== undefined && trip !== route;
  const limit = hasLeftTrip && (lackOfHours(lookups, home, trip, stop) ?? lackOfRoomForAll(lookups, plan, home, trip));
  if (limit) return limit;
  if (plan.underWay) return t('the day was planned again while under way');
  if (plan.method === 'edited') return t('the plan was changed by hand');
  if (!lookups.scenario.rules.changeCost) return t('this day was planned freely');
  const way = hasLeftTrip && longerWay(lookups, home, trip, stop, route);
  const cause = way || (trip && faultAsListed(lookups, plan, home, trip));
  if (cause) return cause;
  return trip
    ? t('no plan was found that keeps it there for less than the cost of a change')
    : t('{route} is not driven today, as no plan was found in which it pays', { route: home });
}

export function regularExceptionsOf(lookups: Lookups, plan: Plan): RegularException[] {
  const { scenario } = lookups;
  return regularChangesOf(scenario, plan).map((change) => {
    const name = nameIn(lookups.suppliers, change.supplier);
    const listing = scenario.regularRoutes?.find(({ id }) => slotOn(lookups, id, change.supplier))?.id ?? '';
    if (change.kind === 'shipment') {
      const shipment = plan.shipments?.[change.shipment];
      const [carrier, reason] = [shipment?.carrier ?? '', whyShipped(shipment ?? {})];
      const why = reason
        ? reason[0].toLowerCase() + reason.slice(1).replace(/\.$/, '')
        : t('it was given to the carrier');
      return {
        change,
        home: listing,
        what: t('{supplier} goes by {carrier}', { supplier: name, carrier: nameIn(lookups.carriers, carrier) }),
        why,
      };
    }
    const route = plan.routes[change.route];
    const stop = route.stops[change.stop];
    const home = (change.kind === 'outside-slot' && route.regularRoute) || listing;
    const slot = formatSpan(slotOn(lookups, home, stop.supplier) ?? ANY_TIME);
    const what =
      change.kind === 'outside-slot'
        ? t('{supplier} is served at {time}, outside its slot of {slot}', {
            supplier: name,
            time: formatClock(stop.startMin),
            slot,
          })
        : t('{supplier} moves to {route}, at {time}', {
            supplier: name,
            route: route.regularRoute ?? route.vehicle,
            time: formatClock(stop.startMin),
          });
    return { change, home, what, why: causeOf(lookups, plan, home, stop, route) };
  });
}

/** Visits, and those that keep a regular route and its slot. A shipment counts as a visit only where a route lists its supplier. */
export function visitsKept(
  scenario: Lookups['scenario'],
  plan: Pick<Plan, 'routes' | 'shipments'>,
): { visits: number; kept: number } {
  const listed = new Set(scenario.regularRoutes?.flatMap(({ stops }) => stops.map(({ supplier }) => supplier)));
  const visits = plan.routes.flatMap(({ stops }) => stops);
  const changes = regularChangesOf(scenario, plan).filter(({ kind }) => kind !== 'shipment');
  const shipped = (plan.shipments ?? []).filter(({ supplier }) => listed.has(supplier));
  return {
    visits: visits.length + shipped.length,
    kept: visits.filter(({ supplier }) => listed.has(supplier)).length - changes.length,
  };
}
