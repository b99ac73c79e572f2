import type { Highs, Model, ModelData } from 'highs';
import type { ModelReport } from '../../domain/run.ts';
import { type Budget, wallClock } from '../budget.ts';
import type { LinearModel } from './linear-model.ts';

export interface SolveOptions {
  budget: Budget;
  /** A limit on branch-and-bound nodes. Unlike a time limit, it gives the same result every time. */
  maxNodes?: number;
  /**
   * A starting solution: a feasible value for every column, or a map of enough columns for HiGHS to work out the rest.
   */
  start?: ArrayLike<number> | Map<number, number>;
  /**
   * This is called as the solve begins. From then on `takeReports` includes the solve, in case the thread is ended
   * during it.
   */
  onStart?(): void;
  /** This is called with each better solution during the solve. Its integer columns are not rounded. */
  onSolution?(values: Float64Array): void;
  /** This is called with the lower bound now and then during the solve. */
  onBound?(bound: number): void;
  /** Whether to solve only the linear relaxation, which gives duals. */
  relax?: boolean;
  /** HiGHS's own options, by their names. */
  options?: Record<string, string | number | boolean>;
}

export interface SolveOutcome {
  /** "open" means that a limit was reached before a proof either way. */
  status: 'optimal' | 'infeasible' | 'open';
  /** The best solution, with integer columns rounded; absent if there is none. */
  values?: Float64Array;
  /** The cost of the best solution, or Infinity if there is none. */
  objective: number;
  /** A lower bound on the cost of any solution, or -Infinity if none is known. */
  bound: number;
  /** The dual of each row. It is given only for a linear model that was solved to optimality. */
  duals?: Float64Array;
}

/** A solve under way, and how much of it has not been reported yet. */
interface Running {
  model: LinearModel;
  objective: number;
  bound: number;
  solves: number;
  since: number;
}

const STATUS = { optimal: 7, infeasible: 8, infeasibleOrUnbounded: 9 };
const FEASIBLE_SOLUTION = 2;

let loaded: Promise<Highs> | undefined;

/** Wraps HiGHS, which is loaded once for each thread. A solve blocks its thread, so use this on a worker. */
export class MipSolver {
  private readonly highs: Highs;
  private readonly solves: ModelReport[] = [];
  private running?: Running;

  private constructor(highs: Highs) {
    this.highs = highs;
  }

  static async load(): Promise<MipSolver> {
    loaded ??= import('highs').then((module) => module.default());
    return new MipSolver(await loaded);
  }

  /** Reports the solves since the last call, with one entry for each model name. */
  takeReports(): ModelReport[] {
    this.recordRunning();
    return mergeReports(this.solves.splice(0));
  }

  solve(model: LinearModel, settings: SolveOptions): SolveOutcome {
    if (model.cost.length === 0) return solveEmpty(model);
    const integer = !settings.relax && model.integer.includes(true);
    // Each solve gets a fresh instance, since the time that HiGHS counts and its memory add up in a reused one.
    return this.highs.withModel(toModelData(model, integer), (instance) => {
      const running = (this.running = { model, objective: Infinity, bound: -Infinity, solves: 1, since: wallClock() });
      try {
        settings.onStart?.();
        this.run(instance, running, settings);
        const outcome = readOutcome(instance, model, integer);
        // A relaxation's own gap is zero, and says nothing about the gap of the integer model.
        if (!settings.relax || !model.integer.includes(true))
          [running.objective, running.bound] = [outcome.objective, outcome.bound];
        this.recordRunning();
        return outcome;
      } finally {
        this.running = undefined;
      }
    });
  }

  private recordRunning(): void {
    if (!this.running) return;
    this.solves.push(reportOf(this.running));
    [this.running.solves, this.running.since] = [0, wallClock()];
  }

  private run(
    instance: Model,
    running: Running,
    { budget, maxNodes, start, onSolution, onBound, options }: SolveOptions,
  ): void {
    instance.options.set({
      output_flag: false,
      // With the default gap of 1e-4, a detour could hide beside a large fixed cost in a plan that is called optimal.
      mip_rel_gap: 0,
      // On small models this heuristic takes most of the time.
      mip_heuristic_run_feasibility_jump: false,
      ...(Number.isFinite(budget.remainingMs()) && { time_limit: budget.remainingMs() / 1000 }),
      ...(maxNodes !== undefined && { mip_max_nodes: maxNodes }),
      ...options,
    });
    // The start is set last, since any later change to the model discards it.
    if (start instanceof Map) instance.setSolution({ indices: [...start.keys()], values: [...start.values()] });
    else if (start) instance.setSolution({ colValue: Float64Array.from(start) });
    const { mipInterrupt, simplexInterrupt, mipImprovingSolution } = this.highs.constants.callbackType;
    const interruptIfSpent = (event: { interrupt(): void }): undefined => {
      if (budget.spent()) event.interrupt();
    };
    instance.run({
      [simplexInterrupt]: interruptIfSpent,
      [mipInterrupt]: (event): undefined => {
        running.objective = event.data.mip_primal_bound ?? Infinity;
        running.bound = event.data.mip_dual_bound ?? -Infinity;
        onBound?.(running.bound);
        interruptIfSpent(event);
      },
      ...(onSolution && {
        [mipImprovingSolution]: ({ data }: { data: { mip_solution?: Float64Array } }): undefined => {
          if (data.mip_solution) onSolution(data.mip_solution);
        },
      }),
    });
  }
}

/**
 * Gives one report for each model's name. The solves and seconds are added up, and the largest solve gives the sizes
 * and the gap.
 */
export function mergeReports(reports: readonly ModelReport[]): ModelReport[] {
  const merged = new Map<string, ModelReport>();
  for (const report of reports) {
    const earlier = merged.get(report.model);
    const largest = earlier && earlier.nonzeros > report.nonzeros ? earlier : report;
    merged.set(report.model, {
      ...largest,
      solves: report.solves + (earlier?.solves ?? 0),
      seconds: report.seconds + (earlier?.seconds ?? 0),
    });
  }
  return [...merged.values()];
}

/** HiGHS calls a model without columns neither optimal nor infeasible. */
function solveEmpty({ rowLower, rowUpper }: LinearModel): SolveOutcome {
  if (rowLower.some((lower, row) => lower > 0 || rowUpper[row] < 0))
    return { status: 'infeasible', objective: Infinity, bound: Infinity };
  return {
    status: 'optimal',
    values: new Float64Array(),
    duals: new Float64Array(rowLower.length),
    objective: 0,
    bound: 0,
  };
}

function toModelData(model: LinearModel, integer: boolean): ModelData {
  const { starts, indices, values, rowLower, rowUpper } = model;
  const size = { numCols: model.cost.length, numRows: rowLower.length };
  return {
    ...size,
    colCost: model.cost,
    colLower: model.lower,
    colUpper: model.upper,
    rowLower,
    rowUpper,
    matrix: { format: 'csr', ...size, starts, indices, values },
    ...(integer && { integrality: model.integer.map((whole) => (whole ? 1 : 0)) }),
  };
}

function readOutcome(instance: Model, model: LinearModel, integer: boolean): SolveOutcome {
  const status = instance.getModelStatus();
  // Our objectives are bounded below, so "infeasible or unbounded" can only be the first.
  if (status === STATUS.infeasible || status === STATUS.infeasibleOrUnbounded)
    return { status: 'infeasible', objective: Infinity, bound: Infinity };
  const optimal = status === STATUS.optimal;
  const openBound = integer ? Number(instance.info.get('mip_dual_bound')) : -Infinity;
  // Without this test HiGHS hands back zeros or stale values.
  if (instance.info.get('primal_solution_status') !== FEASIBLE_SOLUTION)
    return { status: 'open', objective: Infinity, bound: openBound };
  const { colValue, rowDual } = instance.getSolution();
  const objective = instance.getObjectiveValue();
  return {
    status: optimal ? 'optimal' : 'open',
    values: colValue.map((value, column) => (integer && model.integer[column] ? Math.round(value) : value)),
    objective,
    bound: optimal && !integer ? objective : openBound,
    duals: optimal && !integer ? rowDual : undefined,
  };
}

function reportOf({ model, objective, bound, solves, since }: Running): ModelReport {
  const gap = Math.max(0, objective - bound) / Math.max(Math.abs(objective), 1e-9);
  return {
    model: model.name,
    solves,
    rows: model.rowLower.length,
    columns: model.cost.length,
    nonzeros: model.values.length,
    seconds: (wallClock() - since) / 1000,
    ...(Number.isFinite(gap) && { gap }),
  };
}
