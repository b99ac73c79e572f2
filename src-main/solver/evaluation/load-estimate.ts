import type { PalletShape } from '../packing/stowage/load.ts';
import { PARAMETERS } from '../parameters.ts';
import { endOfTrip } from '../problem/itinerary.ts';
import { FIRST_MULTIPLIER, type Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { Random } from '../random.ts';
import { FloorGauge } from './floor-gauge.ts';
import { tableByOption, tableBySupplier } from './floor-table.ts';
import type { Loading } from './loading.ts';
import { OptionPicker } from './option-picker.ts';

/**
 * A trip's entry is two numbers. The first is its key. The second is the gauge's reading in units of `1 / FULL`,
 * shifted left to make room for a verdict.
 */
const FULL = 1 << 16;
const VERDICT_BITS = 2;
const VERDICT = (1 << VERDICT_BITS) - 1;
const UNTRIED = 0;
const REFUSED = 1;
const STOWED = 2;

interface Tools {
  gauge: FloorGauge;
  picker: OptionPicker;
  /**
   * The entries of the trips met lately. A new trip takes over its slot, and two trips with one key can only spoil a
   * guess.
   */
  trips: Int32Array;
}

/**
 * Says by how much a route overloads its vehicle beyond what its summary shows, because of stacks, lanes and axles. It
 * can guess, or it can ask the stower. Either way the answer is for the trips' suppliers with their best options,
 * whichever options they have so far.
 */
export class LoadEstimate {
  /** Whether the last `stow` gave some stop another option. */
  changedOptions = false;
  private readonly loading: Loading;
  private readonly pallets: readonly PalletShape[];
  private readonly random = new Random(0);
  /**
   * By vehicle: the gauge's reading that counts as full. It is learnt, so that the stower accepts as many fuller trips
   * as it refuses emptier ones.
   */
  private readonly usualLimits: Float64Array;
  /** By a trip's key: the options with which it was stowed. */
  private readonly layouts = new Map<number, readonly Stop[]>();
  /** The fullness up to which an untried trip is taken to fit, and whether a trip that was refused gets another try. */
  private hope = 1.0001;
  private forgiving = false;
  private lazyTools?: Tools;

  constructor(loading: Loading, pallets: readonly PalletShape[]) {
    this.loading = loading;
    this.pallets = pallets;
    this.usualLimits = new Float64Array(loading.fleet.length).fill(1.0001);
  }

  /** Draws `hope` and `forgiving` for a step of the search, so that trips near the limit are tried now and then. */
  drawHope(random: Random): void {
    const { leastHope, mostHope, forgivingRate } = PARAMETERS.loads;
    this.hope = leastHope + (mostHope - leastHope) * random.next() ** 2;
    this.forgiving = random.next() < forgivingRate;
  }

  /** Estimates the overload from the gauge and from earlier verdicts, without placing any pallet. */
  guess(vehicle: Vehicle, stops: readonly Stop[]): number {
    let overload = 0;
    for (let first = 0, end; first < stops.length; first = end + 1) {
      end = endOfTrip(stops, first);
      const entry = this.tools.trips[this.lookUp(vehicle, stops, first, end)];
      const verdict = entry & VERDICT;
      if (verdict === STOWED) continue;
      const fullness = this.fullnessOf(vehicle, entry);
      if (fullness > this.hope || (verdict === REFUSED && !this.forgiving)) overload += refusal(vehicle, fullness);
    }
    return overload;
  }

  /**
   * Has the stower judge each trip, and gives the overload. It is 0 only if every trip was stowed, with the options
   * that then stand in `stops`.
   */
  stow(vehicle: Vehicle, stops: Stop[]): number {
    const { loading } = this;
    this.changedOptions = false;
    if (!loading.summariesFallShort && loading.withinCapacity(vehicle, stops) && loading.stows(vehicle, stops))
      return 0;
    loading.summariesFallShort = true;
    let overload = 0;
    for (let first = 0, end; first < stops.length; first = end + 1) {
      end = endOfTrip(stops, first);
      overload += this.stowTrip(vehicle, stops, first, end);
    }
    return overload;
  }

  /** Notes a route that is known to stow as it is, perhaps only by the stower's deeper search. */
  remember(vehicle: Vehicle, stops: readonly Stop[]): void {
    for (let first = 0, end; first < stops.length && this.loading.summariesFallShort; first = end + 1) {
      end = endOfTrip(stops, first);
      this.note(this.lookUp(vehicle, stops, first, end), stops.slice(first, end));
    }
  }

  private stowTrip(vehicle: Vehicle, stops: Stop[], first: number, end: number): number {
    const { trips, picker } = this.tools;
    const { hopeless, unlikely, learningRate } = PARAMETERS.loads;
    const at = this.lookUp(vehicle, stops, first, end);
    const verdict = trips[at] & VERDICT;
    const fullness = this.fullnessOf(vehicle, trips[at]);
    let trip = this.knownLayout(vehicle, trips[at - 1], stops, first, end);
    if (!trip && (verdict === STOWED || fullness <= (verdict === UNTRIED ? hopeless : unlikely))) {
      const drawing = verdict === REFUSED && this.random.next() < PARAMETERS.options.drawingRate;
      const limit = this.usualLimits[vehicle.index];
      trip = picker.pick(vehicle, stops.slice(first, end), limit, drawing ? this.random : undefined);
      const stowed = trip !== undefined;
      if (verdict === UNTRIED && stowed === fullness > 1)
        this.usualLimits[vehicle.index] *= stowed ? 1 + learningRate : 1 - learningRate;
      trips[at] += REFUSED - verdict;
    }
    if (!trip) return refusal(vehicle, fullness);
    this.note(at, trip);
    for (let i = first; i < end; i++) {
      if (stops[i] !== trip[i - first]) this.changedOptions = true;
      stops[i] = trip[i - first];
    }
    return 0;
  }

  /**
   * Gives the options with which this trip was stowed before. Keys can collide, so the stower is asked again, which is
   * quick because it remembers its verdicts.
   */
  private knownLayout(
    vehicle: Vehicle,
    key: number,
    stops: readonly Stop[],
    first: number,
    end: number,
  ): readonly Stop[] | undefined {
    const known = this.layouts.get(key);
    if (known?.length !== end - first) return undefined;
    for (let i = first; i < end; i++) if (known[i - first].options !== stops[i].options) return undefined;
    return this.loading.withinCapacity(vehicle, known) && this.loading.stows(vehicle, known, true) ? known : undefined;
  }

  private note(at: number, trip: readonly Stop[]): void {
    const { layouts } = this;
    const { trips } = this.tools;
    trips[at] += STOWED - (trips[at] & VERDICT);
    if (layouts.size >= PARAMETERS.loads.mostLayouts) layouts.clear();
    layouts.set(trips[at - 1], trip);
  }

  private fullnessOf({ index }: Vehicle, entry: number): number {
    return (entry >> VERDICT_BITS) / (FULL * this.usualLimits[index]);
  }

  /**
   * Gives the index of the trip's reading in `trips`, and reads the gauge if the trip is new. Its key stands just
   * before it.
   */
  private lookUp(vehicle: Vehicle, stops: readonly Stop[], first: number, end: number): number {
    const { trips, gauge } = this.tools;
    let key = vehicle.index + 1;
    for (let i = first; i < end; i++) key = Math.imul(key ^ stops[i].key, FIRST_MULTIPLIER) ^ (key >>> 16);
    const at = (key >>> (32 - PARAMETERS.loads.tripBits)) << 1;
    if (trips[at] !== key) {
      trips[at] = key;
      trips[at + 1] = ((FULL * Math.min(gauge.read(vehicle, stops, first, end), 1000)) << VERDICT_BITS) | UNTRIED;
    }
    return at + 1;
  }

  /** The tools are made only on a day that needs them. */
  private get tools(): Tools {
    return this.lazyTools ?? this.makeTools();
  }

  private makeTools(): Tools {
    const byOption = tableByOption(this.pallets);
    return (this.lazyTools = {
      gauge: new FloorGauge(tableBySupplier(byOption)),
      picker: new OptionPicker(this.loading, new FloorGauge(byOption)),
      trips: new Int32Array(2 << PARAMETERS.loads.tripBits),
    });
  }
}

/** A refused trip counts as somewhat overloaded, however empty the gauge finds it. */
const refusal = ({ size }: Vehicle, fullness: number): number =>
  size * (PARAMETERS.loads.leastExcess + (fullness > 1 ? fullness - 1 : 0));
