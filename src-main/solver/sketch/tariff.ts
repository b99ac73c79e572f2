import type { Vehicle } from '../problem/vehicle.ts';
import type { Random } from '../random.ts';
import type { Calls } from './calls.ts';
import { LoadJudge } from './load-judge.ts';
import { RoughClock } from './rough-clock.ts';

/** A fine stays between its least rate and so many times that. A review changes it by up to this, as a logarithm. */
const RANGE = 50;
const GAIN = 0.3;

/** What a breach costs. It rises while more routes than wanted have that breach, and falls while fewer do. */
class SteeredFine {
  rate = 0.5;
  private least = 0.5;

  begin(least: number, times: number): void {
    this.least = least;
    this.rate = least * times;
  }

  /** `excess` is how many times too many routes have had the breach. */
  review(excess: number): void {
    const rate = this.rate * Math.exp(GAIN * Math.min(1, excess - 1));
    this.rate = Math.min(RANGE * this.least, Math.max(this.least, rate));
  }
}

const floorAreaOf = ({ type: { cargo } }: Vehicle): number => (cargo ? cargo.lengthMm * cargo.widthMm : 0);

/** What all of a sketch's routes are priced with. */
export class Tariff {
  /** For a whole capacity too much in the largest vehicle, and for a minute too late. */
  readonly overload = new SteeredFine();
  readonly lateness = new SteeredFine();
  /** For this step: how full an untried trip may be, and whether one that was refused before gets another hearing. */
  hope = 0.5;
  forgiving = false;
  readonly calls: Calls;
  readonly clock: RoughClock;
  private readonly random: Random;
  /** By vehicle: its floor against the largest one's. */
  private readonly sizes: Float64Array;
  private readonly judges: (LoadJudge | undefined)[];

  constructor(calls: Calls, random: Random) {
    const { vehicles } = calls.day.territory;
    const largest = Math.max(...vehicles.map(floorAreaOf));
    this.calls = calls;
    this.random = random;
    this.clock = new RoughClock(calls);
    this.sizes = Float64Array.from(vehicles, (vehicle) => floorAreaOf(vehicle) / largest || 1);
    this.judges = vehicles.map(() => undefined);
  }

  /** The likely fine for the trip from `list[first]` up to `list[end]`. */
  guessedFine(vehicle: Vehicle, list: Int32Array, first: number, end: number): number {
    const excess = this.judgeFor(vehicle).guess(list, first, end, this.hope, this.forgiving);
    return this.overload.rate * this.sizes[vehicle.index] * excess;
  }

  /** The same by the stower's verdict, for which the trip may get other options. */
  judgedFine(vehicle: Vehicle, list: Int32Array, first: number, end: number, trusted: boolean): number {
    return this.overload.rate * this.sizes[vehicle.index] * this.judgeFor(vehicle).judge(list, first, end, trusted);
  }

  /** For the route that the clock has just timed: its hours and its fine. */
  timeCost(vehicle: Vehicle): number {
    return vehicle.costPerMin * this.clock.shiftMin + this.lateness.rate * this.clock.lateMin;
  }

  private judgeFor(vehicle: Vehicle): LoadJudge {
    return (this.judges[vehicle.index] ??= new LoadJudge(this.calls, vehicle, this.random));
  }
}
