export interface Spot {
  /** Rows count from 0, and the header is row -1. */
  row: number;
  column: number;
}

export const HEADER = -1;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** A block of cells between the one that takes the typing and a far corner. */
export class Selection {
  readonly #last: () => Spot;
  #ends = $state.raw<[Spot, Spot]>([
    { row: 0, column: 0 },
    { row: 0, column: 0 },
  ]);
  /** This is true if rows were chosen by their numbers. Delete then removes the rows rather than their contents. */
  isWholeRows = $state(false);

  readonly active = $derived(this.#within(this.#ends[0]));
  readonly corner = $derived(this.#within(this.#ends[1]));
  readonly block = $derived.by(() => {
    const { active, corner, isWholeRows } = this;
    return {
      top: Math.max(0, Math.min(active.row, corner.row)),
      bottom: Math.max(active.row, corner.row),
      left: isWholeRows ? 0 : Math.min(active.column, corner.column),
      right: isWholeRows ? this.#last().column : Math.max(active.column, corner.column),
    };
  });

  constructor(last: () => Spot) {
    this.#last = last;
  }

  select(active: Spot, corner = active, isWholeRows = false): void {
    this.#ends = [this.#within(active), this.#within(corner)];
    this.isWholeRows = isWholeRows;
  }

  extendTo({ row, column }: Spot): void {
    this.select(this.active, { row: Math.max(0, row), column }, this.isWholeRows);
  }

  #within({ row, column }: Spot): Spot {
    const last = this.#last();
    return { row: clamp(row, HEADER, last.row), column: clamp(column, 0, last.column) };
  }
}
