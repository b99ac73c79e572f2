/** What a document is made of. A block is never split, and knows its height, so pages can be counted without a browser. */
import { sum } from '../../domain/collections.ts';
import { markup, type Markup } from './markup.ts';
import { label, large, plain, setParagraph, type Paragraph, type Piece } from './text.ts';

/** The same on A4 and on Letter. */
export const CONTENT_WIDTH_MM = 186;
export const CELL_PADDING_MM = { across: 1.5, down: 1 };
export const GAP_MM = 3;

/** The thickest rule between rows, with room for a browser's rounding to pixels. */
const RULE_MM = 0.6;

/** Fits a Letter page under the longest page header. What is higher goes on in a further block. */
const HIGHEST_BLOCK_MM = 160;

export interface Block extends Piece {
  /** A heading stays on the page of what follows it. */
  keepWithNext?: boolean;
  /** For a table's row: what opens the table, on every page that it reaches. */
  tableHead?: Piece;
}

type Item = Paragraph | Piece | false | undefined;

/** Items stand one under the other. Bare text is a plain paragraph. */
export type Cell = string | Item | Item[];

export interface Column {
  title?: string;
  /** The columns share the page's width in these proportions. */
  width: number;
  /** Figures stand at the right; a `write-in` column is ruled off for handwriting. */
  kind?: 'figure' | 'write-in';
}

/** `bare` has no rules, and serves to set things side by side; `cut` has dashed lines for scissors. */
type Look = 'ruled' | 'bare' | 'cut';

export interface Row {
  /** A single cell spans all columns. */
  cells: Cell[];
  shaded?: boolean;
  /** The next row belongs to this one: on the same page, with no rule between. */
  isJoined?: boolean;
  /** Stands in the first column where a row too high for one block goes on. */
  continued?: Paragraph;
}

export const innerWidthOf = (columnMm: number): number => columnMm - 2 * CELL_PADDING_MM.across - RULE_MM;

/** Blank height, to write in. */
export const space = (heightMm: number): Piece => ({
  markup: markup`<div style="height:${heightMm}mm"></div>`,
  heightMm,
});

/** A cell's pieces, in runs that are each low enough for one block. */
function setCell(cell: Cell, widthMm: number): Piece[][] {
  const items = typeof cell === 'string' ? [plain(cell)] : [cell].flat();
  const runs: Piece[][] = [[]];
  let heightMm = 0;
  for (const item of items) {
    if (!item || ('text' in item && !item.text && !item.lead)) continue;
    for (const piece of 'text' in item ? setParagraph(item, widthMm, HIGHEST_BLOCK_MM) : [item]) {
      if (heightMm > 0 && heightMm + piece.heightMm > HIGHEST_BLOCK_MM) {
        runs.push([]);
        heightMm = 0;
      }
      runs[runs.length - 1].push(piece);
      heightMm += piece.heightMm;
    }
  }
  return runs;
}

const heightOf = (pieces: Piece[]): number => sum(pieces, (piece) => piece.heightMm);
const markupOf = (pieces: Piece[]): Markup[] => pieces.map((piece) => piece.markup);

function setRow({ cells, shaded, isJoined, continued }: Row, columns: Column[], tag: 'td' | 'th'): Block[] {
  const spans = cells.length === 1 && columns.length > 1;
  const runsByCell = cells.map((cell, at) => setCell(cell, innerWidthOf(spans ? CONTENT_WIDTH_MM : columns[at].width)));
  const parts = Math.max(...runsByCell.map((runs) => runs.length));
  const look = shaded ? 'shaded' : isJoined && 'joined';
  const [reminder] = setCell(continued, innerWidthOf(columns[0].width));
  return Array.from({ length: parts }, (_, part) => {
    const contents = runsByCell.map((runs, at) => runs[part] ?? (at === 0 ? reminder : []));
    const tags = contents.map((pieces, at) => {
      const { kind } = columns[at];
      const attribute = spans ? markup` colspan="${columns.length}"` : kind && markup` class="${kind}"`;
      return markup`<${tag}${attribute}>${markupOf(pieces)}</${tag}>`;
    });
    return {
      markup: markup`<tr${look && markup` class="${look}"`}>${tags}</tr>`,
      heightMm: Math.max(...contents.map(heightOf)) + 2 * CELL_PADDING_MM.down + RULE_MM,
      keepWithNext: isJoined,
    };
  });
}

export function table(columns: Column[], rows: (Row | Cell[])[], look: Look = 'ruled'): Block[] {
  const scale = CONTENT_WIDTH_MM / sum(columns, (column) => column.width);
  const scaled = columns.map((column) => ({ ...column, width: column.width * scale }));
  const titles = columns.map((column) => label(column.title ?? ''));
  const head = titles.some(({ text }) => text) ? setRow({ cells: titles }, scaled, 'th') : [];
  const widths = scaled.map(({ width }) => markup`<col style="width:${width}mm">`);
  const tableHead = {
    markup: markup`<table class="${look}"><colgroup>${widths}</colgroup><thead>${markupOf(head)}</thead>`,
    heightMm: heightOf(head) + GAP_MM + RULE_MM,
  };
  return rows
    .flatMap((row) => setRow(Array.isArray(row) ? { cells: row } : row, scaled, 'td'))
    .map((row) => ({ ...row, tableHead }));
}

/** Paragraphs and drawings across the whole page, kept together. */
export const flow = (...items: Item[]): Block[] => table([{ width: 1 }], [[items]], 'bare');

export const keptWithNext = (blocks: Block[]): Block[] => blocks.map((block) => ({ ...block, keepWithNext: true }));

/** Keeps the blocks on one page, if a page can hold them. */
export const keptTogether = (blocks: Block[]): Block[] => [...keptWithNext(blocks.slice(0, -1)), ...blocks.slice(-1)];

/** A heading over its content; nothing if there is no content. */
export function section(heading: string, content: Block[], note?: Paragraph): Block[] {
  return content.length === 0 ? [] : [...keptWithNext(flow(large(heading), note)), ...content];
}

/** A figure under its caption. */
export const fact = (caption: string, value: string, style = large): Item[] => [label(caption), style(value)];

/** Ruled boxes to fill in by hand. */
export function signOff(...captions: string[]): Block[] {
  const columns = captions.map((): Column => ({ width: 1, kind: 'write-in' }));
  return table(columns, [captions.map((caption) => [label(caption), space(9)])]);
}

/** Cells side by side, `across` to a row. */
export function inColumns(across: number, cells: Cell[], look: Look): Block[] {
  const columns = Array.from({ length: across }, () => ({ width: 1 }));
  const rows = Array.from({ length: Math.ceil(cells.length / across) }, (_, row) =>
    columns.map((_column, at) => cells[row * across + at]),
  );
  return table(columns, rows, look);
}

/** Keeps the last of these blocks on the page of what follows, so that a signature never stands alone. */
export const leadingOn = (blocks: Block[]): Block[] => [...blocks.slice(0, -1), ...keptWithNext(blocks.slice(-1))];
