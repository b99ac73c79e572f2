import { least } from '../bounds/demand.ts';
import type { Stop } from '../../problem/stop.ts';
import type { Effort } from './effort.ts';
import type { Portion } from './portions.ts';

export interface Source {
  site: number;
  portions: Portion[];
  /** This is added to the cost of each stop, where fewer stops matter more than a lower cost. */
  penalty: number;
}

/**
 * The subsets of a day's freight, numbered with one digit for each supplier: the index of its portion. Where no
 * supplier is divided these are plain bit sets. A subset's number is greater than those of its parts.
 */
export class Subsets {
  readonly sources: readonly Source[];
  readonly strides: number[] = [];
  readonly count: number;
  /** `share` writes its results into these two arrays. */
  readonly parts: Int32Array;
  readonly rests: Int32Array;
  private readonly effort: Effort;

  constructor(sources: readonly Source[], effort: Effort) {
    this.sources = sources;
    this.effort = effort;
    this.count = 1;
    for (const { portions } of sources) {
      this.strides.push(this.count);
      this.count *= portions.length;
    }
    this.parts = new Int32Array(this.count);
    this.rests = new Int32Array(this.count);
  }

  digit(subset: number, source: number): number {
    return ((subset / this.strides[source]) | 0) % this.sources[source].portions.length;
  }

  portion(subset: number, source: number): Portion {
    return this.sources[source].portions[this.digit(subset, source)];
  }

  /** Lists every way to share a subset between two in `parts` and `rests`, and returns how many there are. */
  share(subset: number): number {
    const { parts, rests, strides } = this;
    let count = 1;
    parts[0] = rests[0] = 0;
    for (let source = 0; source < strides.length; source++) {
      if (this.digit(subset, source) === 0) continue;
      const portion = this.portion(subset, source);
      // The loop runs backwards, so that all the other blocks read the first before it is overwritten.
      for (let share = portion.parts.length - 1; share >= 0; share--) {
        const part = portion.parts[share] * strides[source];
        const rest = portion.rests[share] * strides[source];
        for (let i = 0, at = share * count; i < count; i++, at++) {
          parts[at] = parts[i] + part;
          rests[at] = rests[i] + rest;
        }
      }
      count *= portion.parts.length;
    }
    this.effort.spend(count + strides.length);
    return count;
  }

  /** For each subset, the least cost of dividing it in two, with one part priced by each table. */
  combine(first: Float64Array, second: Float64Array): Float64Array {
    const { parts, rests } = this;
    const combined = new Float64Array(this.count);
    for (let subset = 0; subset < this.count; subset++) {
      let cheapest = Infinity;
      for (let i = this.share(subset) - 1; i >= 0; i--) {
        const cost = first[parts[i]] + second[rests[i]];
        if (cost < cheapest) cheapest = cost;
      }
      combined[subset] = cheapest;
    }
    return combined;
  }

  /** For each subset, the sum of a figure over its portions. */
  totals(figureOf: (portion: Portion, source: Source) => number): Float64Array {
    const totals = new Float64Array(this.count);
    this.sources.forEach((source, index) => {
      const stride = this.strides[index];
      for (let digit = source.portions.length - 1; digit >= 0; digit--) {
        const figure = figureOf(source.portions[digit], source);
        for (let lower = 0; lower < stride; lower++) totals[digit * stride + lower] = totals[lower] + figure;
      }
    });
    return totals;
  }

  /** Like `totals`, for a figure of stops. Each portion counts with the least figure of any of its options. */
  leastTotals(figureOf: (stop: Stop) => number): Float64Array {
    return this.totals(({ options }) => (options.length === 0 ? 0 : least(options, figureOf)));
  }
}
