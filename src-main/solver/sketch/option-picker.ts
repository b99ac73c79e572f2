import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import type { Calls } from './calls.ts';
import type { FloorGauge } from './floor-gauge.ts';

/** Several changes may be needed to ease a trip's fullest leg, so less floor anywhere counts a little too. */
const TOTAL_WEIGHT = 0.2;
/** In comparing changes, each costs this share of the trip's pallets more, so that free ones differ too. */
const CHANGE_COST = 0.002;
/** Options that the gauge finds fuller than this many times its usual limit are not stowed. */
const HOPELESS = 1.15;
/** The share of second hearings that start from options drawn at random. */
const DRAWING_RATE = 0.7;
/** Past this many, what has been remembered is forgotten. */
const MAX_REMEMBERED = 20_000;

/**
 * Finds cheap options for a trip's stops with which one vehicle type stows it. A tight trip often fits with only a few
 * of its hundreds of combinations, which a search that changed one stop at a time would seldom meet.
 */
export class OptionPicker {
  private readonly calls: Calls;
  private readonly vehicle: Vehicle;
  private readonly gauge: FloorGauge;
  private readonly random: Random;
  private readonly suiting: readonly Int32Array[];
  /** By a trip's key: the calls with which it was stowed. */
  private readonly remembered = new Map<number, Int32Array>();
  private readonly trial: Int32Array;
  private length = 0;
  private fullness = 0.5;
  private readonly trip: Stop[] = [];

  /** `gauge` reads by call. */
  constructor(calls: Calls, vehicle: Vehicle, gauge: FloorGauge, random: Random) {
    this.calls = calls;
    this.vehicle = vehicle;
    this.gauge = gauge;
    this.random = random;
    this.suiting = calls.suiting[vehicle.index];
    this.trial = new Int32Array(calls.stopCount);
  }

  /** For calls that are known to have a layout, which may take the deeper search to find. */
  keep(list: Int32Array, first: number, end: number, key: number): boolean {
    this.copy(list, first, end);
    return this.stows(true) && this.adopt(list, first, key);
  }

  /**
   * True if the trip from `list[first]` up to `list[end]` has been stowed, with the calls that now stand there. `limit` is
   * the gauge's usual one. Asked `again` after a refusal, it starts from options drawn at random.
   */
  pick(list: Int32Array, first: number, end: number, key: number, limit: number, again: boolean): boolean {
    const { trial, suiting, random } = this;
    const { stopOf } = this.calls;
    const known = this.remembered.get(key);
    this.length = end - first;
    if (known?.length === this.length && known.every((call, i) => stopOf[call] === stopOf[list[first + i]]))
      return this.keep(known, 0, known.length, key) && this.adopt(list, first, key);

    const drawing = again && random.next() < DRAWING_RATE;
    let choices = 1;
    for (let i = 0; i < this.length; i++) {
      const own = suiting[stopOf[list[first + i]]];
      trial[i] = own[drawing ? random.below(own.length) : 0];
      choices *= own.length;
    }
    if (choices === 1) return this.stows(false);
    this.ease(limit);
    const eased = this.stowsUnlessHopeless(limit);
    const squeezed = !eased && this.ease(0) && this.stowsUnlessHopeless(limit);
    if (squeezed || (eased && drawing)) this.cheapen();
    if (!eased && !squeezed) {
      // The options that it came with may still do.
      this.copy(list, first, end);
      this.fullness = this.gauge.read(trial, 0, this.length);
      if (!this.stowsUnlessHopeless(limit)) return false;
    }
    return this.adopt(list, first, key);
  }

  private stowsUnlessHopeless(limit: number): boolean {
    return this.fullness <= HOPELESS * limit && this.stows(false);
  }

  /** Makes the change that saves most floor for its cost, until the gauge reads `limit` or less. False if it made none. */
  private ease(limit: number): boolean {
    const { trial, length, gauge, suiting } = this;
    const { stopOf, palletCost } = this.calls;
    let changeCost = 1e-9;
    for (let i = 0; i < length; i++) changeCost += CHANGE_COST * palletCost[trial[i]];
    for (let changes = 0; ; changes++) {
      this.fullness = gauge.read(trial, 0, length);
      if (this.fullness <= limit) return changes > 0;
      const crowding = this.fullness + TOTAL_WEIGHT * gauge.total;
      let bestRate = 0;
      let bestPlace = -1;
      let bestCall = 0;
      for (let i = 0; i < length; i++) {
        const present = trial[i];
        const own = suiting[stopOf[present]];
        for (let option = 0; option < own.length; option++) {
          if ((trial[i] = own[option]) === present) continue;
          const saving = crowding - gauge.read(trial, 0, length) - TOTAL_WEIGHT * gauge.total - 1e-9;
          const rate = saving / (changeCost + Math.max(0, palletCost[trial[i]] - palletCost[present]));
          if (rate <= bestRate) continue;
          bestRate = rate;
          bestPlace = i;
          bestCall = trial[i];
        }
        trial[i] = present;
      }
      if (bestPlace < 0) return changes > 0;
      trial[bestPlace] = bestCall;
    }
  }

  /** Each stop of a stowed trial goes back to the cheapest option with which it is still stowed. */
  private cheapen(): void {
    const { trial, length, gauge, suiting } = this;
    const { stopOf, palletCost } = this.calls;
    for (let i = 0; i < length; i++) {
      const present = trial[i];
      const own = suiting[stopOf[present]];
      for (let option = 0; palletCost[own[option]] < palletCost[trial[i]]; option++) {
        trial[i] = own[option];
        if (gauge.read(trial, 0, length) <= Math.max(1, this.fullness) && this.stows(false)) break;
        trial[i] = present;
      }
    }
  }

  private copy(list: Int32Array, first: number, end: number): void {
    this.length = end - first;
    for (let i = first; i < end; i++) this.trial[i - first] = list[i];
  }

  private stows(withEffort: boolean): boolean {
    const { trip, trial, length, vehicle } = this;
    const { stops, day } = this.calls;
    for (let i = 0; i < length; i++) trip[i] = stops[trial[i]];
    trip.length = length;
    return day.loading.withinCapacity(vehicle, trip) && day.loading.stows(vehicle, trip, withEffort);
  }

  private adopt(list: Int32Array, first: number, key: number): true {
    const { trial, length, remembered } = this;
    for (let i = 0; i < length; i++) list[first + i] = trial[i];
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    if (!remembered.has(key)) remembered.set(key, trial.slice(0, length));
    return true;
  }
}
