import type { Route } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { callAt } from '../problem/dock.ts';
import { DEPOT } from '../problem/network.ts';
import type { Territory } from '../problem/territory.ts';

/** A time at a dock that is taken. */
export interface Booking {
  site: number;
  /** The dock's index, from 0. It is absent at a supplier, where any free dock will do. */
  dock?: number;
  startMin: number;
  endMin: number;
}

/** Whether one vehicle may have to wait for another. */
export const hasQueues = ({ depot, suppliers }: Pick<Scenario, 'depot' | 'suppliers'>): boolean =>
  depot.docks !== undefined || suppliers.some(({ maxVehicles }) => maxVehicles !== undefined);

/** Lists the times that these routes hold at docks which the territory's vehicles may want too. */
export function bookingsOf({ scenario, docks }: Territory, routes: readonly Route[]): Booking[] {
  const limited = new Map(
    docks.flatMap(({ supplier, site }) => (supplier.maxVehicles === undefined ? [] : [[supplier.id, site]])),
  );
  const count = scenario.depot.docks?.count ?? 0;
  const bookings = routes.flatMap(({ loading, unloading, stops }): Booking[] => [
    ...[loading, unloading].flatMap((slot) =>
      slot && Number.isInteger(slot.dock) && slot.dock >= 1 && slot.dock <= count
        ? { ...slot, site: DEPOT, dock: slot.dock - 1 }
        : [],
    ),
    ...stops.flatMap(({ supplier, startMin, unload, load }) => {
      const site = limited.get(supplier);
      if (site === undefined) return [];
      const { serviceMin } = callAt(docks[site], unload.length + load.length);
      return { site, startMin, endMin: startMin + serviceMin };
    }),
  ]);
  return bookings.sort((a, b) => a.startMin - b.startMin);
}
