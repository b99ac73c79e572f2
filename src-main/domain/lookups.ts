import { byId, groupBy } from './collections.ts';
import { legLookup, type LegLookup } from './legs.ts';
import type { Pallet, Plan, Route } from './plan.ts';
import {
  nameOf,
  type BoxType,
  type Carrier,
  type Order,
  type PalletType,
  type Scenario,
  type Supplier,
  type VehicleType,
} from './scenario.ts';

export interface ScenarioLookups {
  scenario: Scenario;
  suppliers: Map<string, Supplier>;
  boxTypes: Map<string, BoxType>;
  palletTypes: Map<string, PalletType>;
  vehicleTypes: Map<string, VehicleType>;
  orders: Map<string, Order>;
  carriers: Map<string, Carrier>;
  /** Takes any ids: there is no way to a site that is unknown or cannot be placed. */
  leg: LegLookup;
}

/** Everything that a plan refers to, by id. A draft may refer to what is not there. */
export interface Lookups extends ScenarioLookups {
  pallets: Map<string, Pallet>;
  /** By vehicle, the earliest first. */
  trips: Map<string, Route[]>;
}

function lenientLegLookup(scenario: Scenario): LegLookup {
  const leg = legLookup(scenario);
  if (scenario.travel.kind === 'matrix') return leg;
  const { depot, suppliers } = scenario;
  const inDegrees = depot.location && 'lat' in depot.location;
  const placed = byId([depot, ...suppliers].filter(({ location }) => location && 'lat' in location === inDegrees));
  return (from, to) => (placed.has(from) && placed.has(to) ? leg(from, to) : { km: Infinity, minutes: Infinity });
}

export function scenarioLookupsOf(scenario: Scenario): ScenarioLookups {
  return {
    scenario,
    suppliers: byId(scenario.suppliers),
    boxTypes: byId(scenario.boxTypes),
    palletTypes: byId(scenario.palletTypes),
    vehicleTypes: byId(scenario.vehicleTypes),
    orders: byId(scenario.orders),
    carriers: byId(scenario.carriers ?? []),
    leg: lenientLegLookup(scenario),
  };
}

/** Each vehicle's trips, earliest first. */
export function tripsByVehicle(routes: readonly Route[]): Map<string, Route[]> {
  const trips = groupBy(routes, (route) => route.vehicle);
  for (const own of trips.values()) own.sort((a, b) => a.departMin - b.departMin || a.returnMin - b.returnMin);
  return trips;
}

export function withPlan(known: ScenarioLookups, plan: Pick<Plan, 'pallets' | 'routes'>): Lookups {
  return { ...known, pallets: byId(plan.pallets), trips: tripsByVehicle(plan.routes) };
}

export function lookupsOf(scenario: Scenario, plan: Pick<Plan, 'pallets' | 'routes'>): Lookups {
  return withPlan(scenarioLookupsOf(scenario), plan);
}

/** What people call the row with that id; the id itself if there is no such row. */
export function nameIn(rows: ReadonlyMap<string, { id: string; name?: string }>, id: string): string {
  return nameOf(rows.get(id) ?? { id });
}
