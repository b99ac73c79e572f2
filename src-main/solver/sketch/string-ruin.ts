import type { Random } from '../random.ts';
import { drawStringCount, drawStringStart } from '../routing/ruin.ts';
import { RELOAD } from './calls.ts';
import { MARK, READY } from './rough-clock.ts';
import type { SketchRoute } from './sketch-tour.ts';
import type { Sketch } from './sketch.ts';

const MEAN_REMOVED = 6.5;
const MAX_STRING = 5;
/** So many strings keep a middle, of up to so many calls. */
const SPLIT_STRING_RATE = 0.7;
const MAX_KEPT = 6;
/** The shares of cut routes whose reloads change, and of those with several trips, the share in which two are joined. */
const RELOAD_RATE = 0.03;
const JOIN_RATE = 0.7;
const TURN_RATE = 0.05;
const TAIL_SWAP_RATE = 0.08;
/** Tails are swapped even if that makes one so late, since what is put back may mend it. */
const TAIL_LATE_MIN = 20;

/** Cuts strings of calls out of a sketch's routes, and may join up in another way what remains. */
export class StringRuin {
  private readonly sketch: Sketch;
  private readonly random: Random;
  private readonly cutSlots: number[] = [];
  /** By cut: the leg that now bridges the string. */
  private readonly gaps: number[] = [];
  private readonly tail: Int32Array;

  constructor(sketch: Sketch, random: Random) {
    this.sketch = sketch;
    this.random = random;
    this.tail = new Int32Array(2 * sketch.calls.stopCount);
  }

  /** One string from each of a few routes near the stop `seed`. */
  removeStrings(seed: number): void {
    const { sketch, random, cutSlots, gaps } = this;
    const { routes, slotOf, calls } = sketch;
    const neighbours = calls.neighbours[seed];
    let inUse = 0;
    for (let slot = 0; slot < routes.length; slot++) if (routes[slot].length > 0) inUse++;
    const longest = Math.min(MAX_STRING, neighbours.length / inUse);
    const strings = drawStringCount(MEAN_REMOVED, longest, random);
    while (cutSlots.length > 0) cutSlots.pop();
    for (let rank = 0; rank < neighbours.length && cutSlots.length < strings; rank++) {
      const slot = slotOf[neighbours[rank]];
      if (cutSlots.includes(slot)) continue;
      const { stops, length } = routes[slot];
      let index = 0;
      while (index < length && stops[index] !== neighbours[rank]) index++;
      if (index === length) continue;
      const route = sketch.take(slot);
      const gap = this.removeString(route, index, Math.floor(1 + random.next() * Math.min(length, longest)));
      this.rearrange(route, gap);
      route.dropIdleReloads();
      sketch.put(slot);
      gaps[cutSlots.length] = Math.min(gap, route.length);
      cutSlots.push(slot);
    }
    if (cutSlots.length > 1 && random.next() < TAIL_SWAP_RATE) this.swapTails();
  }

  removeRoute(slot: number): void {
    const route = this.sketch.take(slot);
    this.cut(route, 0, 0, 0, route.length);
    route.length = 0;
    this.sketch.put(slot);
  }

  /** Returns where the string began. */
  private removeString(route: SketchRoute, index: number, length: number): number {
    const { random } = this;
    const splitting = length > 1 && length < route.length && random.next() < SPLIT_STRING_RATE;
    const kept = splitting ? 1 + random.below(Math.min(route.length - length, MAX_KEPT)) : 0;
    const span = length + kept;
    const from = drawStringStart(index, span, route.length, random);
    const keptFrom = splitting ? from + 1 + random.below(length - 1) : from;
    this.cut(route, from, keptFrom, keptFrom + kept, from + span);
    return from;
  }

  /** Removes the calls from `from` up to `to`, but for reloads and those from `keptFrom` up to `keptTo`. */
  private cut(route: SketchRoute, from: number, keptFrom: number, keptTo: number, to: number): void {
    const { sketch } = this;
    const { list } = route;
    let length = from;
    for (let i = from; i < route.length; i++) {
      if (i < to && (i < keptFrom || i >= keptTo) && list[i] !== RELOAD) sketch.removed.push(list[i]);
      else list[length++] = list[i];
    }
    route.length = length;
  }

  private rearrange(route: SketchRoute, gap: number): void {
    const draw = this.random.next();
    if (draw < RELOAD_RATE) this.moveReload(route, gap);
    else if (draw < RELOAD_RATE + TURN_RATE && route.length > 1) this.turnStretch(route);
  }

  /** The route reloads at the gap, or its first two trips become one, or both. */
  private moveReload(route: SketchRoute, gap: number): void {
    const { list } = route;
    let at = 0;
    while (at < route.length && list[at] !== RELOAD) at++;
    const joining = at < route.length && this.random.next() < JOIN_RATE;
    if (joining) list.copyWithin(at, at + 1, route.length--);
    if (!joining || this.random.next() < 0.5) route.insert(Math.min(gap, route.length), RELOAD);
  }

  /** A stretch, or the whole route, is driven the other way round. */
  private turnStretch({ list, length }: SketchRoute): void {
    const { random } = this;
    const { calls } = this.sketch;
    const whole = random.next() < 0.5;
    const a = whole ? 0 : random.below(length);
    const b = whole ? length - 1 : random.below(length);
    const first = Math.min(a, b);
    const last = Math.max(a, b);
    if (calls.opensAt(calls.stopOf[list[last]]) <= calls.closesAt(calls.stopOf[list[first]]))
      list.subarray(first, last + 1).reverse();
  }

  /** The first two routes cut exchange all that follows their gaps (2-opt*), and half the time their vehicles too. */
  private swapTails(): void {
    const { sketch, tail, cutSlots, gaps } = this;
    const a = sketch.routes[cutSlots[0]];
    const b = sketch.routes[cutSlots[1]];
    const gapA = gaps[0];
    const gapB = gaps[1];
    if (!this.mayJoin(a, gapA, b, gapB) || !this.mayJoin(b, gapB, a, gapA)) return;
    sketch.take(cutSlots[0]);
    sketch.take(cutSlots[1]);
    const restA = a.length - gapA;
    const restB = b.length - gapB;
    for (let i = 0; i < restA; i++) tail[i] = a.list[gapA + i];
    for (let i = 0; i < restB; i++) a.list[gapA + i] = b.list[gapB + i];
    for (let i = 0; i < restA; i++) b.list[gapB + i] = tail[i];
    a.length = gapA + restB;
    b.length = gapB + restA;
    if (this.random.next() < 0.5) [a.vehicle, b.vehicle] = [b.vehicle, a.vehicle];
    sketch.putSuited(cutSlots[0]);
    sketch.putSuited(cutSlots[1]);
  }

  private mayJoin(head: SketchRoute, headLeg: number, tail: SketchRoute, tailLeg: number): boolean {
    if (head.length === 0 || tail.length === 0) return false;
    const { minutes, stopCount } = this.sketch.calls;
    const from = headLeg > 0 ? head.stops[headLeg - 1] : RELOAD;
    return (
      head.marks[headLeg * MARK + READY] + minutes[from * stopCount + tail.stops[tailLeg]] <=
      tail.due[tailLeg] + TAIL_LATE_MIN
    );
  }
}
