/**
 * What has been learnt about the trucks from trying their first routes. Each finding changes where a truck starts or what
 * freight is in play, so the rest of the day is then set up again. The sets only grow, so that repetition ends.
 */
import { sum } from '../../domain/collections.ts';
import type { Piece } from '../problem/piece.ts';

export class Findings {
  /** Trucks that keep their routes as written, and take no part in the search. */
  readonly frozen = new Set<string>();
  /** Trucks that can hand nothing over at the stop that they are driving to. */
  readonly callingEmpty = new Set<string>();
  /** Those of them that break a limit or a due time, and so try the call without finishing a break that is going on. */
  readonly cuttingBreak = new Set<string>();
  /** Those that break a limit or a due time even so. They finish the break, and do not wait for the supplier's window. */
  readonly turningAtOnce = new Set<string>();
  /** Trucks that have no way home within the rules, since no road leads straight there. */
  readonly roadless = new Set<string>();
  /**
   * Trucks that are loaded for a later trip, lose freight if they leave as planned, and so try to leave at once. Each has the
   * measure of what it lost, to compare with.
   */
  readonly leavingEarly = new Map<string, number[]>();
  /** Those of them that gained nothing by it. */
  readonly leavingAsPlanned = new Set<string>();
  /** Loaded trucks that can make no stop of their trip, and so stay at the depot. */
  readonly unloaded = new Set<string>();
  /** Freight that no other truck may take: deliveries that come back, and what a supplier's only visit has missed. */
  readonly keptOut = new Set<Piece>();

  get size(): number {
    return sum(Object.values(this) as { size: number }[], ({ size }) => size);
  }
}
