/** Finds a table among a file's sheets, under its titles, and says which column is which. */
import { cellText, quoted, type Cell } from '../domain/cells/cell.ts';
import { lookUp } from '../domain/cells/words.ts';
import { InputError } from '../domain/input-error.ts';
import { isNeeded, type Table } from '../domain/tables/table.ts';
import { matchColumns, signatureOf, type Mapping } from './match-columns.ts';
import type { Findings, ImportOptions, Layout } from './preview-types.ts';
import { isBlank, type Sheet } from './sheet.ts';

type Description = Pick<Table<unknown>, 'title' | 'aliases' | 'columns'>;

interface Candidate {
  sheet: Sheet;
  headerRow: number;
  mapping: Mapping;
  /** How many columns it knows. */
  score: number;
  /** It has every required column, and a row under them. */
  fits: boolean;
}

/** How many filled rows of titles may stand above the header. */
const TITLE_ROWS = 50;

function candidateAt(sheet: Sheet, headerRow: number, table: Description, { remembered }: ImportOptions): Candidate {
  const headings = sheet.rows[headerRow - 1] ?? [];
  const kept = remembered?.[signatureOf(table.title, headings)];
  const mapping = kept ?? matchColumns(headings, table.columns, sheet.appearance?.hiddenColumns);
  const score = new Set(mapping.filter(Boolean)).size;
  const has = (key: string): boolean => mapping.includes(key);
  const complete = table.columns.every((column) => has(column.key) || !isNeeded(column, has));
  const hasRows = sheet.rows.findLastIndex((row) => !isBlank(row)) >= headerRow;
  return { sheet, headerRow, mapping, score: kept ? score + table.columns.length : score, fits: complete && hasRows };
}

const textCount = (row: readonly Cell[]): number =>
  row.filter((cell) => typeof cell === 'string' && /\p{L}/u.test(cell)).length;

/** The first row that names the most columns; failing that, the first with the most words. */
function headerOf(sheet: Sheet, table: Description, options: ImportOptions): Candidate {
  const rows = sheet.rows.flatMap((row, index) => (isBlank(row) ? [] : [index + 1])).slice(0, TITLE_ROWS);
  const candidates = rows.map((row) => candidateAt(sheet, row, table, options));
  const [named] = [...candidates].sort((a, b) => b.score - a.score);
  if (!named) return candidateAt(sheet, 1, table, options);
  if (named.score > 1 || named.fits) return named;
  const words = ({ headerRow }: Candidate): number => textCount(sheet.rows[headerRow - 1]);
  return candidates.sort((a, b) => words(b) - words(a))[0];
}

function chooseSheet(sheets: Sheet[], table: Description, options: ImportOptions, findings: Findings): Candidate {
  const wanted = options.answers?.sheet;
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name === wanted);
    if (!sheet) throw new InputError(`The file has no sheet ${quoted(wanted)}.`);
    return headerOf(sheet, table, options);
  }
  const names = { [table.title]: table.aliases };
  const isNamed = ({ sheet, score }: Candidate): boolean =>
    score > 1 && !sheet.hidden && lookUp(names, sheet.name) !== undefined;
  const merits = [
    isNamed,
    ({ fits }: Candidate) => fits,
    ({ sheet }: Candidate) => !sheet.hidden,
    ({ score }: Candidate) => score,
  ];
  const [best, ...others] = sheets
    .map((sheet) => headerOf(sheet, table, options))
    .sort((a, b) => merits.map((merit) => Number(merit(b)) - Number(merit(a))).find(Boolean) ?? 0);
  const rivals = others.filter(({ fits, sheet, score }) => fits && !sheet.hidden && score * 2 > best.score);
  if (rivals.length === 0) return best;
  const listed = (candidates: Candidate[]): string => candidates.map(({ sheet }) => quoted(sheet.name)).join(', ');
  if (isNamed(best)) {
    findings.warnings.push({ place: '', cause: `only the sheet ${listed([best])} is read, not ${listed(rivals)}` });
  } else {
    findings.questions.push({
      id: 'sheet',
      place: '',
      cause: `the sheets ${listed([best, ...rivals])} have the same kind of columns; name the right one "${table.title}"`,
      question: `Which sheet holds the ${table.title.toLowerCase()}?`,
      options: [best, ...rivals].map(({ sheet }) => ({ answer: sheet.name, label: sheet.name })),
    });
  }
  return best;
}

export function findTable(
  sheets: Sheet[],
  table: Description,
  options: ImportOptions,
  findings: Findings,
): { sheet: Sheet; layout: Layout } {
  if (sheets.every(({ rows }) => rows.every(isBlank))) throw new InputError('There is nothing in it to import.');
  const found = chooseSheet(sheets, table, options, findings);
  const { sheet, headerRow, mapping } =
    options.headerRow === undefined ? found : candidateAt(found.sheet, options.headerRow, table, options);
  const header = sheet.rows[headerRow - 1] ?? [];
  const width = sheet.rows.slice(headerRow).reduce((most, row) => Math.max(most, row.length), header.length);
  const headings = Array.from({ length: width }, (_, index) => cellText(header[index] ?? ''));
  const keyAt = (index: number): string | null =>
    table.columns.find(({ key }) => key === (options.mapping ?? mapping)[index])?.key ?? null;
  return {
    sheet,
    layout: {
      sheets: sheets.map(({ name }) => name),
      sheet: sheet.name,
      encoding: sheet.encoding,
      headerRow,
      headings,
      mapping: headings.map((_, index) => keyAt(index)),
      signature: signatureOf(table.title, header),
    },
  };
}
