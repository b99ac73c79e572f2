/** Square tables: a row for each origin, a column for each destination. Kilometres and minutes have one each. */
import { cellText, quoted, type Cell } from '../domain/cells/cell.ts';
import { factorOf } from '../domain/cells/numbers.ts';
import type { Finder } from '../domain/cells/references.ts';
import { fold, lookUp } from '../domain/cells/words.ts';
import { MEASURE_WORDS, MEASURES, type GivenLeg, type Measure } from '../domain/tables/travel.ts';
import type { DataRow } from './data-rows.ts';
import type { Findings, SheetFault } from './preview-types.ts';
import { questionAbout, readColumn } from './read-column.ts';
import { withoutSetAside } from './sheet-appearance.ts';
import { columnLetters, isBlank, put, type Sheet } from './sheet.ts';

export interface Square {
  sheet: Sheet;
  /** From 0: the row of destinations, the row after the last origin, and the column of origins. */
  top: number;
  end: number;
  left: number;
  /** What may name its measure, the nearest first. */
  captions: string[];
}

const NO_WAY = { 'no way': 'x, none, null, inf, infinity, blocked, closed, gesperrt' };
const UNITS = {
  km: { measure: 'km', scale: 1, label: 'Kilometres' },
  min: { measure: 'minutes', scale: 1, label: 'Minutes' },
  m: { measure: 'km', scale: 0.001, label: 'Metres' },
  s: { measure: 'minutes', scale: 1 / 60, label: 'Seconds' },
  toll: { measure: 'tollKm', scale: 1, label: 'Toll kilometres' },
} as const;

const TOLL_WORDS = new Set(MEASURE_WORDS.tollKm.split(', '));

const filledCount = (row: Cell[] = []): number => row.filter((cell) => cell !== '').length;

const isPlace = (cell: Cell | undefined, places: Finder): boolean => places.byIdOrName(cellText(cell ?? '')).length > 0;

/** The column of origins, if this row names destinations and the next starts with an origin. */
function originColumn(row: Cell[], next: Cell[], places: Finder): number | undefined {
  const left = next.findIndex((cell) => cell !== '');
  const named = row.slice(left + 1).filter((cell) => cell !== '' && isPlace(cell, places));
  return left >= 0 && new Set(named).size >= 2 ? left : undefined;
}

/** Each table ends at a title, or at the next row of destinations. Empty rows do not end it. */
export function findSquares(sheet: Sheet, places: Finder): Square[] {
  const { rows } = sheet;
  const squares: Square[] = [];
  const isFilled = (row: Cell[]): boolean => row.some((cell) => cell !== '' && cell !== '-');
  const nextFilled = (after: number): Cell[] => rows.slice(after + 1, after + 4).find(isFilled) ?? [];
  for (let top = 0; top + 1 < rows.length; top++) {
    const left = originColumn(rows[top], nextFilled(top), places);
    if (left === undefined) continue;
    const destinations = new Set(rows[top].slice(left + 1));
    const isHeader = (row: Cell[]): boolean => row.slice(left + 1).every((cell) => destinations.has(cell));
    const goesOn = (row: Cell[]): boolean =>
      isBlank(row) || isPlace(row[left], places) || (filledCount(row) > 1 && !isHeader(row));
    let end = top + 1;
    while (end < rows.length && goesOn(rows[end])) end++;
    const titles = rows.slice(Math.max(squares.at(-1)?.end ?? 0, top - 5), top).reverse();
    const captions = [rows[top].slice(0, left + 1), ...titles].map((row) => row.map(cellText).join(' ').slice(0, 200));
    squares.push({ sheet, top, end, left, captions: [...captions, sheet.name] });
    top = Math.max(top, end - 1);
  }
  return squares;
}

/**
 * Reads the measure from a caption such as "km" or "Driving time (h)". A caption that names both measures gives none.
 */
function unitOfCaption(caption: string): { measure: Measure; scale: number } | undefined {
  const words = fold(caption).split(' ');
  const bracketed = /[([](\p{L}+)[)\]]/u.exec(caption)?.[1];
  const units = bracketed ? [bracketed] : words.filter((word) => word.length > 1);
  const found = (['km', 'minutes'] as const).flatMap((measure) => {
    const scale = units.map((word) => factorOf(word, MEASURES[measure].unit)).find(Boolean);
    return scale || words.some((word) => lookUp(MEASURE_WORDS, word) === measure)
      ? [{ measure, scale: scale ?? 1 }]
      : [];
  });
  return found.length === 1 ? found[0] : undefined;
}

const namesTolls = (caption: string): boolean =>
  fold(caption)
    .split(' ')
    .some((word) => TOLL_WORDS.has(word));

/** "Toll km" and "Toll roads" do, but not "Distances without tolls". */
const namesOnlyTolls = (caption: string): boolean =>
  fold(caption)
    .split(' ')
    .every((word) => TOLL_WORDS.has(word) || /^(?:roads?|in|on|)$/.test(word) || unitOfCaption(word)?.measure === 'km');

/**
 * The nearest caption that names a measure decides. If it speaks of tolls, but not plainly of their distance, there is
 * no measure and the user is asked.
 */
function unitOfSquare(captions: string[]): { measure: Measure; scale: number } | undefined {
  const unit = captions.map(unitOfCaption).find(Boolean);
  // A farther caption, such as the sheet's name, may speak of another square.
  const [corner, ...others] = captions;
  const title = others.find((caption) => namesTolls(caption) || unitOfCaption(caption)) ?? '';
  const ofTolls = [corner, title].find(namesTolls);
  if (ofTolls === undefined || (unit?.measure === 'minutes' && ofTolls !== corner)) return unit;
  return unit?.measure === 'km' && namesOnlyTolls(ofTolls) ? { ...unit, measure: 'tollKm' } : undefined;
}

function placeIn({ sheet }: Square, row: number, column: number): Omit<SheetFault, 'cause'> {
  const prefix = sheet.name ? `sheet ${quoted(sheet.name)}, ` : '';
  return { row: row + 1, column, place: `${prefix}row ${row + 1}, column ${columnLetters(column)}` };
}

/** The rows of origins. A figure merged across stands under each of its destinations. */
function rowsOf({ sheet, top, end, left }: Square): DataRow[] {
  const rows = sheet.rows.slice(top + 1, end).map((cells, at) => ({ row: top + at + 2, cells: [...cells] }));
  for (const merge of sheet.appearance?.merges.filter((merge) => merge.top > top && merge.left > left) ?? []) {
    const right = Math.min(merge.right, sheet.rows[top].length - 1);
    for (const { cells } of rows.slice(merge.top - top - 1, merge.bottom - top))
      for (let column = merge.left + 1; column <= right; column++) put(cells, column, cells[merge.left] ?? '');
  }
  return rows;
}

/**
 * Gives a leg for each filled cell, with its places as the sheet spells them. `id` starts the ids of this square's
 * questions.
 */
export function legsOfSquare(
  square: Square,
  id: string,
  places: Finder,
  answers: Record<string, string>,
  findings: Findings,
): GivenLeg[] {
  const { sheet, top, left, captions } = square;
  const answered = Object.entries(UNITS).find(([answer]) => answer === answers[`${id}.unit`])?.[1];
  const unit = answered ?? unitOfSquare(captions);
  if (!unit && !rowsOf(square).some(({ cells }) => isPlace(cells[left], places))) {
    const cause = 'names none of your sites; a square table has its origins down the left';
    findings.faults.push({ ...placeIn(square, top + 1, left), cause });
    return [];
  }
  if (!unit) {
    findings.questions.push({
      ...placeIn(square, top, left),
      id: `${id}.unit`,
      cause: 'the table does not say what it holds; write km or min in this corner',
      question: 'What does this table hold?',
      options: Object.entries(UNITS).map(([answer, { label }]) => ({ answer, label })),
    });
    return [];
  }
  const entries: { row: number; column: number; cell: Cell; leg: GivenLeg }[] = [];
  const legs: GivenLeg[] = [];
  const headings = sheet.rows[top].map(cellText);
  const isDestination = headings.map((heading) => isPlace(heading, places));
  for (const shown of withoutSetAside(rowsOf(square), sheet, { headings }, answers, findings).rows) {
    const row = shown.row - 1;
    const isOrigin = isPlace(shown.cells[left], places);
    shown.cells.forEach((cell, column) => {
      if (column <= left || cell === '' || cell === '-') return;
      const leg: GivenLeg = {
        from: cellText(sheet.rows[row][left] ?? ''),
        to: headings[column] ?? '',
      };
      if (leg.from === '' || leg.to === '') {
        findings.faults.push({
          ...placeIn(square, row, column),
          cause: 'has no place at the head of its row or column',
        });
      } else if (!isOrigin || !isDestination[column]) {
        // Remarks, totals or a place that the company lacks. Its name earns a warning, and its cells are not read.
        legs.push(leg);
      } else if (typeof cell === 'string' && /^\p{L}/u.test(cell) && lookUp(NO_WAY, cell))
        legs.push({ ...leg, noWay: true });
      else if (leg.from !== leg.to) entries.push({ row, column, cell, leg });
    });
  }
  const cells = entries.map(({ cell }) => cell);
  let asked = false;
  readColumn(cells, MEASURES[unit.measure], { scale: unit.scale }, answers[`${id}.mark`]).forEach((reading, at) => {
    const { row, column, cell, leg } = entries[at];
    if ('cause' in reading) findings.faults.push({ ...placeIn(square, row, column), cause: reading.cause });
    else if ('value' in reading) {
      if (reading.warning) findings.warnings.push({ ...placeIn(square, row, column), cause: reading.warning });
      leg[unit.measure] = reading.value as number;
      legs.push(leg);
    } else if (!asked) {
      asked = true;
      findings.questions.push(
        questionAbout(`${id}.mark`, cell, reading.alternatives, placeIn(square, row, column), unit.scale),
      );
    }
  });
  return legs;
}
