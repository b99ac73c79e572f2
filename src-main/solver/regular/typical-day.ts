import { byId, groupBy, sortedBy, sum } from '../../domain/collections.ts';
import { freightOf, type Order, orderKg, type Scenario } from '../../domain/scenario.ts';

/** A supplier that has orders on a smaller share of the days is left to the replays to place. */
const LEAST_SHARE_OF_DAYS = 0.3;

export const orderingOn = ({ orders }: Scenario): Map<string, Order[]> =>
  groupBy(
    orders.filter((order) => freightOf(order).quantity > 0),
    ({ supplier }) => supplier,
  );

/**
 * A day on which each usual supplier has the orders of one of its real days: the one at this `quantile` by weight. Its depot,
 * fleet and roads are those of the day that can reach most of them.
 */
export function typicalDay(days: readonly Scenario[], quantile: number): Scenario {
  const calls = days.flatMap((day, at) => {
    const [suppliers, boxTypes] = [byId(day.suppliers), byId(day.boxTypes)];
    return [...orderingOn(day)].flatMap(([id, orders]) => {
      const supplier = suppliers.get(id);
      return supplier ? { at, supplier, orders, kg: sum(orders, (order) => orderKg(order, boxTypes)) } : [];
    });
  });
  const usual = [...groupBy(calls, ({ supplier }) => supplier.id).values()]
    .filter(({ length }) => length >= LEAST_SHARE_OF_DAYS * days.length)
    .map((some) => sortedBy(some, ({ kg }) => kg)[Math.round(quantile * (some.length - 1))]);
  const reachedOn = ({ travel, depot }: Scenario): typeof usual => {
    const ids = new Set(travel.kind === 'matrix' ? travel.ids : []);
    const inDegrees = depot.location && 'lat' in depot.location;
    return usual.filter(({ supplier: { id, location } }) =>
      travel.kind === 'matrix' ? ids.has(id) : location && depot.location && 'lat' in location === inDegrees,
    );
  };
  const fleetOf = ({ vehicleTypes }: Scenario): number => sum(vehicleTypes, ({ count }) => count);
  const [base] = sortedBy(
    sortedBy(days, (day) => -fleetOf(day)),
    (day) => -reachedOn(day).length,
  );
  const chosen = reachedOn(base);
  const ofAllDays = <T extends { id: string }>(rowsOf: (day: Scenario) => T[]): T[] => [
    ...byId([...days, base].flatMap(rowsOf)).values(),
  ];
  return {
    ...base,
    suppliers: chosen.map(({ supplier }) => supplier),
    boxTypes: ofAllDays(({ boxTypes }) => boxTypes),
    palletTypes: ofAllDays(({ palletTypes }) => palletTypes),
    // Two days may use one id for different orders.
    orders: chosen.flatMap(({ at, orders }) => orders.map((order) => ({ ...order, id: `${at} ${order.id}` }))),
  };
}
