/** The types of the palletiser's input and output. All are plain data, so that they can be sent between threads. */
import type { BoxType, PalletType } from '../../../domain/scenario.ts';

/** A cargo body that the pallets may have to ride in. */
export interface Body {
  lengthMm: number;
  widthMm: number;
  /** The height that pallets may take, which is the body's own less the headroom. */
  heightMm: number;
  payloadKg: number;
  /** The most pallets in one stack. */
  maxLevels?: number;
}

/** One supplier's boxes for one direction. */
export interface PalletisingJob {
  /** Each box type is listed once. */
  boxes: { type: BoxType; quantity: number }[];
  /** The types that the supplier accepts, with `maxHeightMm` already lowered to its own limit. */
  palletTypes: PalletType[];
  /** The bodies of the vehicle types that may call there. Every pallet built fits at least one. */
  bodies: Body[];
  minSupport: number;
}

export interface PackedBox {
  /** Index into the job's `boxes`. */
  item: number;
  x: number;
  y: number;
  /** The height above the deck, in millimetres. */
  z: number;
  dx: number;
  dy: number;
  dz: number;
}

export interface BuiltPallet {
  palletType: string;
  /** The height, including the pallet itself. */
  heightMm: number;
  /** The weight, including the pallet itself. */
  weightKg: number;
  /**
   * The most that the pallet's type and its boxes allow on top of it. It is -1 where nothing may stand, not even 0 kg.
   */
  bearsKg: number;
  /** The boxes in the order in which they are placed, so that none goes under one that is already there. */
  boxes: PackedBox[];
}

/** One way to put a job's boxes on pallets. */
export interface Build {
  pallets: BuiltPallet[];
  cost: number;
}

export interface Palletising {
  /**
   * The first is the cheapest found, then the one with fewest pallets. The few others, if any, carry the same boxes
   * and are better for some body: they fit where the first does not, or take less of its floor.
   */
  builds: Build[];
  /** Indices into the job's `boxes` of types that no pallet can carry in any body. No build holds them. */
  unpackable: number[];
  /** The bounds cover the boxes that can be packed, on any pallets of the job's types. */
  lowerBound: { cost: number; pallets: number };
  /** True when more time could not improve the first build. */
  settled: boolean;
}
