/** Why freight stays behind. */
import { byId, sum } from '../../domain/collections.ts';
import { describeDriverHours } from '../../domain/driver-hours.ts';
import { freightOf, nameOf, type Order, orderKg, transportOf } from '../../domain/scenario.ts';
import { formatCount, formatKg } from '../../domain/units.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { admits, type Dock } from '../problem/dock.ts';
import { hoursOfDriver, isSingledOut } from '../problem/named-drivers.ts';
import { SLACK } from '../problem/precision.ts';
import type { Territory } from '../problem/territory.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { carrierObstacle } from './carrier-obstacles.ts';
import { handlingNote, loadObstacle } from './load-obstacles.ts';
import { changeSupplier, denial, type Obstacle, tellTogether } from './obstacle.ts';
import { orderTimeObstacle, timesNote } from './order-time-obstacles.ts';
import { roadObstacle, timeObstacle } from './time-obstacles.ts';

export interface Diagnosis {
  verdict: 'impossible' | 'not-found';
  reason: string;
  lateMin?: number;
}

/** How far the run got: the time ran out at its first plan, it searched, or it proved that no plan with these pallets leaves less. */
export type Depth = 'first-plan' | 'searched' | 'proved';

/** However many vehicles of the type there are. */
export function obstacleFor(territory: Territory, vehicle: Vehicle, dock: Dock, order: Order): Obstacle | undefined {
  const { supplier } = dock;
  const pallets = freightOf(order).kind === 'loose' ? 0 : 1;
  const forAll =
    roadObstacle(territory, vehicle, dock, order.direction) ??
    (dock.windows.length === 0 ? timeObstacle(territory, vehicle, dock, pallets) : undefined);
  if (forAll) return forAll;
  if (!admits(dock, vehicle.type.id)) {
    const vehicleTypes = [...(supplier.vehicleTypes ?? []), vehicle.type.id];
    const [name, truck] = [nameOf(supplier), nameOf(vehicle.type)];
    return {
      ...denial(`${name} does not admit`, truck),
      change: changeSupplier(`${name} admits ${truck}`, { vehicleTypes }),
    };
  }
  return (
    loadObstacle(territory, vehicle.type, dock, order) ??
    timeObstacle(territory, vehicle, dock, pallets, order.direction) ??
    orderTimeObstacle(territory, vehicle, dock, order)
  );
}

/** `queueReason` is asked only about freight that nothing else explains. */
export function diagnoser(
  territory: Territory,
  routes: readonly Itinerary[],
  depth: Depth,
  queueReason: (order: Order) => string | undefined,
): (order: Order) => Diagnosis {
  const boxTypes = byId(territory.scenario.boxTypes);
  const kgOf = (order: Order): number => orderKg(order, boxTypes);
  const kgsAmong = (some: readonly Order[]): Record<Order['direction'], number> => ({
    delivery: sum(some, (order) => (order.direction === 'delivery' ? kgOf(order) : 0)),
    pickup: sum(some, (order) => (order.direction === 'pickup' ? kgOf(order) : 0)),
  });
  const isForFleet = (order: Order): boolean => !territory.carriers.mayTake(territory.dockOf(order.supplier), order);
  const orders = territory.scenario.orders.filter(isForFleet);
  const dayKgs = kgsAmong(orders);
  const supplierKgs = territory.docks.map((dock) => kgsAmong(territory.ordersAt(dock).filter(isForFleet)));
  // Where there are boxes, other pallets might carry more than the proof allows for.
  const nothingMoreFits = depth === 'proved' && orders.every(({ boxType }) => boxType === undefined);
  const fleet = territory.vehicles.filter(({ count }) => count > 0);
  const fleetKg = sum(fleet, ({ count, maxTrips, payloadKg }) => count * maxTrips * payloadKg);

  const byFleet = (order: Order): Diagnosis => {
    const dock = territory.dockOf(order.supplier);
    const drivers = driversNote(territory, dock);
    if (fleet.length === 0) return { verdict: 'impossible', reason: `The fleet has no vehicle on this day.${drivers}` };
    const obstacles = fleet.map((vehicle) => obstacleFor(territory, vehicle, dock, order));
    const able = fleet.filter((_, i) => !obstacles[i]);
    if (able.length === 0)
      return { verdict: 'impossible', reason: reasonOf(obstacles) + drivers, lateMin: leastLateMinOf(obstacles) };

    const name = nameOf(dock.supplier);
    const freight = order.direction === 'delivery' ? 'deliveries' : 'pickups';
    const [supplierKg, dayKg] = [supplierKgs[dock.site][order.direction], dayKgs[order.direction]];
    const largestKg = Math.max(...able.map(({ payloadKg }) => payloadKg));
    const once = territory.scenario.rules.splitVisits === 'never';
    if (once && supplierKg > largestKg + SLACK)
      return {
        verdict: 'impossible',
        reason: `Not all can travel: ${name} may be visited only once, its ${freight} weigh ${formatKg(supplierKg)}, and the largest vehicle for this order carries ${formatKg(largestKg)}.`,
      };
    if (dayKg > fleetKg + SLACK)
      return {
        verdict: 'impossible',
        reason: `Not all can travel: the day's ${freight} weigh ${formatKg(dayKg)}, and the whole fleet carries ${formatKg(fleetKg)}.${drivers}`,
      };
    if (depth === 'first-plan')
      return { verdict: 'not-found', reason: 'The time ran out before the first plan had a place for it.' };
    const tried =
      whatWasTried(able, routes, dock, once, () => queueReason(order)) +
      timesNote(territory, order) +
      drivers +
      handlingNote(
        territory,
        able.map(({ type }) => type),
        order,
      );
    if (nothingMoreFits) return { verdict: 'impossible', reason: `Not all can travel: no plan carries more. ${tried}` };
    return { verdict: 'not-found', reason: `No way was found in the time. ${tried}` };
  };

  return (order) => {
    const dock = territory.dockOf(order.supplier);
    const { verdict, reason, lateMin }: Diagnosis =
      transportOf(dock.supplier, order.direction) === 'carrier'
        ? { verdict: 'impossible', reason: 'It is set to go by carrier.' }
        : byFleet(order);
    // A rate might admit the same boxes on other pallets.
    const isProved = isForFleet(order) || order.boxType === undefined;
    return {
      verdict: isProved ? verdict : 'not-found',
      reason: `${reason} ${carrierObstacle(territory, dock, order)}`.trimEnd(),
      lateMin,
    };
  };
}

const DRIVERS_NAMED = 3;

/** A sentence, with a space before it, if other days limit the drivers of vehicles that the supplier admits. */
function driversNote({ scenario, vehicles }: Territory, dock: Dock): string {
  const driverHours = vehicles
    .filter((vehicle) => isSingledOut(scenario, vehicle) && admits(dock, vehicle.type.id))
    .flatMap(({ type }) => hoursOfDriver(scenario, type.vehicles?.[0].driver) ?? []);
  const named = describeDriverHours({ driverHours: driverHours.slice(0, DRIVERS_NAMED) });
  const more = driverHours.length > DRIVERS_NAMED ? `; and ${driverHours.length - DRIVERS_NAMED} more` : '';
  return named ? ` Other days limit the drivers' hours: ${named}${more}.` : '';
}

export function leastLateMinOf(obstacles: readonly (Obstacle | undefined)[]): number | undefined {
  const misses = obstacles.flatMap((obstacle) => obstacle?.lateMin ?? []);
  return misses.length > 0 ? Math.min(...misses) : undefined;
}

/** Where several vehicles would all be late, only the reason of the quickest is given. */
export function reasonOf(obstacles: readonly (Obstacle | undefined)[]): string {
  const leastLateMin = leastLateMinOf(obstacles);
  const telling = obstacles.filter((obstacle) => (obstacle?.lateMin ?? leastLateMin) === leastLateMin);
  return tellTogether(telling.filter((obstacle) => obstacle !== undefined));
}

function whatWasTried(
  able: Vehicle[],
  routes: readonly Itinerary[],
  { site, supplier }: Dock,
  once: boolean,
  queued: () => string | undefined,
): string {
  if (once && routes.some(({ stops }) => stops.some((stop) => stop.site === site)))
    return `${nameOf(supplier)} may be visited only once, and that visit has no room or time for more.`;
  const count = sum(able, (vehicle) => vehicle.count);
  const inUse = routes.filter(({ vehicle }) => able.includes(vehicle)).length;
  if (inUse < count)
    return (
      queued() ?? `No trip to ${nameOf(supplier)} was found that keeps to the roads, the hours and the axle limits.`
    );
  if (count === 1) return 'The only vehicle that could take it is in use, with no room or time to spare.';
  return `The ${formatCount(count, 'vehicle')} that could take it are in use, with no room or time to spare.`;
}
