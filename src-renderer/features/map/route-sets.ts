import type { Lookups } from '../../../src-main/domain/lookups.ts';
import { openEndsOf, type OpenEnds } from '../../../src-main/domain/one-way.ts';
import type { Plan, Route, Shipment } from '../../../src-main/domain/plan.ts';

/** The routes of one plan. */
export interface RouteSet {
  routes: readonly Route[];
  /** Holds the open ends of the routes that are hired one way. */
  ends?: ReadonlyMap<Route, OpenEnds>;
  shipments?: readonly Shipment[];
  /** Names the set in its routes' tooltips. */
  label?: string;
  /** Gives all of the set's routes this CSS colour. Without it, each route has its own. */
  colour?: string;
  /** An SVG dash array, such as "6 5". */
  dash?: string;
}

export function routeSetOf(lookups: Lookups, { routes, shipments }: Plan): RouteSet {
  return { routes, shipments, ends: new Map(routes.map((route) => [route, openEndsOf(lookups, route)])) };
}

/** Holds indexes into the sets, that set's routes and that route's stops. Without a set, the first is meant. */
export interface MapSelection {
  set?: number;
  route?: number;
  stop?: number;
}
