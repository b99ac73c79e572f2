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
  /** The steps that each thread has taken. */
  stepsTaken = 0;
  /** The steps that each thread may take. It is Infinity where only the clock counts. */
  readonly steps: number;
  private readonly run: Run;
  private readonly began = wallClock();
  private deadline: number;

  constructor(run: Run, deadline: number, steps: number) {
    this.run = run;
    this.deadline = deadline;
    this.steps = steps;
  }

  /** How much of the allowance is used up, from 0 to 1, by whichever limit is nearer. */
  get progress(): number {
    if (this.run.stopped || this.steps <= 0 || wallClock() >= this.deadline) return 1;
    return Math.max((wallClock() - this.began) / this.totalMs, this.stepsTaken / this.steps);
  }

  /** The whole allowance of time, which is Infinity on a run without a clock. */
  get totalMs(): number {
    return this.deadline - this.began;
  }

  /** Brings the deadline forward towards `moment`, but gives up no more than half of the time that is left. */
  endBy(moment: number): void {
    this.deadline = Math.min(this.deadline, Math.max(moment, (wallClock() + this.deadline) / 2));
  }

  /** Gives the next round, which is `length` times as long as usual. */
  next(length = 1): Round {
    const { totalMs } = this;
    if (totalMs === Infinity) return this.nextShare(length / ROUNDS);
    return this.nextShare(Math.max(MIN_ROUND_MS, length * Math.min(MAX_ROUND_MS, totalMs / ROUNDS)) / totalMs);
  }

  /** Gives a round that takes this share of the whole allowance. */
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

  /** Makes an allowance of its own from this share of what is left. Steps taken there are not counted here. */
  part(share: number): Rounds {
    const { progress } = this;
    const steps = progress < 1 ? Math.ceil(share * (this.steps - this.stepsTaken)) : 0;
    return new Rounds(this.run, this.momentOf(progress + share * (1 - progress)), steps);
  }

  /** Gives the moment at which the clock will have made this much progress. */
  momentOf(progress: number): number {
    return this.totalMs === Infinity ? Infinity : this.began + progress * this.totalMs;
  }
}
