import { cellText, quoted } from '../domain/cells/cell.ts';
import type { CellReading } from '../domain/cells/read-cell.ts';
import { spelledAmong } from '../domain/cells/references.ts';
import { findersOf, isNeeded, updatedValues, type RowReport, type Table, type Values } from '../domain/tables/table.ts';
import { TABLES, type RecordOf, type TableName } from '../domain/tables/tables.ts';
import { checkHeader, checkRowWidths, placeOf } from './check-layout.ts';
import { dataRowsOf, type DataRow, type PlacedColumn } from './data-rows.ts';
import { inBestEncoding } from './encoding-question.ts';
import { findTable } from './find-table.ts';
import { scaleOf } from './match-columns.ts';
import type { Findings, ImportOptions, Layout, Preview, SheetFault } from './preview-types.ts';
import { previewMatrix } from './rates/preview-matrix.ts';
import { questionAbout, readTogether, type ColumnToRead } from './read-column.ts';
import { warnOfUnseen, withMerges, withoutSetAside } from './sheet-appearance.ts';
import type { Sheet } from './sheet.ts';

const SAMPLE_ROWS = 20;
const ROWS_BETWEEN_REPORTS = 2000;

interface Reading<Row> {
  table: Table<Row>;
  layout: Layout;
  columns: PlacedColumn[];
  rows: DataRow[];
  options: ImportOptions;
  findings: Findings;
}

function reportOn<Row>({ table, layout, findings }: Reading<Row>, row: number): RowReport {
  const describe = (key: string, cause: string): SheetFault => {
    const index = layout.mapping.indexOf(key);
    if (index >= 0) return { ...placeOf(layout, row, index), cause };
    const header = table.columns.find((column) => column.key === key)?.header ?? key;
    return { row, place: `row ${row}, column ${header}`, cause: cause.replace(/^is empty/, 'is missing') };
  };
  return {
    fault: (key, cause) => void findings.faults.push(describe(key, cause)),
    warn: (key, cause) => void findings.warnings.push(describe(key, cause)),
    lacks: (part) => void (findings.unknownParts ??= []).push(part),
  };
}

/** Gives a list of readings for each column, with one reading for each row. */
function readColumns<Row>({ layout, columns, rows, options, findings }: Reading<Row>): CellReading[][] {
  const toRead = columns.map((column): ColumnToRead => {
    const { key, index, type, finder } = column;
    const names = column.namesOf && options.known?.[column.namesOf]?.map(({ name }) => name);
    const cells = rows
      .map((row) => row.cells[index] ?? '')
      .map((cell) => (names && typeof cell === 'string' ? spelledAmong(names, cell) : cell));
    const scale = scaleOf(layout.headings[index], column);
    const finders = 'of' in type ? { [type.of]: finder } : {};
    return { cells, type, context: { scale, finders, thisYear: options.thisYear }, answer: options.answers?.[key] };
  });
  const readings = readTogether(toRead);
  columns.forEach(({ key, index }, column) => {
    const at = readings[column].findIndex((reading) => 'alternatives' in reading);
    const [first, { cells, context }] = [readings[column][at], toRead[column]];
    if (first && 'alternatives' in first) {
      const place = placeOf(layout, rows[at].row, index);
      findings.questions.push(questionAbout(key, cells[at], first.alternatives, place, context.scale));
    }
  });
  return readings;
}

/** Gives one row's values, or undefined if any of its cells has a fault or an open question. */
function valuesAt(columns: PlacedColumn[], readings: CellReading[], report: RowReport): Values | undefined {
  const values: Values = {};
  let whole = true;
  const isFilled = (wanted: string): boolean =>
    columns.some(({ key }, at) => key === wanted && 'value' in readings[at] && readings[at].value !== undefined);
  columns.forEach((column, at) => {
    const [{ key }, reading] = [column, readings[at]];
    if ('cause' in reading) report.fault(key, reading.cause);
    else if ('value' in reading) {
      if (reading.warning) report.warn(key, reading.warning);
      if (reading.value !== undefined) values[key] = reading.value;
      if (reading.value !== undefined || !isNeeded(column, isFilled)) return;
      report.fault(key, 'is empty');
    }
    whole = false;
  });
  return whole ? values : undefined;
}

/** A row that updates a record keeps what the file has no column for. A table with no identity has just one record. */
function keeperOf<Row>({ table, columns, options }: Reading<Row>): (values: Values, report: RowReport) => Values {
  const keyOf = (fields: unknown): string => JSON.stringify(table.identity.map((key) => (fields as Values)[key]));
  const existing = new Map(table.existing?.(options.known ?? {})?.map((record) => [keyOf(record), record]));
  const emptyCells = Object.fromEntries(columns.map(({ key }) => [key, undefined]));
  return (values, report) => {
    const old = existing.get(keyOf(values));
    return old ? updatedValues(table, old, { ...emptyCells, ...values }, report) : values;
  };
}

function readRecords<Row>(reading: Reading<Row>): Pick<Preview<Row>, 'records' | 'recordRows'> {
  const { table, columns, rows, findings } = reading;
  const known = reading.options.known ?? {};
  const readings = readColumns(reading);
  const withKept = keeperOf(reading);
  const firstRows = new Map<string, number>();
  const records: Row[] = [];
  const recordRows: number[] = [];
  rows.forEach(({ row, cells }, at) => {
    if (at % ROWS_BETWEEN_REPORTS === ROWS_BETWEEN_REPORTS - 1) reading.options.onProgress?.(at / rows.length);
    const report = reportOn(reading, row);
    const faultsBefore = findings.faults.length;
    const values = valuesAt(
      columns,
      readings.map((column) => column[at]),
      report,
    );
    if (!values) return;
    const identity = table.identity.flatMap((key) => (key in values ? [String(values[key])] : [])).join(', ');
    const key = table.hasLines ? cells.map(cellText).join('\t').trimEnd() : identity;
    const firstRow = firstRows.get(key);
    const how = table.hasLines ? ' with the same cells; delete one row, or add the two up' : '';
    if (firstRow) report.fault(table.identity[0], `${quoted(identity)} is already in row ${firstRow}${how}`);
    else if (identity) firstRows.set(key, row);
    const record = table.recordOf(withKept(values, report), report, known);
    if (record === undefined || findings.faults.length > faultsBefore) return;
    records.push(record);
    recordRows.push(row);
  });
  (table.finishFile ?? table.finish)?.(records, (index) => reportOn(reading, recordRows[index]), known);
  return { records, recordRows };
}

function previewTable<Row>(sheets: Sheet[], table: Table<Row>, options: ImportOptions = {}): Preview<Row> {
  const findings: Findings = { questions: [], faults: [], warnings: [] };
  const { sheet, layout } = findTable(sheets, table, options, findings);
  const finders = findersOf(options.known ?? {});
  const columns = layout.mapping.flatMap((key, index) =>
    table.columns
      .filter((column) => column.key === key)
      .map((column) => ({ ...column, index, finder: 'of' in column.type ? finders[column.type.of] : undefined })),
  );
  const { answers = {} } = options;
  const seen = withMerges(sheet, layout, columns, answers, findings);
  const sample = seen.rows
    .slice(layout.headerRow, layout.headerRow + SAMPLE_ROWS)
    .map((cells, at) => ({ row: layout.headerRow + at + 1, cells: cells.map(cellText) }));
  const chosen = options.mapping ?? options.remembered?.[layout.signature];
  checkHeader(sheet, layout, table.columns, chosen !== undefined, findings);
  if (findings.faults.length > 0) return { ...layout, ...findings, sample, records: [], recordRows: [], skipped: [] };

  warnOfUnseen(sheet, layout, columns, findings);
  const data = dataRowsOf(seen, layout, columns, table.totalWords);
  const { rows, skipped: setAside } = withoutSetAside(data.rows, sheet, layout, answers, findings);
  const skipped = [...data.skipped, ...setAside].sort((a, b) => a.row - b.row);
  if (data.rows.length === 0) findings.warnings.push({ place: '', cause: 'there are no rows under the header' });
  const sound = checkRowWidths(sheet, layout, rows, findings);
  const read = readRecords({ table, layout, columns, rows: sound, options, findings });
  for (const list of [findings.faults, findings.warnings]) list.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
  return { ...layout, ...findings, ...read, sample, skipped };
}

/** What importing these sheets into a table would bring, and all that stands in its way. It changes nothing. */
export function previewImport<Name extends TableName>(
  sheets: Sheet[],
  name: Name,
  options?: ImportOptions,
): Preview<RecordOf<Name>> {
  const readList = (from: Sheet[], given = options): Preview<RecordOf<Name>> =>
    previewTable<RecordOf<Name>>(from, TABLES[name], given);
  const read = (from: Sheet[]): Preview<RecordOf<Name>> =>
    (name === 'shipmentRates' && previewMatrix(from, options ?? {}, (list, given) => readList([list], given))) ||
    readList(from);
  // A header that is not understood hides the faults under it, so it counts first.
  return inBestEncoding(sheets, read, ({ records, mapping, faults }) => ({
    result: records,
    misfits: [-mapping.filter(Boolean).length, faults.length],
  }));
}
