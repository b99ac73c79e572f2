import { groupBy } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import { nextRouteName, type RegularStop } from '../../domain/regular/regular-stops.ts';
import { windowsOf } from '../../domain/route-figures.ts';
import { asToday } from '../../store/history/as-today.ts';
import { listIds } from '../../store/master-ids.ts';
import type { Store } from '../../store/rows.ts';
import type { PlannedRun } from '../runs/planned-run.ts';
import { asTyped } from './design-control.ts';

const SLOT_GRID_MIN = 5;

/** A route for each trip, with a slot around the time of each stop. */
export function stopsOfPlan(store: Store, run: PlannedRun, weekdays: number[], slotMin: number): RegularStop[] {
  const { input, plan } = asToday(store, run);
  const [suppliers, vehicles, drivers] = (['suppliers', 'vehicles', 'drivers'] as const).map((table) =>
    listIds(store, table),
  );
  const stranger = plan.routes.flatMap(({ stops }) => stops).find(({ supplier }) => !suppliers.has(supplier));
  if (stranger) throw new InputError(`This plan calls at "${stranger.supplier}", which is not among your suppliers.`);
  if (plan.routes.length === 0) throw new InputError('This plan has no routes.');
  const names = new Set(plan.routes.flatMap(({ regularRoute }) => regularRoute ?? []));
  const hours = new Map(input.suppliers.map((supplier) => [supplier.id, windowsOf(input, supplier)]));
  return plan.routes.flatMap(({ regularRoute, stops, vehicle, driver = '' }) => {
    const route = regularRoute ?? nextRouteName(names);
    names.add(route);
    return [...groupBy(stops, ({ supplier }) => supplier)].map(([supplier, [{ startMin }]]) => {
      const opens = hours.get(supplier)?.findLast(({ open }) => open <= startMin + 1)?.open ?? 0;
      const open = Math.max(opens, SLOT_GRID_MIN * Math.ceil((startMin - slotMin / 2) / SLOT_GRID_MIN));
      return {
        route,
        supplier,
        weekdays,
        slot: asTyped({ open, close: open + slotMin }),
        vehicle: vehicles.has(vehicle) ? vehicle : undefined,
        driver: drivers.has(driver) ? driver : undefined,
      };
    });
  });
}
