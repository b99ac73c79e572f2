import { MINUTES_PER_DAY, toMinutes, type TimeWindow } from '../clock.ts';
import { clockText } from './cell.ts';
import { scopeOf } from './words.ts';

const TIME =
  /^(?:(\d{1,2})(\d{2})|(\d{1,3})(?: ?[:.h] ?(\d{2})(?::(\d{2}(?:\.\d+)?))?)?) ?(?:([ap])\.? ?m\.?|h|hs|hrs?|uhr|min)?(?: ?\+(\d))?$/;

/** Minutes after midnight from `8:00`, `8h00`, `8.30 Uhr`, `0830`, `830`, `8 AM`, `25:30` or `01:30 +1`. */
export function parseTime(text: string): number | undefined {
  const plain = text.toLowerCase().replace(/\s+/g, ' ');
  if (plain === 'noon') return MINUTES_PER_DAY / 2;
  if (plain === 'midnight') return 0;
  const match = TIME.exec(plain);
  if (!match) return undefined;
  const [, packedHours, packedMinutes, hourText, minuteText, seconds = '0', half, days = '0'] = match;
  const hours = Number(packedHours ?? hourText);
  const minutes = Number(packedMinutes ?? minuteText ?? 0);
  // Only a colon makes it plain that 30 or 480 is meant as an hour.
  const lastHour = half ? 12 : plain.includes(':') ? Infinity : 24;
  if (hours > lastHour || minutes > 59 || Number(seconds) >= 60) return undefined;
  const hourOfDay = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  return Math.round(Number(days) * MINUTES_PER_DAY + hourOfDay * 60 + minutes + Number(seconds) / 60);
}

/** A cell without a time format holds a whole hour, or a fraction of a day. 8.3 could be 8:18 or 8:30. */
export function timeOfNumber(value: number): number | undefined {
  if (value > 0 && value < 1) return Math.round(value * MINUTES_PER_DAY);
  return Number.isInteger(value) ? parseTime(String(value)) : undefined;
}

/** Minutes from `1:30`, `0:07:30`, `1h30` or `1 h 30 min`. */
export function parseDuration(text: string): number | undefined {
  const match = /^(\d{1,3})\s?(?::|h)\s?([0-5]?\d)(?::([0-5]\d))?\s?(?:min|m|h)?$/i.exec(text);
  return match ? Number(match[1]) * 60 + Number(match[2]) + Number(match[3] ?? 0) / 60 : undefined;
}

const HALF_DAY = /[ap]\.? ?m\.?$/i;

/** `08:00-12:00`, `8h to 12h`, `de 8 a 12`, `1-5 PM`. */
export function parseWindow(text: string): TimeWindow | undefined {
  const ends = text
    .replace(/\s+/g, ' ')
    .replace(/^(?:from|von|das|de) /i, '')
    .split(/[-–—]|\.\.| (?:to|until|till|bis|às|as|até|a|à|hasta) (?=\d)/i)
    .map((end) => end.trim());
  if (ends.length !== 2) return undefined;
  let [open, close] = ends.map(parseTime);
  if (open === undefined || close === undefined) return undefined;
  // "1-5 PM" opens in the afternoon, and "8-5 PM" in the morning.
  const afternoon = open + MINUTES_PER_DAY / 2;
  if (HALF_DAY.test(ends[1]) && !HALF_DAY.test(ends[0]) && !ends[0].startsWith('0') && afternoon < close)
    open = afternoon;
  // "8-5" is a working day to some and a night's opening to others.
  if (/^[1-9]\d?$/.test(ends[1]) && open <= MINUTES_PER_DAY / 2 && close < open) return undefined;
  if (ends[1].toLowerCase() === 'midnight') close = MINUTES_PER_DAY;
  return { open: clockText(open), close: clockText(close) };
}

export const WHOLE_DAY: TimeWindow = { open: '00:00', close: '24:00' };

/** `08:00-12:00; 13:30-17:00`, `always`, or `closed` for none. */
export function parseWindows(text: string): TimeWindow[] | undefined {
  const scope = scopeOf(text);
  if (scope) return scope === 'all' ? [WHOLE_DAY] : [];
  const parts = text.split(/[;,/|&\n]|\s(?:and|und|e|y|et|\+)\s|(?<=:\d\d)\s+(?=\d)/i).map((part) => part.trim());
  const windows = parts.filter(Boolean).map(parseWindow);
  return windows.length > 0 && windows.every((window) => window !== undefined) ? windows : undefined;
}

export const windowText = ({ open, close }: TimeWindow): string =>
  `${clockText(toMinutes(open))}-${clockText(toMinutes(close))}`;

export const windowsText = (windows: readonly TimeWindow[]): string => windows.map(windowText).join('; ') || 'closed';
