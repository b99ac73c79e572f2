/** What a run of the solver is asked for and what it reports, in words that every layer shares. */
import { z } from 'zod';
import { type Method, METHODS, type Plan, type Totals } from './plan.ts';

export const DEFAULT_TIME_LIMIT_SEC = 10;

export const METHOD_NAMES: Record<Method, string> = {
  auto: 'Best in the time',
  exact: 'Exact (small days)',
  grasp: 'Published GRASP',
};

export const runSettingsSchema = z.object({
  method: z.enum(METHODS).default('auto'),
  /** Covers the whole pipeline. Absent: 10 s, or no clock at all if `iterations` is given. */
  timeLimitSec: z.number().positive().optional(),
  /** Steps of the route search, on each thread. */
  iterations: z.int().nonnegative().optional(),
  seed: z.int().default(1),
  /** Absent: one for each core. */
  threads: z.int().positive().optional(),
  /** For `grasp`: 0 builds clusters at random, 1 greedily. */
  alpha: z.number().min(0).max(1).default(0.8),
});

export type RunSettings = z.output<typeof runSettingsSchema>;

/** Infinity where the run counts steps. */
export const timeLimitSecOf = ({ timeLimitSec, iterations }: RunSettings): number =>
  timeLimitSec ?? (iterations === undefined ? DEFAULT_TIME_LIMIT_SEC : Infinity);

export type Stage = 'palletising' | 'routing' | 'proving' | 'finishing';

export interface Progress {
  stage: Stage;
  elapsedSec: number;
  /** From 0 to 1, by whichever limit is nearer. */
  done: number;
  /** The best plan so far. `unassigned` counts orders with freight left behind. */
  best?: Totals & { unassigned: number };
}

/** All the solves of one HiGHS model in a run. Sizes and gap are those of the largest. */
export interface ModelReport {
  model: string;
  solves: number;
  rows: number;
  columns: number;
  nonzeros: number;
  seconds: number;
  /** Relative, from 0; absent if the solve had no solution or no bound. */
  gap?: number;
}

export interface RunReport {
  ended: 'limit' | 'proved' | 'stopped' | 'exhausted';
  seconds: number;
  threads: number;
  /** Steps of the route search, over all threads. */
  iterations: number;
  firstCompletePlanSec?: number;
  models: ModelReport[];
  /** In whole sentences: where a published method made its plan without its models. */
  note?: string;
}

export interface RunResult {
  plan: Plan;
  report: RunReport;
}
