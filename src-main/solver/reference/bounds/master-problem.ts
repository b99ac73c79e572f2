import { QuasiNewton } from '../../recombine/quasi-newton.ts';

export interface Column {
  cost: number;
  rows: number[];
  entries: number[];
}

interface PooledColumn extends Column {
  /** How much of this column the last solution uses. */
  amount: number;
  reducedCost: number;
}

/** The weight of the augmented Lagrangian's penalty, as a share of a typical dual. */
const PENALTY_SCALE = 0.03;
const STEPS_PER_SOLVE = 25;
/** The minimiser's first step, as a share of the penalty. Many columns share a row, so it is short. */
const FIRST_STEP = 0.01;
/** By how much the rows may be missed, on average. */
const TOLERANCE = 0.003;
/** Once there are more columns than this for each row, the least used and those of highest reduced cost are dropped. */
const COLUMNS_PER_ROW = 8;

/**
 * The restricted master problem of column generation, solved roughly for its duals by the method of multipliers. A
 * proximal term holds the duals near a centre, since with only a few columns they would swing wildly.
 */
export class MasterProblem {
  /** The work done so far, counted in matrix entries read. */
  work = 0;
  private readonly penalty: number;
  private readonly minimiser: QuasiNewton;
  private columns: PooledColumn[] = [];
  private readonly surpluses: PooledColumn[];

  /** `inequalities` are the rows that may be exceeded. */
  constructor(rows: number, inequalities: readonly number[], typicalDual: number) {
    this.penalty = PENALTY_SCALE * typicalDual;
    this.minimiser = new QuasiNewton(rows);
    this.surpluses = inequalities.map((row) => ({ cost: 0, rows: [row], entries: [-1], amount: 0, reducedCost: 0 }));
  }

  add(columns: readonly Column[]): void {
    for (const { cost, rows, entries } of columns) {
      // A route that circles has large entries, which would slow the minimiser. Scaling a column changes no solution.
      const scale = 1 / Math.max(...entries.map(Math.abs));
      const scaled = entries.map((entry) => scale * entry);
      this.columns.push({ cost: scale * cost, rows, entries: scaled, amount: 0, reducedCost: 0 });
    }
  }

  /** For each row, `reach` says how far its dual moves from the centre for each unit by which the row falls short. */
  solve(rightSides: readonly number[], centre: Float64Array, reach: readonly number[]): Float64Array {
    const { penalty } = this;
    const columns = [...this.surpluses, ...this.columns];
    const valueAt = (duals: Float64Array, gradient: Float64Array): number => {
      let value = 0;
      for (let row = 0; row < duals.length; row++) {
        const moved = duals[row] - centre[row];
        gradient[row] = moved / reach[row] - rightSides[row];
        value += (moved * moved) / (2 * reach[row]) - rightSides[row] * moved;
      }
      for (const column of columns) {
        const { rows, entries } = column;
        let reducedCost = column.cost;
        for (let i = 0; i < rows.length; i++) reducedCost -= entries[i] * duals[rows[i]];
        column.reducedCost = reducedCost;
        this.work += rows.length;
        const amount = column.amount - reducedCost / penalty;
        if (amount <= 0) continue;
        value += (penalty * amount * amount) / 2;
        for (let i = 0; i < rows.length; i++) gradient[rows[i]] += entries[i] * amount;
      }
      return value;
    };
    const duals = centre.slice();
    this.minimiser.minimise(valueAt, duals, FIRST_STEP * penalty, TOLERANCE, STEPS_PER_SOLVE);
    for (const column of columns) column.amount = Math.max(0, column.amount - column.reducedCost / penalty);
    this.columns
      .sort((a, b) => b.amount - a.amount || a.reducedCost - b.reducedCost)
      .splice(COLUMNS_PER_ROW * duals.length);
    return duals;
  }
}
