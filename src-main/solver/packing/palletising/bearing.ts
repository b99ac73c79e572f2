/** Checks support and crushing for boxes in their final places, however they were placed. */
import { groupBy, sum } from '../../../domain/collections.ts';
import type { BoxType, PalletType } from '../../../domain/scenario.ts';
import { overlap } from './block.ts';
import type { BuiltPallet, PackedBox } from './job.ts';
import { isOnGrid, nests } from './modular.ts';
import { SLACK_KG } from './problem.ts';

/** The figures of each kind of box, indexed by a packed box's `item`. */
export type BoxWeights = readonly Pick<BoxType, 'weightKg' | 'maxTopLoadKg' | 'modular'>[];

export interface Statics {
  /** Whether every box has enough support, every modular box is on the grid and nests, and no box is crushed. */
  sound: boolean;
  /** The most weight that may be stacked on the pallet, or -1 if nothing may be. */
  bearsKg: number;
}

export function staticsOf(
  boxes: readonly PackedBox[],
  weights: BoxWeights,
  type: PalletType,
  minSupport: number,
): Statics {
  const height = heightOf(boxes);
  const byTop = groupBy(boxes.keys(), (i) => boxes[i].z + boxes[i].dz);
  for (const level of byTop.values()) level.sort((a, b) => boxes[a].x - boxes[b].x);
  const tops = byTop.get(height) ?? [];
  const topArea = sum(tops, (i) => boxes[i].dx * boxes[i].dy);
  const longest = boxes.reduce((most, box) => Math.max(most, box.dx), 0);
  const carriedKg = new Float64Array(boxes.length);
  // Of each kilogram stacked on the pallet, the part that passes through each box.
  const share = new Float64Array(boxes.length);
  for (const i of tops) share[i] = (boxes[i].dx * boxes[i].dy) / topArea;

  let sound = true;
  let bearsKg = type.maxTopLoadKg;
  for (const i of [...boxes.keys()].sort((a, b) => boxes[b].z - boxes[a].z)) {
    const box = boxes[i];
    const { weightKg, maxTopLoadKg = Infinity, modular } = weights[box.item];
    const spareKg = maxTopLoadKg - carriedKg[i];
    if (spareKg < -2 * SLACK_KG) sound = false;
    if (share[i] > 0) bearsKg = Math.min(bearsKg, Math.max(0, spareKg) / share[i]);
    if (modular && !(isOnGrid(box.x) && isOnGrid(box.y))) sound = false;
    if (box.z === 0) continue;
    const level = byTop.get(box.z) ?? [];
    const from = firstFrom(boxes, level, box.x - longest);
    const to = firstFrom(boxes, level, box.x + box.dx);
    let area = 0;
    for (let k = from; k < to; k++) area += contact(box, boxes[level[k]]);
    if (area === 0 || area < (modular ? 1 : minSupport) * box.dx * box.dy - 1e-7) sound = false;
    for (let k = from; k < to && area > 0; k++) {
      const part = contact(box, boxes[level[k]]) / area;
      if (modular && part > 0 && !nests(box, boxes[level[k]])) sound = false;
      carriedKg[level[k]] += part * (carriedKg[i] + weightKg);
      share[level[k]] += part * share[i];
    }
  }
  return { sound, bearsKg: mayBeBase(topArea, type, minSupport) ? bearsKg : -1 };
}

const mayBeBase = (topArea: number, type: PalletType, minSupport: number): boolean =>
  type.maxTopLoadKg > 0 && topArea >= minSupport * type.lengthMm * type.widthMm - 1e-7;

/** The same as `staticsOf(…).bearsKg`, but that slow calculation is skipped where no box can be crushed. */
function bearsKgOf(boxes: readonly PackedBox[], weights: BoxWeights, type: PalletType, minSupport: number): number {
  const height = heightOf(boxes);
  const topArea = sum(boxes, ({ z, dx, dy, dz }) => (z + dz === height ? dx * dy : 0));
  if (!mayBeBase(topArea, type, minSupport)) return -1;
  const crushable = boxes.some(({ item }) => (weights[item].maxTopLoadKg ?? Infinity) < Infinity);
  return crushable ? staticsOf(boxes, weights, type, minSupport).bearsKg : type.maxTopLoadKg;
}

/** Works out a pallet's gross height, gross weight and `bearsKg`, for boxes placed by any means. No box is moved. */
export function builtPalletOf(
  boxes: PackedBox[],
  weights: BoxWeights,
  type: PalletType,
  minSupport: number,
): BuiltPallet {
  return {
    palletType: type.id,
    heightMm: type.deckMm + heightOf(boxes),
    weightKg: type.tareKg + sum(boxes, (box) => weights[box.item].weightKg),
    bearsKg: bearsKgOf(boxes, weights, type, minSupport),
    boxes,
  };
}

export const heightOf = (boxes: readonly PackedBox[]): number =>
  boxes.reduce((height, box) => Math.max(height, box.z + box.dz), 0);

/** The area that two boxes share, seen from above. */
export const contact = (a: PackedBox, b: PackedBox): number =>
  overlap(a.x, a.x + a.dx, b.x, b.x + b.dx) * overlap(a.y, a.y + a.dy, b.y, b.y + b.dy);

/** Finds the first index in `level` whose box starts at `x` or later. `level` must be sorted by x. */
function firstFrom(boxes: readonly PackedBox[], level: number[], x: number): number {
  let low = 0;
  let high = level.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (boxes[level[middle]].x < x) low = middle + 1;
    else high = middle;
  }
  return low;
}
