import { sharedArea } from '../domain/check/footprints.ts';
import { groupBy } from '../domain/collections.ts';
import { t } from '../domain/language/messages.ts';
import type { PlacedBox } from '../domain/plan.ts';

export interface Layer {
  /** From 1 at the deck: several, where equal layers are shown once. */
  numbers: number[];
  boxes: PlacedBox[];
  /** The boxes of the layer below, if this one is used only once. */
  under: PlacedBox[];
}

/** Equal for equal boxes in equal places, in whatever order they are listed. */
export function patternOf(boxes: readonly PlacedBox[], withHeights: boolean): string {
  const places = boxes.map(({ order, x, y, z, dx, dy, dz }) =>
    JSON.stringify([order, x, y, withHeights && z, dx, dy, dz]),
  );
  return places.sort().join();
}

/**
 * A box's layer is one above the highest layer under it. So no box hides another of its layer,
 * none has to go under one already placed, and boxes of mixed heights need the fewest pictures.
 */
function stackInLayers(boxes: readonly PlacedBox[]): PlacedBox[][] {
  const layers: PlacedBox[][] = [];
  for (const box of [...boxes].sort((a, b) => a.z - b.z)) {
    const below = layers.findLastIndex((layer) => layer.some((other) => sharedArea(box, other) > 0));
    (layers[below + 1] ??= []).push(box);
  }
  return layers;
}

export function layersOf(boxes: readonly PlacedBox[]): Layer[] {
  const layers = stackInLayers(boxes);
  return [...groupBy(layers.keys(), (at) => patternOf(layers[at], false)).values()].map((equal) => ({
    numbers: equal.map((at) => at + 1),
    boxes: layers[equal[0]],
    under: equal.length === 1 ? (layers[equal[0] - 1] ?? []) : [],
  }));
}

/** "Layer 2", "Layers 1–4", "Layers 1, 3, 5". */
export function nameLayers({ numbers }: Layer): string {
  const [first, last] = [numbers[0], numbers[numbers.length - 1]];
  if (first === last) return t('Layer {number}', { number: first });
  return t('Layers {numbers}', {
    numbers: last - first + 1 === numbers.length ? `${first}–${last}` : numbers.join(', '),
  });
}
