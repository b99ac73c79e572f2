/** A trial load of one vehicle at one dock, to learn which pallets can travel together. */
import { sum } from '../../../domain/collections.ts';
import type { Direction } from '../../../domain/scenario.ts';
import type { PalletShape } from '../stowage/load.ts';
import type { Stower } from '../stowage/stower.ts';
import type { Body } from './job.ts';
import { SLACK_KG } from './problem.ts';

/** A pallet, or loose freight. */
export interface Cargo {
  /** The weight, including any pallet. */
  weightKg: number;
  /** The tare of a pallet that Milkrun builds. It does not count as freight left behind. */
  tareKg?: number;
  pallet?: PalletShape;
}

/** What loading needs to know of a vehicle type. */
export interface Hold {
  body: Body;
  stower: Stower;
  /** Whether axles or the side balance may refuse a pallet for its weight. */
  mindsBalance: boolean;
}

/** This is added to the weight of each piece or box that is left behind, so that weightless ones count too. */
export const TRACE_KG = 1e-4;
/** A trip counts as full once the stower has refused this many different pieces. */
const MAX_REFUSALS = 4;

export const weightOf = (load: readonly Cargo[]): number => sum(load, ({ weightKg }) => weightKg);

/**
 * A trip holds one direction only. At a single stop the deliveries are off before the pickups go on, so they do not
 * meet.
 */
export class Trip {
  readonly hold: Hold;
  readonly aboard: Cargo[];
  roomKg: number;
  private readonly direction: Direction;

  constructor(hold: Hold, direction: Direction, aboard: readonly Cargo[] = []) {
    this.hold = hold;
    this.direction = direction;
    this.aboard = [...aboard];
    this.roomKg = hold.body.payloadKg - weightOf(aboard);
  }

  bears(weightKg: number): boolean {
    return weightKg <= this.roomKg + SLACK_KG;
  }

  /** Whether the payload allows this much more, and the stower's quick placement finds a layout. */
  takes(more: readonly Cargo[]): boolean {
    if (!this.bears(weightOf(more))) return false;
    const all = [...this.aboard, ...more];
    const pallets = all.flatMap(({ pallet }) => pallet ?? []);
    const looseKg = weightOf(all.filter(({ pallet }) => !pallet));
    return this.hold.stower.fits([
      this.direction === 'delivery'
        ? { unload: pallets, load: [], looseOffKg: looseKg, looseOnKg: 0 }
        : { unload: [], load: pallets, looseOffKg: 0, looseOnKg: looseKg },
    ]);
  }

  add(cargo: Cargo): void {
    this.aboard.push(cargo);
    this.roomKg -= cargo.weightKg;
  }
}

/** Loads the pieces by first fit, heaviest first, with at most `perTrip` more on each trip. Returns those left over. */
export function loadByFirstFit(pieces: readonly Cargo[], trips: readonly Trip[], perTrip = Infinity): Cargo[] {
  let left = pieces.toSorted((a, b) => b.weightKg - a.weightKg);
  for (const trip of trips) {
    if (left.length === 0) break;
    if (left.length <= perTrip && trip.takes(left)) {
      for (const cargo of left) trip.add(cargo);
      return [];
    }
    const full = trip.aboard.length + perTrip;
    const refused: Cargo[] = [];
    left = left.filter((cargo) => {
      if (trip.aboard.length >= full || refused.length >= MAX_REFUSALS || !trip.bears(cargo.weightKg)) return true;
      if (refused.some((other) => areAlike(other, cargo))) return true;
      const taken = trip.takes([cargo]);
      if (taken) trip.add(cargo);
      else refused.push(cargo);
      return !taken;
    });
  }
  return left;
}

const areAlike = (a: Cargo, b: Cargo): boolean =>
  a.weightKg === b.weightKg && a.pallet?.heightMm === b.pallet?.heightMm && a.pallet?.type === b.pallet?.type;
