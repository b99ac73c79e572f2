/** The first half of the exhaustive search, which decides which pallet stands on which. */
import type { Body, Manifest } from './manifest.ts';
import { isAboard, isUnder, mayStandOn, type Piece } from './piece.ts';

/** The work that a search may still do. */
export interface Steps {
  left: number;
}

/**
 * Tries every way to stack the pieces, until `accept` returns true for one. It sets each piece's `base` and `z`, within
 * the limits of bearing, roof, levels and floor area. Several pieces may stand side by side on one base.
 */
export function someStacking(manifest: Manifest, pieces: Piece[], steps: Steps, accept: () => boolean): boolean {
  const { stops, body } = manifest;
  const bases = pieces.map((piece) => pieces.filter((base) => mayStandOn(piece, base, body.heightMm)));
  // Pieces with the fewest possible bases come first, so that a floor that is too small is noticed early.
  const order = [...pieces.keys()].sort((a, b) => bases[a].length - bases[b].length);
  const free = new Array<number>(stops + 1).fill(manifest.floorArea());

  function takeFloor(piece: Piece, sign: number): boolean {
    const area = sign * manifest.areaOf(piece.pallet);
    for (let leg = 0; leg <= stops; leg++) if (isAboard(piece, leg, stops)) free[leg] -= area;
    return free.every((left) => left >= 0);
  }

  function decide(depth: number): boolean {
    if (steps.left-- <= 0) return false;
    if (depth === pieces.length) {
      for (const piece of pieces) piece.z = heightUnder(piece);
      return accept();
    }
    const piece = pieces[order[depth]];
    for (const base of bases[order[depth]]) {
      if (isUnder(piece, base)) continue;
      piece.base = base;
      if (isSound(piece, pieces, body) && decide(depth + 1)) return true;
    }
    piece.base = undefined;
    if (takeFloor(piece, 1) && decide(depth + 1)) return true;
    takeFloor(piece, -1);
    return false;
  }

  return decide(0);
}

function heightUnder({ base }: Piece): number {
  return base ? heightUnder(base) + base.pallet.heightMm : 0;
}

const levelOf = ({ base }: Piece): number => (base ? levelOf(base) + 1 : 1);

/** Checks the stack that `added` has just joined. */
function isSound(added: Piece, pieces: Piece[], { heightMm: roofMm, maxLevels }: Body): boolean {
  for (let base = added.base; base; base = base.base) {
    let kg = 0;
    let area = 0;
    for (const piece of pieces) {
      if (!isUnder(base, piece)) continue;
      if (heightUnder(piece) + piece.pallet.heightMm > roofMm) return false;
      if (maxLevels && levelOf(piece) > maxLevels) return false;
      kg += piece.pallet.weightKg;
      if (piece.base === base) area += piece.pallet.long * piece.pallet.short;
    }
    if (kg > base.pallet.bearsKg || area > base.pallet.long * base.pallet.short) return false;
  }
  return true;
}
