/** A trip may name a regular route, but no two trips may name the same one. */
import { byId } from '../collections.ts';
import type { Plan } from '../plan.ts';
import type { Scenario } from '../scenario.ts';
import type { Report } from './violation.ts';

export function checkRegularRoutes({ regularRoutes = [] }: Scenario, { routes }: Plan, report: Report): void {
  const known = byId(regularRoutes);
  const drivenBy = new Map<string, string>();
  routes.forEach(({ vehicle, regularRoute: id }, route) => {
    if (id === undefined) return;
    const subject = `${vehicle} drives regular route ${id}`;
    if (!known.has(id)) report('unknown-id', { vehicle, route }, `${subject}, which is not in the scenario.`);
    else if (!drivenBy.has(id)) drivenBy.set(id, vehicle);
    else report('regular-route-twice', { vehicle, route }, `${subject}, which ${drivenBy.get(id)} has driven already.`);
  });
}
