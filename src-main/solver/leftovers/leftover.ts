import { freightOf, type Order } from '../../domain/scenario.ts';
import type { Day } from '../solution/day.ts';
import type { Stop } from '../problem/stop.ts';

/** The part of an order that no route carries. */
export interface Leftover {
  order: Order;
  quantity: number;
}

type Load = Pick<Stop, 'pieces'>;

/** A route, or anything else that has freight. */
export interface Carrying {
  stops: readonly Load[];
}

/** Lists all that a plan carries, with its shipments as one more route. */
export const withShipments = (routes: readonly Carrying[], shipments: readonly Load[]): Carrying[] => [
  ...routes,
  { stops: shipments },
];

export function leftoversOf(
  day: Pick<Day, 'territory'>,
  routes: readonly Carrying[],
  orders = day.territory.scenario.orders,
): Leftover[] {
  const carried = new Map<string, number>();
  for (const { stops } of routes)
    for (const { contents } of stops.flatMap((stop) => stop.pieces))
      for (const { order, quantity } of contents) carried.set(order, (carried.get(order) ?? 0) + quantity);
  return orders
    .map((order) => ({ order, quantity: freightOf(order).quantity - (carried.get(order.id) ?? 0) }))
    .filter(({ quantity }) => quantity > 0);
}

/** Makes an order for just the part that is left. */
export const asOrder = ({ order, quantity }: Leftover): Order =>
  freightOf(order).kind === 'loose' ? order : { ...order, quantity };
