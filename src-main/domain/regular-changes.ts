/** Where a plan departs from the scenario's regular routes. */
import { toSpanOnShift } from './clock.ts';
import { byId } from './collections.ts';
import type { Plan } from './plan.ts';
import type { Scenario } from './scenario.ts';
import { tolerances } from './tolerances.ts';

/** A visit or shipment to a supplier that some regular route lists, other than a visit on such a route within its slot. */
export type RegularChange =
  | { kind: 'other-route' | 'outside-slot'; supplier: string; route: number; stop: number }
  | { kind: 'shipment'; supplier: string; shipment: number };

export function regularChangesOf(
  { regularRoutes = [], depot }: Pick<Scenario, 'regularRoutes' | 'depot'>,
  { routes, shipments = [] }: Pick<Plan, 'routes' | 'shipments'>,
): RegularChange[] {
  const regular = byId(regularRoutes);
  const listed = new Set(regularRoutes.flatMap(({ stops }) => stops.map(({ supplier }) => supplier)));
  const changes: RegularChange[] = [];
  routes.forEach(({ regularRoute = '', stops }, route) =>
    stops.forEach(({ supplier, startMin }, stop) => {
      if (!listed.has(supplier)) return;
      const calls = regular.get(regularRoute)?.stops.filter((call) => call.supplier === supplier) ?? [];
      const isKept = calls.some(({ slot }) => {
        const { open, close } = slot ? toSpanOnShift(slot, depot.window) : { open: -Infinity, close: Infinity };
        return startMin >= open - tolerances.minutes && startMin <= close + tolerances.minutes;
      });
      if (!isKept) changes.push({ kind: calls.length > 0 ? 'outside-slot' : 'other-route', supplier, route, stop });
    }),
  );
  shipments.forEach(({ supplier }, shipment) => {
    if (listed.has(supplier)) changes.push({ kind: 'shipment', supplier, shipment });
  });
  return changes;
}
