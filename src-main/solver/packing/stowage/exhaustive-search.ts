/**
 * A complete search for trips with few pallets. It finds a layout or proves that there is none, unless it runs out of
 * steps. Every pallet stands as far forward and left as the choices so far allow. The search looks for a rule that
 * these positions break, and branches on the ways to obey that rule.
 */
import type { VehicleType } from '../../../domain/scenario.ts';
import { someStacking, type Steps } from './every-stacking.ts';
import { turnsOf } from './floor-grid.ts';
import { Gaps } from './gaps.ts';
import { type Lever, leversOf, pieceToSlide } from './levers.ts';
import type { Manifest } from './manifest.ts';
import { layoutOf } from './moves.ts';
import { isUnder, meet, type Piece, piecesOf, staysFor } from './piece.ts';

/** The sides of a pallet on which another can lie. `side ^ 1` is the opposite side, and `side >> 1` is the axis. */
const [BEHIND, AHEAD, RIGHT, LEFT] = [0, 1, 2, 3];
const SIDES = [RIGHT, LEFT, BEHIND, AHEAD];
const EXITS = [BEHIND, LEFT, RIGHT];
const UNCHOSEN = -1;

/** The constraints on positions along the body, and those on positions across it. */
type Axes = readonly [Gaps, Gaps];

export function searchExhaustively(manifest: Manifest, type: VehicleType, limit: number): Piece[] | 'none' | 'unknown' {
  const pieces = piecesOf(manifest);
  const steps = { left: limit };
  let inconclusive = false;
  const canBeMoved = (): boolean => {
    // The search ignores that pallets of one stop can block each other, which happens only under side curtains. So a
    // placement that fails here leaves the search without a proof.
    const found = layoutOf(pieces, manifest.stops, type.access) !== undefined;
    inconclusive ||= !found;
    return found;
  };
  const place = (): boolean => new Placing(manifest, type, pieces, steps, canBeMoved).run();
  if (someStacking(manifest, pieces, steps, place)) return pieces;
  return inconclusive || steps.left < 0 ? 'unknown' : 'none';
}

/** Places the pieces of one stacking. */
class Placing {
  private readonly manifest: Manifest;
  private readonly type: VehicleType;
  private readonly levers: Lever[];
  private readonly steps: Steps;
  private readonly accept: () => boolean;
  /**
   * Bases come before what stands on them. At any depth of the search, only the first `placed` have been given a turn.
   */
  private readonly pieces: Piece[];
  /** For each piece, the side that must be clear when it moves. */
  private readonly exits: number[];

  constructor(manifest: Manifest, type: VehicleType, pieces: Piece[], steps: Steps, accept: () => boolean) {
    this.manifest = manifest;
    this.type = type;
    this.levers = leversOf(type, manifest.body);
    this.steps = steps;
    this.accept = accept;
    const area = ({ pallet }: Piece): number => pallet.long * pallet.short;
    this.pieces = pieces.toSorted((a, b) => a.z - b.z || area(b) - area(a) || a.rank - b.rank);
    this.exits = pieces.map(() => (type.access === 'rear' ? BEHIND : UNCHOSEN));
    steps.left -= pieces.length;
  }

  run(): boolean {
    const { lengthMm, widthMm } = this.manifest.body;
    const within = (size: number): Gaps => Gaps.within(this.pieces.map(({ pallet }) => size - pallet.short));
    return this.mend([within(lengthMm), within(widthMm)], 0);
  }

  private mend(axes: Axes, placed: number): boolean {
    if (this.steps.left-- <= 0) return false;
    let slide: { axis: number; piece: number } | undefined;
    for (const lever of this.levers) {
      const piece = pieceToSlide(lever, this.manifest, this.pieces, axes[lever.axis], placed);
      if (piece === 'hopeless') return false;
      if (piece !== 'holds') slide ??= { axis: lever.axis, piece };
    }
    for (let i = 0; i < placed; i++) {
      this.pieces[i].x = axes[0].lowest(i);
      this.pieces[i].y = axes[1].lowest(i);
    }
    const clash = this.tightestClash(axes, placed);
    if (clash) return this.separate(axes, placed, clash[0], clash[1]);
    const blocked = this.type.access === 'side' ? this.firstBlocked(placed) : UNCHOSEN;
    if (blocked !== UNCHOSEN) return this.chooseExit(axes, placed, blocked);
    if (placed < this.pieces.length) return this.turnNext(axes, placed);
    return slide ? this.halveRun(axes, placed, slide.axis, slide.piece) : this.accept();
  }

  private turnNext([along, across]: Axes, i: number): boolean {
    const { lengthMm, widthMm } = this.manifest.body;
    const piece = this.pieces[i];
    const base = piece.base ? this.pieces.indexOf(piece.base) : along.wall;
    const twin = this.pieces.findLastIndex((other, j) => j < i && this.areTwins(piece, other));
    for (const { dx, dy } of turnsOf(piece.pallet, lengthMm, widthMm)) {
      let x = along.with(base, i, 0)?.with(i, base, dx - (piece.base?.dx ?? lengthMm));
      let y = across.with(base, i, 0)?.with(i, base, dy - (piece.base?.dy ?? widthMm));
      // Where two layouts are mirror images, or differ only by a swap of interchangeable pallets, one is searched.
      if (twin >= 0) x = x?.with(twin, i, 0);
      if (i === 0) y = y?.with(i, across.wall, 0 - ((widthMm - dy) >> 1));
      piece.dx = dx;
      piece.dy = dy;
      if (x && y && this.mend([x, y], i + 1)) return true;
    }
    return false;
  }

  private areTwins(a: Piece, b: Piece): boolean {
    if (a.pickup !== b.pickup || a.rank !== b.rank || a.base !== b.base) return false;
    if (a.pallet.footprint !== b.pallet.footprint) return false;
    if (this.levers.length > 0 && a.pallet.weightKg !== b.pallet.weightKg) return false;
    return !this.pieces.some(({ base }) => base === a || base === b);
  }

  /** Of the pairs of pieces that overlap or block each other, finds the pair with the fewest ways to be separated. */
  private tightestClash(axes: Axes, placed: number): [number, number] | undefined {
    let tightest: [number, number] | undefined;
    let fewest = Infinity;
    for (let j = placed - 1; j > 0; j--) {
      for (let i = 0; i < j; i++) {
        const ways = this.waysApart(axes, i, j);
        if (ways >= fewest) continue;
        fewest = ways;
        tightest = [i, j];
      }
    }
    return tightest;
  }

  /** On how many sides of piece `i` piece `j` could still lie. Returns Infinity if the two do not clash. */
  private waysApart(axes: Axes, i: number, j: number): number {
    const a = this.pieces[i];
    const b = this.pieces[j];
    if (!meet(a, b, this.manifest.stops) || isUnder(a, b)) return Infinity;
    let ways = 0;
    for (const side of SIDES) {
      if (!this.mayLie(i, j, side)) continue;
      if (lies(a, b, side)) return Infinity;
      const gap = gapFor(a, b, side);
      if (side & 1 ? axes[side >> 1].allows(j, i, gap) : axes[side >> 1].allows(i, j, gap)) ways++;
    }
    return ways;
  }

  /** Whether piece `j` may lie on that side of piece `i` without either of them blocking the other's exit. */
  private mayLie(i: number, j: number, side: number): boolean {
    const { pieces, exits, manifest } = this;
    if (exits[i] === side && staysFor(pieces[i], pieces[j], manifest.stops)) return false;
    return exits[j] !== (side ^ 1) || !staysFor(pieces[j], pieces[i], manifest.stops);
  }

  private separate(axes: Axes, placed: number, i: number, j: number): boolean {
    const untried = [...axes];
    for (const side of SIDES) {
      if (!this.mayLie(i, j, side)) continue;
      const axis = side >> 1;
      const [from, to] = side & 1 ? [j, i] : [i, j];
      const gap = gapFor(this.pieces[i], this.pieces[j], side);
      const apart = untried[axis].with(from, to, gap);
      if (apart && this.mend(axis === 0 ? [apart, untried[1]] : [untried[0], apart], placed)) return true;
      const otherwise = untried[axis].with(to, from, 1 - gap);
      if (!otherwise) break;
      untried[axis] = otherwise;
    }
    return false;
  }

  private firstBlocked(placed: number): number {
    const aboard = this.pieces.slice(0, placed);
    const blocks = (piece: Piece, other: Piece, exit: number): boolean =>
      staysFor(piece, other, this.manifest.stops) &&
      SIDES.every((side) => lies(piece, other, side) === (side === exit));
    return aboard.findIndex((piece) => EXITS.every((exit) => aboard.some((other) => blocks(piece, other, exit))));
  }

  private chooseExit(axes: Axes, placed: number, i: number): boolean {
    for (const exit of EXITS) {
      this.exits[i] = exit;
      if (this.mend(axes, placed)) return true;
    }
    this.exits[i] = UNCHOSEN;
    return false;
  }

  private halveRun(axes: Axes, placed: number, axis: number, i: number): boolean {
    const gaps = axes[axis];
    const middle = (gaps.lowest(i) + gaps.highest(i)) >> 1;
    const halves = [gaps.with(gaps.wall, i, middle + 1), gaps.with(i, gaps.wall, 0 - middle)];
    return halves.some((half) => half && this.mend(axis === 0 ? [half, axes[1]] : [axes[0], half], placed));
  }
}

/** Whether `b` lies wholly on that side of `a`. */
function lies(a: Piece, b: Piece, side: number): boolean {
  if (side === BEHIND) return b.x >= a.x + a.dx;
  if (side === AHEAD) return a.x >= b.x + b.dx;
  return side === RIGHT ? b.y >= a.y + a.dy : a.y >= b.y + b.dy;
}

function gapFor(a: Piece, b: Piece, side: number): number {
  const first = side & 1 ? b : a;
  return side >> 1 ? first.dy : first.dx;
}
