/** A plan's cost in whole cents, by trip, shipment, provider and supplier. Each way adds up to the cost as it is shown. */
import { sum } from '../collections.ts';
import type { Lookups } from '../lookups.ts';
import { apportion, roundMoney } from '../money.ts';
import type { Pallet, Plan, Route, Stop } from '../plan.ts';
import { shipmentCostOf, totalOf, tripPricesOf, type VehiclePrice } from '../prices.ts';
import type { Haulier } from '../scenario.ts';
import { costPartsOf } from '../totals.ts';

/** Who is paid. What pallets cost is the fourth part of a plan's cost. */
export interface CostByProvider {
  ownFleet: number;
  hauliers: number;
  carriers: number;
}

export interface PlanCosts extends CostByProvider {
  pallets: number;
  /** In the plan's order. `exact` is before rounding. */
  routes: { cost: number; exact: VehiclePrice }[];
  shipments: { cost: number; exact: number }[];
}

/**
 * A vehicle of the own fleet has no haulier. A scenario file may hire a vehicle one way and not say from whom, and its
 * type then stands in.
 */
export function haulierOf(
  { scenario, vehicleTypes }: Lookups,
  { vehicleType }: Pick<Route, 'vehicleType'>,
): Haulier | undefined {
  const type = vehicleTypes.get(vehicleType);
  if (type?.haulier === undefined) return type?.oneWay ? { id: type.id, name: type.name } : undefined;
  return scenario.hauliers?.find(({ id }) => id === type.haulier) ?? { id: type.haulier };
}

export function costsOf(lookups: Lookups, plan: Plan): PlanCosts {
  const { pallets, carriers = 0, ...ofVehicles } = costPartsOf(lookups.scenario, plan);
  const prices = new Map(
    [...lookups.trips.values()].flatMap((trips) => tripPricesOf(lookups, trips).map((price, at) => [trips[at], price])),
  );
  const exact = plan.routes.map((route) => prices.get(route) as VehiclePrice);
  const driven = roundMoney(sum<number>(Object.values(ofVehicles), (part) => part));
  const routes = apportion(driven, exact.map(totalOf)).map((cost, at) => ({ cost, exact: exact[at] }));
  const quoted = (plan.shipments ?? []).map((shipment) => shipmentCostOf(lookups, shipment));
  const shipments = apportion(carriers, quoted).map((cost, at) => ({ cost, exact: quoted[at] }));
  const hauliers = roundMoney(
    sum(routes.entries(), ([at, { cost }]) => (haulierOf(lookups, plan.routes[at]) ? cost : 0)),
  );
  return { ownFleet: roundMoney(driven - hauliers), hauliers, carriers, pallets, routes, shipments };
}

export const SHARING_RULE =
  'A supplier bears its shipments, its pallets and a share of each trip that calls there. A trip is shared in proportion to how much of the vehicle each supplier’s freight takes, by weight or by floor, whichever is more, times its distance from the depot.';

function weightOfStop(lookups: Lookups, route: Route, stop: Stop): number {
  const { payloadKg = 0, cargo } = lookups.vehicleTypes.get(route.vehicleType) ?? {};
  const pallets = [...stop.unload, ...stop.load].flatMap((id) => lookups.pallets.get(id) ?? []);
  const kg = sum(pallets, (pallet) => pallet.weightKg) + sum(stop.loose, (id) => lookups.orders.get(id)?.weightKg ?? 0);
  const floorMm2 = sum(pallets, ({ palletType }) => {
    const type = lookups.palletTypes.get(palletType);
    return type ? type.lengthMm * type.widthMm : 0;
  });
  const taken = Math.max(payloadKg > 0 ? kg / payloadKg : 0, cargo ? floorMm2 / (cargo.lengthMm * cargo.widthMm) : 0);
  const { id: depot } = lookups.scenario.depot;
  // A supplier may be reachable only by way of another. Half the trip is then the best guess.
  const km = [lookups.leg(depot, stop.supplier).km, lookups.leg(stop.supplier, depot).km, route.km / 2];
  return taken * (km.find(Number.isFinite) ?? 0);
}

/** Shares a cost in proportion to the weights, or evenly if they are all zero. */
function shared(cost: number, weights: number[]): number[] {
  const whole = sum(weights, (weight) => weight);
  return apportion(
    cost,
    weights.map((weight) => (whole > 0 ? (cost * weight) / whole : cost / weights.length)),
  );
}

/** Shares a plan's cost among its suppliers, as `SHARING_RULE` describes. */
export function costBySupplier(lookups: Lookups, plan: Plan, costs = costsOf(lookups, plan)): Map<string, number> {
  const bySupplier = new Map<string, number>();
  const add = (bearers: readonly { supplier: string }[], amounts: number[]): void =>
    bearers.forEach(({ supplier }, at) =>
      bySupplier.set(supplier, roundMoney((bySupplier.get(supplier) ?? 0) + amounts[at])),
    );
  plan.routes.forEach((route, at) => {
    const weights = route.stops.map((stop) => weightOfStop(lookups, route, stop));
    add(route.stops, shared(costs.routes[at].cost, weights));
  });
  add(
    plan.shipments ?? [],
    costs.shipments.map(({ cost }) => cost),
  );
  const built = plan.pallets.filter(({ boxes }) => boxes);
  const priceOf = ({ palletType }: Pallet): number => lookups.palletTypes.get(palletType)?.cost ?? 0;
  add(built, apportion(costs.pallets, built.map(priceOf)));
  return bySupplier;
}
