/** Why freight stays behind in a plan that has been mended. */
import { formatClock } from '../../domain/clock.ts';
import { sum } from '../../domain/collections.ts';
import { slotMinFor } from '../../domain/dock-slots.ts';
import { supplierName } from '../../domain/language/made-names.ts';
import type { Message } from '../../domain/language/messages.ts';
import { phrase, type Phrase } from '../../domain/language/phrase.ts';
import { explanation } from '../../domain/language/say.ts';
import { dueMinOf, readyMinOf } from '../../domain/order-times.ts';
import type { Plan, Route, Unassigned } from '../../domain/plan.ts';
import { freightOf, type Order } from '../../domain/scenario.ts';
import { breakdownForTheDay } from '../../domain/under-way/progress.ts';
import { NOT_SOUGHT } from '../editing/left-behind.ts';
import { obstaclesTo, type Why } from '../editing/obstacles.ts';
import { handlingNote } from '../leftovers/load-obstacles.ts';
import { DEPOT, networkOf } from '../problem/network.ts';
import type { Territory } from '../problem/territory.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { carriedBy, undeliveredIn } from './open-plan.ts';
import type { RestOfDay } from './rest-of-day.ts';
import { supplyOf } from '../../domain/under-way/settle-freight.ts';
import type { Work } from './write-rest.ts';

/** When the vehicle could be at the site if it drove straight there. A delivery must be ready, and be loaded at the depot first. */
function earliestArrival({ network, scenario }: Territory, vehicle: Vehicle, site: number, order: Order): number {
  const { minutes, size } = networkOf(vehicle, network);
  const { start, open } = vehicle;
  const { docks, window } = scenario.depot;
  const isPickup = order.direction === 'pickup';
  const leaves = (fromMin: number): number =>
    isPickup ? fromMin : Math.max(fromMin, readyMinOf(order, window)) + (docks ? slotMinFor(docks, 1) : 0);
  if (!start) return leaves(open) + (vehicle.oneWay && isPickup ? 0 : minutes[site]);
  if (isPickup && start.boundFor !== DEPOT) return open + minutes[start.site * size + site];
  return vehicle.maxTrips > 1
    ? leaves(Math.max(open + minutes[start.site * size], start.nextTripFromMin)) + minutes[site]
    : Infinity;
}

function whyLeft(rest: RestOfDay, routes: readonly Route[], order: Order): Why {
  const { open, day } = rest;
  const { scenario, territory: whole } = open.ground;
  const able = obstaclesTo(whole, order);
  if (!Array.isArray(able)) return able;
  const notFound = (...sentences: Phrase[]): Why => ({ verdict: 'not-found', ...explanation(...sentences) });
  const { supplier, windows } = whole.dockOf(order.supplier);
  const name = supplierName(supplier);
  const visit = routes.find(({ stops }) => stops.some((stop) => stop.supplier === order.supplier));
  if (visit && scenario.rules.splitVisits === 'never')
    return notFound(
      phrase('{supplier} may be visited only once, and {vehicle} cannot take it on that visit.', {
        supplier: name,
        vehicle: visit.vehicle,
      }),
    );
  const lastStartMin = windows.at(-1)?.close ?? -Infinity;
  if (lastStartMin < open.nowMin)
    return {
      verdict: 'impossible',
      ...explanation(
        phrase('Service at {supplier} had to start by {limit}, and it is {time}.', {
          supplier: name,
          limit: formatClock(lastStartMin),
          time: formatClock(open.nowMin),
        }),
      ),
    };

  const locked = new Set(
    routes.flatMap(({ vehicle, vehicleType }) =>
      open.brief.locks.vehicles.includes(vehicle) && able.includes(vehicleType) ? vehicle : [],
    ),
  );
  const locks =
    locked.size > 0
      ? [
          phrase(locked.size > 1 ? '{vehicles} are locked.' : '{vehicles} is locked.', {
            vehicles: [...locked].join(', '),
          }),
        ]
      : [];
  const { territory } = day;
  const site = territory.docks.find((dock) => dock.supplier.id === order.supplier)?.site ?? DEPOT;
  const arrivals = territory.vehicles
    .filter(({ type, count, start }) => count > 0 && able.includes(type.id) && !start?.isClosed)
    .map((vehicle) => ({ vehicle, minute: earliestArrival(territory, vehicle, site, order) }))
    .filter(({ vehicle, minute }) => minute < Infinity || !vehicle.start);
  if (arrivals.length === 0) return notFound(phrase('No vehicle that could take it has a trip left today.'), ...locks);
  const firstMin = Math.min(...arrivals.map(({ minute }) => minute));
  const backMin = order.direction === 'pickup' ? territory.quickestDrive(site).backMin + supplier.serviceMin : 0;
  const dueMin = dueMinOf(order, scenario.depot.window);
  if (firstMin < Infinity && firstMin > lastStartMin)
    return notFound(
      phrase('Service at {supplier} must start by {limit}, and no vehicle can be there before {time}.', {
        supplier: name,
        limit: formatClock(lastStartMin),
        time: formatClock(firstMin),
      }),
      ...locks,
    );
  if (firstMin < Infinity && firstMin + backMin > dueMin - scenario.rules.bufferMin)
    return notFound(
      phrase('It is due by {limit}, and no vehicle can bring it before {time}.', {
        limit: formatClock(dueMin),
        time: formatClock(firstMin + backMin),
      }),
      ...locks,
    );
  const count = sum(arrivals, ({ vehicle, minute }) =>
    minute <= lastStartMin || firstMin === Infinity ? vehicle.count : 0,
  );
  const limits = phrase(scenario.depot.docks ? 'room, hours and turns at the docks' : 'room and hours');
  const handling = handlingNote(
    whole,
    arrivals.map(({ vehicle }) => vehicle.type),
    order,
  );
  return notFound(
    phrase('No way was found within the {limits} that the {n} vehicles which could still take it have left.', {
      limits,
      n: count,
    }),
    ...locks,
    ...handling,
  );
}

function whyAboard(plan: Plan, { vehicle }: Route): Why {
  const breakdown = breakdownForTheDay(plan, vehicle);
  if (breakdown)
    return explanation(
      phrase('It is stranded in {vehicle}, which broke down at {time}.', {
        vehicle,
        time: formatClock(breakdown.atMin),
      }),
    );
  const sentence = phrase(
    "It comes back in {vehicle}. No way to deliver it was found, given the supplier's hours, its due time, the driver's hours and the pallets in its way.",
    { vehicle },
  );
  return { verdict: 'not-found', ...explanation(sentence) };
}

/** An order may have several entries: what is not ready, what each truck still has, and what found no place or was taken off `byHand`. */
export function unassignedIn(rest: RestOfDay, work: Work, byHand?: Message): Unassigned[] {
  const { ground, given, brief } = rest.open;
  const [supply, carried, before] = [supplyOf(ground.scenario, given), carriedBy(work), carriedBy(given)];
  const holders = work.routes
    .filter(({ undelivered }) => undelivered)
    .map((route) => ({ route, units: undeliveredIn([route]) }));
  return ground.scenario.orders.flatMap((order) => {
    const { id } = order;
    const ordered = freightOf(order).quantity;
    let left = ordered - carried.of(id);
    if (left <= 0) return [];
    const earlier = given.unassigned.filter((entry) => entry.order === id);
    if (
      brief.only &&
      !brief.only.includes(id) &&
      before.of(id) === carried.of(id) &&
      sum(earlier, ({ quantity }) => quantity) === left
    )
      return earlier;
    const entries: Unassigned[] = [];
    const add = (most: number, why: () => Why): void => {
      const quantity = Math.min(left, most);
      if (quantity > 0) entries.push({ order: id, quantity, ...why() });
      left -= quantity;
    };
    add(ordered - supply.of(id), () => explanation(phrase('It is not ready today.')));
    for (const { route, units } of holders)
      add(units.filter((unit) => unit === id).length, () => whyAboard(given, route));
    const wasSought = (brief.only?.includes(id) ?? true) || before.of(id) > carried.of(id);
    const isByHand = byHand !== undefined && !brief.only?.includes(id);
    add(left, () =>
      isByHand
        ? explanation(phrase(byHand))
        : wasSought
          ? whyLeft(rest, work.routes, order)
          : explanation(phrase(NOT_SOUGHT)),
    );
    return entries;
  });
}
