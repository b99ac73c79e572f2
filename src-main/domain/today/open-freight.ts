/** The freight that a day's plan does not bring, and that can be carried to another day. */
import { groupBy, sum } from '../collections.ts';
import type { Plan } from '../plan.ts';
import type { Order, Scenario } from '../scenario.ts';
import { orderBehind } from '../under-way/day-under-way.ts';
import { isFetched } from '../under-way/fetching.ts';
import { cargoAboard, unitsOn } from '../under-way/freight.ts';
import { progressOf, stopsReached } from '../under-way/progress.ts';
import { roundTo } from '../units.ts';
import { amountOf, isLoose } from './reports.ts';

export interface OpenFreight {
  /** The id of the order as it was placed. */
  order: string;
  /** Boxes, ready pallets or kilograms. */
  amount: number;
  /** The part that no plan has dealt with yet, since it is late, extra, or lost its truck. */
  unplanned: number;
  reason: string;
}

/** Counts for each order the units that reach their goal, or that are collected and no longer wait at the supplier. */
function unitsMoved(scenario: Scenario, plan: Plan): Map<string, number> {
  const pallets = new Map(plan.pallets.map((pallet) => [pallet.id, pallet]));
  const unitsOf = (ids: string[]): string[] =>
    ids.flatMap((id) => [pallets.get(id) ?? []].flat().flatMap((pallet) => unitsOn(pallet)));
  const onTrucks = plan.routes.flatMap((route) =>
    stopsReached(plan, route).flatMap(({ unload, load, loose }) => [...unitsOf([...unload, ...load]), ...loose]),
  );
  const shipped = (plan.shipments ?? []).flatMap((shipment) => [...unitsOf(shipment.pallets), ...shipment.loose]);
  const units = groupBy([...onTrucks, ...shipped], (id) => id);
  return new Map(scenario.orders.map(({ id }) => [id, units.get(id)?.length ?? 0]));
}

/** Gives for each order the truck in which its deliveries are stranded. */
function strandedDeliveries(scenario: Scenario, plan: Plan): Map<string, string> {
  return new Map(
    plan.routes
      .filter((route) => progressOf(plan, route).isStranded)
      .flatMap((route) => {
        const { pallets, loose } = cargoAboard(scenario, plan, route);
        const isDelivery = ({ direction }: { direction: string }): boolean => direction === 'delivery';
        const orders = [
          ...pallets.filter(isDelivery).flatMap(unitsOn),
          ...loose.filter(isDelivery).map(({ id }) => id),
        ];
        return orders.map((order): [string, string] => [order, route.vehicle]);
      }),
  );
}

/** `scenario` and `plan` are those of the day as it now stands, whether or not it has been re-planned. */
export function openFreightOf(scenario: Scenario, plan: Plan): OpenFreight[] {
  const [moved, stranded] = [unitsMoved(scenario, plan), strandedDeliveries(scenario, plan)];
  const listed = groupBy(plan.unassigned, ({ order }) => order);
  const notReady = groupBy(plan.underWay?.notReady ?? [], ({ order }) => order);
  function openOf(order: Order): OpenFreight[] {
    const [units, unitAmount] = isLoose(order) ? [1, amountOf(order)] : [amountOf(order), 1];
    const [short, left] = [notReady, listed].map((lists) => sum(lists.get(order.id) ?? [], (each) => each.quantity));
    const open = Math.max(units - (moved.get(order.id) ?? 0), short);
    if (open <= 0 || isFetched(order.id)) return [];
    const truck = stranded.get(order.id);
    const unplanned = truck ? 0 : Math.max(0, open - Math.max(short, left));
    const reason =
      (truck && `It is stranded in ${truck}.`) ??
      (unplanned > 0 ? 'It has no place yet.' : short >= open ? 'It is not ready.' : listed.get(order.id)?.[0].reason);
    return [
      {
        order: orderBehind(order.id),
        amount: open * unitAmount,
        unplanned: unplanned * unitAmount,
        reason: reason ?? '',
      },
    ];
  }
  return [...groupBy(scenario.orders.flatMap(openOf), ({ order }) => order)].map(([order, parts]) => ({
    order,
    amount: roundTo(
      sum(parts, ({ amount }) => amount),
      3,
    ),
    unplanned: sum(parts, ({ unplanned }) => unplanned),
    reason: [...new Set(parts.map(({ reason }) => reason))].join(' '),
  }));
}
