import { sum } from './collections.ts';
import { lookupsOf, type Lookups } from './lookups.ts';
import { apportion } from './money.ts';
import type { Plan, Totals } from './plan.ts';
import { shipmentCostOf, type VehiclePrice, vehiclePriceOf, vehicleUseOf } from './prices.ts';
import { regularChangesOf } from './regular-changes.ts';
import type { Scenario } from './scenario.ts';
import { tolerances } from './tolerances.ts';
import { fetchedId, isBreakdownSite } from './under-way/fetching.ts';
import { roundTo } from './units.ts';

/** Money. The parts add up to a plan's cost. Those that are optional are absent where nothing is paid for them. */
export interface CostParts {
  vehicles: number;
  distance: number;
  hours: number;
  pallets: number;
  overtime?: number;
  trips?: number;
  stops?: number;
  tolls?: number;
  carriers?: number;
}

type Work = Pick<Plan, 'pallets' | 'routes' | 'shipments'>;

function costParts(lookups: Lookups, { pallets, shipments = [] }: Work): CostParts {
  const prices = [...lookups.trips.values()].map((trips) => vehiclePriceOf(lookups, trips));
  const paidFor = (part: keyof VehiclePrice): number => sum(prices, (price) => price[part]);
  const extras = {
    overtime: paidFor('overtime'),
    trips: paidFor('trips'),
    stops: paidFor('stops'),
    tolls: paidFor('tolls'),
    carriers: sum(shipments, (shipment) => shipmentCostOf(lookups, shipment)),
  };
  return {
    vehicles: paidFor('fixed'),
    distance: paidFor('distance'),
    hours: paidFor('hours'),
    pallets: sum(pallets, (pallet) => (pallet.boxes ? (lookups.palletTypes.get(pallet.palletType)?.cost ?? 0) : 0)),
    ...Object.fromEntries(Object.entries(extras).filter(([, cost]) => cost > 0)),
  };
}

const sumOf = (parts: CostParts): number => sum<number>(Object.values(parts), (part) => part);

/** The parts are in whole cents, and add up to the plan's cost as it is shown. */
export function costPartsOf(scenario: Scenario, plan: Work & Pick<Plan, 'totals'>): CostParts {
  const exact = costParts(lookupsOf(scenario, plan), plan);
  const cost = sumOf(exact);
  // A valid plan may state its cost a few cents out. A larger error is the checker's to report, and no part hides it.
  const isStatedTruly = Math.abs(plan.totals.cost - cost) <= tolerances.totals;
  const rounded = apportion(isStatedTruly ? plan.totals.cost : cost, Object.values(exact));
  return { ...exact, ...Object.fromEntries(Object.keys(exact).map((part, at) => [part, rounded[at]])) };
}

/** A pickup that is fetched from a broken-down truck is listed for each of its two rides, but is one pallet. */
function palletCountOf({ pallets }: Work): number {
  const twins = new Set(pallets.flatMap(({ supplier, order }) => (isBreakdownSite(supplier) ? order : [])));
  return pallets.filter(({ id }) => !twins.has(fetchedId(id))).length;
}

/** Kilometres and cost are rounded to six decimals, which clears the dust of floating point and nothing else. */
export function totalsOf(scenario: Scenario, plan: Work): Totals {
  const lookups = lookupsOf(scenario, plan);
  const km = sum(lookups.trips.values(), (trips) => vehicleUseOf(lookups, trips).km);
  return {
    vehicles: lookups.trips.size,
    km: roundTo(km, 6),
    pallets: palletCountOf(plan),
    cost: roundTo(sumOf(costParts(lookups, plan)), 6),
    ...(scenario.regularRoutes?.length ? { changes: regularChangesOf(scenario, plan).length } : {}),
  };
}
