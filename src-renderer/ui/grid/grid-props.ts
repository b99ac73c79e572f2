import type { Snippet } from 'svelte';
import type { Known, Table } from '../../../src-main/domain/tables/table.ts';
import type { List } from '../../../src-main/domain/unfinished.ts';

export interface Save<Row> {
  /** Absent for a new row. Its id differs from the record's where that was renamed. */
  before?: Row;
  record: Row;
}

export interface GridProps<Row> {
  label: string;
  /** One row, in lower case, if not the table's own word. */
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
   * The sound rows of one edit, with a label for its undo step. If it rejects, they stay in the grid as typed, and a
   * fault whose place ends in `[index].columnKey` is shown in that cell.
   */
  onsave: (saves: Save<Row>[], label: string) => Promise<unknown>;
  ondelete: (records: Row[]) => Promise<unknown>;
  /** Takes pasted text that begins with the table's headers, which suits the import better. */
  onimport?: (text: string) => void;
  isFaded?: (record: Row) => boolean;
  /** What is known of a record beyond its cells. It is shown while its row is active, and the filter reads it too. */
  remarkOn?: (record: Row) => string | undefined;
  /** In the toolbar, after the filter. */
  beside?: Snippet;
  /** At the toolbar's end. It is given the selected records. */
  actions?: Snippet<[Row[]]>;
  /** Under the row for typing, while there is no other. */
  empty?: Snippet;
}
