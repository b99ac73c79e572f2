import type { Cooling } from '../routing/annealing.ts';
import type { Regime } from './regime.ts';
import type { Round, Rounds } from './rounds.ts';

/** Most of the time is spent above the frost. A short quench down to this, in mean leg costs, settles the details. */
const COLD = 0.015;
export const QUENCH_FROM = 0.85;

/** One cooling, from now until the search's progress reaches `end` or each thread has taken the regime's steps. */
export class CoolingSchedule {
  private readonly rounds: Rounds;
  private readonly heat: number;
  private readonly frost: number;
  private readonly began: { progress: number; steps: number };
  private readonly span: number;
  private readonly maxSteps: number;

  constructor(rounds: Rounds, { heat, frost, coolingSteps }: Regime, end: number) {
    this.rounds = rounds;
    this.heat = heat;
    this.frost = frost;
    this.began = { progress: rounds.progress, steps: rounds.stepsTaken };
    this.span = Math.max(1e-9, end - this.began.progress);
    this.maxSteps = coolingSteps;
  }

  /** From 0 to 1. */
  get cooled(): number {
    return this.cooledAt(this.rounds.progress, 0);
  }

  /** Whether it will end with the search, rather than leave room for another. */
  get isLast(): boolean {
    return (this.rounds.progress - this.began.progress) / this.span >= this.stepsDone / this.maxSteps;
  }

  nextRound(meanLegCost: number): Round & { cooling: Cooling } {
    const round = this.rounds.next();
    const steps = Math.min(round.steps, Math.ceil(this.maxSteps / 10));
    const expected = Math.min(steps, this.rounds.stepsExpectedIn(round));
    const from = meanLegCost * this.temperatureAt(this.cooledAt(round.from, 0));
    const to = meanLegCost * this.temperatureAt(this.cooledAt(round.until, expected));
    return { ...round, steps, cooling: { from, to } };
  }

  private get stepsDone(): number {
    return this.rounds.stepsTaken - this.began.steps;
  }

  private cooledAt(progress: number, furtherSteps: number): number {
    const bySteps = (this.stepsDone + furtherSteps) / this.maxSteps;
    return Math.min(1, Math.max((progress - this.began.progress) / this.span, bySteps));
  }

  private temperatureAt(cooled: number): number {
    return cooled < QUENCH_FROM
      ? this.heat * (this.frost / this.heat) ** (cooled / QUENCH_FROM)
      : this.frost * (COLD / this.frost) ** ((cooled - QUENCH_FROM) / (1 - QUENCH_FROM));
  }
}
