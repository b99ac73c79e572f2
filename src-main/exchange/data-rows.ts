/** Tells a table's own rows from the totals, repeated headers and notes among them. */
import { cellText, type Cell } from '../domain/cells/cell.ts';
import { factorOf, parseNumber, type Unit } from '../domain/cells/numbers.ts';
import type { Finder } from '../domain/cells/references.ts';
import { fold } from '../domain/cells/words.ts';
import { sum } from '../domain/collections.ts';
import type { Column } from '../domain/tables/table.ts';
import { scaleOf } from './match-columns.ts';
import type { Layout, SkippedRow } from './preview-types.ts';
import { isBlank, type Sheet } from './sheet.ts';

export interface DataRow {
  /** From 1. */
  row: number;
  cells: Cell[];
}

/** A table's column, and where the sheet has it. */
export interface PlacedColumn extends Column {
  index: number;
  /** For a column of ids: the things that it may name. */
  finder?: Finder;
}

const TOTAL =
  '(?:grand |sub ?|sous )?(?:totals?|totais|totales|totaux)(?: geral| general)?|sum|soma|suma|somme|(?:gesamt|zwischen)?(?:summe|ergebnis)|gesamt|insgesamt|razem|suma koncowa|celkem|(?:celkovy )?soucet';
const ONLY_TOTAL = new RegExp(`^(?:${TOTAL})$`);
const WITH_TOTAL = new RegExp(`^(?:${TOTAL})(?: |$)| (?:${TOTAL})$`);

const cellAt = ({ cells }: DataRow, { index }: PlacedColumn): Cell => cells[index] ?? '';
const isWords = (cell: Cell): cell is string => typeof cell === 'string' && /\p{L}/u.test(cell);
const isNumeric = ({ type }: Column): boolean => ['number', 'lat', 'lon'].includes(type.kind);
const namesSomething = (row: DataRow, column: PlacedColumn): boolean =>
  (column.finder?.[column.type.kind === 'id' ? 'byId' : 'byIdOrName'](cellText(cellAt(row, column))).length ?? 0) > 0;

/** A supplier may be called Total, so the word alone is not enough: the row must name nothing else. */
function isLabelledTotal(row: DataRow, columns: PlacedColumn[]): boolean {
  const texts = columns.filter((column) => !isNumeric(column));
  const [first, ...others] = texts.filter((column) => cellAt(row, column) !== '');
  if (others.some((column) => isWords(cellAt(row, column)))) return false;
  const isIncomplete = texts.some((column) => column.required && cellAt(row, column) === '');
  const pattern = isIncomplete ? WITH_TOTAL : ONLY_TOTAL;
  // SAP's lists mark their totals with stars.
  const isLabel = (cell: Cell): boolean =>
    isWords(cell) ? pattern.test(fold(cell)) : isIncomplete && /^\*+$/.test(cellText(cell));
  if (!first) return row.cells.some(isLabel);
  return isLabel(cellAt(row, first)) && !namesSomething(row, first);
}

/** A last row of nothing but numbers, one of which is the sum of its column. */
function isBareTotal(row: DataRow, above: DataRow[], columns: PlacedColumn[]): boolean {
  if (columns.some((column) => !isNumeric(column) && cellAt(row, column) !== '')) return false;
  // Where no column is required, a real row may be nothing but numbers too, and only amounts are summed.
  const summed = columns.filter(
    (column) => isNumeric(column) && (column.addsUp || columns.some(({ required }) => required)),
  );
  return (['point', 'comma'] as const).some((mark) =>
    summed.some((column) => {
      const valueOf = (cell: Cell): number => {
        if (typeof cell === 'object' && 'shown' in cell) return cell.value;
        return typeof cell === 'number' ? cell : (parseNumber(cellText(cell).slice(0, 50), mark) ?? 0);
      };
      const total = valueOf(cellAt(row, column));
      return total !== 0 && Math.abs(total - sum(above, (other) => valueOf(cellAt(other, column)))) < 0.01;
    }),
  );
}

/** Whether a row holds only one cell of words that names nothing, in a table whose rows need more than one cell. */
function isLoneText(row: DataRow, columns: PlacedColumn[]): boolean {
  const filled = row.cells.filter((cell) => cell !== '');
  const needsMore = columns.filter(({ required }) => required).length > 1;
  return (
    needsMore && filled.length === 1 && isWords(filled[0]) && !columns.some((column) => namesSomething(row, column))
  );
}

/** How a line of units marks percentages and prices: "%", "€", "EUR/km", or only what a price is for, as in "per km". */
const UNIT_MARKS: Partial<Record<Unit, RegExp>> = {
  '%': /^[([]?%[)\]]?$/,
  money: /^[([]?(?:(?:[€$£]|eur|usd|gbp|chf|pln|czk|zł|kč)(?: ?\/ ?(?:100 ?)?\p{L}+)?|(?:per |\/ ?)?(?:km|h))[)\]]?$/iu,
};

/** A line of dashes, a second header line that only repeats the units, or a remark beside the table. */
function isDecoration(row: DataRow, columns: PlacedColumn[], { headings }: Layout): boolean {
  if (row.cells.every((cell) => typeof cell === 'string' && /^(?:[-=`]{3,})?$/.test(cell))) return true;
  return columns.every((column) => {
    const { type, index } = column;
    const cell = cellAt(row, column);
    if (cell === '' || cell === '-') return true;
    if (type.kind !== 'number' || !type.unit) return false;
    const text = cellText(cell);
    return UNIT_MARKS[type.unit]?.test(text) || factorOf(text, type.unit) === scaleOf(headings[index], column);
  });
}

function reasonToSkip(row: DataRow, columns: PlacedColumn[], layout: Layout): SkippedRow['reason'] | undefined {
  const repeats = (column: PlacedColumn): boolean => cellAt(row, column) === layout.headings[column.index];
  if (columns.length > 1 && columns.every(repeats)) return 'repeated header';
  if (isLabelledTotal(row, columns)) return 'totals';
  return isDecoration(row, columns, layout) ? 'note' : undefined;
}

export function dataRowsOf(
  sheet: Sheet,
  layout: Layout,
  columns: PlacedColumn[],
  totalWords?: RegExp,
): { rows: DataRow[]; skipped: SkippedRow[] } {
  const rows: DataRow[] = [];
  const skipped: SkippedRow[] = [];
  for (let index = layout.headerRow; index < sheet.rows.length; index++) {
    const row = { row: index + 1, cells: sheet.rows[index] };
    if (isBlank(row.cells)) continue;
    const filled = row.cells.filter((cell) => cell !== '');
    const isTotal = filled.length <= 3 && totalWords?.test(fold(cellText(filled[0])));
    const reason = isTotal ? 'totals' : reasonToSkip(row, columns, layout);
    if (reason) skipped.push({ row: row.row, reason });
    else rows.push(row);
  }
  // Notes under the table, such as "Printed on Monday", are set off from it by a gap or by its totals.
  const end = rows.findLastIndex((row) => !isLoneText(row, columns)) + 1;
  if (end > 0 && end < rows.length && rows[end].row > rows[end - 1].row + 1) {
    for (const { row } of rows.splice(end)) skipped.push({ row, reason: 'note' });
  }
  const last = rows.at(-1);
  // Under a filter, Excel's AutoSum adds up only the rows in view.
  const inView = rows.filter(({ row }) => !sheet.appearance?.hiddenRows.has(row - 1));
  if (last && [rows, inView].some((summed) => isBareTotal(last, summed.slice(0, -1), columns))) {
    rows.pop();
    skipped.push({ row: last.row, reason: 'totals' });
  }
  return { rows, skipped };
}
