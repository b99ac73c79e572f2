import { sortedBy } from '../collections.ts';
import { limits } from '../limits.ts';
import { IN_CENTIMETRES } from '../slips.ts';
import { formatNumber } from '../units.ts';
import { expectationOf, OFF, type CellType, type NumberType } from './cell-type.ts';
import { cellText, quoted, type Cell, type Convention } from './cell.ts';
import type { LatLon } from './coordinates.ts';
import { parseCell, UNLIMITED, type FilledCell, type ParseOptions } from './parse-cell.ts';
import { mismatchOf, type Finder, type Subject } from './references.ts';

export interface CellContext extends ParseOptions {
  /** Settles a cell that can be read in two ways. A cell that can be read in only one way is read in that way. */
  convention?: Convention;
  /** What the file's other columns show. It counts for less than `convention`. */
  elsewhere?: Convention;
  /** A reference to a subject without a finder is taken as typed. */
  finders?: Partial<Record<Subject, Finder>>;
}

export interface Alternative {
  convention: Convention;
  value: unknown;
}

/** An empty cell has the value undefined. */
export type CellReading = { value: unknown; warning?: string } | { cause: string } | { alternatives: Alternative[] };

/** Longer text is not parsed, so that no pattern can be kept busy. */
const LONGEST_PARSED = 5000;
/** What is left of an accented letter in the wrong encoding: "MÃ¼ller", "M\ufffdller", "£ódŸ". */
const GARBLED = /[ÃÂĂ][\u00a1-\u00bfĽźł]|\ufffd|[£³¹¥¯]\p{Ll}{2}/u;

/** A spreadsheet shows 550000000010 as 5,5E+11, and saves a CSV file as it shows it. */
const CUT_SHORT = /^[1-9](?:[.,]\d{1,5})?E\+\d{2,3}$/;
/** A code of digits as programs dress it up: 4,147, 4147.0, '4147, or SAP's 0000004147. */
const DRESSED_CODE = /^'?0*(\d+|[1-9]\d{0,2}(?:[., ']\d{3})+)(?:[.,]00?)?$/;

function conventionsOf(cell: FilledCell, { kind }: CellType): Convention[] {
  if (typeof cell !== 'string') return [];
  if (kind === 'number') return /[.,]/.test(cell) ? ['point', 'comma'] : [];
  return kind === 'date' || kind === 'dates' ? ['day-first', 'month-first'] : [];
}

function breachOfNumber(value: number, type: NumberType): string | undefined {
  if (type.sign !== 'any' && value < 0) return 'is negative';
  if (type.sign === 'positive' && value === 0) return 'must be more than 0';
  if (!(Math.abs(value) <= limits.figure)) return 'is too large';
  return type.whole && !Number.isInteger(value) ? `is not ${expectationOf(type)}` : undefined;
}

function breachOf(value: unknown, type: CellType): string | undefined {
  if (type.kind === 'number') return breachOfNumber(value as number, type);
  if (type.kind !== 'lat' && type.kind !== 'lon' && type.kind !== 'location') return undefined;
  const { lat = 0, lon = 0 } = (type.kind === 'location' ? value : { [type.kind]: value }) as Partial<LatLon>;
  if (Math.abs(lat) > 90) return 'has a latitude beyond 90 degrees; are latitude and longitude swapped?';
  return Math.abs(lon) > 180 ? 'has a longitude beyond 180 degrees' : undefined;
}

function doubtOf(value: number, { usual, unit = 'count' }: NumberType): string | undefined {
  if (!usual || (value >= usual[0] && value <= usual[1])) return undefined;
  const figure = `${formatNumber(value, 3)} ${unit === 'count' ? '' : unit}`.trim();
  if (value > usual[1]) return `${figure} is unusually large`;
  const hint = { mm: `; ${IN_CENTIMETRES}`, kg: '; is it in tonnes?', min: '; is it in hours?' }[unit as string];
  return `${figure} is unusually small${hint ?? ''}`;
}

/** Neither allowed nor of the usual size, as a pallet 1.2 mm high. Somebody may well mean 1.2 boxes, and be wrong. */
const isAbsurd = (value: unknown, type: CellType): boolean =>
  type.kind === 'number' && Boolean(breachOf(value, type) && doubtOf(value as number, type));

/**
 * Of two readings, the one that is of the usual size, where the other is too small: no truck carries 24 kg. A reading is
 * never dropped for being too large, since a weight taken a thousand times too light would overload a truck unnoticed. That
 * cannot happen to a length, or where even the lighter reading is a tonne or more.
 */
function likelierOf(alternatives: Alternative[], type: CellType, elsewhere?: Convention): Alternative | undefined {
  const shown = alternatives.find(({ convention }) => convention === elsewhere);
  if (type.kind !== 'number') return shown;
  const sizeOf = ({ value }: Alternative): number => Math.abs(value as number);
  const isUsual = ({ value }: Alternative): boolean => !doubtOf(value as number, type);
  const [small, large] = sortedBy(alternatives, sizeOf);
  if (isUsual(large)) return shown === large || !isUsual(small) ? large : undefined;
  return isUsual(small) && (type.unit === 'mm' || sizeOf(small) >= 1000) ? small : undefined;
}

function resolve(text: string, subject: Subject, { finders }: CellContext): CellReading {
  const finder = finders?.[subject];
  if (!finder) return { value: text };
  const named = finder.byIdOrName(text);
  const digits = DRESSED_CODE.exec(text)?.[1].replace(/\D/g, '');
  const matches = named.length === 0 && digits ? finder.byId(digits) : named;
  if (matches.length === 1) return { value: matches[0].id };
  return { cause: mismatchOf(text, subject, finder) };
}

/** A row's own id. The office's other systems may go on using one that has been changed here. */
function resolveOwnId(text: string, subject: Subject, { finders }: CellContext): CellReading {
  const finder = finders?.[subject];
  if (!finder) return { value: text };
  const present = finder.byId(text);
  const [match, other] = present.length > 0 ? present : finder.byFormer(text);
  if (other) return { cause: mismatchOf(text, subject, finder) };
  if (!match || present.length > 0) return { value: match?.id ?? text };
  const now = `${quoted(text)} is now ${quoted(match.id)}, which this row updates`;
  return { value: match.id, warning: `${now}; if it is another ${subject}, first add that by hand` };
}

function resolveAll(texts: string[], subject: Subject, context: CellContext): CellReading {
  const ids = new Set<unknown>();
  for (const text of texts) {
    const reading = resolve(text, subject, context);
    if (!('value' in reading)) return reading;
    ids.add(reading.value);
  }
  return { value: [...ids] };
}

function accept(value: unknown, cell: FilledCell, type: CellType, context: CellContext): CellReading {
  if (value === UNLIMITED) return { value: undefined };
  if (value === OFF && type.kind === 'number') return { value };
  if (typeof value === 'string' && CUT_SHORT.test(value))
    return { cause: `${quoted(cell)} is a long number that a spreadsheet has cut short; save the original as .xlsx` };
  const breach = value === undefined ? `is not ${expectationOf(type)}` : breachOf(value, type);
  if (breach) return { cause: `${quoted(cell)} ${breach}` };
  switch (type.kind) {
    case 'text':
      return GARBLED.test(value as string)
        ? { value, warning: `${quoted(cell)} looks garbled; choose another encoding, or save the file as UTF-8` }
        : { value };
    case 'number':
      return { value, warning: doubtOf(value as number, type) };
    case 'reference':
      if (type.isOpen && context.finders?.[type.of]?.byIdOrName(value as string).length === 0) return { value };
      return resolve(value as string, type.of, context);
    case 'references':
      return resolveAll(value as string[], type.of, context);
    case 'id':
      return resolveOwnId(value as string, type.of, context);
    default:
      return { value };
  }
}

function alternativesOf(cell: FilledCell, type: CellType, options: ParseOptions): Alternative[] {
  return conventionsOf(cell, type)
    .map((convention) => ({ convention, value: parseCell(cell, type, options, convention) }))
    .filter(({ value }) => value !== undefined);
}

/** Reads what a person typed, or what a spreadsheet holds. It never guesses: `1,200` alone gives its alternatives. */
export function readCell(cell: Cell, type: CellType, context: CellContext = {}): CellReading {
  if (cell === '') return { value: undefined };
  if (typeof cell === 'object' && 'error' in cell) return { cause: `its formula gives ${cell.error}` };
  if (type.kind !== 'text' && cellText(cell).length > LONGEST_PARSED)
    return { cause: `is longer than ${formatNumber(LONGEST_PARSED)} characters` };
  const alternatives = alternativesOf(cell, type, context);
  const [first, second] = alternatives;
  if (!first) return accept(parseCell(cell, type, context), cell, type, context);
  if (!second || String(first.value) === String(second.value)) return accept(first.value, cell, type, context);
  const chosen = alternatives.find(({ convention }) => convention === context.convention);
  if (chosen) return accept(chosen.value, cell, type, context);
  if (alternatives.every(({ value }) => breachOf(value, type))) return accept(first.value, cell, type, context);
  const meant = alternatives.filter(({ value }) => !isAbsurd(value, type));
  const likelier = meant.length === 1 ? meant[0] : likelierOf(alternatives, type, context.elsewhere);
  return likelier ? accept(likelier.value, cell, type, context) : { alternatives };
}

/**
 * The conventions that a column's cells show: `12,5` shows a decimal comma, and `25/12` that the day comes first. Among
 * other whole numbers, in a column that takes no fractions, `1,200` shows a thousands mark.
 */
export function conventionsIn(cells: Iterable<Cell>, type: CellType, options: ParseOptions = {}): Convention[] {
  const [byMarks, byWholeness] = [new Set<Convention>(), new Set<Convention>()];
  let figures = 0;
  for (const cell of new Set(cells)) {
    if (typeof cell === 'number') figures++;
    if (typeof cell !== 'string' || cell.length > LONGEST_PARSED) continue;
    if (/\d/.test(cell)) figures++;
    const alternatives = alternativesOf(cell, type, options);
    const whole =
      type.kind === 'number' && type.whole ? alternatives.filter(({ value }) => Number.isInteger(value)) : [];
    if (alternatives.length === 1) byMarks.add(alternatives[0].convention);
    else if (whole.length === 1) byWholeness.add(whole[0].convention);
  }
  return [...(byMarks.size === 0 && figures > 1 ? byWholeness : byMarks)];
}

/** The convention that a column's cells show, unless they show none or contradict each other. */
export function conventionOf(cells: Iterable<Cell>, type: CellType, options?: ParseOptions): Convention | undefined {
  const shown = conventionsIn(cells, type, options);
  return shown.length === 1 ? shown[0] : undefined;
}
