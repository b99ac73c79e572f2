import { cellText, quoted, type Cell } from '../domain/cells/cell.ts';
import { didYouMean, nearestName } from '../domain/nearest-name.ts';
import { isNeeded, type Column } from '../domain/tables/table.ts';
import type { DataRow } from './data-rows.ts';
import { columnNamed } from './match-columns.ts';
import type { Findings, Layout, SheetFault } from './preview-types.ts';
import { columnLetters, type Sheet } from './sheet.ts';

/** Names a column as the user's sheet does. */
export function placeOf(
  { headings }: Pick<Layout, 'headings'>,
  row: number,
  column: number,
): Omit<SheetFault, 'cause'> {
  const name = headings[column] ? quoted(headings[column]).slice(1, -1) : columnLetters(column);
  return { row, column, place: `row ${row}, column ${name}` };
}

function whyLeftOut(heading: string, { headings, mapping }: Layout, columns: Column[]): string {
  if (heading === '') return 'has no header, and is left out';
  const twin = columnNamed(heading, columns);
  if (twin) return `is left out, since ${quoted(headings[mapping.indexOf(twin.key)])} is read as ${twin.header}`;
  const unused = columns.filter(({ key }) => !mapping.includes(key)).map(({ header }) => header);
  return `is an unknown column, and is left out${didYouMean(heading, unused)}`;
}

/** Excel puts each line of a CSV file into one cell if it expects another separator, and then saves it so. */
const IN_ONE_CELL = 'is all in one cell; part it with Text to Columns in Excel, or import the original file';

const isInOneCell = (cells: readonly Cell[], columnCount: number): boolean =>
  cells.filter((cell) => cell !== '').length === 1 && cellText(cells[0]).split(/[,;\t]| {2,}/).length >= columnCount;

/** A column that the user left out of a mapping earns no warning. */
export function checkHeader(
  sheet: Sheet,
  layout: Layout,
  columns: Column[],
  isChosen: boolean,
  findings: Findings,
): void {
  const { headerRow, headings, mapping } = layout;
  if (!mapping.some(Boolean) && isInOneCell(headings, 2)) {
    findings.faults.push({ row: headerRow, place: `row ${headerRow}`, cause: IN_ONE_CELL });
    return;
  }
  const leftOut = headings.filter((heading, index) => heading !== '' && mapping[index] === null);
  for (const column of columns) {
    const { key, header } = column;
    const [first, last] = [mapping.indexOf(key), mapping.lastIndexOf(key)];
    if (first !== last) {
      const cause = `the columns ${columnLetters(first)} and ${columnLetters(last)} both stand for ${header}; keep one`;
      findings.faults.push({ ...placeOf(layout, headerRow, last), cause });
    } else if (first < 0 && isNeeded(column, (other) => mapping.includes(other))) {
      const nearest = nearestName(header, leftOut);
      const hint = nearest === undefined ? '' : `; is it ${quoted(nearest)}?`;
      findings.faults.push({
        row: headerRow,
        place: `row ${headerRow}`,
        cause: `there is no column "${header}"${hint}`,
      });
    }
  }
  if (isChosen) return;
  const filled = new Set<number>();
  for (const row of sheet.rows.slice(headerRow)) row.forEach((cell, index) => cell !== '' && filled.add(index));
  headings.forEach((heading, index) => {
    if (mapping[index] !== null || (heading === '' && !filled.has(index))) return;
    findings.warnings.push({ ...placeOf(layout, headerRow, index), cause: whyLeftOut(heading, layout, columns) });
  });
}

/** In a CSV file a row that is wider than the header has slipped, mostly at a decimal comma. Gives the other rows. */
export function checkRowWidths(
  { rows, separator }: Sheet,
  { headerRow }: Layout,
  data: DataRow[],
  findings: Findings,
): DataRow[] {
  const width = rows[headerRow - 1]?.length;
  if (separator === undefined || width === undefined) return data;
  // A slip may push only an empty cell over the edge. That shows where other rows keep within the header.
  const isExact = separator === ',' && data.some(({ cells }) => cells.length <= width);
  return data.filter((row) => {
    if (row.cells.length === 1 && width > 2 && isInOneCell(row.cells, width)) {
      findings.faults.push({ row: row.row, place: `row ${row.row}`, cause: IN_ONE_CELL });
      return false;
    }
    const beyond = row.cells.slice(width);
    if (beyond.length === 0) return true;
    const cutsNumber = row.cells.some(
      (cell, at) => /^\d+$/.test(cellText(cell)) && /^\d+$/.test(cellText(row.cells[at + 1] ?? '')),
    );
    if (beyond.every((cell) => cell === '') && !(isExact && cutsNumber)) return true;
    const cause = `has ${row.cells.length} cells, and the header ${width}; put quotes around a cell with ${JSON.stringify(separator)} in it`;
    findings.faults.push({ row: row.row, place: `row ${row.row}`, cause });
    return false;
  });
}
