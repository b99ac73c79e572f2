/** An edit renumbers routes and stops, so a selection is remembered by what it is, and found again in each plan. */
import type { Plan, Route, Stop } from '../../../src-main/domain/plan.ts';
import type { Selection } from './plan-view.ts';

export interface Remembered {
  vehicle?: string;
  /** These are the suppliers that the route called at. */
  calls: string[];
  supplier?: string;
  /** The freight tells apart several visits to the same supplier. */
  freight?: string;
}

const freightOf = ({ unload, load, loose }: Stop): string | undefined => unload[0] ?? load[0] ?? loose[0];

export function remember({ routes }: Plan, { route = -1, stop = -1 }: Selection): Remembered | undefined {
  if (!routes[route]) return undefined;
  const { vehicle, stops } = routes[route];
  const calls = stops.map(({ supplier }) => supplier);
  return { vehicle, calls, supplier: stops[stop]?.supplier, freight: stops[stop] && freightOf(stops[stop]) };
}

/**
 * Finds a selection again in a changed plan. It follows a stop to wherever it has gone, and takes the most similar
 * route for a route.
 */
export function recall({ routes }: Plan, remembered: Remembered | undefined): Selection {
  if (!remembered || routes.length === 0) return {};
  const { vehicle, calls, supplier, freight } = remembered;
  const stopIn = ({ stops }: Route): number => stops.findIndex((stop) => stop.supplier === supplier);
  const likeness = routes.map((route) => {
    const stop = route.stops[stopIn(route)];
    const shared = route.stops.filter((each) => calls.includes(each.supplier)).length / Math.max(1, calls.length);
    // Each term of the score outweighs all the terms after it.
    return (
      (stop ? 8 : 0) + (stop && freightOf(stop) === freight ? 4 : 0) + shared + (route.vehicle === vehicle ? 0.01 : 0)
    );
  });
  const route = likeness.indexOf(Math.max(...likeness));
  const stop = stopIn(routes[route]);
  return stop < 0 ? { route } : { route, stop };
}
