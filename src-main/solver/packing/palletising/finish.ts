/** Gives a built pallet its finishing touches. Each is kept only if the pallet stays valid and bears what it did. */
import { required, sum } from '../../../domain/collections.ts';
import type { PalletType } from '../../../domain/scenario.ts';
import { heightOf, staticsOf } from './bearing.ts';
import type { BuiltPallet, PackedBox } from './job.ts';
import { GRID_MM } from './modular.ts';
import type { Problem } from './problem.ts';

/**
 * A pallet with more boxes gets no finishing touches, since checking support and crushing after each would take
 * seconds.
 */
const MAX_BOXES_TO_NEATEN = 5000;

/** In `pallets` a box's `item` indexes the problem's items; in the result, the job's boxes. */
export function finished(pallets: BuiltPallet[], problem: Problem): BuiltPallet[] {
  const { job, items } = problem;
  const neat = new Map([...new Set(pallets)].map((pallet) => [pallet, neatened(pallet, problem)]));
  const left = job.boxes.map(({ quantity }) => quantity);
  const used = items.map(() => 0);
  const assigned = ({ item, x, y, z, dx, dy, dz }: PackedBox): PackedBox => {
    const source = items[item].sources[used[item]];
    if (--left[source] === 0) used[item]++;
    return { item: source, x, y, z, dx, dy, dz };
  };
  // If each item is one type of box, equal pallets stay one object, which is copied between threads only once.
  const plain = items.every(({ sources }) => sources.length === 1);
  const done = new Map<BuiltPallet, BuiltPallet>();
  return pallets.map((rough) => {
    const pallet = required(neat.get(rough), 'the finished pallet');
    const result = done.get(rough) ?? { ...pallet, boxes: pallet.boxes.map(assigned) };
    if (plain) done.set(rough, result);
    return result;
  });
}

function neatened(pallet: BuiltPallet, { job, items }: Problem): BuiltPallet {
  if (pallet.boxes.length > MAX_BOXES_TO_NEATEN) return pallet;
  const type = required(
    job.palletTypes.find(({ id }) => id === pallet.palletType),
    'the pallet type',
  );
  const weightOf = (box: PackedBox): number => items[box.item].weightKg;
  // Hardly anything will be stacked on a pallet that leaves less than a quarter of the height in every body.
  const mayBeBase = job.bodies.some((body) => pallet.heightMm <= 0.75 * body.heightMm);
  let { boxes, bearsKg } = pallet;
  const adopt = (changed: PackedBox[] | undefined): boolean => {
    if (!changed) return false;
    const statics = staticsOf(changed, items, type, job.minSupport);
    if (!statics.sound || (mayBeBase && statics.bearsKg < bearsKg - 1e-6)) return false;
    boxes = changed.sort((a, b) => a.z - b.z);
    bearsKg = statics.bearsKg;
    return true;
  };
  adopt(heaviestLowest(slabsOf(boxes), weightOf));
  if (!adopt(interlocked(slabsOf(boxes), true, true))) adopt(interlocked(slabsOf(boxes), true, false));
  adopt(withTopCentred(slabsOf(boxes)));
  const stepMm = boxes.some(({ item }) => items[item].modular) ? GRID_MM : 1;
  boxes = centred(boxes, type, weightOf, stepMm).sort((a, b) => a.z - b.z || a.item - b.item || a.x - b.x || a.y - b.y);
  return { ...pallet, heightMm: type.deckMm + heightOf(boxes), bearsKg, boxes };
}

/**
 * Cuts the load into slabs at each level plane that passes through no box, from the deck up. `boxes` must be sorted by
 * z.
 */
function slabsOf(boxes: PackedBox[]): PackedBox[][] {
  const slabs: PackedBox[][] = [];
  let top = 0;
  for (const box of boxes) {
    if (box.z >= top) slabs.push([]);
    slabs[slabs.length - 1].push(box);
    top = Math.max(top, box.z + box.dz);
  }
  return slabs;
}

/** Puts the slabs with most weight for their height lowest. The top slab stays where it is, since it is seldom flat. */
function heaviestLowest(slabs: PackedBox[][], weightOf: (box: PackedBox) => number): PackedBox[] | undefined {
  const lower = slabs.slice(0, -1).map((slab) => {
    const thickness = heightOf(slab) - slab[0].z;
    return { slab, thickness, kgPerMm: sum(slab, weightOf) / thickness };
  });
  const sorted = [...lower].sort((a, b) => b.kgPerMm - a.kgPerMm);
  if (sorted.every((entry, i) => entry === lower[i])) return undefined;
  let level = 0;
  const moved = sorted.flatMap(({ slab, thickness }) => {
    const rise = level - slab[0].z;
    level += thickness;
    return slab.map((box) => ({ ...box, z: box.z + rise }));
  });
  return moved.concat(slabs[slabs.length - 1]);
}

/** Mirrors every other slab, so that its boxes bridge the joints below. Returns undefined if that would not help. */
function interlocked(slabs: PackedBox[][], alongX: boolean, alongY: boolean): PackedBox[] | undefined {
  const { twiceX, twiceY } = middleOf(slabs.flat());
  const mirrored = (box: PackedBox): PackedBox => ({
    ...box,
    x: alongX ? twiceX - box.x - box.dx : box.x,
    y: alongY ? twiceY - box.y - box.dy : box.y,
  });
  const cornerOf = (box: PackedBox): number => box.x * twiceY + box.y;
  const repeatsOnlyAsItIs = (slab: PackedBox[], under: PackedBox[]): boolean => {
    const corners = new Set(under.map(cornerOf));
    const inColumn = (box: PackedBox): boolean => corners.has(cornerOf(box));
    return slab.length === under.length && slab.every(inColumn) && !slab.map(mirrored).every(inColumn);
  };
  if (!slabs.some((slab, i) => i > 0 && repeatsOnlyAsItIs(slab, slabs[i - 1]))) return undefined;
  return slabs.flatMap((slab, i) => (i % 2 === 1 ? slab.map(mirrored) : slab));
}

/** Moves an incomplete top layer to the middle of the slab under it. */
function withTopCentred(slabs: PackedBox[][]): PackedBox[] | undefined {
  if (slabs.length < 2) return undefined;
  const top = slabs[slabs.length - 1];
  const [inner, outer] = [middleOf(top), middleOf(slabs[slabs.length - 2])];
  const [x, y] = [Math.trunc((outer.twiceX - inner.twiceX) / 2), Math.trunc((outer.twiceY - inner.twiceY) / 2)];
  const within = inner.length <= outer.length && inner.width <= outer.width;
  return within && (x !== 0 || y !== 0)
    ? slabs
        .slice(0, -1)
        .flat()
        .concat(shifted(top, x, y))
    : undefined;
}

/**
 * Moves the whole load, in steps of `stepMm`, to bring its centre of gravity as near the deck's middle as it can go.
 */
function centred(
  boxes: PackedBox[],
  type: PalletType,
  weightOf: (box: PackedBox) => number,
  stepMm: number,
): PackedBox[] {
  const { twiceX, twiceY, length, width } = middleOf(boxes);
  const kg = sum(boxes, weightOf);
  const shift = (twice: number, span: number, side: number, centreOf: (box: PackedBox) => number): number => {
    const centre = kg > 0 ? sum(boxes, (box) => weightOf(box) * centreOf(box)) / kg : twice / 2;
    const mm = Math.max((span - twice) / 2, Math.min(Math.round(side / 2 - centre), side - (twice + span) / 2));
    return mm - (mm % stepMm);
  };
  return shifted(
    boxes,
    shift(twiceX, length, type.lengthMm, (box) => box.x + box.dx / 2),
    shift(twiceY, width, type.widthMm, (box) => box.y + box.dy / 2),
  );
}

const shifted = (boxes: PackedBox[], x: number, y: number): PackedBox[] =>
  boxes.map((box) => ({ ...box, x: box.x + x, y: box.y + y }));

/** The middle and the size of the rectangle around the boxes. The middle is doubled, to stay in whole millimetres. */
function middleOf(boxes: PackedBox[]): { twiceX: number; twiceY: number; length: number; width: number } {
  let [x, y, xEnd, yEnd] = [Infinity, Infinity, 0, 0];
  for (const box of boxes) {
    x = Math.min(x, box.x);
    y = Math.min(y, box.y);
    xEnd = Math.max(xEnd, box.x + box.dx);
    yEnd = Math.max(yEnd, box.y + box.dy);
  }
  return { twiceX: x + xEnd, twiceY: y + yEnd, length: xEnd - x, width: yEnd - y };
}
