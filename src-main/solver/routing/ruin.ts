import { DEPOT } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import { type Gap, joinHeads, swapTails, turnRound } from './reconnect.ts';
import type { Solution } from './solution.ts';

/** String removal's settings, after Christiaens and Vanden Berghe (2020). Our split strings keep a shorter middle. */
const MEAN_REMOVED = 10;
/** Where floor space binds, a stop fits in only as another leaves: shorter strings open more routes to such trades. */
const MAX_STRING = { loose: 12, stowed: 4 };
const SPLIT_STRING_RATE = 0.5;
/** The chance that the kept middle of a split string stops growing, at each stop. */
const SPLIT_DEPTH = 0.15;

/** How often two of the ruined routes then exchange their tails or join their heads, and one is turned round. */
const TAIL_SWAP_RATE = 0.45;
const HEAD_JOIN_RATE = 0.15;
const TURN_RATE = 0.1;

/** So that strings of up to `longest` stops remove about `meanRemoved` in all. */
export const drawStringCount = (meanRemoved: number, longest: number, random: Random): number =>
  Math.floor(1 + random.next() * ((4 * meanRemoved) / (1 + longest) - 1));

/** For `span` of a route's stops in a row, with that at `index` among them. */
export function drawStringStart(index: number, span: number, stopCount: number, random: Random): number {
  const lowest = Math.max(0, index - span + 1);
  return lowest + random.below(Math.min(index, stopCount - span) - lowest + 1);
}

/** Takes stops out of a solution, into `removed`. */
export class Ruin {
  readonly removed: Stop[] = [];
  private readonly solution: Solution;
  private readonly random: Random;
  private readonly gaps: Gap[] = [
    { slot: 0, leg: 0 },
    { slot: 0, leg: 0 },
  ];

  constructor(solution: Solution, random: Random) {
    this.solution = solution;
    this.random = random;
  }

  /** Cuts one string out of each of a few routes near `seed`, which leaves slack where it can be traded. */
  removeStrings(seed: number): void {
    const { solution, random } = this;
    const { neighbours, neighbourCount } = solution.day.territory.network;
    if (solution.routeCount === 0) return;
    const maxString = solution.day.needsStowing ? MAX_STRING.stowed : MAX_STRING.loose;
    const longest = Math.min(maxString, solution.stopCount / solution.routeCount);
    let strings = drawStringCount(MEAN_REMOVED, longest, random);
    let gaps = 0;
    for (let rank = 0; rank < neighbourCount && strings > 0; rank++) {
      const site = neighbours[seed * neighbourCount + rank];
      const slot = solution.slotOf[site];
      if (slot < 0 || solution.touched.includes(slot)) continue;
      const index = this.indexOf(site, slot);
      if (index < 0) continue;
      const stopCount = solution.routes[slot].stops.length;
      const leg = this.removeString(
        slot,
        index,
        Math.min(stopCount, Math.floor(1 + random.next() * Math.min(stopCount, longest))),
      );
      if (leg >= 0 && gaps < 2) {
        this.gaps[gaps].slot = slot;
        this.gaps[gaps++].leg = leg;
      }
      strings--;
    }
    this.reconnect(gaps);
  }

  removeRoute(slot: number): void {
    this.cut(slot, 0, 0, 0, this.solution.routes[slot].stops.length);
  }

  /** Takes out other parts of a split supplier, so that its freight can be divided anew. */
  removeParts(site: number, atMost: number): void {
    const { routes } = this.solution;
    const start = this.random.below(routes.length);
    for (let i = 0; i < routes.length && atMost > 0; i++) {
      const slot = (start + i) % routes.length;
      const index = routes[slot].parts > 0 ? this.indexOf(site, slot) : -1;
      if (index < 0) continue;
      this.cut(slot, index, index, index, index + 1);
      atMost--;
    }
  }

  private reconnect(gapCount: number): void {
    const { solution, random, gaps } = this;
    const draw = random.next();
    if (gapCount === 2 && draw < TAIL_SWAP_RATE) swapTails(solution, gaps[0], gaps[1]);
    else if (gapCount === 2 && draw < TAIL_SWAP_RATE + HEAD_JOIN_RATE) joinHeads(solution, gaps[0], gaps[1]);
    if (solution.touched.length > 0 && random.next() < TURN_RATE) turnRound(solution, random.pick(solution.touched));
  }

  private indexOf(site: number, slot: number): number {
    const { sites, stops } = this.solution.routes[slot];
    for (let i = 0; i < stops.length; i++) if (sites[i + 1] === site) return i;
    return -1;
  }

  /** Returns the leg that now bridges the string, or -1 if it was split. */
  private removeString(slot: number, index: number, length: number): number {
    const { random } = this;
    const stopCount = this.solution.routes[slot].stops.length;
    let kept = 0;
    if (length > 1 && length < stopCount && random.next() < SPLIT_STRING_RATE)
      kept = Math.min(stopCount - length, 1 + Math.floor(Math.log(1 - random.next()) / Math.log(1 - SPLIT_DEPTH)));
    const span = length + kept;
    const from = drawStringStart(index, span, stopCount, random);
    const keptFrom = kept > 0 ? from + 1 + random.below(length - 1) : from;
    this.cut(slot, from, keptFrom, keptFrom + kept, from + span);
    return kept > 0 ? -1 : from;
  }

  /** Removes the stops from `from` up to `to`, but for those from `keptFrom` up to `keptTo`. */
  private cut(slot: number, from: number, keptFrom: number, keptTo: number, to: number): void {
    const { solution, removed } = this;
    const fallback = solution.routes[slot].pinned
      ? { stops: [...solution.routes[slot].stops], removed: removed.length }
      : undefined;
    const { stops } = solution.take(slot);
    let length = 0;
    for (let i = 0; i < stops.length; i++) {
      const stop = stops[i];
      // A reload after no trip goes, and so does a supplier's second part where it would follow its first.
      const repeats = !stop.pinned && stop.site === (length > 0 ? stops[length - 1].site : DEPOT);
      const inString = stop.site !== DEPOT && !stop.pinned && i >= from && i < to && (i < keptFrom || i >= keptTo);
      if (!repeats && !inString) stops[length++] = stop;
      else if (stop.site !== DEPOT) removed.push(stop);
    }
    if (length > 0 && stops[length - 1].site === DEPOT) length--;
    while (stops.length > length) stops.pop();
    if (solution.put(slot, false)) return;
    // Where the direct road is slower than the detour, or missing, what remains can be late: it goes too.
    for (let stop; (stop = stops.pop());) if (stop.site !== DEPOT) removed.push(stop);
    // Unless some of it is locked. Then the route stays as it was.
    if (fallback) {
      stops.push(...fallback.stops);
      removed.length = fallback.removed;
    }
    solution.put(slot, false);
  }
}
