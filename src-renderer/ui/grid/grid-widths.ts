/** How much room a grid's column needs for what it holds. */
import type { Column } from '../../../src-main/domain/tables/table.ts';
import { headerWidth, textWidth, widestSoFar, type ColumnNeed } from '../column-widths.ts';
import { meaningOfEmpty, nameBeside, shownText } from './grid-columns.ts';
import type { GridRow, GridRows } from './grid-rows.svelte.ts';

/** Names, notes and lists keep some twenty-five letters, and more in a wide grid. Ids, figures and times are never cut. */
const LEAST_WORDS = { px: 160, shareOfGrid: 0.15 };
const WORDS = ['text', 'references', 'choices', 'dates'];
/** An empty column has room for "New row", and an empty column for words is somewhat wider. */
const EMPTY_PX = { words: 80, other: 56 };
/** These sizes must match `grid.css` and `GridCell.svelte`. `sign` is the room for a warning or for a sorting arrow. */
const PX = { padding: 15, gap: 8, sign: 17 };

/** Each grid needs its own measurer, since it remembers how wide each column has been. */
export function columnMeasurer<Row extends object>(): (
  rows: GridRows<Row>,
  measured: readonly GridRow<Row>[],
  column: Column,
  gridPx: number,
) => ColumnNeed {
  const widest = widestSoFar();
  return (rows, measured, column, gridPx) => {
    const isWords = WORDS.includes(column.type.kind);
    const cells = measured.map((row) => {
      const text = rows.textAt(row, column);
      const hasSign = rows.drafts.get(row.key)?.faults[column.key] ?? rows.warnings.get(row.key)?.[column.key];
      const own =
        textWidth(shownText(text, column) || (meaningOfEmpty(column) ?? '')) + (text && hasSign ? PX.sign : 0);
      const name = nameBeside(text, rows.reader.nameIn(text, column));
      return { own, whole: name ? own + PX.gap + textWidth(name) : own };
    });
    const whole = widest(
      column.key,
      cells.map((cell) => cell.whole),
    );
    const uncut = isWords
      ? 0
      : widest(
          `${column.key} alone`,
          cells.map((cell) => cell.own),
        );
    const header = headerWidth(column.header) + (rows.sort?.key === column.key ? PX.sign : 0);
    const least = Math.max(
      header,
      isWords ? EMPTY_PX.words : EMPTY_PX.other,
      uncut,
      Math.min(whole, Math.max(LEAST_WORDS.px, LEAST_WORDS.shareOfGrid * gridPx)),
    );
    return { least: least + PX.padding, whole: Math.max(least, whole) + PX.padding };
  };
}
