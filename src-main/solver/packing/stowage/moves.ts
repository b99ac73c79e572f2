/** Turns placed pallets into the places and the order of moves at each stop. */
import type { VehicleType } from '../../../domain/scenario.ts';
import type { Layout, Place } from './load.ts';
import { isAboard, type Piece } from './piece.ts';
import { inLane, inRow } from './spot.ts';

type Access = VehicleType['access'];

/** Returns undefined if some pallet cannot be reached when it has to move. */
export function layoutOf(pieces: readonly Piece[], stops: number, access: Access): Layout | undefined {
  const rearFirst = pieces.toSorted((a, b) => b.x + b.dx / 2 - (a.x + a.dx / 2) || b.y - a.y || b.z - a.z);
  const layout: Layout = [];
  for (let stop = 0; stop < stops; stop++) {
    const staying = rearFirst.filter((piece) => isAboard(piece, stop, stops) && isAboard(piece, stop + 1, stops));
    const leaving = rearFirst.filter(({ pickup, rank }) => !pickup && rank === stops - 1 - stop);
    const entering = rearFirst.filter(({ pickup, rank }) => pickup && rank === stop);
    const unload = orderOfLeaving(leaving, staying, access);
    // Loading is unloading run backwards.
    const load = orderOfLeaving(entering, staying, access)?.reverse();
    if (!unload || !load) return undefined;
    layout.push({ unload, load });
  }
  return layout;
}

/** Taking a pallet out never blocks another, so it is safe to take any that can move. */
function orderOfLeaving(leaving: Piece[], staying: Piece[], access: Access): Place[] | undefined {
  const order: Place[] = [];
  const waiting = [...leaving];
  while (waiting.length > 0) {
    const aboard = [...staying, ...waiting];
    const next = waiting.findIndex((piece) => canMove(piece, aboard, access));
    if (next < 0) return undefined;
    const [{ pallet, x, y, z, dx, dy }] = waiting.splice(next, 1);
    order.push({ pallet: pallet.index, x, y, z, dx, dy });
  }
  return order;
}

function canMove(place: Piece, aboard: Piece[], access: Access): boolean {
  let [rear, left, right] = [true, true, true];
  for (const other of aboard) {
    if (inLane(place, other) && inRow(place, other)) {
      if (other.z > place.z) return false;
    } else if (inLane(place, other)) rear &&= other.x < place.x;
    else if (inRow(place, other) && other.y < place.y) left = false;
    else if (inRow(place, other)) right = false;
  }
  return access === 'any' || rear || (access === 'side' && (left || right));
}
