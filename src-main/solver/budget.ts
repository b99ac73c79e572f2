/** The stopping rule that every stage is handed. Stages ask it; none reads a clock of its own. */
export interface Budget {
  /**
   * Whether the time is up or the user has asked to stop. Each call reads the clock, so ask about once a millisecond.
   */
  spent(): boolean;
  /** Infinity when the run counts steps instead; a stage then does a small, fixed, repeatable amount of work. */
  remainingMs(): number;
  /** A budget that ends after `ms` at the latest. One that has no clock stays without. */
  atMost(ms: number): Budget;
}

/** Milliseconds on a clock that all threads of a process share. */
export type Clock = () => number;

export const wallClock: Clock = () => performance.timeOrigin + performance.now();

export function budgetUntil(deadlineMs: number, clock: Clock = wallClock, stopped = (): boolean => false): Budget {
  return {
    spent: () => stopped() || clock() >= deadlineMs,
    remainingMs: () => (stopped() ? 0 : Math.max(0, deadlineMs - clock())),
    atMost: (ms) =>
      budgetUntil(deadlineMs === Infinity ? Infinity : Math.min(deadlineMs, clock() + ms), clock, stopped),
  };
}

export const NO_CLOCK: Budget = budgetUntil(Infinity);
