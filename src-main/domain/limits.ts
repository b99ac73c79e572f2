import { InputError } from './input-error.ts';
import { formatNumber } from './units.ts';

/** A sheet that is read, and for the rows and cells all of a workbook's sheets together. */
export interface SheetSize {
  rows: number;
  cells: number;
}

/** Every limit on what is read: far above real use, and low enough for memory. `docs/guide/limits.md` lists them. */
export const limits = {
  suppliers: 5_000,
  orders: 200_000,
  /** The dates in one list of orders. */
  daysOfList: 400,
  /** Box, pallet or vehicle types: each kind by itself. */
  types: 100_000,
  /** On one rate card. */
  rates: 10_000,
  invoiceLines: 20_000,
  boxes: 1_000_000,
  pallets: 100_000,
  routes: 20_000,
  /** At the plant. Each has a lane on screen and a table on paper. */
  docks: 1_000,
  /** Stops, places, breaks or pieces of freight, each by itself: checking a route takes the square of these. */
  onOneRoute: 10_000,
  /** Sums of such figures stay exact in floating point. */
  figure: 1e12,
  /** A travel matrix takes the square of these, twice: 144 MB. */
  matrixPlaces: 3_000,

  /** A file, or a line of a history file. */
  json: {
    /** A matrix of 1,000 sites, one figure a line, takes about 60 MB. */
    fileMb: 200,
    nesting: 32,
    /** Each takes far more memory than its few characters. */
    containers: 3_000_000,
    texts: 10_000_000,
    values: 20_000_000,
    fieldNames: 100_000,
    textLength: 100_000,
  },

  spreadsheet: {
    fileMb: 50,
    unpackedMb: 100,
    parts: 2_000,
    /** 100,000 lines, with their titles and subtotals. */
    size: { rows: 120_000, cells: 1_500_000 },
    /** A row for each pair of 1,000 places. */
    travelSize: { rows: 1_048_576, cells: 4_500_000 },
    columns: 2_000,
    quotes: 3_000_000,
    /** Elements of a workbook outside its sheets: mostly shared texts and formats. */
    elements: 3_000_000,
    /** Excel has the same limit. */
    cellLength: 32_767,
  },

  history: {
    /** What is read waits in memory, packed, until it is merged. */
    fileMb: 500,
    lines: 100_000,
    /** Times its packed size, once it is past `json.fileMb`. Real files unpack to some twenty times theirs. */
    growth: 100,
  },

  roads: {
    /** Importing takes about five times as much memory. */
    extractMb: 2_000,
    places: 2_000,
  },
} as const;

/** `what` is a plural, such as "suppliers". */
export function refuseAbove(limit: number, count: number, what: string, place: string): void {
  if (count <= limit) return;
  const cause = `has ${formatNumber(count)} ${what}; the limit is ${formatNumber(limit)} ${what}`;
  throw new InputError([{ place, cause }]);
}

/** Use this for things that are counted while they are read, where the whole count is never known. */
export function refusePast(limit: number, countSoFar: number, what: string, place = ''): void {
  if (countSoFar > limit)
    throw new InputError([{ place, cause: `has more than the limit of ${formatNumber(limit)} ${what}` }]);
}

export function refuseLargeFile(limitMb: number, bytes: number, place = ''): void {
  if (bytes <= limitMb * 1e6) return;
  throw new InputError([{ place, cause: `is too large: the limit on file size is ${formatNumber(limitMb)} MB` }]);
}
