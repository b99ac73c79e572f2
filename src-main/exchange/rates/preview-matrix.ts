/** Reads a table of zones against brackets by writing it out as a list, one row a price, which the importer knows. */
import { cellText, quoted, type Cell, type Convention } from '../../domain/cells/cell.ts';
import { parseNumber } from '../../domain/cells/numbers.ts';
import { conventionOf } from '../../domain/cells/read-cell.ts';
import { groupBy } from '../../domain/collections.ts';
import { limits, refuseAbove } from '../../domain/limits.ts';
import { shipmentRatesTable, withZeros } from '../../domain/tables/rates.ts';
import { roundTo } from '../../domain/units.ts';
import type { Findings, ImportOptions, Preview, Question, SheetFault } from '../preview-types.ts';
import { columnLetters, type Sheet } from '../sheet.ts';
import { basisIn, bracketIn, endsOf, type Basis, type Measure } from './brackets.ts';
import { AREA_KEYS, findMatrix, findZones, namesLabel, zoneKey, type Matrix } from './find-matrix.ts';

/** One price, by the keys of the list's columns, and where the sheet has it. */
interface Entry {
  cells: Record<string, Cell | undefined>;
  line: number;
  place: number;
}

const BASES: Record<Basis, { label: string; key: string; factor?: number; of?: Measure }> = {
  price: { label: 'The whole shipment', key: 'price' },
  pricePer100Kg: { label: 'Each 100 kg', key: 'pricePer100Kg', of: 'maxKg' },
  pricePerKg: { label: 'Each kilogram', key: 'pricePer100Kg', factor: 100, of: 'maxKg' },
  pricePerTonne: { label: 'Each tonne', key: 'pricePer100Kg', factor: 0.1, of: 'maxKg' },
  pricePerPallet: { label: 'Each pallet', key: 'pricePerPallet', of: 'maxPallets' },
  pricePerLdm: { label: 'Each loading metre', key: 'pricePerLdm', of: 'maxLdm' },
};
const NO_PRICE = /^(?:[-–—x]|n\/?a|on request|auf anfrage|a\. ?a\.|sob consulta|a consultar|sur (?:demande|devis))$/i;

function placeOf(
  { isAcross, inSheet }: Matrix,
  line: number,
  place: number,
): Omit<SheetFault, 'cause'> & { row: number } {
  const [row, column] = isAcross ? [place, inSheet(line)] : [line, place];
  return { row: row + 1, place: `row ${row + 1}, column ${columnLetters(column)}` };
}

/**
 * `shown` is the decimal mark of the table's other prices. Where they show none, 1.200 and 1,200 are both more than a
 * thousand, unless the price is for each kilogram.
 */
function roughFigure(cell: Cell, shown?: Convention, isPerKg = false): number | undefined {
  if (typeof cell !== 'string') return typeof cell === 'number' ? cell : 'value' in cell ? cell.value : undefined;
  const readings = (['point', 'comma'] as const).flatMap((mark) => parseNumber(cell.slice(0, 50), mark, 'money') ?? []);
  if (readings.length < 2) return readings[0];
  if (isPerKg) return Math.min(...readings);
  return shown ? readings[shown === 'point' ? 0 : 1] : Math.max(...readings);
}

function markOfPrices({ brackets, cellAt }: Matrix, lines: number[]): Convention | undefined {
  const prices = lines.flatMap((line) => brackets.map(({ place }) => cellAt(line, place)));
  return conventionOf(prices, { kind: 'number', unit: 'money' });
}

/** The lines with a price. They end where a list of zones or a second table begins. */
function pricedLines(matrix: Matrix, findings: Findings): number[] {
  const { edge, brackets, cellAt, labels } = matrix;
  const lines: number[] = [];
  const unreadable: number[] = [];
  for (let line = edge + 1; line < matrix.lines; line++) {
    const prices = brackets.map(({ place }) => cellAt(line, place));
    const isHeader = [...labels.values()].some((place) => namesLabel(cellAt(line, place)));
    if (isHeader && prices.every((cell, at) => cell === cellAt(edge, brackets[at].place))) continue;
    if (isHeader) {
      const cause = 'another table begins here, whose prices are left out';
      if (prices.filter((cell) => /\d/.test(cellText(cell))).length > 1)
        findings.warnings.push({ ...placeOf(matrix, line, 0), cause });
      break;
    }
    if (prices.some((cell) => roughFigure(cell) !== undefined || (typeof cell === 'object' && 'error' in cell)))
      lines.push(line);
    else if (prices.some((cell) => /\d/.test(cellText(cell)))) unreadable.push(line);
  }
  // Beside real prices such lines may be remarks. Without any, their cells are named as faults.
  if (lines.length === 0) return unreadable;
  for (const line of unreadable) {
    const [first, second] = brackets.filter(({ place }) => /\d/.test(cellText(cellAt(line, place))));
    const cause = `${quoted(cellAt(line, first.place))} and the cells after it are no prices, and are left out`;
    if (second) findings.warnings.push({ ...placeOf(matrix, line, first.place), cause });
  }
  return lines;
}

/** What the sheet says, or else the whole shipment; but prices that fall as the freight grows cannot be that. */
function basisOf(matrix: Matrix, lines: number[], { answers }: ImportOptions, findings: Findings): Basis {
  const { sheet, brackets, cellAt, measure } = matrix;
  const fits = (basis?: string): basis is Basis =>
    Object.hasOwn(BASES, basis ?? '') && (BASES[basis as Basis].of ?? measure) === measure;
  if (fits(answers?.basis)) return answers.basis;
  const headRows = sheet.rows.slice(0, matrix.isAcross ? brackets[0].place : matrix.edge + 1);
  const own = new Set(brackets.map(({ place }) => cellAt(matrix.edge, place)));
  const notes = sheet.rows.slice(headRows.length).filter((row) => row.filter((cell) => cell !== '').length === 1);
  const said = new Set(
    [...headRows, ...notes]
      .flat()
      .flatMap((cell) => (own.has(cell) ? [] : (basisIn(cell) ?? [])))
      .filter(fits),
  );
  if (said.size === 1) return [...said][0];
  const plain = brackets.filter(({ basis }) => !basis);
  const mark = markOfPrices(matrix, lines);
  const falls = lines.filter((line) => {
    const prices = plain.flatMap(({ place }) => roughFigure(cellAt(line, place), mark) ?? []);
    return prices.some((price, at) => at > 0 && price < prices[at - 1]);
  });
  if (said.size > 1 || falls.length * 2 > lines.length) {
    const why = said.size > 1 ? 'the sheet names several kinds of price' : 'the prices fall as the freight grows';
    findings.questions.push({
      id: 'basis',
      place: '',
      cause: `${why}; say above the table what they are for, such as "Price per 100 kg"`,
      question: 'What is each price for?',
      options: Object.entries(BASES).flatMap(([answer, { label }]) => (fits(answer) ? [{ answer, label }] : [])),
    });
  } else
    for (const line of falls) {
      const cause = 'a price is lower than the one before it, so smaller shipments will take it too';
      findings.warnings.push({ ...placeOf(matrix, line, matrix.labels.get('zone') ?? 0), cause });
    }
  return 'price';
}

/** A distance may be a band in words: "51-100 km", or "over 500" for the rest. */
function withBand(cells: Entry['cells']): Entry['cells'] {
  const { maxKm, zone } = cells;
  const band = typeof maxKm === 'string' && /[^\d., ]/.test(maxKm) && bracketIn(maxKm.replace(/km/gi, ''));
  if (!band) return cells;
  if (band.isStart) return { ...cells, zone: `over ${band.figure} km`, maxKm: undefined };
  return { ...cells, zone: zone ?? maxKm, maxKm: band.figure };
}

/** Each zone of the file's lists as the cells of one row. */
function areasOf(sheets: Sheet[], matrix: Matrix): Map<string, Entry['cells']> {
  const zones = [...findZones(sheets, matrix)];
  const textOf = ({ postcodes, postcodeFrom, postcodeTo }: Record<string, Cell>): string =>
    (postcodes ? [postcodes] : [postcodeFrom, postcodeTo]).flatMap((cell) => (cell ? cellText(cell) : [])).join(' - ');
  const padded = withZeros(zones.flatMap(([, rows]) => rows.map(textOf)));
  return new Map(
    zones.map(([zone, rows]) => {
      const postcodes = rows.map(textOf).filter(Boolean).map(padded).join('; ');
      return [zone, { postcodes, maxKm: rows.at(-1)?.maxKm }];
    }),
  );
}

function entriesOf(sheets: Sheet[], matrix: Matrix, options: ImportOptions, findings: Findings): Entry[] {
  const { brackets, cellAt, labels, measure } = matrix;
  const lines = pricedLines(matrix, findings);
  refuseAbove(limits.rates, lines.length * brackets.length, 'rates', 'the sheet');
  const usual = basisOf(matrix, lines, options, findings);
  const ends = endsOf(brackets, measure, matrix.areStarts);
  const mark = markOfPrices(matrix, lines);
  const areas = areasOf(sheets, matrix);
  return lines.flatMap((line) => {
    const own: Entry['cells'] = Object.fromEntries([...labels].map(([key, place]) => [key, cellAt(line, place)]));
    const area = AREA_KEYS.some((key) => own[key]) ? {} : areas.get(zoneKey(own.zone ?? ''));
    if (lines.length > 1 && !['zone', ...AREA_KEYS].some((key) => own[key]))
      findings.faults.push({ ...placeOf(matrix, line, labels.get('zone') ?? 0), cause: 'these prices name no zone' });
    return brackets.flatMap(({ place, basis = usual, measure: limit = measure }, at): Entry[] => {
      const cell = cellAt(line, place);
      if (cell === '' || NO_PRICE.test(cellText(cell)) || ends[at] === 0) return [];
      const { key, factor } = BASES[basis];
      const figure = factor === undefined ? undefined : roughFigure(cell, mark, basis === 'pricePerKg');
      const price = figure === undefined ? cell : roundTo(figure * (factor ?? 1), 8);
      return [{ line, place, cells: { ...withBand({ ...own, ...area }), [limit]: ends[at], [key]: price } }];
    });
  });
}

/** Terms in words are not guessed at, so the user is told to enter them. */
function warnOfTerms({ sheet }: Matrix, findings: Findings): void {
  sheet.rows.forEach((row, at) => {
    const filled = row.filter((cell) => cell !== '');
    const text = filled.map(cellText).join(' ');
    if (filled.length > 2 || !/\d/.test(text) || !/\bmin|m[3³]|cbm|ldm ?=|diesel|fuel|%/i.test(text)) return;
    const cause = `${quoted(text)} is left out; enter such terms on the rate card, or under Diesel surcharge`;
    findings.warnings.push({ row: at + 1, place: `row ${at + 1}`, cause });
  });
}

function chooseMatrix(sheets: Sheet[], wanted: string | undefined, findings: Findings): Matrix | undefined {
  const found = sheets
    .filter(({ name, hidden }) => (wanted === undefined ? !hidden : name === wanted))
    .flatMap((sheet) => findMatrix(sheet) ?? []);
  if (found.length > 1)
    findings.questions.push({
      id: 'sheet',
      place: '',
      cause: 'several sheets hold a table of prices; keep only the right one',
      question: 'Which sheet holds the rates?',
      options: found.map(({ sheet }) => ({ answer: sheet.name, label: sheet.name })),
    });
  return found[0];
}

/**
 * Previews a carrier's grid of zones and brackets as a list of rates, and names faults by the sheet's own cells. Gives
 * undefined if no sheet holds such a grid.
 */
export function previewMatrix<Row>(
  sheets: Sheet[],
  options: ImportOptions,
  previewList: (list: Sheet, options: ImportOptions) => Preview<Row>,
): Preview<Row> | undefined {
  const findings: Findings = { questions: [], faults: [], warnings: [] };
  const matrix = chooseMatrix(sheets, options.answers?.sheet, findings);
  if (!matrix) return undefined;
  const entries = entriesOf(sheets, matrix, options, findings);
  warnOfTerms(matrix, findings);
  for (const place of matrix.unread) {
    const cause = `${quoted(matrix.cellAt(matrix.edge, place))} is no weight, pallets or loading metres, and is left out`;
    findings.warnings.push({ ...placeOf(matrix, matrix.edge, place), cause });
  }
  const columns = shipmentRatesTable.columns.filter(({ key }) =>
    entries.some(({ cells }) => (cells[key] ?? '') !== ''),
  );
  const rows = entries.map(({ cells }) => columns.map(({ key }) => cells[key] ?? ''));
  const { name, encoding } = matrix.sheet;
  const list = { name, encoding, rows: [columns.map(({ header }) => header), ...rows] };
  const preview = previewList(list, { ...options, headerRow: 1, remembered: undefined });

  const atSource = <Finding extends SheetFault | Question>(finding: Finding): Finding => {
    const entry = entries[(finding.row ?? 0) - 2];
    if (!entry) return finding;
    const key = columns[finding.column ?? -1]?.key ?? 'zone';
    const place = key.startsWith('price')
      ? entry.place
      : (matrix.labels.get(key) ?? matrix.labels.get('zone') ?? entry.place);
    const cause = finding.cause.replace(/.* is already in row \d+$/, 'this zone has prices already');
    return { ...finding, ...placeOf(matrix, entry.line, place), cause };
  };
  const once = (list: SheetFault[]): SheetFault[] =>
    [...groupBy(list, ({ place, cause }) => place + cause).values()].map(([first]) => first);
  return {
    ...preview,
    sample: preview.sample.map(({ cells }, at) => ({
      cells,
      row: placeOf(matrix, entries[at].line, entries[at].place).row,
    })),
    sheets: sheets.map((sheet) => sheet.name),
    questions: [...findings.questions, ...preview.questions.map(atSource)],
    faults: once([...findings.faults, ...preview.faults.map(atSource)]),
    warnings: once([...findings.warnings, ...preview.warnings.map(atSource)]),
  };
}
