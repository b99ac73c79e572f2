import type { Layout, PalletShape, StopLoad } from '../packing/stowage/load.ts';
import { Stower } from '../packing/stowage/stower.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import { StowForecast } from '../problem/stow-forecast.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { mixHash, type Stop } from '../problem/stop.ts';

/** Slots of the memo of stowed trips. A new trip simply takes its slot over. */
const MEMO_SLOTS = 1 << 18;
/** A memo entry counts how often the quick placement's "no" has been asked for, or holds one of these. */
const UNKNOWN = 0;
const STOWED = 255;
const GIVEN_UP = 254;
/** A trip that the search keeps asking for is one that it would keep: it earns the deeper search. */
const REFUSALS_BEFORE_EFFORT = 12;
/** The deeper search costs about a hundred quick ones. This holds it to a small share of a large day's time. */
const QUESTIONS_PER_EFFORT = 4000;
const FIRST_EFFORTS = 100;
/** Of a trip that only the deeper search might yet stow. */
const CHANCE_AFTER_REFUSAL = 0.05;

interface Memo {
  keys: Int32Array;
  verdicts: Uint8Array;
}

/** Whether a route's trips can be loaded: by payload and floor on each leg first, then by placing the pallets. */
export class Loading {
  readonly fleet: { vehicle: Vehicle; stower: Stower }[];
  private readonly forecasts: StowForecast[];
  private lazyMemo?: Memo;
  private readonly trip: StopLoad[] = [];
  /** Of the trip last looked up: its slot in the memo, and the key that tells it from others there. */
  private slot = 0;
  private key = 0;
  private efforts = FIRST_EFFORTS;

  constructor(vehicles: readonly Vehicle[], pallets: readonly PalletShape[]) {
    this.fleet = vehicles.map((vehicle) => ({ vehicle, stower: new Stower(vehicle.type, pallets) }));
    this.forecasts = vehicles.map((vehicle) => new StowForecast(vehicle));
  }

  /** The necessary tests for all trips of a route: false is a proof. */
  withinCapacity(vehicle: Vehicle, stops: readonly Stop[]): boolean {
    const { index, payloadKg } = vehicle;
    let trips = 0;
    for (let first = 0, end = 0; first < stops.length; first = ++end) {
      let kg = 0;
      let floor = 0;
      for (; end < stops.length && stops[end].site !== DEPOT; end++) {
        if (!stops[end].suits[index]) return false;
        kg += stops[end].deliveryKg;
        floor += stops[end].floorOff[index];
      }
      for (let i = first; ; i++) {
        if (kg > payloadKg + SLACK || floor > 1 + SLACK) return false;
        if (i === end) break;
        kg += stops[i].pickupKg - stops[i].deliveryKg;
        floor += stops[i].floorOn[index] - stops[i].floorOff[index];
      }
      trips++;
    }
    return trips <= vehicle.maxTrips;
  }

  /** Whether a place is found for every pallet of every trip. False is no proof. */
  stows(vehicle: Vehicle, stops: readonly Stop[], withEffort = false): boolean {
    for (let first = 0, end = 0; first < stops.length; first = ++end) {
      while (end < stops.length && stops[end].site !== DEPOT) end++;
      if (!this.stowsTrip(vehicle, stops, first, end, withEffort)) return false;
    }
    return true;
  }

  /** How likely `stows` is to say yes, by the memo and else by the forecast. It places no pallet. */
  chanceToStow(vehicle: Vehicle, stops: readonly Stop[]): number {
    let chance = 1;
    for (let first = 0, end = 0; first < stops.length; first = ++end) {
      while (end < stops.length && stops[end].site !== DEPOT) end++;
      const verdict = this.lookUp(vehicle, stops, first, end);
      if (verdict === GIVEN_UP) return 0;
      if (verdict === UNKNOWN) chance *= this.forecasts[vehicle.index].chanceOf(stops, first, end);
      else if (verdict !== STOWED) chance *= CHANCE_AFTER_REFUSAL;
    }
    return chance;
  }

  /** True only with a proof that no layout exists for this one trip. */
  cannotStow(vehicle: Vehicle, trip: readonly Stop[]): boolean {
    if (!this.withinCapacity(vehicle, trip)) return true;
    return this.fleet[vehicle.index].stower.cannotFit(trip.map((stop) => stop.load));
  }

  layout(vehicle: Vehicle, trip: readonly Stop[]): Layout | undefined {
    return this.fleet[vehicle.index].stower.layout(trip.map((stop) => stop.load));
  }

  private get memo(): Memo {
    return (this.lazyMemo ??= { keys: new Int32Array(MEMO_SLOTS), verdicts: new Uint8Array(MEMO_SLOTS) });
  }

  private lookUp(vehicle: Vehicle, stops: readonly Stop[], first: number, end: number): number {
    let pallets = 0;
    let hashA = vehicle.index;
    let hashB = vehicle.index;
    for (let i = first; i < end; i++) {
      pallets += stops[i].pallets;
      hashA = mixHash(hashA, stops[i].hashA, 0xc2b2ae3d);
      hashB = mixHash(hashB, stops[i].hashB, 0x27d4eb2f);
    }
    if (pallets === 0 && !vehicle.type.axles) return STOWED;
    const { keys, verdicts } = this.memo;
    this.slot = hashA & (MEMO_SLOTS - 1);
    this.key = hashB;
    this.efforts += 1 / QUESTIONS_PER_EFFORT;
    return keys[this.slot] === hashB ? verdicts[this.slot] : UNKNOWN;
  }

  private stowsTrip(
    vehicle: Vehicle,
    stops: readonly Stop[],
    first: number,
    end: number,
    withEffort: boolean,
  ): boolean {
    const verdict = this.lookUp(vehicle, stops, first, end);
    if (verdict >= GIVEN_UP) return verdict === STOWED;
    const { slot, memo } = this;
    const { verdicts } = memo;
    const { stower } = this.fleet[vehicle.index];
    if (verdict === UNKNOWN) {
      const fits = stower.fits(this.loadsOf(stops, first, end));
      this.forecasts[vehicle.index].learn(stops, first, end, fits);
      memo.keys[slot] = this.key;
      verdicts[slot] = fits ? STOWED : 1;
      if (fits) return true;
    }

    if (verdicts[slot] < REFUSALS_BEFORE_EFFORT) verdicts[slot]++;
    const earned = verdicts[slot] === REFUSALS_BEFORE_EFFORT && this.efforts >= 1;
    if (!withEffort && !earned) return false;
    if (!withEffort) this.efforts--;
    verdicts[slot] = stower.fitsWithEffort(this.loadsOf(stops, first, end)) ? STOWED : GIVEN_UP;
    return verdicts[slot] === STOWED;
  }

  private loadsOf(stops: readonly Stop[], first: number, end: number): StopLoad[] {
    const { trip } = this;
    for (let i = first; i < end; i++) trip[i - first] = stops[i].load;
    trip.length = end - first;
    return trip;
  }
}
