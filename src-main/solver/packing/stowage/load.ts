/** The types of the stower's input and output. The stower gives each pallet of a trip a place in the vehicle's body. */
import type { PalletType } from '../../../domain/scenario.ts';

export interface PalletShape {
  /** The id of its pallet type, and those of the types that it may stand on (all, if absent). */
  type?: string;
  stacksOn?: readonly string[];
  lengthMm: number;
  widthMm: number;
  /** The height, including the pallet itself. */
  heightMm: number;
  /** The weight, including the pallet itself. */
  weightKg: number;
  /** The most that may be stacked on the pallet. It is -1 where nothing may be, not even something that weighs 0 kg. */
  bearsKg: number;
  /** Whether the top layer lacks a corner. That forbids nothing, but the printed layout avoids stacking on it. */
  hasOpenCorner?: boolean;
}

export function shapeOf(
  { id, stacksOn, lengthMm, widthMm }: PalletType,
  { heightMm, weightKg, bearsKg }: Pick<PalletShape, 'heightMm' | 'weightKg' | 'bearsKg'>,
): PalletShape & { type: string } {
  return { type: id, lengthMm, widthMm, heightMm, weightKg, bearsKg, ...(stacksOn && { stacksOn }) };
}

/** Whether the pallet types allow `upper` to stand on a pallet of `lowerType`. */
export function stacksOn(upper: Pick<PalletShape, 'stacksOn'>, lowerType = ''): boolean {
  return upper.stacksOn === undefined || upper.stacksOn.includes(lowerType);
}

/** The freight that is unloaded and loaded at one stop. It is immutable, so what is derived from it may be cached. */
export interface StopLoad {
  unload: readonly PalletShape[];
  load: readonly PalletShape[];
  looseOffKg: number;
  looseOnKg: number;
}

export interface Place {
  /** Index into the stop's `unload` or `load`. */
  pallet: number;
  /** `x` is measured from the front wall, `y` from the left wall and `z` from the floor, all in millimetres. */
  x: number;
  y: number;
  z: number;
  dx: number;
  dy: number;
}

/** For each stop of a trip, its pallets' places, in the order in which they leave and then enter. */
export type Layout = { unload: Place[]; load: Place[] }[];
