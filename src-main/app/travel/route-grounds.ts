/** What the small maps on a plan's route sheets are drawn on. */
import { groupBy } from '../../domain/collections.ts';
import { lookupsOf } from '../../domain/lookups.ts';
import { pointsOf } from '../../domain/map.ts';
import { drivenPlaces, openEndsOf, type OpenEnds } from '../../domain/one-way.ts';
import type { Plan } from '../../domain/plan.ts';
import { isLatLon, type LatLon } from '../../domain/roads.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { NO_SIZE, sizeOf, type TruckSize } from '../../domain/truck-size.ts';
import { windowOfRoute, type RouteGround } from '../../sheets/drawings/route-map.ts';
import type { Context } from '../command.ts';
import { toFailure } from '../failure.ts';
import { roadsIn } from './sources.ts';
import { traceLegs } from './trace-legs.ts';

async function groundOf(
  context: Context,
  truck: TruckSize,
  depot: LatLon,
  stops: LatLon[],
  ends: OpenEnds,
): Promise<RouteGround> {
  const places = drivenPlaces(depot, stops, ends);
  const legs = places.slice(1).map((to, at): [LatLon, LatLon] => [places[at], to]);
  const lines = await traceLegs(context, truck, legs);
  const path = legs.flatMap((leg, at) => (lines[at] ? pointsOf(lines[at]) : leg));
  const window = windowOfRoute({ depot, stops, path });
  return { path, view: await context.roads.mapper.do('view', { ...window, path: roadsIn(context)?.path }) };
}

/**
 * Gives the ground of each route's map, by its index in the plan, or only for `routes` if they are given. Sheets are
 * printed even if the maps fail.
 */
export async function routeGrounds(
  context: Context,
  scenario: Scenario,
  plan: Plan,
  routes?: readonly number[],
): Promise<(RouteGround | undefined)[]> {
  const lookups = lookupsOf(scenario, plan);
  const [{ depot }, { suppliers: sites, vehicleTypes: types }] = [scenario, lookups];
  const grounds: (Promise<RouteGround> | undefined)[] = plan.routes.map(() => undefined);
  // The routes are traced type by type, since the roads are prepared for one size of truck at a time.
  for (const [id, own] of groupBy(plan.routes.entries(), ([, route]) => route.vehicleType)) {
    const type = types.get(id);
    for (const [index, { stops }] of own) {
      const places = stops.map(({ supplier }) => sites.get(supplier)?.location).filter(isLatLon);
      if (places.length > 0 && (routes?.includes(index) ?? true) && isLatLon(depot.location))
        grounds[index] = groundOf(
          context,
          type ? sizeOf(type) : NO_SIZE,
          depot.location,
          places,
          openEndsOf(lookups, plan.routes[index]),
        );
    }
  }
  return Promise.all(grounds).catch((error: unknown) => {
    context.host.log(`The sheets' maps stay bare: ${toFailure(error, context.host.log).message}`);
    return [];
  });
}
