/** What a block can stand on in one space, and where in the space it goes. */
import { type Block, overlap } from './block.ts';
import { GRID_MM, locksOn } from './modular.ts';
import type { Pile } from './pile.ts';
import type { Space } from './spaces.ts';

/** A rectangle of a space's floor that box tops cover, wholly or nearly. */
export interface Ledge {
  x: number;
  y: number;
  xEnd: number;
  yEnd: number;
}

const MAX_LEDGES = 5;
/** Box tops that cover this share of the rectangle around them count as one ledge. */
const CLOSED_SHARE = 0.9;
/** A block is tried flush with the space's corner, flush with the ledge's corner, and in the middle of the ledge. */
const ALIGNMENTS = 3;

export class Footing {
  readonly ledges: Ledge[] = Array.from({ length: MAX_LEDGES }, () => ({ x: 0, y: 0, xEnd: 0, yEnd: 0 }));
  ledgeCount = 0;
  /** True when a block may stand anywhere in the space. */
  solid = true;
  private readonly tops: Block[] = [];
  private readonly space: Space;
  private readonly minSupport: number;
  private fromFarX = false;
  private fromFarY = false;

  /** The caller changes `space` in place, and `survey` reads it afresh each time. */
  constructor(space: Space, minSupport: number) {
    this.space = space;
    this.minSupport = minSupport;
  }

  survey({ blocks, deck }: Pile, oneCorner: boolean): void {
    const { space, tops, ledges } = this;
    this.fromFarX = !oneCorner && deck.length - space.xEnd < space.x;
    this.fromFarY = !oneCorner && deck.width - space.yEnd < space.y;
    this.solid = space.z === 0 || this.minSupport === 0;
    this.ledgeCount = 1;
    if (this.solid) return this.clip(ledges[0], space.x, space.y, space.xEnd, space.yEnd);
    tops.length = 0;
    let covered = 0;
    let x = space.xEnd;
    let y = space.yEnd;
    let xEnd = 0;
    let yEnd = 0;
    for (const block of blocks) {
      if (block.top !== space.z) continue;
      const area =
        overlap(block.x, block.xEnd, space.x, space.xEnd) * overlap(block.y, block.yEnd, space.y, space.yEnd);
      if (area === 0) continue;
      tops.push(block);
      covered += area;
      x = Math.min(x, block.x);
      y = Math.min(y, block.y);
      xEnd = Math.max(xEnd, block.xEnd);
      yEnd = Math.max(yEnd, block.yEnd);
    }
    if (covered === 0) this.ledgeCount = 0;
    this.clip(ledges[0], x, y, xEnd, yEnd);
    this.solid = covered === (space.xEnd - space.x) * (space.yEnd - space.y);
    if (covered >= CLOSED_SHARE * (ledges[0].xEnd - ledges[0].x) * (ledges[0].yEnd - ledges[0].y)) return;
    for (let i = 0; i < tops.length && this.ledgeCount < MAX_LEDGES; i++)
      this.clip(ledges[this.ledgeCount++], tops[i].x, tops[i].y, tops[i].xEnd, tops[i].yEnd);
  }

  /**
   * The most length that a row of boxes of `size` may have on a ledge of `length`, if its end boxes jut out, up to
   * `room`.
   */
  span(size: number, length: number, room: number): number {
    return Math.min(room, length + 2 * (1 - this.minSupport) * size) | 0;
  }

  mostInRow(size: number, length: number, room: number): number {
    const most = (this.span(size, length, room) / size) | 0;
    return most === 1 && length < this.minSupport * size ? 0 : most;
  }

  xFor(length: number, ledge: Ledge, alignment: number): number {
    return aligned(length, ledge.x, ledge.xEnd, this.space.x, this.space.xEnd, this.fromFarX, alignment);
  }

  yFor(width: number, ledge: Ledge, alignment: number): number {
    return aligned(width, ledge.y, ledge.yEnd, this.space.y, this.space.yEnd, this.fromFarY, alignment);
  }

  /** Moves the block to the first of its alignments at which it is supported. */
  align(block: Block, ledge: Ledge): boolean {
    for (let alignment = 0; alignment < ALIGNMENTS; alignment++) {
      block.x = this.xFor(block.nx * block.dx, ledge, alignment);
      block.y = this.yFor(block.ny * block.dy, ledge, alignment);
      if (this.supports(block, false)) return true;
    }
    return false;
  }

  /** Moves a block of modular boxes to the first point of the grid, from the space's corner, at which it locks. */
  alignOnGrid(block: Block, ledge: Ledge): boolean {
    const [firstX, lastX] = [Math.ceil(ledge.x / GRID_MM), Math.floor((ledge.xEnd - block.nx * block.dx) / GRID_MM)];
    const [firstY, lastY] = [Math.ceil(ledge.y / GRID_MM), Math.floor((ledge.yEnd - block.ny * block.dy) / GRID_MM)];
    for (let i = 0; i <= lastX - firstX; i++)
      for (let j = 0; j <= lastY - firstY; j++) {
        block.x = GRID_MM * (this.fromFarX ? lastX - i : firstX + i);
        block.y = GRID_MM * (this.fromFarY ? lastY - j : firstY + j);
        if (this.supports(block, true)) return true;
      }
    return false;
  }

  /** Whether each box of the block's lowest layer has enough support. */
  supports(block: Block, modular: boolean): boolean {
    if (modular) return locksOn(block, this.tops);
    if (this.solid) return true;
    const { x, y, dx, dy, xEnd, yEnd } = block;
    const needed = this.minSupport * dx * dy;
    for (let boxX = xEnd - dx; boxX >= x; boxX -= dx)
      for (let boxY = yEnd - dy; boxY >= y; boxY -= dy) {
        let area = 0;
        for (const top of this.tops)
          area += overlap(boxX, boxX + dx, top.x, top.xEnd) * overlap(boxY, boxY + dy, top.y, top.yEnd);
        if (area < needed) return false;
      }
    return true;
  }

  private clip(ledge: Ledge, x: number, y: number, xEnd: number, yEnd: number): void {
    ledge.x = Math.max(x, this.space.x);
    ledge.y = Math.max(y, this.space.y);
    ledge.xEnd = Math.min(xEnd, this.space.xEnd);
    ledge.yEnd = Math.min(yEnd, this.space.yEnd);
  }
}

function aligned(size: number, from: number, to: number, min: number, max: number, far: boolean, how: number): number {
  if (how === 0) return far ? max - size : min;
  const wanted = how === 2 ? (from + to - size) >> 1 : far ? to - size : from;
  return Math.max(min, Math.min(wanted, max - size));
}
