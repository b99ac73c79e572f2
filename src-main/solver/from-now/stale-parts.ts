/** Mends the faults that lie between routes. The evaluator would not notice them, because it sees one truck at a time. */
import type { Plan, Route, Stop } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { progressOf, settledStops } from '../../domain/under-way/progress.ts';

/** A trip loses the name of a regular route that the scenario no longer has, or that an earlier trip has too. */
export function withKnownRegularRoutes({ regularRoutes = [] }: Scenario, plan: Plan): Plan {
  const free = new Set(regularRoutes.map(({ id }) => id));
  const routes = plan.routes.map((route) => {
    const { regularRoute, ...unnamed } = route;
    return regularRoute === undefined || free.delete(regularRoute) ? route : unnamed;
  });
  return { ...plan, routes };
}

/**
 * Where the rules allow only one visit to a supplier, drops the others. A stop always stays if its truck has reached it, is
 * driving to it, or has its deliveries aboard. A supplier without such a stop keeps the first that the plan lists.
 */
export function withSingleVisits({ rules, orders }: Scenario, plan: Plan): Plan {
  if (rules.splitVisits !== 'never') return plan;
  const deliveries = new Set(orders.flatMap(({ id, direction }) => (direction === 'delivery' ? id : [])));
  const delivers = ({ unload, loose }: Stop): boolean => unload.length > 0 || loose.some((id) => deliveries.has(id));
  const staying = new Set(
    plan.routes.flatMap((route) => {
      const progress = progressOf(plan, route);
      return route.stops.filter(
        (stop, at) => at < settledStops(progress) || (progress.phase !== 'planned' && delivers(stop)),
      );
    }),
  );
  const visited = new Set([...staying].map(({ supplier }) => supplier));
  const routes = plan.routes.flatMap((route): Route[] => {
    const stops = route.stops.filter(
      (stop) => staying.has(stop) || (!visited.has(stop.supplier) && visited.add(stop.supplier)),
    );
    if (stops.length === route.stops.length) return [route];
    const moved = new Set(stops.flatMap(({ unload, load }) => [...unload, ...load]));
    const stowage = route.stowage.filter(({ pallet }) => moved.has(pallet));
    return stops.length > 0 ? [{ ...route, stops, stowage }] : [];
  });
  return { ...plan, routes };
}
