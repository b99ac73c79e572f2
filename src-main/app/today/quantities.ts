import { reportsOf } from '../../domain/today/reports.ts';
import { listReports } from '../../store/day-reports.ts';
import type { Store } from '../../store/rows.ts';

export interface ActualQuantity {
  /** Boxes, ready pallets or kilograms, in place of what was ordered. */
  quantity: number;
  /** Whether the rest will be ready on the same day, as an order of its own that a re-plan may take. */
  isRestComing: boolean;
}

/**
 * Gives the quantity that was really there, by order. An order that nobody reported on went as the current release has
 * it.
 */
export function listActualQuantities(store: Store, date: string): Map<string, ActualQuantity> {
  const reports = reportsOf(listReports(store, date), 'ready');
  return new Map(
    reports.map(({ event }) => [
      event.order,
      { quantity: event.quantity, isRestComing: event.restAtMin !== undefined },
    ]),
  );
}
