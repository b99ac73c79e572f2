import { HALF, NARROW, WHOLE_WIDTH, WIDE, WIDTHS } from '../packing/stowage/stack-tally.ts';
import { DELIVERIES, type FloorTable, FULL, PICKUPS } from './floor-table.ts';

/** Estimates how full a trip gets one vehicle type, some hundred times faster than it can be stowed. */
export class FloorGauge {
  /** Of the trip last read: its deliveries' and its pickups' shares of the floor, together. */
  total = 0.5;
  private readonly table: FloorTable;
  /** By place in the trip: the deliveries that stay aboard there. */
  private readonly staying: Int32Array;

  constructor(table: FloorTable) {
    this.table = table;
    this.staying = new Int32Array(table.itemOf.length * WIDTHS);
  }

  /** On the fullest leg of the trip from `list[first]` up to `list[end]`. About 1 is the most that can be stowed. */
  read(list: Int32Array, first: number, end: number): number {
    return (this.table.widths > 1 ? this.peakInLanes(list, first, end) : this.peakFromEnds(list, first, end)) / FULL;
  }

  /** One flow grows as the other shrinks. */
  private peakFromEnds(list: Int32Array, first: number, end: number): number {
    const { table, staying } = this;
    const { added, hasPallets, itemOf } = table;
    let off = 0;
    for (let i = end - 1, before = 0; i >= first; i--) {
      staying[i - first] = off;
      if (hasPallets[2 * list[i] + DELIVERIES] === 0) continue;
      off += added[table.entry(DELIVERIES, itemOf[list[i]], before)];
      before = itemOf[list[i]];
    }
    let peak = off;
    let on = 0;
    for (let i = first, before = 0; i < end; i++) {
      if (hasPallets[2 * list[i] + PICKUPS] === 0) continue;
      on += added[table.entry(PICKUPS, itemOf[list[i]], before)];
      before = itemOf[list[i]];
      peak = Math.max(peak, on + staying[i - first]);
    }
    this.total = (off + on) / FULL;
    return peak;
  }

  /** Flows that ride together keep to lanes of their own: all trip long either half the width each, or thirds of it. */
  private peakInLanes(list: Int32Array, first: number, end: number): number {
    const { table, staying } = this;
    const { added, hasPallets, itemOf } = table;
    let whole = 0;
    let half = 0;
    let narrow = 0;
    let wide = 0;
    for (let i = end - 1, before = 0; i >= first; i--) {
      const row = (i - first) * WIDTHS;
      staying[row + HALF] = half;
      staying[row + NARROW] = narrow;
      staying[row + WIDE] = wide;
      if (hasPallets[2 * list[i] + DELIVERIES] === 0) continue;
      const at = table.entry(DELIVERIES, itemOf[list[i]], before);
      before = itemOf[list[i]];
      whole += added[at + WHOLE_WIDTH];
      half += added[at + HALF];
      narrow += added[at + NARROW];
      wide += added[at + WIDE];
    }
    const leaving = whole;
    const leavingInHalf = half;
    let inHalves = 0;
    let inThirds = 0;
    whole = half = narrow = wide = 0;
    for (let i = first, before = 0; i < end; i++) {
      if (hasPallets[2 * list[i] + PICKUPS] === 0) continue;
      const at = table.entry(PICKUPS, itemOf[list[i]], before);
      const row = (i - first) * WIDTHS;
      before = itemOf[list[i]];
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
    this.total = (leavingInHalf + half) / (2 * FULL);
    return Math.max(leaving, whole, Math.min(inHalves, inThirds));
  }
}
