import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { mixHash } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import type { Calls } from './calls.ts';
import { FloorGauge } from './floor-gauge.ts';
import { tableByCall, tableByStop } from './floor-table.ts';
import { OptionPicker } from './option-picker.ts';

/** Fullness is measured against the usual limit. A trip above the first is not tried again, and above the second not at all. */
const UNLIKELY = 1.12;
const HOPELESS = 1.3;
/** What a refused trip counts as over by, however empty the gauge finds it. */
const LEAST_EXCESS = 0.07;
/** By how much one surprise moves the usual limit. */
const LEARNING_RATE = 0.0005;

/** The trips met lately, each a key and a reading. A new one takes its slot over; a mix-up can only spoil a guess. */
const SLOT_BITS = 15;
const READING = 1;
/** A reading is the gauge's, in these units, shifted left to make room for a verdict. */
const FULL = 1 << 16;
const VERDICT_BITS = 2;
const VERDICT = (1 << VERDICT_BITS) - 1;
const UNTRIED = 0;
const REFUSED = 1;
const TOO_MUCH = 2;
const STOWED = 3;

const refusal = (fullness: number): number => LEAST_EXCESS + (fullness > 1 ? fullness - 1 : 0);

/**
 * Says by how much the trip from `list[first]` up to `list[end]` overloads one vehicle type, as a share of its
 * capacity: by a guess, or by stowing it. Either looks at the trip's stops, whichever options they have so far.
 */
export class LoadJudge {
  /** The gauge's reading at which as many fuller trips are stowed as emptier ones are refused. It is learnt. */
  private usualLimit = 1.0001;
  private readonly gauge: FloorGauge;
  private readonly picker: OptionPicker;
  /** Four for each call, the least of its stop's: the deliveries' and the pickups' share of the payload, then of the floor. */
  private readonly shares: Float64Array;
  /** By call: random bits for the keys, the same for all of a stop's. */
  private readonly words: Int32Array;
  private readonly trips = new Int32Array(2 << SLOT_BITS);

  constructor(calls: Calls, vehicle: Vehicle, random: Random) {
    const { index, payloadKg } = vehicle;
    const { stops, stopOf } = calls;
    const byCall = tableByCall(calls, vehicle);
    const sharesOf = (call: number): number[] => {
      const { deliveryKg, pickupKg, floorOff, floorOn } = stops[call];
      return [deliveryKg / (payloadKg + SLACK), pickupKg / (payloadKg + SLACK), floorOff[index], floorOn[index]];
    };
    const leastShares = calls.suiting[index].map((own) =>
      Array.from(own, sharesOf).reduce((a, b) => a.map((share, i) => Math.min(share, b[i])), [2, 2, 2, 2]),
    );
    this.gauge = new FloorGauge(tableByStop(calls, vehicle, byCall));
    this.picker = new OptionPicker(calls, vehicle, new FloorGauge(byCall), random);
    this.shares = Float64Array.from(stops.flatMap((_, call) => leastShares[stopOf[call]]));
    this.words = stopOf.map((stop) => mixHash(mixHash(stop, 1, 0x9e3779b1), 2, 0x85ebca77));
  }

  /** Places no pallet. A trip up to a fullness of `hope` is taken to fit if it is untried, or refused but forgiven. */
  guess(list: Int32Array, first: number, end: number, hope: number, forgiving: boolean): number {
    const reading = this.trips[this.lookUp(list, first, end)];
    const verdict = reading & VERDICT;
    if (verdict === STOWED) return 0;
    const fullness = this.fullnessOf(reading);
    return fullness <= hope && (verdict === UNTRIED || (forgiving && verdict === REFUSED)) ? 0 : refusal(fullness);
  }

  /** 0 only if the trip has been stowed, for which it may change its stops' options. A `trusted` one has a layout as it is. */
  judge(list: Int32Array, first: number, end: number, trusted: boolean): number {
    const { trips, picker } = this;
    const at = this.lookUp(list, first, end);
    const verdict = trips[at] & VERDICT;
    const fullness = this.fullnessOf(trips[at]);
    const sure = trusted || verdict === STOWED;
    if (!sure && (verdict === TOO_MUCH || fullness > (verdict === UNTRIED ? HOPELESS : UNLIKELY)))
      return refusal(fullness);
    const key = trips[at - READING];
    const stowed = trusted
      ? picker.keep(list, first, end, key)
      : picker.pick(list, first, end, key, this.usualLimit, verdict === REFUSED);
    trips[at] += (stowed ? STOWED : REFUSED) - verdict;
    if (verdict === UNTRIED && stowed === fullness > 1)
      this.usualLimit *= stowed ? 1 + LEARNING_RATE : 1 - LEARNING_RATE;
    return stowed ? 0 : refusal(fullness);
  }

  private fullnessOf(reading: number): number {
    return (reading >> VERDICT_BITS) / (FULL * this.usualLimit);
  }

  /** Where the trip's reading stands, now taken. */
  private lookUp(list: Int32Array, first: number, end: number): number {
    const { words, trips } = this;
    let key = 1;
    for (let i = first; i < end; i++) key = Math.imul(key ^ words[list[i]], 0x9e3779b1) ^ (key >>> 16);
    const at = (key >>> (32 - SLOT_BITS)) << 1;
    if (trips[at] === key) return at + READING;
    const share = this.peakShare(list, first, end);
    const gauged = Math.max(this.gauge.read(list, first, end), share > 1 ? share * this.usualLimit : 0);
    trips[at] = key;
    trips[at + READING] = ((FULL * Math.min(gauged, 1000)) << VERDICT_BITS) | (share > 1 ? TOO_MUCH : UNTRIED);
    return at + READING;
  }

  /** Above 1 the trip cannot be loaded. */
  private peakShare(list: Int32Array, first: number, end: number): number {
    const { shares } = this;
    let weight = 0;
    let floor = 0;
    for (let i = first; i < end; i++) {
      weight += shares[4 * list[i]];
      floor += shares[4 * list[i] + 2];
    }
    let peak = weight > floor ? weight : floor;
    for (let i = first; i < end; i++) {
      const at = 4 * list[i];
      if ((weight += shares[at + 1] - shares[at]) > peak) peak = weight;
      if ((floor += shares[at + 3] - shares[at + 2]) > peak) peak = floor;
    }
    return peak;
  }
}
