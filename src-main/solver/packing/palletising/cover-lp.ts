/**
 * A linear programme for the cheapest cover of the boxes by fractions of patterns, with a row for each item. It is
 * solved again after every new pattern, in microseconds, by its own revised simplex method. Loading HiGHS would take
 * longer than most jobs have in all.
 */
import { type Pattern, worthOf } from './pattern.ts';

export interface Column {
  pattern: Pattern;
  charge: number;
}

const TOLERANCE = 1e-9;
/** The charge for a box that no pattern carries. It is more than that of a pallet for the box alone. */
const UNCOVERED_CHARGE = 2;
/** This limit also ends any cycle among degenerate bases. */
const MAX_PIVOTS_PER_ROW = 30;

export class CoverLp {
  /** For each item, what one more box would add to the total charge. */
  readonly duals: Float64Array;
  private readonly columns: Column[];
  private readonly rows: number;
  private readonly inverse: Float64Array;
  private readonly basis: (Column | undefined)[];
  private readonly charges: Float64Array;
  private readonly amounts: Float64Array;
  private readonly direction: Float64Array;

  constructor(boxes: Int32Array, columns: Column[]) {
    const rows = (this.rows = boxes.length);
    this.columns = columns;
    this.duals = new Float64Array(rows);
    this.direction = new Float64Array(rows);
    this.inverse = new Float64Array(rows * rows);
    for (let row = 0; row < rows; row++) this.inverse[row * rows + row] = 1;
    this.basis = Array.from(boxes, () => undefined);
    this.charges = new Float64Array(rows).fill(UNCOVERED_CHARGE);
    this.amounts = Float64Array.from(boxes);
  }

  add(column: Column): void {
    this.columns.push(column);
  }

  get charge(): number {
    return this.amounts.reduce((total, amount, row) => total + amount * this.charges[row], 0);
  }

  /** The patterns in use, and how many pallets of each. */
  get cover(): { column: Column; amount: number }[] {
    return this.basis.flatMap((column, row) =>
      column && this.amounts[row] > 1e-6 ? [{ column, amount: this.amounts[row] }] : [],
    );
  }

  /** Solves the programme, starting from the last basis. Returns roughly how many multiplications that took. */
  solve(): number {
    let pivots = 0;
    do this.updateDuals();
    while (pivots++ < MAX_PIVOTS_PER_ROW * this.rows && this.improve());
    return pivots * this.rows * (this.columns.length + 3 * this.rows);
  }

  private updateDuals(): void {
    const { rows, duals, inverse, charges } = this;
    duals.fill(0);
    for (let row = 0; row < rows; row++)
      for (let item = 0; item < rows; item++) duals[item] += charges[row] * inverse[row * rows + item];
  }

  private improve(): boolean {
    const { rows, duals, inverse, direction } = this;
    const oversupplied = duals.findIndex((dual) => dual < -TOLERANCE);
    if (oversupplied >= 0) {
      for (let row = 0; row < rows; row++) direction[row] = -inverse[row * rows + oversupplied];
      return this.pivot(undefined);
    }
    let entering: Column | undefined;
    let bestGain = TOLERANCE;
    for (const column of this.columns) {
      const gain = worthOf(column.pattern.counts, duals) - column.charge;
      if (gain <= bestGain) continue;
      entering = column;
      bestGain = gain;
    }
    if (!entering) return false;
    const { counts } = entering.pattern;
    direction.fill(0);
    for (let row = 0; row < rows; row++)
      for (let item = 0; item < rows; item++) direction[row] += inverse[row * rows + item] * counts[item];
    return this.pivot(entering);
  }

  /** Brings a pattern into the basis, or a surplus variable if `entering` is undefined. `direction` must be set. */
  private pivot(entering: Column | undefined): boolean {
    const { rows, inverse, direction, amounts } = this;
    let leaving = -1;
    let step = Infinity;
    for (let row = 0; row < rows; row++) {
      if (direction[row] <= 1e-7 || amounts[row] / direction[row] >= step) continue;
      leaving = row;
      step = amounts[row] / direction[row];
    }
    if (leaving < 0) return false;
    for (let item = 0; item < rows; item++) inverse[leaving * rows + item] /= direction[leaving];
    for (let row = 0; row < rows; row++) {
      if (row === leaving || direction[row] === 0) continue;
      amounts[row] = Math.max(0, amounts[row] - step * direction[row]);
      for (let item = 0; item < rows; item++)
        inverse[row * rows + item] -= direction[row] * inverse[leaving * rows + item];
    }
    amounts[leaving] = step;
    this.basis[leaving] = entering;
    this.charges[leaving] = entering?.charge ?? 0;
    return true;
  }
}
