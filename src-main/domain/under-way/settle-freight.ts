/** Takes off a plan the freight that its scenario no longer has. What stays keeps its id and its place. */
import { isPalletFault, type Violation } from '../check/violation.ts';
import { byId, groupBy, sum } from '../collections.ts';
import { lookupsOf, type Lookups } from '../lookups.ts';
import { boxOf } from '../order-boxes.ts';
import type { Pallet, Plan, Route, StowagePlace } from '../plan.ts';
import { freightOf, type Scenario } from '../scenario.ts';
import { unitsOn } from './freight.ts';
import { progressOf } from './progress.ts';
import { roundTo } from '../units.ts';

export class Tally extends Map<string, number> {
  add(orders: readonly string[], count = 1): this {
    for (const order of orders) this.set(order, this.of(order) + count);
    return this;
  }

  of(order: string): number {
    return this.get(order) ?? 0;
  }
}

/** Says how much of each order there is to carry today. */
export function supplyOf({ orders }: Scenario, { underWay }: Plan): Tally {
  const supply = new Tally(orders.map((order) => [order.id, freightOf(order).quantity]));
  for (const { order, quantity } of underWay?.notReady ?? [])
    supply.set(order, Math.max(0, supply.of(order) - quantity));
  return supply;
}

/**
 * Lists the plan's pallets in the order in which surplus is taken off: those that have not been in a truck come first, and among
 * them the one to be moved last. `ridesOn` is the trip that has a delivery aboard.
 */
function latestFirst(plan: Plan): { id: string; isHandled: boolean; ridesOn?: Route }[] {
  const moves = plan.routes.flatMap((route) => {
    const { phase, served } = progressOf(plan, route);
    return route.stops.flatMap(({ unload, load, startMin }, stop) => [
      ...unload.map((id) => ({
        id,
        startMin,
        isHandled: phase !== 'planned',
        ridesOn: phase !== 'planned' && stop >= served ? route : undefined,
      })),
      ...load.map((id) => ({ id, startMin, isHandled: stop < served })),
    ]);
  });
  const shipped = (plan.shipments ?? []).flatMap(({ pallets }) =>
    pallets.map((id) => ({ id, startMin: 0, isHandled: false })),
  );
  return [...moves, ...shipped]
    .sort((a, b) => Number(b.isHandled) - Number(a.isHandled) || a.startMin - b.startMin)
    .reverse();
}

/**
 * Takes off the boxes of orders that have too many, beginning with those that were to go on last. Gives undefined if
 * nothing is left of the pallet.
 */
function withoutSurplus(
  { orders, boxTypes, palletTypes }: Lookups,
  pallet: Pallet,
  surplus: Tally,
): Pallet | undefined {
  const isSurplus = (order: string): boolean => surplus.of(order) > 0 && Boolean(surplus.add([order], -1));
  if (!pallet.boxes) return isSurplus(pallet.order ?? '') ? undefined : pallet;
  const boxes = pallet.boxes
    .toReversed()
    .filter(({ order }) => !isSurplus(order))
    .reverse();
  if (boxes.length === pallet.boxes.length) return pallet;
  if (boxes.length === 0) return undefined;
  const { deckMm = 0, tareKg = 0 } = palletTypes.get(pallet.palletType) ?? {};
  const kg = sum(boxes, ({ order }) => boxOf(orders.get(order) ?? {}, boxTypes)?.weightKg ?? 0);
  const heightMm = deckMm + boxes.reduce((top, { z, dz }) => Math.max(top, z + dz), 0);
  return { ...pallet, boxes, heightMm, weightKg: roundTo(tareKg + kg, 5) };
}

/** A pallet whose base is gone, or lower than planned, stands that much lower. */
function lowered(
  stowage: readonly StowagePlace[],
  before: Map<string, Pallet>,
  after: Map<string, Pallet>,
): StowagePlace[] {
  const lostMm = ({ pallet }: StowagePlace): number =>
    (before.get(pallet)?.heightMm ?? 0) - (after.get(pallet)?.heightMm ?? 0);
  const isUnder = (lower: StowagePlace, upper: StowagePlace): boolean =>
    lower.z < upper.z &&
    before.get(lower.pallet)?.direction === before.get(upper.pallet)?.direction &&
    lower.x <= upper.x &&
    lower.y <= upper.y &&
    lower.x + lower.dx >= upper.x + upper.dx &&
    lower.y + lower.dy >= upper.y + upper.dy;
  return stowage
    .filter(({ pallet }) => after.has(pallet))
    .map((place) => ({
      ...place,
      z: Math.max(0, place.z - sum(stowage, (lower) => (isUnder(lower, place) ? lostMm(lower) : 0))),
    }));
}

/** `check` is the scenario's checker. Also gives the vehicles that lose freight at a stop which is still to come. */
export function settleFreight(
  scenario: Scenario,
  plan: Plan,
  check: (plan: Plan) => Violation[],
): { plan: Plan; touched: Set<string> } {
  const lookups = lookupsOf(scenario, plan);
  const supply = supplyOf(scenario, plan);
  const surplus = new Tally([...supply].map(([order, quantity]) => [order, -quantity])).add(
    plan.pallets.flatMap(unitsOn),
  );
  const kept = new Map<string, Pallet>();
  const comingBack: { route: Route; pallet: Pallet }[] = [];
  const moves = latestFirst(plan);
  const wasCounted = (pallet: Pallet): boolean =>
    unitsOn(pallet).some((order) => plan.underWay?.recounted?.includes(order));
  for (const { id, ridesOn } of moves) {
    const pallet = lookups.pallets.get(id);
    const rest = pallet && withoutSurplus(lookups, pallet, surplus);
    if (rest) kept.set(id, rest);
    // A delivery that is cancelled on the road is still in the truck. One that was reported short was never loaded.
    else if (pallet && ridesOn && !wasCounted(pallet)) comingBack.push({ route: ridesOn, pallet });
  }
  const unhandled = moves.flatMap(({ id, isHandled }) => (isHandled ? [] : (kept.get(id) ?? [])));
  const faults = check({ ...plan, pallets: unhandled, routes: [], shipments: [], underWay: undefined });
  for (const { place } of faults.filter(isPalletFault)) kept.delete(place.pallet ?? '');

  const isLoose = (id: string, supplier: string): boolean => {
    const order = lookups.orders.get(id);
    return order?.supplier === supplier && freightOf(order).kind === 'loose' && supply.of(id) > 0;
  };
  const isKept = (id: string): boolean => kept.has(id);
  const touched = new Set<string>();
  const backBy = groupBy(comingBack, ({ route }) => route);
  const routes = plan.routes.map((route): Route => {
    const { served } = progressOf(plan, route);
    let isChanged = false;
    const stops = route.stops.map((stop, at) => {
      const { supplier, unload, load } = stop;
      const loose = stop.loose.filter((id) => isLoose(id, supplier));
      if (
        loose.length === stop.loose.length &&
        [...unload, ...load].every((id) => kept.get(id) === lookups.pallets.get(id))
      )
        return stop;
      isChanged = true;
      if (at >= served) touched.add(route.vehicle);
      return { ...stop, unload: unload.filter(isKept), load: load.filter(isKept), loose };
    });
    if (!isChanged) return route;
    const back = byId((backBy.get(route) ?? []).map(({ pallet }) => pallet));
    const stowage = lowered(route.stowage, lookups.pallets, new Map([...kept, ...back]));
    const { pallets = [], stowage: places = [], loose = [] } = route.undelivered ?? {};
    const undelivered = {
      pallets: [...pallets, ...back.values()],
      stowage: [...places, ...stowage.filter(({ pallet }) => back.has(pallet))],
      loose,
    };
    return {
      ...route,
      stops,
      stowage: stowage.filter(({ pallet }) => isKept(pallet)),
      ...(back.size > 0 && { undelivered }),
    };
  });
  const shipments = plan.shipments?.map((shipment) => ({
    ...shipment,
    pallets: shipment.pallets.filter(isKept),
    loose: shipment.loose.filter((id) => isLoose(id, shipment.supplier)),
  }));
  const pallets = plan.pallets.flatMap(({ id }) => kept.get(id) ?? []);
  return { plan: { ...plan, pallets, routes, ...(shipments && { shipments }) }, touched };
}
