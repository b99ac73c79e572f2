import { sum } from '../../domain/collections.ts';
import type { Progress } from '../../domain/run.ts';
import type { Day } from '../solution/day.ts';
import { type Itinerary, stopsOf } from '../problem/itinerary.ts';
import { leftoversOf, withShipments } from '../leftovers/leftover.ts';

/** Gives a draft's totals for the progress display, without the expense of writing its plan. */
export function summaryOf(day: Day, routes: readonly Itinerary[], cost: number): NonNullable<Progress['best']> {
  const shipments = day.shipping.beside(routes);
  const shippedPallets = sum(shipments, ({ pieces }) => pieces.filter(({ pallet }) => pallet).length);
  // The search counts changes to the regular routes, for which nothing is paid.
  const changeCosts = sum([...stopsOf(routes), ...shipments], ({ dock }) => dock.changeCost ?? 0);
  return {
    vehicles: routes.length,
    km: sum(routes, ({ vehicle, stops }) => day.evaluator.kmOf(vehicle, stops)),
    pallets: shippedPallets + sum(routes, ({ stops }) => sum(stops, (stop) => stop.pallets)),
    cost: cost - changeCosts,
    unassigned: leftoversOf(day, withShipments(routes, shipments)).length,
  };
}
