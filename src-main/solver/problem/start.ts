import type { Piece } from './piece.ts';

/** What a driver has done today. Each figure is in minutes. */
export interface HoursUsed {
  /** Driving since the last break of the vehicle type's own rule, and since the last full one of the EU's. */
  ownDrivenMin: number;
  drivenMin: number;
  hasFirstPart: boolean;
  /** Work since the last break of a quarter of an hour. */
  workedMin: number;
  /** Of the whole day: work, and the breaks that count towards what is owed for it. */
  dayWorkMin: number;
  dayBreaksMin: number;
  hasWorkedAtNight: boolean;
}

/**
 * The starting state of a vehicle whose day has begun. Its route's first stop stands for all that is past: it is pinned to
 * the minute from which the vehicle can be planned, at a site that lies no way from the depot and, for the legs that leave it,
 * where the vehicle is. The day's limits on the `Vehicle` are what is left of them.
 */
export interface Start {
  site: number;
  hours: HoursUsed;
  /** The site to which it must go next, if it is on its way there or has arrived. */
  boundFor?: number;
  /** Its next trip is neither loaded nor leaves before this. */
  nextTripFromMin: number;
  /** What is aboard, each pallet with its berth. Deliveries that no stop unloads come back. */
  pickups: readonly Piece[];
  deliveries: readonly Piece[];
  /** It cannot keep its limits even by driving straight home, so they are lifted and it gets no more work. */
  isClosed: boolean;
}
