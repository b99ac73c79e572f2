/** What differs between two plans. Vehicles' names change from run to run, so routes are matched by their stops. */
import { dequal } from 'dequal';
import { groupBy } from '../collections.ts';
import { describeSlot } from '../dock-slots.ts';
import { t } from '../language/messages.ts';
import { nameIn, scenarioLookupsOf } from '../lookups.ts';
import type { Plan, Route } from '../plan.ts';
import { tripsByVehicle } from '../route-figures.ts';
import type { Depot, Scenario } from '../scenario.ts';

export interface PlannedDay {
  input: Scenario;
  plan: Plan;
}

export interface RouteSide {
  /** Into that plan's routes. */
  index: number;
  name: string;
  vehicle: string;
  /** From 1, in its vehicle's day. */
  trip: number;
  typeName: string;
  stops: number;
  km: number;
}

export interface RoutePair {
  /** The first that applies, from the last. */
  kind: 'same' | 'other-slots' | 'retimed' | 'other-type' | 'reordered' | 'other-stops' | 'added' | 'dropped';
  before?: RouteSide;
  after?: RouteSide;
}

export interface StopSide {
  route: string;
  /** From 1. */
  number: number;
  startMin: number;
}

export interface StopChange {
  kind: 'moved' | 'other-trip' | 'added' | 'dropped' | 'shipped' | 'routed' | 'shifted';
  supplier: string;
  name: string;
  /** Into the pairs of routes: that of the later stop, if there is one. */
  pair: number;
  before?: StopSide;
  after?: StopSide;
}

export interface PlanChanges {
  routes: RoutePair[];
  stops: StopChange[];
}

type Match = [before: number | undefined, after: number | undefined];

const suppliersOf = (route: Route): string[] => route.stops.map((stop) => stop.supplier);

/** Sheets show whole minutes, so less is no change. */
const isShifted = (before: number, after: number): boolean => Math.round(before) !== Math.round(after);

/** The most alike first, by the share of their suppliers that two routes have in common (Jaccard's index). */
function matchRoutes(before: Route[], after: Route[]): Match[] {
  const earlier = before.map((route) => new Set(suppliersOf(route)));
  const candidates = after.flatMap((route, is) => {
    const own = [...new Set(suppliersOf(route))];
    return earlier.flatMap((others, was) => {
      const shared = own.filter((id) => others.has(id)).length;
      const apartMin = Math.abs(route.departMin - before[was].departMin);
      const renamed = Number(route.vehicle !== before[was].vehicle);
      return shared > 0 ? [{ was, is, likeness: shared / (own.length + others.size - shared), apartMin, renamed }] : [];
    });
  });
  candidates.sort((a, b) => b.likeness - a.likeness || a.apartMin - b.apartMin || a.renamed - b.renamed);
  const partnerOf = new Map<number, number>();
  const unmatched = new Set(after.keys());
  for (const { was, is } of candidates) if (!partnerOf.has(was) && unmatched.delete(is)) partnerOf.set(was, is);
  return [
    ...before.map((_route, was): Match => [was, partnerOf.get(was)]),
    ...[...unmatched].map((is): Match => [undefined, is]),
  ];
}

function kindOf(before: Route | undefined, after: Route | undefined, depots: [Depot, Depot]): RoutePair['kind'] {
  if (!before || !after) return before ? 'dropped' : 'added';
  const [was, is] = [suppliersOf(before), suppliersOf(after)];
  if (!dequal([...was].sort(), [...is].sort())) return 'other-stops';
  if (!dequal(was, is)) return 'reordered';
  if (before.vehicleType !== after.vehicleType) return 'other-type';
  const timesOf = (route: Route): number[] => [route.departMin, route.returnMin, ...route.stops.map((s) => s.startMin)];
  const later = timesOf(after);
  if (timesOf(before).some((time, at) => isShifted(time, later[at]))) return 'retimed';
  const slotsOf = (route: Route, depot: Depot): (string | undefined)[] =>
    [route.loading, route.unloading].map((slot) => slot && describeSlot(depot, slot));
  return dequal(slotsOf(before, depots[0]), slotsOf(after, depots[1])) ? 'same' : 'other-slots';
}

function sidesOf({ input, plan }: PlannedDay): RouteSide[] {
  const { vehicleTypes } = scenarioLookupsOf(input);
  const shifts = tripsByVehicle(plan.routes);
  return plan.routes.map((route, index) => {
    const trips = shifts.get(route.vehicle) ?? [];
    const [vehicle, trip] = [route.vehicle, trips.indexOf(route) + 1];
    const name = trips.length > 1 ? t('{vehicle}, trip {number}', { vehicle, number: trip }) : vehicle;
    return {
      index,
      name,
      vehicle,
      trip,
      typeName: nameIn(vehicleTypes, route.vehicleType),
      stops: route.stops.length,
      km: route.km,
    };
  });
}

interface Visit {
  supplier: string;
  pair: number;
  route: RouteSide;
  side: StopSide;
}

function visitsOf(plan: Plan, sides: (RouteSide | undefined)[]): Map<string, Visit[]> {
  const visits = sides.flatMap((route, pair) =>
    route
      ? plan.routes[route.index].stops.map(({ supplier, startMin }, at) => ({
          supplier,
          pair,
          route,
          side: { route: route.name, number: at + 1, startMin },
        }))
      : [],
  );
  return groupBy(visits, (visit) => visit.supplier);
}

/**
 * How two visits to a supplier can belong together, the closest first. A stop has not moved if it is on the matched
 * route, whatever that is called, or on the same trip of the same vehicle, whatever became of that trip's other stops.
 */
const KINSHIPS: [StopChange['kind'], (was: Visit, is: Visit) => boolean][] = [
  ['shifted', (was, is) => was.pair === is.pair],
  ['shifted', (was, is) => was.route.vehicle === is.route.vehicle && was.route.trip === is.route.trip],
  ['other-trip', (was, is) => was.route.vehicle === is.route.vehicle],
  ['moved', () => true],
];

/** A supplier may have several visits. */
function visitChanges(before: Visit[], after: Visit[]): Omit<StopChange, 'supplier' | 'name'>[] {
  const [gone, added] = [new Set(before), new Set(after)];
  const changes = KINSHIPS.flatMap(([kind, areKin]) =>
    [...added].flatMap((is) => {
      const was = [...gone].find((visit) => areKin(visit, is));
      if (!was) return [];
      gone.delete(was);
      added.delete(is);
      if (kind === 'shifted' && !isShifted(was.side.startMin, is.side.startMin)) return [];
      return [{ kind, pair: is.pair, before: was.side, after: is.side }];
    }),
  );
  return [
    ...changes,
    ...[...added].map(({ pair, side }) => ({ kind: 'added' as const, pair, after: side })),
    ...[...gone].map(({ pair, side }) => ({ kind: 'dropped' as const, pair, before: side })),
  ];
}

const STOP_KINDS: StopChange['kind'][] = ['added', 'dropped', 'shipped', 'routed', 'moved', 'other-trip', 'shifted'];

export function planChanges(before: PlannedDay, after: PlannedDay): PlanChanges {
  const [earlier, later] = [sidesOf(before), sidesOf(after)];
  const routes = matchRoutes(before.plan.routes, after.plan.routes).map(([was = -1, is = -1]): RoutePair => ({
    kind: kindOf(before.plan.routes[was], after.plan.routes[is], [before.input.depot, after.input.depot]),
    before: earlier[was],
    after: later[is],
  }));
  const [was, is] = (['before', 'after'] as const).map((side) =>
    visitsOf(
      (side === 'before' ? before : after).plan,
      routes.map((pair) => pair[side]),
    ),
  );
  const suppliers = new Map([...before.input.suppliers, ...after.input.suppliers].map((site) => [site.id, site]));
  const [wasShipped, isShipped] = [before, after].map(({ plan }) =>
    groupBy(plan.shipments ?? [], (each) => each.supplier),
  );
  const kindFor = (kind: StopChange['kind'], supplier: string): StopChange['kind'] => {
    const more = (isShipped.get(supplier)?.length ?? 0) - (wasShipped.get(supplier)?.length ?? 0);
    return kind === 'dropped' && more > 0 ? 'shipped' : kind === 'added' && more < 0 ? 'routed' : kind;
  };
  const stops = [...new Set([...is.keys(), ...was.keys()])].flatMap((supplier) =>
    visitChanges(was.get(supplier) ?? [], is.get(supplier) ?? []).map((change) => ({
      ...change,
      kind: kindFor(change.kind, supplier),
      supplier,
      name: nameIn(suppliers, supplier),
    })),
  );
  return { routes, stops: stops.sort((a, b) => STOP_KINDS.indexOf(a.kind) - STOP_KINDS.indexOf(b.kind)) };
}
