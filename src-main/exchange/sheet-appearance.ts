/** Reads a workbook's table as its author sees it, and asks where that could mean two things. */
import { quoted } from '../domain/cells/cell.ts';
import { formatCount } from '../domain/units.ts';
import { placeOf } from './check-layout.ts';
import type { DataRow, PlacedColumn } from './data-rows.ts';
import type { Findings, Layout, SkippedRow } from './preview-types.ts';
import { put, type Sheet } from './sheet.ts';

type Answers = Record<string, string>;

/** Monday and Tuesday take the same kind of value. A text merged across is a title or a note. */
function takeTheSame({ type: a }: PlacedColumn, { type: b }: PlacedColumn): boolean {
  if (a.kind === 'number' && b.kind === 'number') return a.unit === b.unit;
  return a.kind === b.kind && a.kind !== 'text';
}

/**
 * A cell merged across stands in each of its columns that takes the same kind of value. An amount merged down may be
 * the figure of each row or their sum, which is asked.
 */
export function withMerges(
  sheet: Sheet,
  layout: Layout,
  columns: PlacedColumn[],
  answers: Answers,
  findings: Findings,
): Sheet {
  const merges = sheet.appearance?.merges.filter(({ top }) => top >= layout.headerRow) ?? [];
  if (merges.length === 0) return sheet;
  const rows = sheet.rows.map((row) => [...row]);
  for (const { top, bottom, left, right } of merges) {
    const cell = sheet.rows[top]?.[left] ?? '';
    const [first, ...others] = columns.filter(({ index }) => index >= left && index <= right);
    // A lone cell that starts beside the table's columns is a note.
    if (cell === '' || !first || (first.index > left && sheet.rows[top].length === left + 1)) continue;
    const shared = [first, ...others.filter((other) => takeTheSame(first, other))];
    const covered = rows.slice(top, bottom + 1).filter((row) => row.length > 0);
    const id = `${first.key}.merged`;
    const isAmount = first.addsUp && covered.length > 1;
    if (isAmount && answers[id] === undefined && !findings.questions.some((asked) => asked.id === id)) {
      const merged = `${quoted(cell)} is merged over rows ${top + 1} to ${bottom + 1}`;
      findings.questions.push({
        ...placeOf(layout, top + 1, first.index),
        id,
        cause: `${merged}, and may be their sum or the figure of each; unmerge it, and give each row its own`,
        question: `${merged}. What does it stand for?`,
        options: [
          { answer: 'each', label: 'The figure of each row' },
          { answer: 'sum', label: 'Their sum, so each row still needs its own' },
        ],
      });
    }
    const value = isAmount && answers[id] === 'sum' ? '' : cell;
    for (const row of covered) for (const { index } of shared) put(row, index, value);
  }
  return { ...sheet, rows };
}

/** What the filter and the pen have set aside may be cancelled, or only out of the way. */
const MARKS = [
  { id: 'hiddenRows', reason: 'hidden', remedy: 'show or delete them' },
  { id: 'struckRows', reason: 'struck through', remedy: 'delete them, or take the line off' },
] as const;

/**
 * Gives words such as " by the filter on Supplier". The filters of Excel's own tables are not read, and so are not
 * named.
 */
function byFilter({ appearance }: Sheet, { headings }: Pick<Layout, 'headings'>): string {
  const names = appearance?.filteredColumns.slice(0, 5).flatMap((column) => headings[column] || []) ?? [];
  return names.length > 0 ? ` by the filter on ${names.map(quoted).join(' and ')}` : '';
}

/** Asks about the rows that are hidden or struck through. Until the answer is to read them, they are left out. */
export function withoutSetAside(
  rows: DataRow[],
  sheet: Sheet,
  layout: Pick<Layout, 'headings'>,
  answers: Answers,
  findings: Findings,
): { rows: DataRow[]; skipped: SkippedRow[] } {
  const skipped: SkippedRow[] = [];
  for (const { id, reason, remedy } of MARKS) {
    const isMarked = ({ row }: DataRow): boolean => sheet.appearance?.[id].has(row - 1) === true;
    const marked = rows.filter(isMarked);
    if (marked.length === 0 || answers[id] === 'read') continue;
    rows = rows.filter((row) => !isMarked(row));
    for (const { row } of marked) skipped.push({ row, reason });
    if (answers[id] === 'skip') continue;
    const [are, them] = marked.length === 1 ? ['is', 'it'] : ['are', 'them'];
    const fact = `${formatCount(marked.length, 'row')} ${are} ${reason}${id === 'hiddenRows' ? byFilter(sheet, layout) : ''}`;
    findings.questions.push({
      id,
      row: marked[0].row,
      place: `${marked.length === 1 ? '' : 'from '}row ${marked[0].row}`,
      cause: `${fact}; ${remedy.replace('them', them)}`,
      question: `${fact}. Import ${them} too?`,
      options: [
        { answer: 'skip', label: `No, leave ${them} out` },
        { answer: 'read', label: `Yes, import ${them}` },
      ],
    });
  }
  return { rows, skipped };
}

/** What is read although the author may not have seen it so. */
export function warnOfUnseen(sheet: Sheet, layout: Layout, columns: PlacedColumn[], findings: Findings): void {
  for (const { index } of columns.filter(({ index }) => sheet.appearance?.hiddenColumns[index])) {
    findings.warnings.push({
      ...placeOf(layout, layout.headerRow, index),
      cause: 'is hidden in the sheet, but is read',
    });
  }
  if (sheet.appearance?.mayBeStale) {
    const cause = 'the formulas were not calculated when the workbook was saved, so their values may be old';
    findings.warnings.push({ place: '', cause: `${cause}; open it in Excel, press F9 and save it` });
  }
}
