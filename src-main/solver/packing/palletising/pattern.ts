import { contact } from './bearing.ts';
import { Block } from './block.ts';
import type { PackedBox } from './job.ts';
import type { Deck, Problem } from './problem.ts';

/** What one pallet carries. It never changes, so one pattern may stand for several pallets. */
export interface Pattern {
  deck: Deck;
  blocks: Block[];
  /** The number of boxes of each item. */
  counts: Int32Array;
}

export function patternOf(deck: Deck, blocks: Block[], items: number): Pattern {
  const counts = new Int32Array(items);
  for (const block of blocks) counts[block.item] += block.boxes;
  return { deck, blocks, counts };
}

export function worthOf(counts: Int32Array, values: ArrayLike<number>): number {
  let worth = 0;
  for (let item = 0; item < counts.length; item++) worth += counts[item] * values[item];
  return worth;
}

export function countsOf(patterns: readonly Pattern[], items: number): Int32Array {
  const counts = new Int32Array(items);
  for (const pattern of patterns) for (let item = 0; item < items; item++) counts[item] += pattern.counts[item];
  return counts;
}

export function fitsIn(boxes: Int32Array, { counts }: Pattern): boolean {
  for (let item = 0; item < counts.length; item++) if (counts[item] > boxes[item]) return false;
  return true;
}

export const holdsAll = ({ counts }: Pattern, boxes: Int32Array): boolean =>
  counts.every((count, item) => count === boxes[item]);

export const areAlike = (a: Pattern, b: Pattern): boolean =>
  a.deck.type === b.deck.type &&
  a.blocks.length === b.blocks.length &&
  a.blocks.every((block, i) => block.equals(b.blocks[i]));

export function takeFrom(boxes: Int32Array, { counts }: Pattern): void {
  for (let item = 0; item < counts.length; item++) boxes[item] -= counts[item];
}

/** Lists the pattern's boxes with the lowest first. `item` indexes the problem's items. */
export function boxesOf({ blocks }: Pattern): PackedBox[] {
  const boxes: PackedBox[] = [];
  for (const { item, x, y, z, dx, dy, dz, nx, ny, nz } of blocks)
    for (let k = 0; k < nz; k++)
      for (let i = 0; i < nx; i++)
        for (let j = 0; j < ny; j++) boxes.push({ item, x: x + i * dx, y: y + j * dy, z: z + k * dz, dx, dy, dz });
  return boxes.sort((a, b) => a.z - b.z);
}

/** Takes off those of the `surplus` boxes that nothing rests on, and subtracts them from `surplus`. */
export function trimmed(pattern: Pattern, surplus: Int32Array, { minSupport }: Problem): Pattern {
  if (!pattern.counts.some((count, item) => count > 0 && surplus[item] > 0)) return pattern;
  const kept: PackedBox[] = [];
  for (const box of boxesOf(pattern).reverse()) {
    const bears = (other: PackedBox): boolean => other.z === box.z + box.dz && contact(box, other) > 0;
    if (surplus[box.item] > 0 && (minSupport === 0 || !kept.some(bears))) surplus[box.item]--;
    else kept.push(box);
  }
  const blocks = kept.map((box) => Object.assign(new Block(), box, { nx: 1, ny: 1, nz: 1 }));
  return patternOf(pattern.deck, blocks, surplus.length);
}
