/** What the small maps on a plan's route sheets are drawn on. */
import { byId } from '../../domain/collections.ts';
import { pointsOf } from '../../domain/map.ts';
import type { Plan } from '../../domain/plan.ts';
import { isLatLon, type LatLon } from '../../domain/roads.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { truckSizeOf } from '../../domain/truck-size.ts';
import { windowOfRoute, type RouteGround } from '../../sheets/drawings/route-map.ts';
import type { Context } from '../command.ts';
import { toFailure } from '../failure.ts';
import { roadsIn } from './sources.ts';
import { traceLegs } from './trace-legs.ts';
import type { Roads } from './work.ts';

async function groundOf(
  context: Context,
  roads: Roads | undefined,
  depot: LatLon,
  stops: LatLon[],
): Promise<RouteGround> {
  const legs = [...stops, depot].map((to, at): [LatLon, LatLon] => [stops[at - 1] ?? depot, to]);
  const lines = roads ? await traceLegs(context, roads, legs) : [];
  const path = legs.flatMap((leg, at) => (lines[at] ? pointsOf(lines[at]) : leg));
  const window = windowOfRoute({ depot, stops, path });
  return { path, view: await context.roads.mapper.do('view', { ...window, path: roads?.path }) };
}

/** By index into the plan's routes; only for `routes`, if given. Sheets are printed even if the maps fail. */
export async function routeGrounds(
  context: Context,
  { depot, suppliers, vehicleTypes }: Scenario,
  plan: Plan,
  routes?: readonly number[],
): Promise<(RouteGround | undefined)[]> {
  const roads = roadsIn(context, truckSizeOf(vehicleTypes));
  const sites = byId(suppliers);
  const grounds = plan.routes.map(({ stops }, index) => {
    const places = stops.map(({ supplier }) => sites.get(supplier)?.location).filter(isLatLon);
    const isWanted = places.length > 0 && (routes?.includes(index) ?? true);
    return isWanted && isLatLon(depot.location) ? groundOf(context, roads, depot.location, places) : undefined;
  });
  return Promise.all(grounds).catch((error: unknown) => {
    context.host.log(`The sheets' maps stay bare: ${toFailure(error, context.host.log).message}`);
    return [];
  });
}
