/**
 * Lays single boxes across columns of fragile boxes. Several columns together may bear a box that none can bear alone.
 */
import { sum } from '../../../domain/collections.ts';
import { Block, overlap } from './block.ts';
import { topOf } from './level-tops.ts';
import type { Pattern } from './pattern.ts';
import type { Pile } from './pile.ts';
import { type Problem, SLACK_KG } from './problem.ts';

/** A bridging box is moved over the deck in steps of its own side divided by this number. */
const STEPS_PER_SIDE = 6;

const areaOver = (blocks: readonly Block[], box: Block): number =>
  sum(blocks, ({ x, y, xEnd, yEnd }) => overlap(box.x, box.xEnd, x, xEnd) * overlap(box.y, box.yEnd, y, yEnd));

/** The items in the pattern's top layer of which `boxes` has more, and for which there is height left. */
export function bridgingItems(pattern: Pattern, boxes: Int32Array): Set<number> {
  const { deck, blocks, counts } = pattern;
  const z = topOf(pattern);
  const topped = blocks.filter(({ top, dz, item }) => top === z && z + dz <= deck.height && counts[item] < boxes[item]);
  return new Set(topped.map(({ item }) => item));
}

/**
 * Adds as many boxes of these items as the pile's highest level takes. Returns the work done, in the packer's units.
 */
export function addBridges(pile: Pile, { items, minSupport }: Problem, wanted: Iterable<number>): number {
  const { deck, blocks, left } = pile;
  const z = topOf(pile);
  const tops = blocks.filter(({ top }) => top === z);
  const bridges: Block[] = [];
  let work = 0;
  for (const item of wanted) {
    const { orientations, weightKg, modular } = items[item];
    if (modular) continue;
    const mayAdd = (): boolean => left[item] > 0 && pile.weightKg + weightKg <= deck.loadKg + SLACK_KG;
    for (const orientation of orientations.filter(({ dz }) => z + dz <= deck.height)) {
      const { dx, dy } = orientation;
      const box = Object.assign(new Block(), orientation, { item, z, nx: 1, ny: 1, nz: 1 });
      for (box.x = 0; box.xEnd <= deck.length; box.x += Math.ceil(dx / STEPS_PER_SIDE))
        for (box.y = 0; box.yEnd <= deck.width && mayAdd(); box.y += Math.ceil(dy / STEPS_PER_SIDE)) {
          work += tops.length;
          if (areaOver(bridges, box) > 0 || areaOver(tops, box) < minSupport * dx * dy) continue;
          work += blocks.length;
          if (pile.columns.bearableKg(blocks, [box]) < weightKg) continue;
          bridges.push(box.copy());
          pile.place(bridges[bridges.length - 1]);
        }
    }
  }
  return work;
}
