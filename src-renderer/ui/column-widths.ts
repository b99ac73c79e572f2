/** Columns are as wide as what they hold, in any language and currency. Where room is short, only long names give way. */
import { sum } from '../../src-main/domain/collections.ts';

/** The widths are in pixels, and include the cell's padding. */
export interface ColumnNeed {
  /** This width shows everything in the column. */
  whole: number;
  /** The column is never narrower than this. The table scrolls sideways instead. */
  least: number;
}

/** One long note must not take the room of all the other columns. */
const WIDEST_PX = 520;
/** This many rows at each end of a list are measured before they come into view. */
const SAMPLE_ROWS = 60;
const MOST_REMEMBERED = 20_000;

/** The fonts must match those in `tokens.css`. */
const FONTS = { cell: "13px 'Inter Variable', system-ui", header: "500 12px 'Inter Variable', system-ui" };

const canvas = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
const measured = new Map<string, number>();

/** The font must be loaded first, or text would be measured with the widths of a fallback font. */
export const loadFont = (): Promise<unknown> => document.fonts.load(FONTS.cell);

export function textWidth(text: string, font: keyof typeof FONTS = 'cell'): number {
  // In a column of figures every digit takes the room of the widest.
  const shape = text.replace(/\d/g, '4');
  let width = measured.get(font + shape);
  if (width === undefined) {
    if (measured.size >= MOST_REMEMBERED) measured.clear();
    canvas.font = FONTS[font];
    measured.set(font + shape, (width = Math.ceil(canvas.measureText(shape).width) + 1));
  }
  return width;
}

/** A header may take two lines. */
export function headerWidth(header: string): number {
  const halves = (at: number): number[] =>
    [header.slice(0, at), header.slice(at + 1)].map((half) => textWidth(half, 'header'));
  return Math.min(...[...header.matchAll(/ |$/g)].map(({ index }) => Math.max(...halves(index))));
}

/** A long list is measured at its ends, and then as its rows come into view, so that its length costs nothing. */
export const endsOf = <Row>(rows: readonly Row[]): readonly Row[] =>
  rows.length > 2 * SAMPLE_ROWS ? [...rows.slice(0, SAMPLE_ROWS), ...rows.slice(-SAMPLE_ROWS)] : rows;

/** Gives the earlier list for as long as the widths are equal, so that scrolling does not redraw every cell. */
export function steadyWidths(): (widths: number[]) => number[] {
  let kept: number[] = [];
  return (widths) => (kept.join() === widths.join() ? kept : (kept = widths));
}

/** Gives the widest that a column has been yet, so that it does not narrow again while a table is scrolled or filtered. */
export function widestSoFar(): (column: string, widths: number[]) => number {
  const widest = new Map<string, number>();
  return (column, widths) => {
    const width = Math.min(WIDEST_PX, Math.max(widest.get(column) ?? 0, ...widths));
    widest.set(column, width);
    return width;
  };
}

/**
 * Each column gets its least width. Those that need more share what is left equally, and any rest goes to all in
 * proportion.
 */
export function fitColumns(needs: readonly ColumnNeed[], availablePx: number): number[] {
  const widths = needs.map(({ least }) => least);
  const lackOf = (at: number): number => Math.max(0, needs[at].whole - needs[at].least);
  let spare = Math.max(0, availablePx - sum(widths, Number));
  for (const [turn, at] of [...needs.keys()].sort((a, b) => lackOf(a) - lackOf(b)).entries()) {
    const given = Math.min(lackOf(at), spare / (needs.length - turn));
    widths[at] += given;
    spare -= given;
  }
  const total = sum(widths, Number);
  return widths.map((width) => Math.floor(width + (spare * width) / total));
}
