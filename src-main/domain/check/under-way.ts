/** The rules that only a day under way has. */
import { formatClock } from '../clock.ts';
import { byId, sum } from '../collections.ts';
import { nameIn, type Lookups } from '../lookups.ts';
import type { Plan, Route } from '../plan.ts';
import { formatNumber } from '../units.ts';
import { breakdownForTheDay, progressOf } from '../under-way/progress.ts';
import type { Trip } from './trip.ts';
import type { Report } from './violation.ts';

/**
 * Deliveries that come back stay in their places. So that weight and stowage count them, this adds a last stop that
 * unloads them at the depot.
 */
export function withUndelivered(lookups: Lookups, trip: Trip): { lookups: Lookups; trip: Trip } {
  const { undelivered, stops, stowage, returnMin } = trip.route;
  if (!undelivered) return { lookups, trip };
  const unload = undelivered.stowage.toSorted((a, b) => b.z - a.z || b.x - a.x).map(({ pallet }) => pallet);
  const times = { arriveMin: returnMin, startMin: returnMin, departMin: returnMin };
  const last = { supplier: lookups.scenario.depot.id, ...times, unload, load: [], loose: undelivered.loose };
  const route: Route = { ...trip.route, stops: [...stops, last], stowage: [...stowage, ...undelivered.stowage] };
  const pallets = new Map([...lookups.pallets, ...byId(undelivered.pallets)]);
  return { lookups: { ...lookups, pallets }, trip: { ...trip, route } };
}

export function checkUnderWay(lookups: Lookups, plan: Plan, report: Report): void {
  plan.routes.forEach((route, index) => {
    const { vehicle, stops } = route;
    const breakdown = breakdownForTheDay(plan, vehicle);
    if (!breakdown) return;
    for (let stop = progressOf(plan, route).served; stop < stops.length; stop++) {
      const { supplier } = stops[stop];
      const text = `${vehicle} broke down at ${formatClock(breakdown.atMin)}, and cannot call at ${nameIn(lookups.suppliers, supplier)}.`;
      report('vehicle-broken-down', { vehicle, route: index, stop, supplier }, text);
    }
  });
  for (const { order, quantity } of plan.underWay?.notReady ?? []) {
    const supplier = lookups.orders.get(order)?.supplier;
    const left = sum(plan.unassigned, (entry) => (entry.order === order ? entry.quantity : 0));
    if (supplier === undefined || left >= quantity) continue;
    const text = `The plan carries ${formatNumber(quantity - left)} more of order ${order} (${nameIn(lookups.suppliers, supplier)}) than is ready.`;
    report('order-short', { order, supplier }, text);
  }
}
