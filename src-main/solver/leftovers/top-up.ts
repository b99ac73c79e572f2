import { byId, groupBy, required } from '../../domain/collections.ts';
import { type Order, type PalletType, transportOf } from '../../domain/scenario.ts';
import type { Budget } from '../budget.ts';
import { bodyOf, type Lot, lotMaker } from '../freight/consignments.ts';
import { builtPieces } from '../freight/options.ts';
import { kinOf } from '../freight/sharing.ts';
import type { Day } from '../solution/day.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import type { Shipment } from '../problem/carriers.ts';
import type { Dock } from '../problem/dock.ts';
import { type Piece, readyPieces } from '../problem/piece.ts';
import { builtPalletOf } from '../packing/palletising/bearing.ts';
import type { Body, BuiltPallet } from '../packing/palletising/job.ts';
import { palletiseQuickly } from '../packing/palletising/palletise.ts';
import { Random } from '../random.ts';
import { Inserter } from '../search/inserter.ts';
import { Solution } from '../solution/solution.ts';
import { asOrder, type Leftover, leftoversOf, withShipments } from './leftover.ts';

/** With more routes than this, the deeper search for a layout would take too long for each pallet offered. */
const MAX_THOROUGH_ROUTES = 12;

/**
 * Makes a last try to place freight left behind, the most urgent first. The route search moves pallets as they were built;
 * here leftover boxes are packed again for each vehicle that may have room, down to a part of a pallet.
 * Returns the same array if nothing more could be placed.
 */
export function topUp(
  day: Day,
  routes: readonly Itinerary[],
  budget: Budget,
  shipments: readonly Shipment[] = [],
): readonly Itinerary[] {
  const mayRoute = ({ order }: Leftover): boolean =>
    transportOf(day.territory.dockOf(order.supplier).supplier, order.direction) !== 'carrier';
  const leftovers = leftoversOf(day, withShipments(routes, shipments))
    .filter(mayRoute)
    .sort((a, b) => b.order.priority - a.order.priority);
  if (leftovers.length === 0) return routes;
  const filler = new Filler(day, routes, shipments, budget);
  const lots = groupBy(leftovers.map(asOrder), (order) => kinOf(day.territory, order));
  for (const orders of lots.values()) if (!budget.spent()) filler.offer(orders);
  return filler.placedAny ? filler.solution.snapshot() : routes;
}

class Filler {
  readonly solution: Solution;
  placedAny = false;
  private readonly day: Day;
  private readonly shipments: readonly Shipment[];
  private readonly budget: Budget;
  private readonly inserter: Inserter;
  private readonly lotOf: ReturnType<typeof lotMaker>;
  private readonly palletTypes: Map<string, PalletType>;

  constructor(day: Day, routes: readonly Itinerary[], shipments: readonly Shipment[], budget: Budget) {
    this.shipments = shipments;
    this.day = day;
    this.budget = budget;
    this.solution = new Solution(day, routes);
    this.inserter = new Inserter(this.solution, new Random(0));
    this.inserter.thorough = routes.length <= MAX_THOROUGH_ROUTES;
    this.lotOf = lotMaker(day.territory);
    this.palletTypes = byId(day.territory.scenario.palletTypes);
  }

  /** The orders share a supplier and a direction, and their boxes may share pallets. */
  offer(orders: Order[]): void {
    const { territory } = this.day;
    const dock = territory.dockOf(orders[0].supplier);
    for (const order of orders) this.placeAll(dock, readyPieces(order, this.palletTypes));
    const ids = new Set(orders.map(({ id }) => id));
    const boxOrders = territory.ordersAt(dock).filter(({ id, boxType }) => boxType !== undefined && ids.has(id));
    for (const vehicle of boxOrders.length > 0 ? territory.vehicles : []) {
      const body = territory.mayServe(vehicle, dock, 1) && bodyOf(vehicle.type);
      while (body && !this.budget.spent() && this.placeBoxes(dock, boxOrders, body));
    }
  }

  /** Packs the boxes that are left for this body, and returns whether it placed any of them. */
  private placeBoxes(dock: Dock, orders: Order[], body: Body): boolean {
    const left = leftoversOf(this.day, withShipments(this.solution.routes, this.shipments), orders).map(asOrder);
    if (left.length === 0) return false;
    const lot = this.lotOf(dock, left, [body]);
    const [build] = palletiseQuickly(lot.job).builds;
    if (build.pallets.length === 0) return false;
    if (this.placeAll(dock, builtPieces(lot, build)) > 0) return true;
    const [pallet] = build.pallets;
    let [fits, fails] = [0, pallet.boxes.length];
    for (let boxes = 1; fails - fits > 1; boxes = (fits + fails) >> 1) {
      if (this.moveFor(dock, firstBoxesOf(pallet, boxes, lot))) fits = boxes;
      else fails = boxes;
    }
    return fits > 0 && this.placeAll(dock, [firstBoxesOf(pallet, fits, lot)]) > 0;
  }

  /** Places the pieces in turn until one finds no place, and returns how many were placed. */
  private placeAll(dock: Dock, pieces: readonly Piece[]): number {
    let placed = 0;
    for (; placed < pieces.length && !this.budget.spent(); placed++) {
      const move = this.moveFor(dock, pieces[placed]);
      if (!move) break;
      move();
    }
    this.placedAny ||= placed > 0;
    return placed;
  }

  /** Finds a move that adds the piece to a stop that its supplier has already, or else gives it a stop of its own. */
  private moveFor(dock: Dock, piece: Piece): (() => void) | undefined {
    const { day, solution, inserter } = this;
    let visited = false;
    for (const [slot, { vehicle, stops }] of solution.routes.entries()) {
      for (const [index, stop] of stops.entries()) {
        if (stop.site !== dock.site) continue;
        visited = true;
        const grown = day.stop(stop.dock, [...stop.pieces, piece], stop.option);
        const longer = stops.with(index, grown);
        if (day.evaluator.costOf(vehicle, longer, inserter.thorough) === Infinity) continue;
        if (!solution.docksAllow(slot, { vehicle, stops: longer })) continue;
        return () => {
          solution.take(slot).stops[index] = grown;
          solution.put(slot, true);
        };
      }
    }
    if (visited && day.territory.scenario.rules.splitVisits === 'never') return undefined;
    const insertion = inserter.findValid(day.stop(dock, [piece], 0));
    return insertion && (() => void solution.insert(insertion, true));
  }
}

/** Boxes are listed in placing order, so any number of them from the start make a sound pallet too. */
function firstBoxesOf(pallet: BuiltPallet, count: number, lot: Lot): Piece {
  const { boxes, palletTypes, minSupport } = lot.job;
  const type = required(
    palletTypes.find(({ id }) => id === pallet.palletType),
    'a pallet type',
  );
  const part = builtPalletOf(
    pallet.boxes.slice(0, count),
    boxes.map((item) => item.type),
    type,
    minSupport,
  );
  return builtPieces(lot, { pallets: [part], cost: type.cost })[0];
}
