/** When each order is taken and brought, for the checker, screens and sheets. Broken drafts are welcome. */
import { slotOf } from './dock-slots.ts';
import type { Lookups } from './lookups.ts';
import { dueMinOf, readyMinOf } from './order-times.ts';
import type { Pallet, PlacedBox, Route } from './plan.ts';
import type { Order } from './scenario.ts';

/** The ride of an order that has a ready time or a due time, or of a part of it. */
export interface Ride {
  order: Order;
  takenMin: number;
  broughtMin: number;
  /** -Infinity and Infinity where the order has no such time. */
  readyMin: number;
  dueMin: number;
}

const ordersInBoxes = new WeakMap<readonly PlacedBox[], string[]>();

/** The ids of the orders on a pallet, each once. A plan's outline has no boxes, and lists them as `orders`. */
export function ordersOn({ order, boxes, orders }: Pick<Pallet, 'order' | 'boxes'> & { orders?: string[] }): string[] {
  if (orders) return orders;
  if (!boxes) return order === undefined ? [] : [order];
  const ids = ordersInBoxes.get(boxes) ?? [...new Set(boxes.map((box) => box.order))];
  ordersInBoxes.set(boxes, ids);
  return ids;
}

export const hasTimes = ({ readyAt, dueBy }: Order): boolean => readyAt !== undefined || dueBy !== undefined;

/**
 * Lists the orders on these pallets, and among these loose ones, that have a ready time or a due time. Each comes once.
 */
export function timedOrdersIn(lookups: Lookups, pallets: readonly string[], loose: readonly string[]): Order[] {
  const ids = new Set([...pallets.flatMap((id) => ordersOn(lookups.pallets.get(id) ?? {})), ...loose]);
  return [...ids].flatMap((id) => lookups.orders.get(id) ?? []).filter(hasTimes);
}

export function rideOf({ scenario }: Lookups, order: Order, takenMin: number, broughtMin: number): Ride {
  const { window } = scenario.depot;
  return { order, takenMin, broughtMin, readyMin: readyMinOf(order, window), dueMin: dueMinOf(order, window) };
}

/** Gives the minute at which the trip's deliveries are taken at the plant. */
export const loadedFromMin = (lookups: Lookups, route: Route): number =>
  slotOf(lookups, route, 'loading')?.startMin ?? route.departMin;

/** Gives the minute by which the trip's pickups have been brought to the plant. */
export const unloadedByMin = (lookups: Lookups, route: Route): number =>
  slotOf(lookups, route, 'unloading')?.endMin ?? route.returnMin;

/** Gives a list for each stop of the route. */
export function ridesOf(lookups: Lookups, route: Route): Ride[][] {
  const [fromMin, byMin] = [loadedFromMin(lookups, route), unloadedByMin(lookups, route)];
  return route.stops.map(({ startMin, unload, load, loose }) =>
    timedOrdersIn(lookups, [...unload, ...load], loose).map((order) =>
      order.direction === 'delivery'
        ? rideOf(lookups, order, fromMin, startMin)
        : rideOf(lookups, order, startMin, byMin),
    ),
  );
}
