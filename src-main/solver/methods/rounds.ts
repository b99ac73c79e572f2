import { wallClock } from '../budget.ts';
import type { Run } from '../run.ts';

const ROUNDS = 50;
/** Threads compare notes, and the best plan is updated, at least this often. */
const MAX_ROUND_MS = 400;
/** Shorter rounds would be spent on messages. */
const MIN_ROUND_MS = 25;

export interface Round {
  steps: number;
  deadline: number;
  /** The progress that it starts from and will reach. */
  from: number;
  until: number;
}

/** A search's allowance of time or steps, dealt out in rounds. */
export class Rounds {
  /** On each thread. */
  stepsTaken = 0;
  /** On each thread. Infinity where only the clock counts. */
  readonly steps: number;
  private readonly run: Run;
  private readonly began = wallClock();
  private deadline: number;

  constructor(run: Run, deadline: number, steps: number) {
    this.run = run;
    this.deadline = deadline;
    this.steps = steps;
  }

  /** From 0 to 1, by whichever limit is nearer. */
  get progress(): number {
    if (this.run.stopped || this.steps <= 0 || wallClock() >= this.deadline) return 1;
    return Math.max((wallClock() - this.began) / this.totalMs, this.stepsTaken / this.steps);
  }

  /** Infinity without a clock. */
  get totalMs(): number {
    return this.deadline - this.began;
  }

  /** Gives up to half of the time that is left, if that is needed to end by then. */
  endBy(moment: number): void {
    this.deadline = Math.min(this.deadline, Math.max(moment, (wallClock() + this.deadline) / 2));
  }

  /** `length` scales the usual round. */
  next(length = 1): Round {
    const { totalMs } = this;
    if (totalMs === Infinity) return this.nextShare(length / ROUNDS);
    return this.nextShare(Math.max(MIN_ROUND_MS, length * Math.min(MAX_ROUND_MS, totalMs / ROUNDS)) / totalMs);
  }

  /** A round of this share of the whole allowance. */
  nextShare(share: number): Round {
    const { steps } = this;
    const from = this.progress;
    const until = Math.min(1, from + share);
    return {
      from,
      until,
      steps: Math.min(steps - this.stepsTaken, Math.ceil(share * steps)),
      deadline: this.momentOf(until),
    };
  }

  /** This share of what is left, as an allowance of its own. Steps taken there are not counted here. */
  part(share: number): Rounds {
    const { progress } = this;
    const steps = progress < 1 ? Math.ceil(share * (this.steps - this.stepsTaken)) : 0;
    return new Rounds(this.run, this.momentOf(progress + share * (1 - progress)), steps);
  }

  /** When the clock will have made this much progress. */
  momentOf(progress: number): number {
    return this.totalMs === Infinity ? Infinity : this.began + progress * this.totalMs;
  }
}
