/** Why freight stays behind. */
import { byId, sum } from '../../domain/collections.ts';
import { driverWithLimits } from '../../domain/driver-hours.ts';
import { supplierName, typeName } from '../../domain/language/made-names.ts';
import { joined, phrase, type Phrase } from '../../domain/language/phrase.ts';
import { freightOf, type Order, orderKg, transportOf } from '../../domain/scenario.ts';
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
  sentences: Phrase[];
  lateMin?: number;
}

/**
 * How far the run got. Its time ran out at the first plan, or it searched, or it proved that no plan with these pallets
 * leaves less behind.
 */
export type Depth = 'first-plan' | 'searched' | 'proved';

/** Finds what keeps this vehicle type from carrying the order, however many vehicles of the type there are. */
export function obstacleFor(territory: Territory, vehicle: Vehicle, dock: Dock, order: Order): Obstacle | undefined {
  const { supplier } = dock;
  const pallets = freightOf(order).kind === 'loose' ? 0 : 1;
  const forAll =
    roadObstacle(territory, vehicle, dock, order.direction) ??
    (dock.windows.length === 0 ? timeObstacle(territory, vehicle, dock, pallets) : undefined);
  if (forAll) return forAll;
  if (!admits(dock, vehicle.type.id)) {
    const vehicleTypes = [...(supplier.vehicleTypes ?? []), vehicle.type.id];
    const [name, truck] = [supplierName(supplier), typeName(vehicle.type)];
    return {
      ...denial(truck, (trucks) => phrase('{supplier} does not admit {trucks}.', { supplier: name, trucks })),
      change: changeSupplier(phrase('{supplier} admits {truck}', { supplier: name, truck }), { vehicleTypes }),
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
  queueReason: (order: Order) => Phrase | undefined,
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
    if (fleet.length === 0)
      return { verdict: 'impossible', sentences: [phrase('The fleet has no vehicle on this day.'), ...drivers] };
    const obstacles = fleet.map((vehicle) => obstacleFor(territory, vehicle, dock, order));
    const able = fleet.filter((_, i) => !obstacles[i]);
    if (able.length === 0)
      return {
        verdict: 'impossible',
        sentences: [...reasonOf(obstacles), ...drivers],
        lateMin: leastLateMinOf(obstacles),
      };

    const freight = phrase(order.direction === 'delivery' ? 'deliveries' : 'pickups');
    const [supplierKg, dayKg] = [supplierKgs[dock.site][order.direction], dayKgs[order.direction]];
    const largestKg = Math.max(...able.map(({ payloadKg }) => payloadKg));
    const once = territory.scenario.rules.splitVisits === 'never';
    if (once && supplierKg > largestKg + SLACK)
      return {
        verdict: 'impossible',
        sentences: [
          phrase(
            'Not all can travel: {supplier} may be visited only once, its {freight} weigh {weight}, and the largest vehicle for this order carries {limit}.',
            { supplier: supplierName(dock.supplier), freight, weight: { kg: supplierKg }, limit: { kg: largestKg } },
          ),
        ],
      };
    if (dayKg > fleetKg + SLACK)
      return {
        verdict: 'impossible',
        sentences: [
          phrase("Not all can travel: the day's {freight} weigh {weight}, and the whole fleet carries {limit}.", {
            freight,
            weight: { kg: dayKg },
            limit: { kg: fleetKg },
          }),
          ...drivers,
        ],
      };
    if (depth === 'first-plan')
      return {
        verdict: 'not-found',
        sentences: [phrase('The time ran out before the first plan had a place for it.')],
      };
    const types = able.map(({ type }) => type);
    const tried = [
      whatWasTried(able, routes, dock, once, () => queueReason(order)),
      ...timesNote(territory, order),
      ...drivers,
      ...handlingNote(territory, types, order),
    ];
    return nothingMoreFits
      ? { verdict: 'impossible', sentences: [phrase('Not all can travel: no plan carries more.'), ...tried] }
      : { verdict: 'not-found', sentences: [phrase('No way was found in the time.'), ...tried] };
  };

  return (order) => {
    const dock = territory.dockOf(order.supplier);
    const { verdict, sentences, lateMin }: Diagnosis =
      transportOf(dock.supplier, order.direction) === 'carrier'
        ? { verdict: 'impossible', sentences: [phrase('It is set to go by carrier.')] }
        : byFleet(order);
    // A rate might admit the same boxes on other pallets.
    const isProved = isForFleet(order) || order.boxType === undefined;
    return {
      verdict: isProved ? verdict : 'not-found',
      sentences: [...sentences, ...carrierObstacle(territory, dock, order)],
      lateMin,
    };
  };
}

const DRIVERS_NAMED = 3;

/** Gives a sentence if other days limit the drivers of vehicles that the supplier admits, and otherwise none. */
function driversNote({ scenario, vehicles }: Territory, dock: Dock): Phrase[] {
  const driverHours = vehicles
    .filter((vehicle) => isSingledOut(scenario, vehicle) && admits(dock, vehicle.type.id))
    .flatMap(({ type }) => hoursOfDriver(scenario, type.vehicles?.[0].driver) ?? []);
  if (driverHours.length === 0) return [];
  const named = driverHours.slice(0, DRIVERS_NAMED).map(driverWithLimits);
  const more =
    driverHours.length > DRIVERS_NAMED ? [phrase('and {n} more', { n: driverHours.length - DRIVERS_NAMED })] : [];
  return [phrase("Other days limit the drivers' hours: {drivers}.", { drivers: joined([...named, ...more], '; ') })];
}

export function leastLateMinOf(obstacles: readonly (Obstacle | undefined)[]): number | undefined {
  const misses = obstacles.flatMap((obstacle) => obstacle?.lateMin ?? []);
  return misses.length > 0 ? Math.min(...misses) : undefined;
}

/** Where several vehicles would all be late, only the reason of the quickest is given. */
export function reasonOf(obstacles: readonly (Obstacle | undefined)[]): Phrase[] {
  const leastLateMin = leastLateMinOf(obstacles);
  const telling = obstacles.filter((obstacle) => (obstacle?.lateMin ?? leastLateMin) === leastLateMin);
  return tellTogether(telling.filter((obstacle) => obstacle !== undefined));
}

function whatWasTried(
  able: Vehicle[],
  routes: readonly Itinerary[],
  { site, supplier }: Dock,
  once: boolean,
  queued: () => Phrase | undefined,
): Phrase {
  if (once && routes.some(({ stops }) => stops.some((stop) => stop.site === site)))
    return phrase('{supplier} may be visited only once, and that visit has no room or time for more.', {
      supplier: supplierName(supplier),
    });
  const count = sum(able, (vehicle) => vehicle.count);
  const inUse = routes.filter(({ vehicle }) => able.includes(vehicle)).length;
  if (inUse < count)
    return (
      queued() ??
      phrase('No trip to {supplier} was found that keeps to the roads, the hours and the axle limits.', {
        supplier: supplierName(supplier),
      })
    );
  if (count === 1) return phrase('The only vehicle that could take it is in use, with no room or time to spare.');
  return phrase('The {n} vehicles that could take it are in use, with no room or time to spare.', { n: count });
}
