import { canCarry, type Flow, type Manifest, type Pallet } from './manifest.ts';
import type { Spot } from './spot.ts';

/**
 * A pallet on one trip, with a position of its own. The searches that move single pallets use pieces in place of
 * stacks.
 */
export interface Piece extends Spot {
  pallet: Pallet;
  pickup: boolean;
  rank: number;
  /** The piece that this one stands on, or undefined if it stands on the floor. */
  base: Piece | undefined;
  z: number;
}

function pieceOf(pallet: Pallet, pickup: boolean, rank: number): Piece {
  return { pallet, pickup, rank, base: undefined, x: 0, y: 0, z: 0, dx: pallet.short, dy: pallet.short };
}

/** All the trip's pallets, not yet placed. */
export function piecesOf({ deliveries, pickups }: Manifest): Piece[] {
  const listed = (flow: Flow, pickup: boolean): Piece[] =>
    flow.pallets.slice(0, flow.count).map((pallet, i) => pieceOf(pallet, pickup, flow.ranks[i]));
  return [...listed(deliveries, false), ...listed(pickups, true)];
}

export function isAboard({ pickup, rank }: Piece, leg: number, stops: number): boolean {
  return pickup ? leg > rank : leg < stops - rank;
}

/** Whether the two are aboard together on some leg. */
export function meet(a: Piece, b: Piece, stops: number): boolean {
  return a.pickup === b.pickup || a.rank + b.rank < stops - 1;
}

/** Whether `other` stays where it is throughout the stop at which `moving` leaves or enters. */
export function staysFor(moving: Piece, other: Piece, stops: number): boolean {
  return moving.pickup === other.pickup ? other.rank < moving.rank : meet(moving, other, stops);
}

export function mayStandOn(piece: Piece, base: Piece, roofMm: number): boolean {
  if (piece === base || piece.pickup !== base.pickup || piece.rank < base.rank) return false;
  return canCarry(base.pallet, piece.pallet, roofMm);
}

/** Whether `lower` is somewhere under `upper`. */
export function isUnder(lower: Piece, upper: Piece): boolean {
  for (let base = upper.base; base; base = base.base) if (base === lower) return true;
  return false;
}
