import type { Penalties } from '../evaluation/penalties.ts';
import type { Scale } from '../evaluation/scale.ts';
import { PARAMETERS } from '../parameters.ts';

/** The penalties with which the next annealing run begins, as multiples of the least. A worker keeps them from run to run. */
export interface PenaltyLevels {
  overload: number;
  lateness: number;
}

/** Raises a penalty while more routes than wanted have its violation, and lowers it while fewer do (Vidal et al. 2013). */
export class PenaltyManager {
  readonly levels: PenaltyLevels;
  private readonly penalties: Penalties;
  private readonly scale: Scale;

  constructor(penalties: Penalties, scale: Scale, first: PenaltyLevels) {
    this.penalties = penalties;
    this.scale = scale;
    this.levels = { ...first };
    this.apply();
  }

  /**
   * Adapts the penalties. Each argument is the number of routes that had that violation, divided by the number that
   * should have.
   */
  review(overloaded: number, late: number): void {
    const { gain, range } = PARAMETERS.penalties;
    const adapted = (level: number, excess: number): number =>
      Math.min(range, Math.max(1, level * Math.exp(gain * Math.min(1, excess - 1))));
    this.levels.overload = adapted(this.levels.overload, overloaded);
    this.levels.lateness = adapted(this.levels.lateness, late);
    this.apply();
  }

  private apply(): void {
    const { leastOverload, leastLateness } = PARAMETERS.penalties;
    const { legCost, legMin } = this.scale;
    this.penalties.perOverload = this.levels.overload * leastOverload * legCost;
    this.penalties.perLateMin = (this.levels.lateness * leastLateness * legCost) / legMin;
  }
}
