import type { Budget } from '../budget.ts';

/** The clock is read once in this many steps at most, and about this often at least. */
const MAX_STRIDE = 64;
const LOOK_EVERY_MS = 1;

/** Counts a stint's steps, and ends it by their number or by the clock. */
export class Pace {
  steps = 0;
  /** From 0 to 1. */
  progress = 0;
  private readonly maxSteps: number;
  readonly budget: Budget;
  private readonly totalMs: number;
  private remainingMs: number;
  private stride = 1;
  private nextLook = 0;

  constructor(maxSteps: number, budget: Budget) {
    this.maxSteps = maxSteps;
    this.budget = budget;
    this.totalMs = this.remainingMs = budget.remainingMs();
  }

  /** Whether to take another step, or work that counts as several. */
  next(steps = 1): boolean {
    if (this.steps >= this.maxSteps || (this.steps >= this.nextLook && !this.look())) return false;
    this.steps += steps;
    return true;
  }

  private look(): boolean {
    const remainingMs = this.budget.remainingMs();
    const slow = this.remainingMs - remainingMs > LOOK_EVERY_MS;
    this.stride = slow ? Math.max(1, this.stride >> 1) : Math.min(MAX_STRIDE, 2 * this.stride);
    this.nextLook = this.steps + this.stride;
    this.remainingMs = remainingMs;
    this.progress = Math.max(this.steps / this.maxSteps, this.totalMs < Infinity ? 1 - remainingMs / this.totalMs : 0);
    return remainingMs > 0;
  }
}
