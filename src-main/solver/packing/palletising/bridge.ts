/** Columns of fragile boxes, of which none alone can bear another, may share the weight of one that bridges them. */
import { sum } from '../../../domain/collections.ts';
import { Block, overlap } from './block.ts';
import { topOf } from './level-tops.ts';
import type { Pattern } from './pattern.ts';
import type { Pile } from './pile.ts';
import { type Problem, SLACK_KG } from './problem.ts';

/** A bridge is tried at so many places for each of its own lengths. */
const STEPS_PER_SIDE = 6;

const areaOver = (blocks: readonly Block[], box: Block): number =>
  sum(blocks, ({ x, y, xEnd, yEnd }) => overlap(box.x, box.xEnd, x, xEnd) * overlap(box.y, box.yEnd, y, yEnd));

/** The items that end the pattern, of which `boxes` has more, with room for them above. */
export function bridgingItems(pattern: Pattern, boxes: Int32Array): Set<number> {
  const { deck, blocks, counts } = pattern;
  const z = topOf(pattern);
  const topped = blocks.filter(({ top, dz, item }) => top === z && z + dz <= deck.height && counts[item] < boxes[item]);
  return new Set(topped.map(({ item }) => item));
}

/** Adds what it can of these items on the pile's highest level. Returns the work, in the packer's units. */
export function addBridges(pile: Pile, { items, minSupport }: Problem, wanted: Iterable<number>): number {
  const { deck, blocks, left } = pile;
  const z = topOf(pile);
  const tops = blocks.filter(({ top }) => top === z);
  const bridges: Block[] = [];
  let work = 0;
  for (const item of wanted) {
    const { stances, weightKg, modular } = items[item];
    if (modular) continue;
    const mayAdd = (): boolean => left[item] > 0 && pile.weightKg + weightKg <= deck.loadKg + SLACK_KG;
    for (const stance of stances.filter(({ dz }) => z + dz <= deck.height)) {
      const { dx, dy } = stance;
      const box = Object.assign(new Block(), stance, { item, z, nx: 1, ny: 1, nz: 1 });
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
