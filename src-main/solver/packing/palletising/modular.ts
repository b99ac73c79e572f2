/**
 * Modular boxes, such as small load carriers, lock into each other. Each stands on the deck's grid with its whole base
 * supported, and of it and each box right under it, one's footprint lies within the other's.
 */
import { type Block, overlap } from './block.ts';
import type { PackedBox } from './job.ts';

export const GRID_MM = 100;

export const isOnGrid = (mm: number): boolean => mm % GRID_MM === 0;

/** Bits that say which of two spans lies within the other. Equal spans have both bits. */
const [UPPER_WITHIN, LOWER_WITHIN] = [1, 2];

function nesting(upper: number, upperSize: number, lower: number, lowerSize: number): number {
  const [start, end] = [upper - lower, upper + upperSize - lower - lowerSize];
  return (start >= 0 && end <= 0 ? UPPER_WITHIN : 0) | (start <= 0 && end >= 0 ? LOWER_WITHIN : 0);
}

export const nests = (upper: PackedBox, lower: PackedBox): boolean =>
  (nesting(upper.x, upper.dx, lower.x, lower.dx) & nesting(upper.y, upper.dy, lower.y, lower.dy)) !== 0;

/** The bits that all overlapping pairs of two rows of boxes share, over the stretch that both rows cover. */
function nestingOfRows(upper: number, upperSize: number, lower: number, lowerSize: number, end: number): number {
  let shared = UPPER_WITHIN | LOWER_WITHIN;
  for (let at = Math.max(upper, lower); at < end && shared !== 0;) {
    const [above, below] = [at - ((at - upper) % upperSize), at - ((at - lower) % lowerSize)];
    shared &= nesting(above, upperSize, below, lowerSize);
    at = Math.min(above + upperSize, below + lowerSize);
  }
  return shared;
}

/** Whether a block of modular boxes may stand where it is. `tops` are the blocks that end at its level. */
export function locksOn(block: Block, tops: readonly Block[]): boolean {
  const { x, y, dx, dy, xEnd, yEnd } = block;
  if (!isOnGrid(x) || !isOnGrid(y) || (block.nx > 1 && !isOnGrid(dx)) || (block.ny > 1 && !isOnGrid(dy))) return false;
  if (block.z === 0) return true;
  let supported = 0;
  for (const top of tops) {
    const area = overlap(x, xEnd, top.x, top.xEnd) * overlap(y, yEnd, top.y, top.yEnd);
    if (area === 0) continue;
    const along = nestingOfRows(x, dx, top.x, top.dx, Math.min(xEnd, top.xEnd));
    if ((along & nestingOfRows(y, dy, top.y, top.dy, Math.min(yEnd, top.yEnd))) === 0) return false;
    supported += area;
  }
  return supported === (xEnd - x) * (yEnd - y);
}
