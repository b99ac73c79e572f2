import { tidyText } from '../../../src-main/domain/cells/cell.ts';
import type { Column } from '../../../src-main/domain/tables/table.ts';
import { attempt, toast } from '../toasts.svelte.ts';
import { blockText, hasHeaders, limitPassedBy, parseBlock } from './clipboard.ts';
import type { GridProps } from './grid-props.ts';
import { GridRows, newRow, type GridRow } from './grid-rows.svelte.ts';
import { HEADER, Selection, type Spot } from './selection.svelte.ts';

export interface Editing {
  text: string;
  /** This is true if the edit began by typing over the cell. As in a spreadsheet, an arrow key then ends it. */
  isTypedOver: boolean;
}

/** What can be done in a grid. Under the last row there is always an empty one, to type a new row into. */
export class GridController<Row extends object> {
  readonly #props: GridProps<Row>;
  readonly rows: GridRows<Row>;
  readonly selection = new Selection(() => this.last);
  editing = $state<Editing>();
  /** Enter goes back to the column in which a run of Tabs began. */
  #homeColumn?: number;
  /** The edited row and column are held here, since the records may be read again during an edit and change places. */
  #edited?: { row: GridRow<Row>; column: Column };

  readonly columns: Column[] = $derived.by(() => {
    const { table, columnKeys, records } = this.#props;
    if (columnKeys) return columnKeys.flatMap((wanted) => table.columns.filter(({ key }) => key === wanted));
    const isFilled = (key: string): boolean => records.some((record) => key in this.rows.reader.valuesOf(record));
    return table.columns.filter(({ key, occasional }) => !occasional || isFilled(key));
  });
  readonly last: Spot = $derived.by(() => ({ row: this.rows.shown.length, column: this.columns.length - 1 }));
  readonly activeRow: GridRow<Row> | undefined = $derived.by(() => this.rows.shown[this.selection.active.row]);
  readonly activeColumn = $derived(this.columns[this.selection.active.column]);
  readonly selectedRows = $derived.by(() =>
    this.rows.shown.slice(this.selection.block.top, this.selection.block.bottom + 1),
  );
  readonly #selectedColumns = $derived(this.columns.slice(this.selection.block.left, this.selection.block.right + 1));

  constructor(props: GridProps<Row>) {
    this.#props = props;
    this.rows = new GridRows(props);
  }

  goTo(spot: Spot): void {
    if (spot.row === this.selection.active.row) this.commit();
    else this.leaveRow();
    this.#homeColumn = undefined;
    this.selection.select(spot);
  }

  enter(rows: number): void {
    const { row, column } = this.selection.active;
    this.leaveRow();
    this.rows.finish(this.activeRow?.key);
    this.goTo({ row: Math.max(0, row + rows), column: this.#homeColumn ?? column });
  }

  /** Moves to the next or the previous cell, and returns whether there was one. */
  tab(step: number): boolean {
    this.commit();
    const { row, column } = this.selection.active;
    const width = this.columns.length;
    const next = row * width + column + step;
    if (row === HEADER || next < 0 || next >= (this.last.row + 1) * width) return false;
    const nextRow = Math.floor(next / width);
    if (nextRow !== row) this.leaveRow();
    this.#homeColumn = nextRow === row ? (this.#homeColumn ?? column) : undefined;
    this.selection.select({ row: nextRow, column: next % width });
    return true;
  }

  beginEdit(isTypedOver: boolean): void {
    if (this.selection.active.row === HEADER || this.editing) return;
    this.#edited = { row: this.activeRow ?? newRow(), column: this.activeColumn };
    this.editing = { text: isTypedOver ? '' : this.rows.textAt(this.activeRow, this.activeColumn), isTypedOver };
  }

  setText(text: string): void {
    if (!this.editing || !this.#edited) return;
    this.editing.text = text;
    this.rows.noteTyping(this.#edited.row, { [this.#edited.column.key]: text });
  }

  cancel(): void {
    this.editing = undefined;
    if (this.#edited) this.rows.drafts.store([this.#edited.row.key]);
  }

  /** Ends the edit of a cell. Its row is saved when it is left. */
  commit(): void {
    if (!this.editing || !this.#edited) return;
    const [text, { row, column }] = [tidyText(this.editing.text), this.#edited];
    this.cancel();
    if (text !== this.rows.textAt(row, column)) this.rows.type(row, { [column.key]: text });
  }

  leaveRow(): void {
    this.commit();
    this.rows.finish();
  }

  /** What is being typed goes into every selected cell. */
  commitToBlock(): void {
    const text = tidyText(this.editing?.text ?? '');
    this.cancel();
    this.#fill(this.selectedRows, () => text, 'Fill');
    this.leaveRow();
  }

  clear(): void {
    if (this.selection.isWholeRows) this.removeRows();
    else this.#fill(this.selectedRows, () => '', 'Clear cells of');
  }

  /** Copies the block's first row into the rows below it. A single selected row is filled from the row above. */
  fillDown(): void {
    const { top, bottom } = this.selection.block;
    const from = top === bottom ? top - 1 : top;
    const { shown } = this.rows;
    const targets = top === bottom ? [shown.at(top)] : this.selectedRows.slice(1);
    if (from >= 0) this.#fill(targets, (column) => this.rows.textAt(shown[from], column), 'Fill');
  }

  removeRows(): void {
    const rows = this.selectedRows;
    void attempt('Nothing was deleted', () => this.rows.remove(rows));
    this.goTo({ row: this.selection.block.top, column: this.selection.active.column });
  }

  copy(): string {
    return blockText(this.selectedRows.map((row) => this.#selectedColumns.map((each) => this.rows.textAt(row, each))));
  }

  /** A block is repeated over a selection that is a multiple of it, and adds rows where it reaches past the end. */
  paste(text: string): void {
    const limit = limitPassedBy(text);
    if (limit) return toast('warning', 'Nothing was pasted', `The clipboard holds more than the limit of ${limit}.`);
    const block = parseBlock(text);
    const { onimport, table } = this.#props;
    if (onimport && hasHeaders(block, table.columns)) return onimport(text);
    const { top, bottom, left, right } = this.selection.block;
    const blockWidth = block.reduce((most, row) => Math.max(most, row.length), 1);
    const cover = (size: number, selected: number): number => (selected > 0 && selected % size === 0 ? selected : size);
    const height = cover(block.length, bottom - top + 1);
    const columns = this.columns.slice(left, left + cover(blockWidth, right - left + 1));
    if (block.some((row) => row.slice(columns.length).some(Boolean))) {
      const cause = `The clipboard has ${blockWidth} columns, and there are ${columns.length} from here to the right.`;
      return toast('warning', 'Nothing was pasted', cause);
    }
    const textsIn = (at: number): string[] => block.map((row) => row[at % blockWidth] ?? '');
    const texts = columns.map((column, at) => this.rows.reader.settle(textsIn(at), column));
    const edits = Array.from({ length: height }, (_, down) => ({
      row: this.rows.shown.at(top + down),
      texts: Object.fromEntries(columns.map(({ key }, at) => [key, texts[at][down % block.length]])),
    }));
    this.rows.edit(edits, 'Paste');
    this.selection.select({ row: top, column: left }, { row: top + height - 1, column: left + columns.length - 1 });
  }

  #fill(rows: (GridRow<Row> | undefined)[], textFor: (column: Column) => string, verb: string): void {
    const texts = Object.fromEntries(this.#selectedColumns.map((column) => [column.key, textFor(column)]));
    this.rows.edit(
      rows.map((row) => ({ row, texts })),
      verb,
    );
  }
}
