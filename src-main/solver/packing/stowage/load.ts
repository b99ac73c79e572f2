/** What the stower is asked and what it answers. */

export interface PalletShape {
  lengthMm: number;
  widthMm: number;
  /** Gross. */
  heightMm: number;
  /** Gross. */
  weightKg: number;
  /** The most that may be stacked on it; -1 where nothing may, not even 0 kg. */
  bearsKg: number;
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
