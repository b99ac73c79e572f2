import { HALF, NARROW, WHOLE_WIDTH, WIDE, WIDTHS } from '../packing/stowage/stack-tally.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { DELIVERIES, type FloorTable, FULL, PICKUPS } from './floor-table.ts';

/** Estimates how full a trip gets a vehicle's floor, some hundred times faster than it can be stowed. */
export class FloorGauge {
  /** For the trip last read: the shares of the floor that its deliveries and its pickups take, added up. */
  total = 0.5;
  private readonly table: FloorTable;
  /** By stop and by width of lane: the floor taken by the deliveries that stay aboard after that stop. */
  private staying = new Int32Array(0);

  constructor(table: FloorTable) {
    this.table = table;
  }

  /**
   * Gives the share of the floor in use on the fullest leg of the trip from `stops[first]` up to `stops[end]`. About 1
   * is the most that can be stowed.
   */
  read(vehicle: Vehicle, stops: readonly Stop[], first: number, end: number): number {
    if (WIDTHS * (end - first) > this.staying.length) this.staying = new Int32Array(2 * WIDTHS * (end - first));
    const { table, staying } = this;
    let whole = 0;
    let half = 0;
    let narrow = 0;
    let wide = 0;
    let before: Stop | undefined;
    for (let i = end - 1; i >= first; i--) {
      const row = (i - first) * WIDTHS;
      staying[row + WHOLE_WIDTH] = whole;
      staying[row + HALF] = half;
      staying[row + NARROW] = narrow;
      staying[row + WIDE] = wide;
      if (stops[i].offHash === 0) continue;
      const at = table.entry(vehicle, DELIVERIES, stops[i], before);
      const { added } = table;
      before = stops[i];
      whole += added[at + WHOLE_WIDTH];
      half += added[at + HALF];
      narrow += added[at + NARROW];
      wide += added[at + WIDE];
    }
    const leaving = whole;
    const leavingInHalf = half;
    let together = 0;
    let inHalves = 0;
    let inThirds = 0;
    whole = half = narrow = wide = 0;
    before = undefined;
    for (let i = first; i < end; i++) {
      if (stops[i].onHash === 0) continue;
      const at = table.entry(vehicle, PICKUPS, stops[i], before);
      const row = (i - first) * WIDTHS;
      const { added } = table;
      before = stops[i];
      whole += added[at + WHOLE_WIDTH];
      half += added[at + HALF];
      narrow += added[at + NARROW];
      wide += added[at + WIDE];
      together = Math.max(together, whole + staying[row + WHOLE_WIDTH]);
      if (staying[row + HALF] === 0) continue;
      inHalves = Math.max(inHalves, half, staying[row + HALF]);
      const inEither = Math.min(Math.max(narrow, staying[row + WIDE]), Math.max(wide, staying[row + NARROW]));
      inThirds = Math.max(inThirds, inEither);
    }
    if (vehicle.type.access !== 'rear') {
      // With no lanes to keep, pickups take the room that deliveries leave.
      this.total = (leaving + whole) / FULL;
      return Math.max(leaving, together) / FULL;
    }
    // Behind a rear door, deliveries and pickups that ride together need lanes of their own. For the whole trip, they
    // take either half the width each, or one third and two thirds.
    this.total = (leavingInHalf + half) / (2 * FULL);
    return Math.max(leaving, whole, Math.min(inHalves, inThirds)) / FULL;
  }
}
