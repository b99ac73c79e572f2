/** The free room on a pallet as maximal spaces: the largest empty cuboids, which overlap each other. */
import { type Block, withRoom } from './block.ts';
import type { Deck } from './problem.ts';
import type { Style } from './style.ts';

export interface Space {
  x: number;
  y: number;
  z: number;
  xEnd: number;
  yEnd: number;
  top: number;
}

/** Each space is stored as six numbers: its near corner, and then its far corner. */
const STRIDE = 6;

export class Spaces {
  private cells = new Int32Array(16 * STRIDE);
  private end = 0;
  private pieces = new Int32Array(16 * STRIDE);
  private piecesEnd = 0;
  private readonly leastSide: number;
  private readonly leastHeight: number;

  /** A space that is narrower than `leastSide` or lower than `leastHeight` takes no box, and is dropped. */
  constructor(leastSide: number, leastHeight: number) {
    this.leastSide = leastSide;
    this.leastHeight = leastHeight;
  }

  reset(deck: Deck): void {
    this.cells.fill(0, 0, 3);
    this.cells[3] = deck.length;
    this.cells[4] = deck.width;
    this.cells[5] = deck.height;
    this.end = STRIDE;
  }

  copyFrom(other: Spaces): void {
    this.cells = withRoom(this.cells, other.end);
    this.end = other.end;
    for (let i = 0; i < other.end; i++) this.cells[i] = other.cells[i];
  }

  /**
   * Copies into `space` the space that is nearest a corner of the deck, or the largest of several such. Returns its
   * handle for `discard`, or -1 if no space is left.
   */
  next(deck: Deck, { climb, oneCorner }: Style, space: Space): number {
    const cells = this.cells;
    let best = -1;
    let bestDistance = Infinity;
    let bestVolume = 0;
    for (let at = 0; at < this.end; at += STRIDE) {
      const distance =
        (oneCorner
          ? cells[at] + cells[at + 1]
          : Math.min(cells[at], deck.length - cells[at + 3]) + Math.min(cells[at + 1], deck.width - cells[at + 4])) +
        climb * cells[at + 2];
      if (distance > bestDistance) continue;
      const volume = (cells[at + 3] - cells[at]) * (cells[at + 4] - cells[at + 1]) * (cells[at + 5] - cells[at + 2]);
      if (distance === bestDistance && volume <= bestVolume) continue;
      best = at;
      bestDistance = distance;
      bestVolume = volume;
    }
    if (best < 0) return best;
    space.x = cells[best];
    space.y = cells[best + 1];
    space.z = cells[best + 2];
    space.xEnd = cells[best + 3];
    space.yEnd = cells[best + 4];
    space.top = cells[best + 5];
    return best;
  }

  discard(handle: number): void {
    this.end -= STRIDE;
    for (let i = 0; i < STRIDE; i++) this.cells[handle + i] = this.cells[this.end + i];
  }

  /** Replaces each space that the block cuts by the parts of it on each side of the block. */
  subtract({ x, y, z, xEnd, yEnd, top }: Block): void {
    const { cells, leastSide, leastHeight } = this;
    this.piecesEnd = 0;
    for (let at = this.end - STRIDE; at >= 0; at -= STRIDE) {
      if (cells[at] >= xEnd || cells[at + 1] >= yEnd || cells[at + 2] >= top) continue;
      if (cells[at + 3] <= x || cells[at + 4] <= y || cells[at + 5] <= z) continue;
      if (x - cells[at] >= leastSide) this.cut(at, 3, x);
      if (y - cells[at + 1] >= leastSide) this.cut(at, 4, y);
      if (z - cells[at + 2] >= leastHeight) this.cut(at, 5, z);
      if (cells[at + 3] - xEnd >= leastSide) this.cut(at, 0, xEnd);
      if (cells[at + 4] - yEnd >= leastSide) this.cut(at, 1, yEnd);
      if (cells[at + 5] - top >= leastHeight) this.cut(at, 2, top);
      this.discard(at);
    }
    this.keepMaximalPieces();
  }

  private cut(at: number, face: number, position: number): void {
    const pieces = (this.pieces = withRoom(this.pieces, this.piecesEnd + STRIDE));
    for (let i = 0; i < STRIDE; i++) pieces[this.piecesEnd + i] = this.cells[at + i];
    pieces[this.piecesEnd + face] = position;
    this.piecesEnd += STRIDE;
  }

  private keepMaximalPieces(): void {
    const { pieces, piecesEnd } = this;
    const cells = (this.cells = withRoom(this.cells, this.end + piecesEnd));
    for (let at = 0; at < piecesEnd; at += STRIDE) {
      if (liesIn(pieces, at, pieces, at + STRIDE, piecesEnd) || liesIn(pieces, at, cells, 0, this.end)) continue;
      for (let i = 0; i < STRIDE; i++) cells[this.end++] = pieces[at + i];
    }
  }
}

function liesIn(inner: Int32Array, at: number, outer: Int32Array, from: number, to: number): boolean {
  for (let i = from; i < to; i += STRIDE)
    if (
      outer[i] <= inner[at] &&
      outer[i + 1] <= inner[at + 1] &&
      outer[i + 2] <= inner[at + 2] &&
      outer[i + 3] >= inner[at + 3] &&
      outer[i + 4] >= inner[at + 4] &&
      outer[i + 5] >= inner[at + 5]
    )
      return true;
  return false;
}
