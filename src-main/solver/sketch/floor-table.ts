/** What a stop adds to one vehicle type's floor: the stacks that its pallets open after those of the stop before it. */
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import type { PalletShape } from '../packing/stowage/load.ts';
import { flowOf, StackTally, WIDTHS } from '../packing/stowage/stack-tally.ts';
import type { Calls } from './calls.ts';

/** A full floor, in a table's units. Most counts of pallets in a lane divide it. */
export const FULL = 2520;
/** For what does not fit at all. */
const MOST = 9 * FULL;
const UNKNOWN = -1;
const NO_BODY = { lengthMm: 0, widthMm: 0, heightMm: 0 };

export const DELIVERIES = 0;
export const PICKUPS = 1;

/** Writes a pair's figures, one for each width, from `added[at]` on. */
type Fill = (added: Int16Array, at: number, flow: number, item: number, before: number) => void;

/** An item is a call or a stop. Each pair is worked out when it is first asked for. */
export class FloorTable {
  /** By call. */
  readonly itemOf: Int32Array;
  /** At `2 * call + flow`. */
  readonly hasPallets: Uint8Array;
  /** Behind a rear door there is a figure for lanes of each width, and else only for the whole floor. */
  readonly widths: number;
  readonly added: Int16Array;
  private readonly items: number;
  private readonly fill: Fill;

  constructor({ stops }: Calls, itemOf: Int32Array, widths: number, fill: Fill) {
    this.itemOf = itemOf;
    this.hasPallets = Uint8Array.from(flowsOf(stops), ({ length }) => Number(length > 0));
    this.widths = widths;
    this.items = itemOf[itemOf.length - 1] + 1;
    this.added = new Int16Array(2 * this.items ** 2 * widths).fill(UNKNOWN);
    this.fill = fill;
  }

  /** Where a pair stands in `added`. `before` is 0 for the first item of its flow. */
  entry(flow: number, item: number, before: number): number {
    const at = ((flow * this.items + item) * this.items + before) * this.widths;
    if (this.added[at] === UNKNOWN) this.fill(this.added, at, flow, item, before);
    return at;
  }
}

const flowsOf = (stops: readonly Stop[]): (readonly PalletShape[])[] =>
  stops.flatMap(({ load }) => [load.unload, load.load]);

export function tableByCall(calls: Calls, { type }: Vehicle): FloorTable {
  const inLanes = type.access === 'rear';
  const widths = inLanes ? WIDTHS : 1;
  const pallets = flowsOf(calls.stops);
  const flows = pallets.map(flowOf);
  const tally = new StackTally(type.cargo ?? NO_BODY, inLanes, pallets.flat());
  return new FloorTable(calls, Int32Array.from(calls.stops.keys()), widths, (added, at, flow, call, before) => {
    tally.count(flows[2 * call + flow], before > 0 ? flows[2 * before + flow] : undefined);
    for (let width = 0; width < widths; width++) added[at + width] = Math.min(MOST, FULL * tally.shares[width] + 1e-6);
  });
}

/**
 * For each pair of stops, the least over their options. An option that makes a better base but takes more floor itself
 * is charged for that. One stop may still count with two options at once, so the table errs on the roomy side.
 */
export function tableByStop(calls: Calls, { index }: Vehicle, byCall: FloorTable): FloorTable {
  const { widths, added: exact } = byCall;
  const suiting = calls.suiting[index];
  return new FloorTable(calls, calls.stopOf, widths, (added, at, flow, stop, before) => {
    for (let width = 0; width < widths; width++) {
      let leastAlone = MOST;
      let leastTogether = 2 * MOST;
      for (const base of suiting[before]) {
        const alone = exact[byCall.entry(flow, base, 0) + width];
        leastAlone = Math.min(leastAlone, alone);
        for (const call of suiting[stop])
          leastTogether = Math.min(leastTogether, alone + exact[byCall.entry(flow, call, base) + width]);
      }
      added[at + width] = Math.min(MOST, leastTogether - leastAlone);
    }
  });
}
