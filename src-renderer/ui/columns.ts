import type { Snippet } from 'svelte';

export interface Column<Row> {
  label: string;
  /** A column is as wide as its texts. This is the least, in pixels, for a `cell` that draws something else. */
  width?: number;
  /** Gives the room that `cell` takes beside the text. The default is that of a badge. */
  extraPx?: number;
  /** An optional column is left out if the table has no room for it. */
  isOptional?: boolean;
  /** Figures are aligned to the right, with digits that line up. */
  isFigure?: boolean;
  text: (row: Row) => string;
  /** Gives the value to sort by. By default the column sorts by its text. */
  sortBy?: (row: Row) => number | string | undefined;
  /** This snippet is shown instead of the text. */
  cell?: Snippet<[Row]>;
}

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** Rows without a value come last in both directions of sorting. */
export function sortRows<Row>(rows: readonly Row[], column: Column<Row>, isDescending: boolean): Row[] {
  const keyOf = column.sortBy ?? column.text;
  const keyed = rows.map((row) => ({ row, key: keyOf(row) }));
  keyed.sort(({ key: a }, { key: b }) => {
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
    return isDescending ? -order : order;
  });
  return keyed.map(({ row }) => row);
}
