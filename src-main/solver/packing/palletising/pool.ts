/** The patterns found so far, and the cheapest cover of the job by whole ones. */
import type { Budget } from '../../budget.ts';
import { LinearModel } from '../../mip/linear-model.ts';
import type { MipSolver } from '../../mip/mip-solver.ts';
import type { Column } from './cover-lp.ts';
import { countsOf, fitsIn, type Pattern, takeFrom, trimmed, worthOf } from './pattern.ts';
import { chargeFor } from './price.ts';
import { type Problem, quantitiesOf } from './problem.ts';

const MAX_PATTERNS = 6000;
const MAX_MIP_COLUMNS = 400;
const MAX_MIP_NODES = 300;

export interface Cover {
  patterns: Pattern[];
  /**
   * The boxes of each item that are still to be packed, because their pattern's surplus boxes could not be taken off.
   */
  left: Int32Array;
}

export class Pool {
  private readonly problem: Problem;
  private readonly columns = new Map<string, Column>();

  constructor(problem: Problem) {
    this.problem = problem;
  }

  /**
   * Adds a pattern, or returns undefined if one with the same deck and boxes is known. A full pool forgets its oldest.
   */
  add(pattern: Pattern): Column | undefined {
    const key = `${this.problem.decks.indexOf(pattern.deck)}:${pattern.counts.join()}`;
    if (this.columns.has(key)) return undefined;
    const column = { pattern, charge: chargeFor(pattern.deck, this.problem) };
    this.columns.set(key, column);
    if (this.columns.size > MAX_PATTERNS) this.columns.delete(this.columns.keys().next().value as string);
    return column;
  }

  /** The known patterns that need no more than these boxes. */
  within(boxes: Int32Array): Column[] {
    const columns: Column[] = [];
    for (const column of this.columns.values()) if (fitsIn(boxes, column.pattern)) columns.push(column);
    return columns;
  }

  /**
   * Asks HiGHS for patterns that hold the job for no more than `maxCharge`. It is offered the patterns that waste least
   * by the linear programme's `duals`, and none that wastes more than the whole cover may.
   */
  cover(mip: MipSolver, duals: Float64Array, maxCharge: number, budget: Budget): Cover | undefined {
    const boxes = quantitiesOf(this.problem);
    const allowedWaste = maxCharge - worthOf(boxes, duals) + 1e-6;
    const offered = this.within(boxes)
      .map((column) => ({ ...column, waste: column.charge - worthOf(column.pattern.counts, duals) }))
      .filter(({ waste }) => waste <= allowedWaste)
      .sort((a, b) => a.waste - b.waste)
      .slice(0, MAX_MIP_COLUMNS);
    const model = new LinearModel('pallet patterns');
    for (const { charge } of offered) model.column({ cost: charge, integer: true });
    boxes.forEach((count, item) =>
      model.atLeast(
        offered.map(({ pattern }, column) => [column, pattern.counts[item]]),
        count,
      ),
    );
    const options = { objective_bound: maxCharge + 1e-6 };
    const { values, objective } = mip.solve(model, { budget, maxNodes: MAX_MIP_NODES, options });
    if (!values || objective > maxCharge + 1e-6) return undefined;
    const chosen = offered.flatMap(({ pattern }, column) => Array.from({ length: values[column] }, () => pattern));
    return withoutSurplus(chosen, this.problem);
  }
}

function withoutSurplus(chosen: Pattern[], problem: Problem): Cover {
  const left = quantitiesOf(problem);
  const surplus = countsOf(chosen, left.length).map((count, item) => count - left[item]);
  const patterns: Pattern[] = [];
  for (const pattern of chosen.map((full) => trimmed(full, surplus, problem))) {
    if (pattern.blocks.length === 0 || !fitsIn(left, pattern)) continue;
    patterns.push(pattern);
    takeFrom(left, pattern);
  }
  return { patterns, left };
}
