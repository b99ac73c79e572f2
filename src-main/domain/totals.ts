import { sum } from './collections.ts';
import { scenarioLookupsOf, type ScenarioLookups } from './lookups.ts';
import { apportion } from './money.ts';
import type { Plan, Route, Totals } from './plan.ts';
import { legsOf, shiftMinOf, tripsByVehicle } from './route-figures.ts';
import type { Scenario } from './scenario.ts';
import { tolerances } from './tolerances.ts';
import { roundTo } from './units.ts';

/** Money. The four parts add up to a plan's cost. */
export interface CostParts {
  vehicles: number;
  distance: number;
  hours: number;
  pallets: number;
}

type Work = Pick<Plan, 'pallets' | 'routes'>;

/** By the scenario's roads, so that the rounding of stated figures does not add up. A draft may use a road that is missing. */
function kmOf(lookups: ScenarioLookups, route: Route): number {
  const km = sum(legsOf(lookups, route), (leg) => leg.km);
  return Number.isFinite(km) ? km : route.km;
}

function costParts(lookups: ScenarioLookups, { pallets, routes }: Work): CostParts {
  const rate = (route: Route, name: 'fixedCost' | 'costPerKm' | 'costPerHour'): number =>
    lookups.vehicleTypes.get(route.vehicleType)?.[name] ?? 0;
  const shifts = [...tripsByVehicle(routes).values()];
  return {
    vehicles: sum(shifts, (trips) => rate(trips[0], 'fixedCost')),
    distance: sum(routes, (route) => rate(route, 'costPerKm') * kmOf(lookups, route)),
    hours: sum(shifts, (trips) => (rate(trips[0], 'costPerHour') * shiftMinOf(trips)) / 60),
    pallets: sum(pallets, (pallet) => (pallet.boxes ? (lookups.palletTypes.get(pallet.palletType)?.cost ?? 0) : 0)),
  };
}

/** In whole cents, which add up to the plan's cost as it is shown. */
export function costPartsOf(scenario: Scenario, plan: Work & Pick<Plan, 'totals'>): CostParts {
  const exact = costParts(scenarioLookupsOf(scenario), plan);
  const parts = [exact.vehicles, exact.distance, exact.hours, exact.pallets];
  const cost = sum(parts, (part) => part);
  // A valid plan may state its cost a few cents out. A larger error is the checker's to report, and no part hides it.
  const isStatedTruly = Math.abs(plan.totals.cost - cost) <= tolerances.totals;
  const [vehicles, distance, hours, pallets] = apportion(isStatedTruly ? plan.totals.cost : cost, parts);
  return { vehicles, distance, hours, pallets };
}

/** Kilometres and cost are rounded to six decimals, which clears the dust of floating point and nothing else. */
export function totalsOf(scenario: Scenario, plan: Work): Totals {
  const lookups = scenarioLookupsOf(scenario);
  const parts = costParts(lookups, plan);
  const km = sum(plan.routes, (route) => kmOf(lookups, route));
  return {
    vehicles: new Set(plan.routes.map((route) => route.vehicle)).size,
    km: roundTo(km, 6),
    pallets: plan.pallets.length,
    cost: roundTo(parts.vehicles + parts.distance + parts.hours + parts.pallets, 6),
  };
}
