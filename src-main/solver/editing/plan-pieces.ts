/** Turns the freight of a stored plan back into the pieces that the solver moves. */
import { checkPlan } from '../../domain/check/check-plan.ts';
import { isPalletFault } from '../../domain/check/violation.ts';
import { groupBy, required } from '../../domain/collections.ts';
import { type Lookups, lookupsOf } from '../../domain/lookups.ts';
import { boxOf } from '../../domain/order-boxes.ts';
import type { Pallet, Plan, Stop } from '../../domain/plan.ts';
import { freightOf, type Order, type Scenario } from '../../domain/scenario.ts';
import { bodyOf, lotMaker } from '../freight/consignments.ts';
import { builtPieces } from '../freight/options.ts';
import { sharersAmong } from '../freight/sharing.ts';
import { admits, type Dock } from '../problem/dock.ts';
import { type Piece, readyPieces } from '../problem/piece.ts';
import type { Territory } from '../problem/territory.ts';
import { staticsOf } from '../packing/palletising/bearing.ts';
import type { Body } from '../packing/palletising/job.ts';
import { palletiseQuickly } from '../packing/palletising/palletise.ts';
import { hasOpenCorner } from '../packing/open-corner.ts';
import { shapeOf } from '../packing/stowage/load.ts';

export class PlanPieces {
  private readonly lookups: Lookups;
  private readonly outdated: Set<string>;

  /** With `scenarioChanged`, pallets that no longer match the orders or the packaging are left out. */
  constructor(scenario: Scenario, plan: Plan, scenarioChanged: boolean) {
    this.lookups = lookupsOf(scenario, plan);
    this.outdated = scenarioChanged ? outdatedPallets(this.lookups, plan) : new Set();
  }

  /** Whether the stop's freight is no longer all as it was ordered. */
  isOutdated(stop: Stop): boolean {
    return this.at(stop).length < stop.unload.length + stop.load.length + stop.loose.length;
  }

  at({ supplier, unload, load, loose }: Stop): Piece[] {
    const { orders, pallets, palletTypes } = this.lookups;
    const standing = [...unload, ...load].flatMap((id) => (this.outdated.has(id) ? [] : (pallets.get(id) ?? [])));
    const lots = loose
      .flatMap((id) => orders.get(id) ?? [])
      .filter((order) => order.supplier === supplier && freightOf(order).kind === 'loose');
    return [
      ...standing.map((pallet) => this.pieceOf(pallet)),
      ...lots.flatMap((order) => readyPieces(order, palletTypes)),
    ];
  }

  pieceOf({ id, direction, palletType, heightMm, weightKg, boxes, order = '' }: Pallet): Piece {
    const { orders, boxTypes, palletTypes, scenario } = this.lookups;
    const orderOf = (orderId: string): Order => required(orders.get(orderId), `order ${orderId}`);
    if (!boxes) return { ...readyPieces({ ...orderOf(order), quantity: 1 }, palletTypes)[0], id };
    const type = required(palletTypes.get(palletType), 'a pallet type');
    const groups = [...groupBy(boxes, (box) => box.order)].map(([orderId, some]) => {
      const boxType = required(boxOf(orderOf(orderId), boxTypes), 'a box type');
      return { order: orderId, priority: orderOf(orderId).priority, some, boxType };
    });
    const packed = groups.flatMap(({ some }, item) => some.map((box) => ({ ...box, item })));
    const { bearsKg } = staticsOf(
      packed,
      groups.map(({ boxType }) => boxType),
      type,
      scenario.rules.minSupport,
    );
    return {
      id,
      direction,
      weightKg,
      contents: groups.map(({ some, boxType, ...share }) => ({
        ...share,
        quantity: some.length,
        weightKg: some.length * boxType.weightKg,
      })),
      pallet: { ...shapeOf(type, { heightMm, weightKg, bearsKg }), hasOpenCorner: hasOpenCorner(boxes, type) },
      cost: type.cost,
      boxes,
    };
  }
}

/** Finds the pallets in which the checker sees a fault, and those that hold more of an order than is ordered now. */
function outdatedPallets({ scenario, orders }: Lookups, plan: Plan): Set<string> {
  const faults = checkPlan(scenario, { ...plan, routes: [] }).filter(isPalletFault);
  const outdated = new Set(faults.flatMap(({ place }) => place.pallet ?? []));
  const spare = new Map([...orders].map(([id, order]) => [id, freightOf(order).quantity]));
  for (const pallet of plan.pallets.filter(({ id }) => !outdated.has(id))) {
    const needs = [...groupBy(pallet.boxes?.map((box) => box.order) ?? [pallet.order ?? ''], (order) => order)];
    if (needs.some(([order, units]) => units.length > (spare.get(order) ?? 0))) outdated.add(pallet.id);
    else for (const [order, units] of needs) spare.set(order, (spare.get(order) ?? 0) - units.length);
  }
  return outdated;
}

/**
 * Makes new pieces for some of a supplier's orders, without adding boxes to pallets that are already built. The pallets
 * are built for the `given` bodies, or else for those of the fleet.
 */
export function freshPieces(territory: Territory, dock: Dock, orders: readonly Order[], given?: Body[]): Piece[] {
  const { palletTypes, vehicleTypes } = territory.scenario;
  // A dispatcher may send any vehicle, so boxes are packed even for a dock that admits none.
  const admitted = vehicleTypes.filter(({ id, count, cargo }) => cargo && count > 0 && admits(dock, id));
  const bodies = given ?? (admitted.length > 0 ? admitted : vehicleTypes).flatMap((type) => bodyOf(type) ?? []);
  const boxOrders = orders.filter(({ boxType }) => boxType !== undefined && bodies.length > 0);
  const byDirection = [...groupBy(boxOrders, (order) => order.direction).values()];
  const sharers = byDirection.flatMap((some) => sharersAmong(territory, dock, some));
  const built = sharers.flatMap((some) => {
    const lot = lotMaker(territory)(dock, some, bodies);
    return builtPieces(lot, palletiseQuickly(lot.job).builds[0]);
  });
  const typesById = new Map(palletTypes.map((type) => [type.id, type]));
  return [...orders.flatMap((order) => readyPieces(order, typesById)), ...built];
}
