import { sortedBy, sum } from '../../domain/collections.ts';
import type { Shipment } from '../problem/carriers.ts';
import type { Dock } from '../problem/dock.ts';
import { type Piece, priorityOf } from '../problem/piece.ts';
import type { Territory } from '../problem/territory.ts';

/** A piece is offered to this many of its supplier's latest shipments before it starts a new one. */
const OPEN_SHIPMENTS = 4;

export const costOfShipments = (shipments: readonly Shipment[]): number => sum(shipments, ({ cost }) => cost);
export const piecesIn = (shipments: readonly Shipment[]): number => sum(shipments, ({ pieces }) => pieces.length);

/**
 * Gives a plan's shipments with these pieces added, which have one supplier and one direction. They go in one shipment
 * with whatever that supplier ships already, if some rate admits it. If none does and `dividing` is set, they go in
 * several. Pieces that find no shipment are left out.
 */
export function withShipped(
  territory: Territory,
  all: readonly Shipment[],
  dock: Dock,
  pieces: readonly Piece[],
  dividing: boolean,
): readonly Shipment[] {
  const own = all.filter((shipment) => shipment.dock === dock && shipment.direction === pieces.at(0)?.direction);
  const together = territory.carriers.cheapest(dock, [...own.flatMap((shipment) => shipment.pieces), ...pieces]);
  if (!together && !dividing) return all;
  // Full shipments are cheapest under most tariffs, but the last piece may push one into a far dearer carrier's rates.
  const ways = together ? [[together]] : [true, false].map((fills) => divided(territory, dock, own, pieces, fills));
  const [best] = ways.sort((a, b) => piecesIn(b) - piecesIn(a) || costOfShipments(a) - costOfShipments(b));
  return [...all.filter((shipment) => !own.includes(shipment)), ...best];
}

/**
 * Puts each piece into the first shipment that takes it, the most urgent piece first and then the heaviest. Unless it
 * `fills` them, a piece joins none for more than it would cost alone. Where a supplier may have only one visit, it has
 * only one shipment.
 */
function divided(
  { carriers, scenario }: Territory,
  dock: Dock,
  own: readonly Shipment[],
  pieces: readonly Piece[],
  fills: boolean,
): Shipment[] {
  const shipments = [...own];
  const heaviestFirst = sortedBy(pieces, ({ weightKg }) => -weightKg);
  for (const piece of sortedBy(heaviestFirst, (one) => -priorityOf(one))) {
    const mayStart = shipments.length === 0 || scenario.rules.splitVisits !== 'never';
    const alone = mayStart ? carriers.cheapest(dock, [piece]) : undefined;
    let at = Math.max(0, shipments.length - OPEN_SHIPMENTS);
    for (; at < shipments.length; at++) {
      const grown = carriers.cheapest(dock, [...shipments[at].pieces, piece]);
      if (!grown || (!fills && alone && grown.cost - shipments[at].cost > alone.cost)) continue;
      shipments[at] = grown;
      break;
    }
    if (at === shipments.length && alone) shipments.push(alone);
  }
  return shipments;
}
