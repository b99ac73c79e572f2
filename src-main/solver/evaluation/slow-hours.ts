/** Travel by the hour, in the speed model of Ichoua, Gendreau and Potvin (2003): leaving later never means arriving earlier. */
import { MINUTES_PER_DAY } from '../../domain/clock.ts';
import type { Network, SlowSpan } from '../problem/network.ts';

const ofDay = (minute: number): number => minute - Math.floor(minute / MINUTES_PER_DAY) * MINUTES_PER_DAY;

/** The speed on a leg through the day. A leg's length is given in its minutes on a clear road. */
export class SpeedProfile {
  /** By period of even speed: the minute of the day at which it begins, its factor, and the way covered since midnight. */
  readonly starts: number[];
  readonly factors: number[];
  private readonly covered = [0];
  private readonly coveredInDay: number;

  constructor(spans: readonly SlowSpan[]) {
    const edges = spans.flatMap(({ open, close }) => [ofDay(open), ofDay(close)]);
    this.starts = [...new Set([0, ...edges])].sort((a, b) => a - b);
    this.factors = this.starts.map((start, i) => {
      const end = this.starts[i + 1] ?? MINUTES_PER_DAY;
      const holding = spans.filter(({ open, close }) => ofDay((start + end) / 2 - open) < close - open);
      const factor = Math.min(1, ...holding.map(({ speedFactor }) => speedFactor));
      this.covered.push(this.covered[i] + factor * (end - start));
      return factor;
    });
    this.coveredInDay = this.covered[this.starts.length];
  }

  /**
   * Gives the minute at which a vehicle that leaves at `minute` has covered the way. For a negative way, it gives when
   * the vehicle must leave to arrive by `minute`.
   */
  after(minute: number, wayMin: number): number {
    const { starts, factors } = this;
    // Most legs lie within one period of the planning day.
    for (let i = 0; i < starts.length; i++) {
      const endMin = i + 1 < starts.length ? starts[i + 1] : MINUTES_PER_DAY;
      if (minute >= endMin) continue;
      const result = minute + wayMin / factors[i];
      if (minute >= starts[i] && result >= starts[i] && result <= endMin) return result;
      break;
    }
    return wayMin === 0 ? minute : this.acrossPeriods(minute, wayMin);
  }

  private acrossPeriods(minute: number, wayMin: number): number {
    const { starts, factors, covered, coveredInDay } = this;
    const way = this.coveredBy(minute) + wayMin;
    const days = Math.floor(way / coveredInDay);
    const rest = way - days * coveredInDay;
    let i = starts.length - 1;
    while (i > 0 && covered[i] > rest) i--;
    return days * MINUTES_PER_DAY + starts[i] + (rest - covered[i]) / factors[i];
  }

  /**
   * Gives the way that a vehicle would have covered by this minute, had it driven without a stop since the planning
   * day's midnight.
   */
  coveredBy(minute: number): number {
    const { starts } = this;
    const days = Math.floor(minute / MINUTES_PER_DAY);
    const rest = minute - days * MINUTES_PER_DAY;
    let i = starts.length - 1;
    while (i > 0 && starts[i] > rest) i--;
    return days * this.coveredInDay + this.covered[i] + (rest - starts[i]) * this.factors[i];
  }
}

/** Each leg's profile. Sites that lie in the same slow hours share theirs. */
export class SpeedProfiles {
  private readonly spans: readonly SlowSpan[];
  /** By site: the first site that lies in just the same slow hours. */
  private readonly alike: number[];
  private readonly profiles: SpeedProfile[][];

  constructor({ size, slowHours = [] }: Network) {
    const keys = Array.from({ length: size }, (_, site) => slowHours.map(({ sites }) => sites[site]).join(''));
    this.spans = slowHours;
    this.alike = keys.map((key) => keys.indexOf(key));
    this.profiles = keys.map(() => []);
  }

  of(from: number, to: number): SpeedProfile {
    return this.profiles[this.alike[from]][this.alike[to]] ?? this.make(from, to);
  }

  private make(from: number, to: number): SpeedProfile {
    const profile = new SpeedProfile(this.spans.filter(({ sites }) => sites[from] === 1 || sites[to] === 1));
    return (this.profiles[this.alike[from]][this.alike[to]] = profile);
  }
}
