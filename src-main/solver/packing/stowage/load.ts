/** What the stower is asked and what it answers. */
import type { PalletType } from '../../../domain/scenario.ts';

export interface PalletShape {
  /** The id of its pallet type, and those of the types that it may stand on (all, if absent). */
  type?: string;
  stacksOn?: readonly string[];
  lengthMm: number;
  widthMm: number;
  /** Gross. */
  heightMm: number;
  /** Gross. */
  weightKg: number;
  /** The most that may be stacked on it; -1 where nothing may, not even 0 kg. */
  bearsKg: number;
  /** Its top layer lacks a corner. That forbids nothing, but the printed layout puts as little as it can on it. */
  hasOpenCorner?: boolean;
}

export function shapeOf(
  { id, stacksOn, lengthMm, widthMm }: PalletType,
  { heightMm, weightKg, bearsKg }: Pick<PalletShape, 'heightMm' | 'weightKg' | 'bearsKg'>,
): PalletShape & { type: string } {
  return { type: id, lengthMm, widthMm, heightMm, weightKg, bearsKg, ...(stacksOn && { stacksOn }) };
}

/** Whether the types allow it. */
export function stacksOn(upper: Pick<PalletShape, 'stacksOn'>, lowerType = ''): boolean {
  return upper.stacksOn === undefined || upper.stacksOn.includes(lowerType);
}

/** What changes hands at one stop. It never changes once made, so what is derived from it may be cached. */
export interface StopLoad {
  unload: readonly PalletShape[];
  load: readonly PalletShape[];
  looseOffKg: number;
  looseOnKg: number;
}

export interface Place {
  /** Index into the stop's `unload` or `load`. */
  pallet: number;
  /** From the front wall. */
  x: number;
  /** From the left wall. */
  y: number;
  z: number;
  dx: number;
  dy: number;
}

/** For each stop of a trip, its pallets' places, in the order in which they leave and then enter. */
export type Layout = { unload: Place[]; load: Place[] }[];
