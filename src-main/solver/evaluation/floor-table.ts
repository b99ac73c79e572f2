/**
 * Tables of what a stop adds to a vehicle's floor, which is the stacks that its pallets open after those of the stop
 * before it.
 */
import { groupBy } from '../../domain/collections.ts';
import type { PalletShape, StopLoad } from '../packing/stowage/load.ts';
import { roomIn } from '../packing/stowage/manifest.ts';
import { flowOf, StackTally, WIDTHS } from '../packing/stowage/stack-tally.ts';
import { PARAMETERS } from '../parameters.ts';
import { FIRST_MULTIPLIER, mixHash, SECOND_MULTIPLIER, type Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';

/** A full floor, in a table's units. It is divisible by most of the numbers of pallets that a lane can hold. */
export const FULL = 2520;
/** The figure for pallets that do not fit at all. */
const MOST = 9 * FULL;

export const DELIVERIES = 0;
export const PICKUPS = 1;

const hashOfFlow = (stop: Stop, flow: number): number => (flow === DELIVERIES ? stop.offHash : stop.onHash);

/** Writes the figures for a stop and the one `before` it, one for each width of lane, from `added[at]` on. */
type Fill = (added: Int16Array, at: number, vehicle: Vehicle, flow: number, stop: Stop, before?: Stop) => void;

/** An entry has a figure for each width of lane, and then the two halves of its key. No key is 0. */
const ENTRY = WIDTHS + 2;
const FIRST_SLOTS = 1 << 12;

/** A hash table with open addressing, kept dense so that it stays in the cache. Each pair is worked out when it is first asked for. */
export class FloorTable {
  /** The entries. The array is replaced as the table grows, so read it after calling `entry`. */
  added = new Int16Array(ENTRY * FIRST_SLOTS);
  private keys = new Int32Array(this.added.buffer);
  private slots = FIRST_SLOTS;
  private count = 0;
  private readonly bySupplier: boolean;
  private readonly fill: Fill;

  constructor(bySupplier: boolean, fill: Fill) {
    this.bySupplier = bySupplier;
    this.fill = fill;
  }

  /**
   * Gives the index of a pair's figures in `added`, which holds until the next call. The first stop of a flow has none
   * `before` it.
   */
  entry(vehicle: Vehicle, flow: number, stop: Stop, before: Stop | undefined): number {
    const own = this.bySupplier ? stop.key + flow : hashOfFlow(stop, flow);
    const base = before === undefined ? 0 : this.bySupplier ? before.key : hashOfFlow(before, flow);
    const key = mixHash(Math.imul(own + vehicle.index * 0x10001, FIRST_MULTIPLIER), base, SECOND_MULTIPLIER) || 1;
    let at = this.find(key);
    if (this.keys[(at + WIDTHS) >> 1] === key) return at;
    if (3 * ++this.count > 2 * this.slots) this.grow();
    at = this.find(key);
    this.keys[(at + WIDTHS) >> 1] = key;
    this.fill(this.added, at, vehicle, flow, stop, before);
    return at;
  }

  /** Gives the index of the key's entry, or of the free entry where it belongs. */
  private find(key: number): number {
    const { keys } = this;
    for (let slot = key; ; slot++) {
      const at = ENTRY * (slot & (this.slots - 1));
      const found = keys[(at + WIDTHS) >> 1];
      if (found === key || found === 0) return at;
    }
  }

  /** Doubles the table. Once it has reached its largest size, it forgets everything instead. */
  private grow(): void {
    const { added, keys } = this;
    const full = this.slots >= PARAMETERS.loads.mostPairs;
    if (full) this.count = 1;
    else this.slots *= 2;
    this.added = new Int16Array(ENTRY * this.slots);
    this.keys = new Int32Array(this.added.buffer);
    for (let at = 0; at < added.length && !full; at += ENTRY) {
      const key = keys[(at + WIDTHS) >> 1];
      if (key !== 0) this.added.set(added.subarray(at, at + ENTRY), this.find(key));
    }
  }
}

const flowsOf = (stop: Stop): StopLoad[] => (stop.flows ??= [flowOf(stop.load.unload), flowOf(stop.load.load)]);

/** Makes the table for stops with exactly the pallets that they have. `pallets` are all those of the day. */
export function tableByOption(pallets: readonly PalletShape[]): FloorTable {
  const footprints = [...groupBy(pallets, ({ lengthMm, widthMm }) => `${lengthMm} ${widthMm}`).values()];
  const lowest = footprints.map((alike) => alike.reduce((a, b) => (b.heightMm < a.heightMm ? b : a)));
  const tallies: StackTally[] = [];
  return new FloorTable(false, (added, at, { index, type }, flow, stop, before) => {
    const tally = (tallies[index] ??= new StackTally(roomIn(type), type.access === 'rear', lowest));
    tally.count(flowsOf(stop)[flow], before && flowsOf(before)[flow]);
    for (let width = 0; width < WIDTHS; width++) added[at + width] = Math.min(MOST, FULL * tally.shares[width] + 1e-6);
  });
}

/**
 * Makes the table that has, for each pair of suppliers, the least floor over all their options. An option that makes a
 * better base but takes more floor itself is charged for that. A stop may still count with one option as a base and
 * with another on top, so the table errs on the roomy side.
 */
export function tableBySupplier(byOption: FloorTable): FloorTable {
  const [alone, leastAlone, leastTogether] = [0, 1, 2].map(() => new Int32Array(WIDTHS));
  return new FloorTable(true, (added, at, vehicle, flow, stop, before) => {
    const distinct = ({ suiting }: Stop): Stop[] =>
      suiting[vehicle.index].filter(
        (option, i, all) => all.findIndex((other) => hashOfFlow(other, flow) === hashOfFlow(option, flow)) === i,
      );
    const options = distinct(stop);
    leastAlone.fill(MOST);
    leastTogether.fill(2 * MOST);
    for (const base of before ? distinct(before) : [undefined]) {
      const first = base && byOption.entry(vehicle, flow, base, undefined);
      for (let width = 0; width < WIDTHS; width++) {
        alone[width] = first === undefined ? 0 : byOption.added[first + width];
        leastAlone[width] = Math.min(leastAlone[width], alone[width]);
      }
      for (const option of options) {
        const second = byOption.entry(vehicle, flow, option, base);
        for (let width = 0; width < WIDTHS; width++)
          leastTogether[width] = Math.min(leastTogether[width], alone[width] + byOption.added[second + width]);
      }
    }
    for (let width = 0; width < WIDTHS; width++)
      added[at + width] = Math.min(MOST, leastTogether[width] - leastAlone[width]);
  });
}
