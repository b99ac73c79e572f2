import type { Piece } from './piece.ts';

/** What a driver has done today. Each figure is in minutes. */
export interface HoursUsed {
  /** Driving since the last break under the vehicle type's own rule, and since the last full break under EU hours. */
  ownDrivenMin: number;
  drivenMin: number;
  hasFirstPart: boolean;
  /** Work since the last break of a quarter of an hour. */
  workedMin: number;
  /** The work of the whole day so far, and the breaks that count towards those owed for it. */
  dayWorkMin: number;
  dayBreaksMin: number;
  hasWorkedAtNight: boolean;
}

/**
 * The starting state of a vehicle whose day has begun.
 *
 * The first stop of its route stands for all that is past. That stop is held to the minute from which the vehicle can
 * be planned. It is at a made-up site, which the vehicle reaches from the depot in no time, and whose onward legs are
 * those from where the vehicle really is. The limits on the `Vehicle` are what is left of the day's.
 */
export interface Start {
  site: number;
  hours: HoursUsed;
  /** The site to which the vehicle must go next, if it is on its way there or has arrived. */
  boundFor?: number;
  /** The vehicle's next trip is not loaded, and does not leave, before this minute. */
  nextTripFromMin: number;
  /** The freight aboard, each pallet with its berth. A delivery that no stop unloads comes back to the plant. */
  pickups: readonly Piece[];
  deliveries: readonly Piece[];
  /**
   * Whether the vehicle cannot keep its limits even by driving straight home. They are then lifted, and it gets no more
   * work.
   */
  isClosed: boolean;
}
