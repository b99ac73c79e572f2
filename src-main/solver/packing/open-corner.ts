import type { PlacedBox } from '../../domain/plan.ts';
import type { PalletType } from '../../domain/scenario.ts';

/** Where the corner blocks of a pallet that is stacked on top come down, as shares of the deck's length and width. */
const BLOCKS = [1 / 8, 7 / 8];

/** Whether the top layer lacks a box at some corner. A pallet on it would rock, though the top counts as level. */
export function hasOpenCorner(boxes: readonly Omit<PlacedBox, 'order'>[], { lengthMm, widthMm }: PalletType): boolean {
  const top = boxes.reduce((highest, { z, dz }) => Math.max(highest, z + dz), 0);
  const layer = boxes.filter(({ z, dz }) => z + dz === top);
  const isHeld = (along: number, across: number): boolean =>
    layer.some(({ x, y, dx, dy }) => x <= along && along <= x + dx && y <= across && across <= y + dy);
  return !BLOCKS.every((along) => BLOCKS.every((across) => isHeld(along * lengthMm, across * widthMm)));
}
