/** What an import is told and what it answers. All of it is plain data, so it can cross processes. */
import type { Encoding } from '../domain/encodings.ts';
import type { InputFault } from '../domain/input-error.ts';
import type { Known, UnknownPart } from '../domain/tables/table.ts';
import type { Mapping } from './match-columns.ts';

/** What the user has decided. Whatever is left out is found from the file. */
export interface ImportChoices {
  /** By a question's id. `sheet` takes the name of any sheet, whether or not it was asked about. */
  answers?: Record<string, string>;
  /** From 1; 0 for rows without a header, which then need a mapping. */
  headerRow?: number;
  mapping?: Mapping;
  /** The encoding in which to read a text file. */
  encoding?: Encoding;
}

export interface ImportOptions extends ImportChoices {
  known?: Known;
  /** Mappings of earlier imports, by their preview's `signature`. */
  remembered?: Record<string, Mapping>;
  /** For dates written without a year, which are refused otherwise. */
  thisYear?: number;
  /** From 0 to 1, for a long file. It stays in the process that reads. */
  onProgress?: (share: number) => void;
}

export interface SheetFault extends InputFault {
  /** From 1, as a spreadsheet program counts. */
  row?: number;
  /** From 0, as in `headings` and `mapping`. */
  column?: number;
}

/** Its `cause` says what is unclear, and how to settle it in the file instead. */
export interface Question extends SheetFault {
  id: string;
  question: string;
  options: { answer: string; label: string }[];
}

export interface SkippedRow {
  row: number;
  reason: 'totals' | 'repeated header' | 'note' | 'hidden' | 'struck through';
}

/** Where a table stands in a file. */
export interface Layout {
  sheets: string[];
  sheet: string;
  /** What a text file was read as. */
  encoding?: Encoding;
  headerRow: number;
  headings: string[];
  mapping: Mapping;
  signature: string;
}

/** `records` may be imported only when there are neither faults nor questions. */
export interface Findings {
  questions: Question[];
  faults: SheetFault[];
  warnings: SheetFault[];
  /** One for each row that is at fault for its part. */
  unknownParts?: UnknownPart[];
}

export interface Preview<Row> extends Layout, Findings {
  /** The first rows under the header, as the file has them. */
  sample: { row: number; cells: string[] }[];
  records: Row[];
  /** The row that each record came from. */
  recordRows: number[];
  skipped: SkippedRow[];
  /** Set where the app holds the records for the import, in place of `records` and `recordRows`. */
  held?: { token: string; count: number };
}
