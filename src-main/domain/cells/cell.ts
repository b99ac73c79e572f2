/** A date, a time of day or a duration that a spreadsheet program stored as one. It has no time zone. */
export interface Moment {
  /** YYYY-MM-DD. */
  date?: string;
  /** After midnight; without a date they may pass 24 hours. */
  minutes: number;
}

/** A formula that has no value, such as `#N/A`. */
export interface FailedFormula {
  error: string;
}

/** A number whose format adds words to it, or scales it: the cell holds 2.44 and shows "2.4 t". */
export interface Figure {
  /** On the scale that is shown, but not rounded. */
  value: number;
  shown: string;
}

/** What a cell of a sheet holds. Text comes trimmed, and an empty cell is ''. */
export type Cell = string | number | Figure | Moment | FailedFormula;

/** The two ways to read `1,200`, by their decimal mark, and the two ways to read `03/04`. */
export const CONVENTIONS = ['point', 'comma', 'day-first', 'month-first'] as const;
export type Convention = (typeof CONVENTIONS)[number];

const twoDigits = (part: number): string => String(part).padStart(2, '0');

/** "08:05". Hours may pass 24. */
export function clockText(minutes: number): string {
  const whole = Math.round(minutes);
  return `${twoDigits(Math.floor(whole / 60))}:${twoDigits(whole % 60)}`;
}

export function cellText(cell: Cell): string {
  if (typeof cell !== 'object') return String(cell);
  if ('error' in cell) return cell.error;
  if ('shown' in cell) return cell.shown;
  if (cell.date === undefined) return clockText(cell.minutes);
  return cell.minutes === 0 ? cell.date : `${cell.date} ${clockText(cell.minutes)}`;
}

/**
 * Drops the spaces around a text, the invisible marks that come with copying or padding, and Windows' line ends. Spaces and
 * accents that look alike are stored alike, so that a gate or a route that looks like one is not taken for two.
 */
export function tidyText(text: string): string {
  return text
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replaceAll('\0', '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\u202f]/g, ' ')
    .normalize('NFC')
    .trim();
}

const LONGEST_QUOTE = 60;

/** A user's value inside a message. */
export function quoted(cell: Cell): string {
  const text = cellText(cell);
  return `"${(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text).replace(/\s/g, ' ')}"`;
}
