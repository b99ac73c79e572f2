import type { Budget } from '../../budget.ts';

/** This is thrown to end a search that has used up its effort. */
export class OutOfEffort extends Error {}

const UNITS_BETWEEN_CLOCK_READS = 50_000;

/** Counts a search's work, so that it ends repeatably without a clock and promptly with one. */
export class Effort {
  private readonly budget: Budget;
  private left: number;
  private nextClockRead: number;

  /** A unit is about one pass of an inner loop. */
  constructor(budget: Budget, units: number) {
    this.budget = budget;
    this.left = this.nextClockRead = units;
  }

  affords(units: number): boolean {
    return units <= this.left;
  }

  limitTo(units: number): void {
    this.left = this.nextClockRead = Math.min(this.left, units);
  }

  spend(units: number): void {
    this.left -= units;
    if (this.left > this.nextClockRead) return;
    if (this.left < 0 || this.budget.spent()) throw new OutOfEffort();
    this.nextClockRead = Math.max(0, this.left - UNITS_BETWEEN_CLOCK_READS);
  }
}

/** Runs `work`, and returns undefined if it runs out of effort. */
export function unlessOutOfEffort<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfEffort) return undefined;
    throw error;
  }
}
