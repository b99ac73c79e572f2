import type { Budget } from '../budget.ts';

/**
 * At most `MAX_STRIDE` steps pass between two readings of the clock, and fewer where they would take longer than
 * `LOOK_EVERY_MS`.
 */
const MAX_STRIDE = 64;
const LOOK_EVERY_MS = 1;

/** A stint may end before its limits, once it has had both this much time and this many steps. */
export interface Enough {
  ms: number;
  steps: number;
}

/** Counts the steps of one stint of searching, and ends it by their number or by the clock. */
export class Pace {
  steps = 0;
  /** How much of the stint has passed, from 0 to 1. */
  progress = 0;
  private readonly maxSteps: number;
  readonly budget: Budget;
  private readonly totalMs: number;
  private readonly enough: Enough;
  private remainingMs: number;
  private stride = 1;
  private nextLook = 0;

  constructor(maxSteps: number, budget: Budget, enough: Enough = { ms: Infinity, steps: Infinity }) {
    // Even a stint for a plan with no stops gets a step, in which it may start a route.
    this.enough = { ms: enough.ms, steps: Math.max(1, enough.steps) };
    this.maxSteps = maxSteps;
    this.budget = budget;
    this.totalMs = this.remainingMs = budget.remainingMs();
  }

  /** Whether to take another step, or a piece of work that counts as several. If so, it is counted. */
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
    const { steps, maxSteps, totalMs, enough } = this;
    const usedMs = totalMs < Infinity ? totalMs - remainingMs : 0;
    const progress = Math.max(steps / maxSteps, usedMs / totalMs, Math.min(steps / enough.steps, usedMs / enough.ms));
    this.progress = progress < 1 ? progress : 1;
    return remainingMs > 0 && progress < 1;
  }
}
