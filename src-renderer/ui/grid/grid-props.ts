import type { Snippet } from 'svelte';
import type { Known, Table } from '../../../src-main/domain/tables/table.ts';
import type { List } from '../../../src-main/domain/unfinished.ts';

export interface Save<Row> {
  /** This is the record before the edit, and is absent for a new row. The two ids differ if the row was renamed. */
  before?: Row;
  record: Row;
}

export interface GridProps<Row> {
  label: string;
  /** Gives the word for one row, in lower case. By default the table's own word is used. */
  noun?: string;
  table: Table<Row>;
  records: readonly Row[];
  /** What cells may refer to. */
  known: Known;
  /** The keys of the columns to show. By default all but the occasional ones that no record fills. */
  columnKeys?: string[];
  /** How many columns stay in view when the rest scroll. */
  frozen?: number;
  /** Where the store keeps the rows that are not saved. It is read once. */
  list: List;
  /**
   * Saves the valid rows of one edit, with a label for its undo step. If it rejects, they stay in the grid as typed,
   * and a fault whose place ends in `[index].columnKey` is shown in that cell.
   */
  onsave: (saves: Save<Row>[], label: string) => Promise<unknown>;
  ondelete: (records: Row[]) => Promise<unknown>;
  /** Receives pasted text that begins with the table's headers, since the import handles such text better. */
  onimport?: (text: string) => void;
  isFaded?: (record: Row) => boolean;
  /** What is known of a record beyond its cells. It is shown while its row is active, and the filter reads it too. */
  remarkOn?: (record: Row) => string | undefined;
  /** This is shown in the toolbar, after the filter. */
  beside?: Snippet;
  /** This is shown at the toolbar's end, and is given the selected records. */
  actions?: Snippet<[Row[]]>;
  /** This is shown under the empty row for typing, while the grid has no other rows. */
  empty?: Snippet;
}
