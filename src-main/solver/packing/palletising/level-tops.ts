/**
 * The height of the load. Another pallet may stand on it only if it is level: its top covers `minSupport` of the deck.
 */
import { sum } from '../../../domain/collections.ts';
import type { Block } from './block.ts';
import { type Pattern, patternOf } from './pattern.ts';

export const topOf = ({ blocks }: Pick<Pattern, 'blocks'>): number =>
  blocks.reduce((top, block) => Math.max(top, block.top), 0);

/**
 * By how many mm² the box tops at that height exceed the area that a level top needs. It is negative if they fall
 * short.
 */
export function spareAreaAt({ blocks, deck }: Pattern, height: number, minSupport: number): number {
  const endsThere = (block: Block): boolean =>
    block.z < height && height <= block.top && (height - block.z) % block.dz === 0;
  const area = sum(blocks, (block) => (endsThere(block) ? (block.xEnd - block.x) * (block.yEnd - block.y) : 0));
  return area - minSupport * deck.length * deck.width;
}

/** Takes off the boxes above the pattern's highest level top. A pattern with no level top is returned as it is. */
export function levelled(pattern: Pattern, minSupport: number): Pattern {
  const { deck, blocks, counts } = pattern;
  if (spareAreaAt(pattern, topOf(pattern), minSupport) >= 0) return pattern;
  const heights = new Set<number>();
  for (const { z, dz, top } of blocks) for (let height = z + dz; height <= top; height += dz) heights.add(height);
  const level = [...heights].sort((a, b) => b - a).find((height) => spareAreaAt(pattern, height, minSupport) >= 0);
  if (level === undefined) return pattern;
  const cut = blocks
    .filter(({ z, dz }) => z + dz <= level)
    .map((block) => block.laidAs(block, 0, 0, Math.min(block.nz, Math.floor((level - block.z) / block.dz))));
  return patternOf(deck, cut, counts.length);
}
