import type { Vehicle } from '../model/vehicle.ts';
import type { StopLoad } from '../stowage/load.ts';
import { flowOf, HALF, NARROW, StackTally, WHOLE_WIDTH, WIDE, WIDTHS } from '../stowage/stack-tally.ts';
import type { Calls } from './calls.ts';

/** A full floor, in the table's units. Most counts of pallets in a lane divide it. */
const FULL = 2520;
/** For what does not fit at all. */
const MOST = 9 * FULL;
const UNKNOWN = -1;
const NO_BODY = { lengthMm: 0, widthMm: 0, heightMm: 0 };

/**
 * Estimates how full a trip gets one vehicle type, some hundred times faster than it can be stowed. A call's pallets
 * count by the stacks that they open after the call before it, which is worked out once for each pair.
 */
export class FloorGauge {
  private readonly count: number;
  private readonly inLanes: boolean;
  private readonly tally: StackTally;
  /** The calls' deliveries, then their pickups. */
  private readonly flows: StopLoad[];
  private readonly hasPallets: Uint8Array;
  /** For each flow a row, by the call before it: its share of the floor, and in lanes of each width. */
  private readonly added: Int16Array;
  /** By place in the trip: the deliveries that stay aboard there. */
  private readonly staying: Int32Array;

  constructor({ visits, stopCount }: Calls, { type }: Vehicle) {
    this.count = visits.length;
    this.inLanes = type.access === 'rear';
    this.flows = [...visits.map(({ load }) => flowOf(load.unload)), ...visits.map(({ load }) => flowOf(load.load))];
    this.hasPallets = Uint8Array.from(this.flows, ({ load }) => Number(load.length > 0));
    this.tally = new StackTally(
      type.cargo ?? NO_BODY,
      this.inLanes,
      this.flows.flatMap(({ load }) => load),
    );
    this.added = new Int16Array(2 * visits.length ** 2 * (this.inLanes ? WIDTHS : 1)).fill(UNKNOWN);
    this.staying = new Int32Array(stopCount * WIDTHS);
  }

  /** On the fullest leg of the trip from `list[first]` up to `list[end]`. About 1 is the most that can be stowed. */
  read(list: Int32Array, first: number, end: number): number {
    return (this.inLanes ? this.peakInLanes(list, first, end) : this.peakFromEnds(list, first, end)) / FULL;
  }

  /** One flow grows as the other shrinks. */
  private peakFromEnds(list: Int32Array, first: number, end: number): number {
    const { added, hasPallets, staying, count } = this;
    let off = 0;
    for (let i = end - 1, before = 0; i >= first; i--) {
      staying[i - first] = off;
      if (hasPallets[list[i]] === 0) continue;
      off += added[this.entry(0, list[i], before, 1)];
      before = list[i];
    }
    let peak = off;
    for (let i = first, before = 0, on = 0; i < end; i++) {
      if (hasPallets[count + list[i]] === 0) continue;
      on += added[this.entry(count, list[i], before, 1)];
      before = list[i];
      peak = Math.max(peak, on + staying[i - first]);
    }
    return peak;
  }

  /** Flows that ride together keep to lanes of their own: all trip long either half the width each, or thirds of it. */
  private peakInLanes(list: Int32Array, first: number, end: number): number {
    const { added, hasPallets, staying, count } = this;
    let whole = 0;
    let half = 0;
    let narrow = 0;
    let wide = 0;
    for (let i = end - 1, before = 0; i >= first; i--) {
      const row = (i - first) * WIDTHS;
      staying[row + HALF] = half;
      staying[row + NARROW] = narrow;
      staying[row + WIDE] = wide;
      if (hasPallets[list[i]] === 0) continue;
      const at = this.entry(0, list[i], before, WIDTHS);
      before = list[i];
      whole += added[at + WHOLE_WIDTH];
      half += added[at + HALF];
      narrow += added[at + NARROW];
      wide += added[at + WIDE];
    }
    const leaving = whole;
    let inHalves = 0;
    let inThirds = 0;
    whole = half = narrow = wide = 0;
    for (let i = first, before = 0; i < end; i++) {
      if (hasPallets[count + list[i]] === 0) continue;
      const at = this.entry(count, list[i], before, WIDTHS);
      const row = (i - first) * WIDTHS;
      before = list[i];
      whole += added[at + WHOLE_WIDTH];
      half += added[at + HALF];
      narrow += added[at + NARROW];
      wide += added[at + WIDE];
      if (staying[row + HALF] === 0) continue;
      inHalves = Math.max(inHalves, half, staying[row + HALF]);
      inThirds = Math.max(
        inThirds,
        Math.min(Math.max(narrow, staying[row + WIDE]), Math.max(wide, staying[row + NARROW])),
      );
    }
    return Math.max(leaving, whole, Math.min(inHalves, inThirds));
  }

  /** Where a pair stands in the table, now filled in. `before` is 0 for the first call of its flow. */
  private entry(flow: number, call: number, before: number, widths: number): number {
    const at = ((flow + call) * this.count + before) * widths;
    if (this.added[at] === UNKNOWN) this.fill(at, widths, flow + call, before > 0 ? flow + before : -1);
    return at;
  }

  private fill(at: number, widths: number, flow: number, before: number): void {
    const { tally, flows, added } = this;
    tally.count(flows[flow], before < 0 ? undefined : flows[before]);
    for (let width = 0; width < widths; width++) added[at + width] = Math.min(MOST, FULL * tally.shares[width] + 1e-6);
  }
}
