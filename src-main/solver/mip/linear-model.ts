/** A column and its coefficient. */
export type Term = readonly [column: number, coefficient: number];

/** A linear or mixed-integer model to minimise, built column by column and row by row. */
export class LinearModel {
  /** The name under which the run's report lists this model. */
  readonly name: string;
  readonly cost: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly integer: boolean[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  /** The matrix, in compressed sparse rows. */
  readonly starts: number[] = [0];
  readonly indices: number[] = [];
  readonly values: number[] = [];

  constructor(name: string) {
    this.name = name;
  }

  /** Returns the column's index. */
  column({ cost = 0, lower = 0, upper = Infinity, integer = false } = {}): number {
    this.lower.push(lower);
    this.upper.push(upper);
    this.integer.push(integer);
    return this.cost.push(cost) - 1;
  }

  binary(cost = 0): number {
    return this.column({ cost, upper: 1, integer: true });
  }

  /** Returns the row's index. A column may appear in several terms: HiGHS refuses repeats, so they are added up. */
  between(lower: number, terms: Iterable<Term>, upper: number): number {
    const merged = new Map<number, number>();
    for (const [column, coefficient] of terms) merged.set(column, (merged.get(column) ?? 0) + coefficient);
    for (const [column, coefficient] of merged) {
      if (coefficient === 0) continue;
      this.indices.push(column);
      this.values.push(coefficient);
    }
    this.starts.push(this.indices.length);
    this.rowLower.push(lower);
    return this.rowUpper.push(upper) - 1;
  }

  atMost(terms: Iterable<Term>, limit: number): number {
    return this.between(-Infinity, terms, limit);
  }

  atLeast(terms: Iterable<Term>, limit: number): number {
    return this.between(limit, terms, Infinity);
  }

  equal(terms: Iterable<Term>, value: number): number {
    return this.between(value, terms, value);
  }
}
