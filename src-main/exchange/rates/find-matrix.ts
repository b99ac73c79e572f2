/** Finds a table of zones against brackets in a sheet, whichever of the two runs across. */
import { cellText, type Cell } from '../../domain/cells/cell.ts';
import { fold } from '../../domain/cells/words.ts';
import { sortedBy } from '../../domain/collections.ts';
import { shipmentRatesTable } from '../../domain/tables/rates.ts';
import { columnNamed, matchColumns } from '../match-columns.ts';
import { isBlank, type Sheet } from '../sheet.ts';
import { basisIn, bracketIn, measureIn, saysFrom, type Bracket, type Measure } from './brackets.ts';

/** A *line* is one zone's row, or its column if the zones run across; a *place* is a position along it. */
export interface Matrix {
  sheet: Sheet;
  isAcross: boolean;
  /** The line that holds the brackets. */
  edge: number;
  lines: number;
  /** Where the sheet has a line. Brackets at its right edge are read as if they stood at its left. */
  inSheet(line: number): number;
  cellAt(line: number, place: number): Cell;
  measure: Measure;
  areStarts: boolean;
  brackets: (Bracket & { place: number })[];
  /** The places that say which zone a line is for, and its minimum, by the key of their column. */
  labels: Map<string, number>;
  /** The places among the prices that are neither. */
  unread: number[];
}

const { columns } = shipmentRatesTable;
export const AREA_KEYS = ['postcodes', 'postcodeFrom', 'postcodeTo', 'maxKm'];
const LABEL_KEYS = ['zone', ...AREA_KEYS, 'direction', 'minimum'];
/** How far from the sheet's top or left edge the brackets may stand. */
const MOST_BEFORE = { rows: 60, columns: 8 };

/** How many zones are looked through for a price. */
const MOST_SOUGHT = 2000;

/** The first half of a corner such as "Zone / kg" names the column under it. */
const firstHalf = (corner: Cell): string => cellText(corner).split(/[/\\|]/)[0];

export const namesLabel = (cell: Cell): boolean => LABEL_KEYS.includes(columnNamed(cell, columns)?.key ?? '');

/** A column of brackets runs from its heading to the end of its table. A list of zones may stand above or below it. */
function ownPart(column: Cell[]): Cell[] {
  const heading = column.findIndex((cell) => measureIn(cell) && !/\d/.test(cellText(cell)));
  const first = column.findIndex((cell, at) => at > heading && bracketIn(cell));
  const end = column.findIndex((cell, at) => at > first && columnNamed(cell, columns)?.key === 'zone');
  return column.slice(0, end < 0 ? undefined : end).map((cell, at) => (at < heading ? '' : cell));
}

/** The run of rising figures along a line. A label such as "Minimum" may stand among them. */
function bracketsOn(cells: Cell[]): Matrix['brackets'] {
  const found = cells.flatMap((cell, place) => {
    const bracket = bracketIn(cell);
    return bracket ? [{ ...bracket, place }] : [];
  });
  // Figures that name their measure are brackets in any order.
  if (found.every(({ measure }) => measure)) return sortedBy(found, ({ figure }) => figure);
  const falls = found.findIndex(
    ({ figure, isStart }, at) => at > 0 && (isStart ? figure < found[at - 1].figure : figure <= found[at - 1].figure),
  );
  return falls < 0 ? found : [];
}

function matrixAt(sheet: Sheet, isAcross: boolean, edge: number, width: number, moved = 0): Matrix | undefined {
  const { rows } = sheet;
  const inSheet = (line: number): number =>
    line < moved ? width - moved + line : line < width || !isAcross ? line - moved : line;
  const cellAt = (line: number, place: number): Cell =>
    (isAcross ? rows[place]?.[inSheet(line)] : rows[line]?.[place]) ?? '';
  const cells = isAcross ? ownPart(rows.map((_row, place) => cellAt(edge, place))) : rows[edge];
  const lines = isAcross ? width : rows.length;
  // A title such as a year stands alone, and a bracket has prices after it.
  const isPriced = (place: number): boolean => {
    for (let line = edge + 1; line < Math.min(lines, edge + MOST_SOUGHT); line++)
      if (cellAt(line, place) !== '') return true;
    return false;
  };
  const brackets = bracketsOn(cells.map((cell, place) => (cell !== '' && isPriced(place) ? cell : '')));
  const first = brackets.reduce((least, { place }) => Math.min(least, place), Infinity);
  if (brackets.length < 2 || (first === 0 && !cells.some(namesLabel))) return undefined;
  const before = [...cells.keys()].slice(0, first).filter(isPriced);
  const corner = before.map((place) => cells[place]).findLast((cell) => measureIn(cell)) ?? '';
  const named = brackets.find(({ measure }) => measure)?.measure;
  // Over bare figures, a corner that begins with the measure belongs to brackets that run down.
  if (!named && corner !== '' && (measureIn(firstHalf(corner)) !== undefined) !== isAcross) return undefined;
  const above = isAcross ? [] : [1, 2].flatMap((step) => rows[edge - step] ?? []);
  const caption = [corner, ...above].find((cell) => measureIn(cell)) ?? '';
  const measure = named ?? measureIn(caption);
  if (!measure) return undefined;

  const labels = new Map<string, number>();
  cells.forEach((cell, place) => {
    // A heading may be merged over the line of the caption too.
    const heading = cell === '' && place < first ? cellAt(edge - 1, place) : cell;
    const half = cellText(heading).split(/[/\\|]/)[isAcross ? 1 : 0] ?? '';
    const key = (columnNamed(heading, columns) ?? columnNamed(half, columns))?.key ?? '';
    if (LABEL_KEYS.includes(key) && !labels.has(key) && isPriced(place)) labels.set(key, place);
  });
  const unnamed = before.filter((place) => ![...labels.values()].includes(place));
  // A row of units, such as "€" over every zone, tells no zone from the next.
  const tellsApart = (place: number): boolean => cellAt(edge + 1, place) !== cellAt(edge + 2, place);
  const zonePlace = isAcross ? (unnamed.findLast(tellsApart) ?? unnamed.at(-1)) : unnamed[0];
  const hasArea = AREA_KEYS.some((key) => labels.has(key));
  if (!labels.has('zone') && zonePlace !== undefined && (isAcross || !hasArea)) labels.set('zone', zonePlace);
  const areStarts = !named && saysFrom(caption) && !/\b(?:to|bis)\b/.test(fold(cellText(caption)));
  const used = new Set([...labels.values(), ...brackets.map(({ place }) => place)]);
  const unread = [...cells.keys()].filter(
    (place) => place > first && !used.has(place) && cells[place] !== '' && isPriced(place),
  );
  return { unread, sheet, isAcross, edge, lines, inSheet, cellAt, measure, areStarts, brackets, labels };
}

/** A list with a column for the price is no matrix, though its weights rise too. */
const isList = ({ rows }: Sheet): boolean =>
  rows.slice(0, MOST_BEFORE.rows).some((row) => {
    const keys = matchColumns(row, columns).filter((key) => key !== null);
    return (
      keys.length > 1 && keys.some((key) => key.startsWith('price')) && row.filter((cell) => bracketIn(cell)).length < 2
    );
  });

/** Whether a column says that it holds brackets, in its cells or in a heading that stands in line with the zones. */
function saysBrackets({ rows }: Sheet, column: number): boolean {
  const isHeading = (cell: Cell): boolean => Boolean(measureIn(cell)) && !basisIn(cell) && !/\d/.test(cellText(cell));
  const top = rows.slice(0, MOST_BEFORE.rows);
  return (
    top.some((row) => (row[0] ?? '') !== '' && isHeading(row[column] ?? '')) ||
    top.filter((row) => bracketIn(row[column])?.measure).length > 1
  );
}

/** How many columns of brackets stand after the prices: one, or "From kg" and "To kg". */
function bracketColumnsAtRight(sheet: Sheet, width: number): number {
  if (saysBrackets(sheet, 0) || !saysBrackets(sheet, width - 1)) return 0;
  return saysBrackets(sheet, width - 2) ? 2 : 1;
}

export function findMatrix(sheet: Sheet): Matrix | undefined {
  if (isList(sheet)) return undefined;
  const width = sheet.rows.reduce((most, row) => Math.max(most, row.findLastIndex((cell) => cell !== '') + 1), 0);
  const candidates = (isAcross: boolean, count: number, moved = 0): Matrix[] =>
    Array.from({ length: count }, (_, edge) => matrixAt(sheet, isAcross, edge, width, moved) ?? []).flat();
  const [down] = candidates(false, Math.min(sheet.rows.length, MOST_BEFORE.rows));
  const moved = bracketColumnsAtRight(sheet, width);
  const atRight = candidates(true, moved, moved);
  const across = atRight.length > 0 ? atRight : candidates(true, Math.min(width, MOST_BEFORE.columns));
  // Of "From kg" and "To kg" side by side, the second tells where a bracket ends.
  const beside = across[0]?.areStarts && across[1]?.edge === across[0].edge + 1 ? across[1] : across[0];
  if (!down || !beside) return down ?? beside;
  const namesMeasure = ({ brackets }: Matrix): boolean => brackets.filter(({ measure }) => measure).length > 1;
  if (namesMeasure(down)) return down;
  // A row of prices may rise too, but it does not stand above the first bracket.
  return atRight.length > 0 || namesMeasure(beside) || down.edge >= beside.brackets[0].place ? beside : down;
}

/** "Zone 3" is the zone 3. */
export const zoneKey = (cell: Cell): string => fold(cellText(cell)).replace(/^(?:zone|zona|tarifzone) ?/, '');

/** Where each zone is, by `zoneKey`, from lists of zones anywhere in the file. A zone may have several rows. */
export function findZones(sheets: Sheet[], matrix: Matrix): Map<string, Record<string, Cell>[]> {
  const zones = new Map<string, Record<string, Cell>[]>();
  for (const sheet of sheets) {
    let mapping: (string | null)[] = [];
    sheet.rows.forEach((row, at) => {
      const keys = row.some((cell) => columnNamed(cell, columns)?.key === 'zone') ? matchColumns(row, columns) : [];
      const isOwn = sheet === matrix.sheet && !matrix.isAcross && at === matrix.edge;
      if (keys.length > 0) mapping = !isOwn && AREA_KEYS.some((key) => keys.includes(key)) ? keys : [];
      else if (mapping.length > 0 && !isBlank(row)) {
        const area = Object.fromEntries(
          mapping.flatMap((key, index) => (key && row[index] ? [[key, row[index]]] : [])),
        );
        if (area.zone === undefined || !AREA_KEYS.some((key) => key in area)) return;
        const own = zones.get(zoneKey(area.zone)) ?? [];
        own.push(area);
        zones.set(zoneKey(area.zone), own);
      }
    });
  }
  return zones;
}
