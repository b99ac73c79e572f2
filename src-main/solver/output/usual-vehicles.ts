/** Gives each regular route its usual vehicle and driver, once the search has settled the trips. */
import { isInFleet } from '../../domain/named-vehicles.ts';
import type { Plan, Route } from '../../domain/plan.ts';
import type { RegularRoute, Scenario } from '../../domain/scenario.ts';
import { totalsOf } from '../../domain/totals.ts';

/** Checks are limited to this many visits in all, since a large day takes most of a second and little time is left here. */
const CHECKED_VISITS = 3000;

type Crew = Pick<Route, 'vehicle' | 'vehicleType' | 'driver'>;

const crewOf = ({ vehicle, vehicleType, driver }: Crew): Crew => ({ vehicle, vehicleType, driver });

function withCrews(routes: readonly Route[], crews: ReadonlyMap<string, Crew>): Route[] {
  return routes.map((route) => {
    const { driver, ...crewed } = { ...route, ...crews.get(route.vehicle) };
    return driver === undefined ? crewed : { ...crewed, driver };
  });
}

/** The route's usual vehicle and the one that drives it now exchange all their trips of the day. */
function withVehicle({ vehicleTypes }: Scenario, routes: readonly Route[], trip: Route, name: string): Route[] {
  const type = vehicleTypes.find((each) => each.vehicles && isInFleet(each, name));
  if (!type) return [...routes];
  const other = routes.find(({ vehicle }) => vehicle === name);
  const usual = type.vehicles?.find((each) => each.name === name)?.driver;
  const isDriving = routes.some(({ vehicle, driver }) => driver === usual && vehicle !== trip.vehicle);
  const crew = other ?? { vehicle: name, vehicleType: type.id, driver: isDriving ? trip.driver : usual };
  return withCrews(routes, new Map([[name, crewOf(trip)]]).set(trip.vehicle, crewOf(crew)));
}

/** The two drivers change places, if the usual one was to drive another vehicle. */
function withDriver(routes: readonly Route[], trip: Route, driver: string): Route[] {
  const other = routes.find((route) => route.driver === driver);
  const crews = new Map(other && [[other.vehicle, { ...crewOf(other), driver: trip.driver }]]);
  return withCrews(routes, crews.set(trip.vehicle, { ...crewOf(trip), driver }));
}

/**
 * An exchange stands only if the plan keeps every rule, and costs no more than one change above what it did. Where two routes
 * share a vehicle's day, the first has its way. The `kept` vehicles take no part in any exchange.
 */
export function withUsualVehicles(
  scenario: Scenario,
  plan: Plan,
  isValid: (plan: Plan) => boolean,
  kept: readonly string[] = [],
): Plan {
  const wishes = scenario.regularRoutes?.filter(({ vehicle, driver }) => vehicle ?? driver) ?? [];
  if (wishes.length === 0) return plan;
  const allowance = plan.proof?.optimal ? 0 : (scenario.rules.changeCost ?? 0);

  function exchange(start: Plan, mayStand: (next: Plan, isOfOneType: boolean) => boolean): Plan {
    let best = start;
    for (const field of ['vehicle', 'driver'] as const) {
      const settled = new Set<string | undefined>();
      const tripOf = ({ id }: RegularRoute): Route | undefined => best.routes.find((each) => each.regularRoute === id);
      for (const wish of wishes) if (wish[field] && tripOf(wish)?.[field] === wish[field]) settled.add(wish[field]);
      for (const wish of wishes) {
        const [trip, wanted] = [tripOf(wish), wish[field]];
        if (!trip || !wanted || settled.has(wanted) || settled.has(trip[field])) continue;
        const before = best.routes;
        const routes =
          field === 'vehicle' ? withVehicle(scenario, before, trip, wanted) : withDriver(before, trip, wanted);
        const touchesKept = routes.some(
          ({ vehicle, driver }, at) =>
            (vehicle !== before[at].vehicle || driver !== before[at].driver) &&
            (kept.includes(vehicle) || kept.includes(before[at].vehicle)),
        );
        if (touchesKept) continue;
        const isOfOneType = routes.every(({ vehicleType }, at) => vehicleType === before[at].vehicleType);
        const next = { ...best, routes, totals: isOfOneType ? best.totals : totalsOf(scenario, { ...best, routes }) };
        if (next.totals.cost > best.totals.cost + allowance || !mayStand(next, isOfOneType)) continue;
        best = next;
        settled.add(wanted);
      }
    }
    return best;
  }

  // Vehicles of one type differ only in their drivers' hours, so one check nearly always serves all those exchanges.
  const alike = exchange(plan, (_next, isOfOneType) => isOfOneType);
  let checks = CHECKED_VISITS / plan.routes.flatMap(({ stops }) => stops).length;
  return exchange(alike === plan || isValid(alike) ? alike : plan, (next) => checks-- > 0 && isValid(next));
}
