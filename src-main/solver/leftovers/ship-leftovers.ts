import { groupBy, sortedBy } from '../../domain/collections.ts';
import type { Budget } from '../budget.ts';
import { freshPieces } from '../editing/plan-pieces.ts';
import { carriersBody } from '../freight/consignments.ts';
import type { Shipment } from '../problem/carriers.ts';
import type { Dock } from '../problem/dock.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { type Piece, priorityOf } from '../problem/piece.ts';
import type { Day } from '../solution/day.ts';
import { asOrder, leftoversOf, withShipments } from './leftover.ts';

/** A piece is offered to this many of its supplier's latest shipments before it starts a new one. */
const OPEN_SHIPMENTS = 4;

/**
 * Gives carriers what the search has left behind, and returns all the plan's shipments. The search ships either all of a
 * supplier's freight in one direction or none of it. That misses a single pallet that fits no vehicle, and an order beside
 * others that a carrier would bring too late. Unless `dividing`, each supplier's rest goes in one shipment or stays behind.
 */
export function shipLeftovers(
  day: Day,
  routes: readonly Itinerary[],
  shipments: readonly Shipment[],
  dividing: boolean,
  budget: Budget,
): readonly Shipment[] {
  const { territory } = day;
  const { carriers, scenario } = territory;
  if (!scenario.carriers?.length) return shipments;
  const orders = leftoversOf(day, withShipments(routes, shipments))
    .map(asOrder)
    .filter((order) => carriers.mayTake(territory.dockOf(order.supplier), order));
  let all = shipments;
  for (const some of groupBy(orders, ({ supplier, direction }) => `${direction} ${supplier}`).values()) {
    const [{ supplier, direction }] = some;
    if (budget.spent() && some.some(({ boxType }) => boxType !== undefined)) continue;
    const dock = territory.dockOf(supplier);
    const pieces = freshPieces(territory, dock, some, [carriersBody(territory, dock, direction)]);
    const own = all.filter((shipment) => shipment.dock === dock && shipment.direction === direction);
    const together = carriers.cheapest(dock, [...own.flatMap((shipment) => shipment.pieces), ...pieces]);
    const after = together ? [together] : dividing ? divided(day, dock, own, pieces) : own;
    all = [...all.filter((shipment) => !own.includes(shipment)), ...after];
  }
  return all;
}

/**
 * Puts each piece into the first shipment that takes it, the most urgent piece first and then the heaviest. Where a
 * supplier may have only one visit, it has only one shipment.
 */
function divided({ territory }: Day, dock: Dock, own: readonly Shipment[], pieces: readonly Piece[]): Shipment[] {
  const { carriers, scenario } = territory;
  const shipments = [...own];
  const heaviestFirst = sortedBy(pieces, ({ weightKg }) => -weightKg);
  for (const piece of sortedBy(heaviestFirst, (one) => -priorityOf(one))) {
    const end = shipments.length + Number(shipments.length === 0 || scenario.rules.splitVisits !== 'never');
    for (let at = Math.max(0, shipments.length - OPEN_SHIPMENTS); at < end; at++) {
      const grown = carriers.cheapest(dock, [...(shipments.at(at)?.pieces ?? []), piece]);
      if (!grown) continue;
      shipments[at] = grown;
      break;
    }
  }
  return shipments;
}
