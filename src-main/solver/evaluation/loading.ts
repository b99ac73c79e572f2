import type { Layout, PalletShape, StopLoad } from '../packing/stowage/load.ts';
import { Stower } from '../packing/stowage/stower.ts';
import { PARAMETERS } from '../parameters.ts';
import { endOfTrip } from '../problem/itinerary.ts';
import type { Piece } from '../problem/piece.ts';
import { SLACK } from '../problem/precision.ts';
import { type Bodies, mixHash, type Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { beginsAtStart, goesOnFromStart, type KeptPlaces } from './kept-places.ts';
import { peakOfBoth } from './summary.ts';

/**
 * A memo entry counts how often a trip that the quick placement refused has been asked about, or else holds one of
 * these values.
 */
const UNKNOWN = 0;
const STOWED = 255;
const GIVEN_UP = 254;

/** The trips met lately. A new trip simply takes its slot over. */
interface Memo {
  keys: Int32Array;
  verdicts: Uint8Array;
}

/**
 * Says whether a route's trips can be loaded. It first looks at the payload and the floor on each leg, and then has the
 * pallets placed.
 */
export class Loading implements Bodies {
  readonly vehicles: readonly Vehicle[];
  readonly fleet: { vehicle: Vehicle; stower: Stower }[];
  /**
   * Whether the stower has refused a trip that its summary let pass. Until it does, the search trusts summaries and stows
   * only its results, so a day on which stacks, doors and axles never bind pays nothing for them.
   */
  summariesFallShort = false;
  /** False if the day has no pallets and no axles, so that payload is all there is to loading. */
  readonly hasPlacesToFind: boolean;
  /** Set only where a plan is mended. Pieces then have a `berth`, and vehicles may have a `start`. */
  kept: KeptPlaces | undefined = undefined;
  private readonly floorShares = new WeakMap<PalletShape, Float64Array>();
  private lazyMemo?: Memo;
  private readonly trip: StopLoad[] = [];
  /** The number of deeper searches that may still be made without a caller asking for one. */
  private efforts = PARAMETERS.stowing.firstEfforts + 0.5;

  constructor(vehicles: readonly Vehicle[], pallets: readonly PalletShape[]) {
    this.vehicles = vehicles;
    this.hasPlacesToFind = pallets.length > 0 || vehicles.some(({ type }) => type.axles);
    // Single trucks of one type differ only in their hours, so they share what a stower learns of the body.
    const stowers = new Map<string, Stower>();
    this.fleet = vehicles.map((vehicle) => {
      const stower = stowers.get(vehicle.type.id) ?? new Stower(vehicle.type, pallets);
      stowers.set(vehicle.type.id, stower);
      return { vehicle, stower };
    });
  }

  floorSharesOf(pallet: PalletShape): Float64Array {
    let shares = this.floorShares.get(pallet);
    if (!shares) {
      shares = Float64Array.from(this.fleet, ({ stower }) => stower.floorShare(pallet));
      this.floorShares.set(pallet, shares);
    }
    return shares;
  }

  /**
   * Tests the payload, the floor and the number of trips, with just the options that the stops have. False proves that
   * the route cannot be loaded.
   */
  withinCapacity(vehicle: Vehicle, stops: readonly Stop[]): boolean {
    const { index, payloadKg } = vehicle;
    if (this.kept && !goesOnFromStart(vehicle, stops)) return false;
    let trips = 0;
    for (let first = 0, end; first < stops.length; first = end + 1, trips++) {
      end = endOfTrip(stops, first);
      let peakKg = 0;
      let onKg = 0;
      let peakFloor = 0;
      let onFloor = 0;
      for (let i = first; i < end; i++) {
        const { suits, deliveryKg, pickupKg, floorOff, floorOn } = stops[i];
        if (!suits[index]) return false;
        peakKg = peakOfBoth(peakKg, onKg, deliveryKg, Math.max(deliveryKg, pickupKg));
        peakFloor = peakOfBoth(peakFloor, onFloor, floorOff[index], Math.max(floorOff[index], floorOn[index]));
        onKg += pickupKg;
        onFloor += floorOn[index];
      }
      if (peakKg > payloadKg + SLACK || peakFloor > 1 + SLACK) return false;
    }
    return trips <= vehicle.maxTrips;
  }

  /**
   * Takes pieces from the start of the list until, in each direction, they would fill the vehicle `loads` times. Pieces
   * that it cannot take are passed over.
   */
  firstLoads(vehicle: Vehicle, pieces: readonly Piece[], loads: number): Piece[] {
    const filled = { delivery: { kg: 0, floor: 0 }, pickup: { kg: 0, floor: 0 } };
    return pieces.filter(({ direction, weightKg, pallet }) => {
      const load = filled[direction];
      if (load.kg > loads * vehicle.payloadKg + SLACK || load.floor > loads + SLACK) return false;
      const floor = pallet ? this.floorSharesOf(pallet)[vehicle.index] : 0;
      if (floor > 1 || weightKg > vehicle.payloadKg + SLACK) return false;
      load.kg += weightKg;
      load.floor += floor;
      return true;
    });
  }

  /**
   * Whether a place is found for every pallet of a route that is `withinCapacity`. False does not prove that no layout
   * exists.
   */
  stows(vehicle: Vehicle, stops: readonly Stop[], withEffort = false): boolean {
    for (let first = 0, end; first < stops.length; first = end + 1) {
      end = endOfTrip(stops, first);
      if (!beginsAtStart(vehicle, stops[first]) && this.stowsTrip(vehicle, stops, first, end, withEffort)) continue;
      if (this.kept?.layout(vehicle, stops.slice(first, end))) continue;
      this.summariesFallShort = true;
      return false;
    }
    return true;
  }

  /** True only with a proof that no layout exists for this one trip. */
  cannotStow(vehicle: Vehicle, trip: readonly Stop[]): boolean {
    if (!this.withinCapacity(vehicle, trip)) return true;
    return this.fleet[vehicle.index].stower.cannotFit(trip.map((stop) => stop.load));
  }

  layout(vehicle: Vehicle, trip: readonly Stop[]): Layout | undefined {
    const kept = this.kept?.layout(vehicle, trip);
    if (kept || beginsAtStart(vehicle, trip[0])) return kept;
    return this.fleet[vehicle.index].stower.layout(trip.map((stop) => stop.load));
  }

  private stowsTrip(
    vehicle: Vehicle,
    stops: readonly Stop[],
    first: number,
    end: number,
    withEffort: boolean,
  ): boolean {
    const { memoBits, refusalsBeforeEffort, questionsPerEffort } = PARAMETERS.stowing;
    let pallets = 0;
    let slot = vehicle.index;
    let key = vehicle.index;
    for (let i = first; i < end; i++) {
      pallets += stops[i].pallets;
      slot = mixHash(slot, stops[i].hashA, 0xc2b2ae3d);
      key = mixHash(key, stops[i].hashB, 0x27d4eb2f);
    }
    if (pallets === 0 && !vehicle.type.axles) return true;
    this.lazyMemo ??= { keys: new Int32Array(1 << memoBits), verdicts: new Uint8Array(1 << memoBits) };
    const { keys, verdicts } = this.lazyMemo;
    const { stower } = this.fleet[vehicle.index];
    slot &= keys.length - 1;
    this.efforts += 1 / questionsPerEffort;
    if (keys[slot] !== key || verdicts[slot] === UNKNOWN) {
      keys[slot] = key;
      verdicts[slot] = stower.fits(this.loadsOf(stops, first, end)) ? STOWED : 1;
    }
    if (verdicts[slot] >= GIVEN_UP) return verdicts[slot] === STOWED;

    if (verdicts[slot] < refusalsBeforeEffort) verdicts[slot]++;
    const earned = verdicts[slot] === refusalsBeforeEffort && this.efforts >= 1;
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
