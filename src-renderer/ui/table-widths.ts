/** Which columns of a `DataTable` are shown, and how wide. */
import { sum } from '../../src-main/domain/collections.ts';
import { fitColumns, headerWidth, textWidth, type ColumnNeed } from './column-widths.ts';
import type { Column } from './columns.ts';

/** This width holds some twenty letters on each of two lines, or a date on one line. */
const LEAST_NAME_PX = 128;
const BADGE_PX = 14;
/** The cells' padding in `base.css`, which is wider at the table's two edges. */
const PADDING = { cell: 16, edge: 4 };

export function measureColumn<Row>({ text, cell, extraPx = cell ? BADGE_PX : 0 }: Column<Row>, row: Row): number {
  return textWidth(text(row)) + extraPx;
}

function needOf<Row>({ label, width = 0, isFigure, extraPx = 0 }: Column<Row>, contentPx: number): ColumnNeed {
  const padded = (px: number): number => Math.max(width, Math.max(px, headerWidth(label)) + PADDING.cell);
  return {
    least: padded(isFigure ? contentPx : Math.min(contentPx, LEAST_NAME_PX + extraPx)),
    whole: padded(Math.max(contentPx, textWidth(label, 'header'))),
  };
}

/** Optional columns are left out, from the right, until the others fit. */
export function layOutColumns<Row>(
  columns: Column<Row>[],
  contentPx: number[],
  tablePx: number,
): (Column<Row> & { px: number })[] {
  // The table's width comes rounded, perhaps upwards. It is 0 until the table has been laid out.
  const availablePx = tablePx - 1 - 2 * PADDING.edge;
  const shown = columns.map((column, at) => ({ ...column, ...needOf(column, contentPx[at]) }));
  for (let at = shown.length - 1; at >= 0; at--)
    if (shown[at].isOptional && tablePx > 0 && sum(shown, ({ least }) => least) > availablePx) shown.splice(at, 1);
  const edgesOf = (at: number): number => (Number(at === 0) + Number(at === shown.length - 1)) * PADDING.edge;
  return fitColumns(shown, availablePx).map((px, at) => ({ ...shown[at], px: px + edgesOf(at) }));
}
