/** What has been typed from returned sheets and not yet saved. It survives a look at another trip, day or screen. */
import { clockText } from '../../../src-main/domain/cells/cell.ts';
import { typedText } from '../../../src-main/domain/cells/regional.ts';
import { parseTime } from '../../../src-main/domain/cells/times.ts';
import { MINUTES_PER_DAY } from '../../../src-main/domain/clock.ts';
import { actualOf, lineKey, type SheetLine } from '../../../src-main/domain/comparison/actuals.ts';
import type { ActualStop } from '../../../src-main/domain/tables/actuals.ts';

const TIMES = { arrived: 'arriveMin', started: 'startMin', left: 'departMin' } as const;

export type Entry = keyof typeof TIMES | 'km';

const ENTRIES: Entry[] = ['arrived', 'started', 'left', 'km'];

const typed = $state<Record<string, Partial<Record<Entry, string>>>>({});

export function textOf(line: SheetLine, entry: Entry): string {
  const value = line.actual?.[entry === 'km' ? 'km' : TIMES[entry]];
  const stored =
    value === undefined
      ? ''
      : entry === 'km'
        ? typedText(value, { kind: 'number' })
        : clockText(value % MINUTES_PER_DAY);
  return typed[lineKey(line)]?.[entry] ?? stored;
}

export function type(line: SheetLine, entry: Entry, text: string): void {
  typed[lineKey(line)] = { ...typed[lineKey(line)], [entry]: text };
}

export const isTyped = (line: SheetLine): boolean => typed[lineKey(line)] !== undefined;

export function forget(lines: SheetLine[]): void {
  for (const line of lines) Reflect.deleteProperty(typed, lineKey(line));
}

/** "825" is 08:25, for speed on a number pad. "1,200" could be two distances, so a third decimal is refused. */
function valueOf(line: SheetLine, entry: Entry): number | undefined {
  const text = textOf(line, entry).trim();
  if (text === '') return undefined;
  if (entry === 'km') return /^\d+([.,]\d\d?)?$/.test(text) ? Number(text.replace(',', '.')) : NaN;
  const minutes = parseTime(text.replace(/^(\d\d?)[.,]?(\d\d)$/, '$1:$2'));
  return minutes !== undefined && minutes < 2 * MINUTES_PER_DAY ? minutes : NaN;
}

/** Only what was typed can be unreadable: an imported distance may have any number of decimals. */
export const isUnreadable = (line: SheetLine, entry: Entry): boolean =>
  typed[lineKey(line)]?.[entry] !== undefined && Number.isNaN(valueOf(line, entry));

export const hasUnreadable = (line: SheetLine): boolean => ENTRIES.some((entry) => isUnreadable(line, entry));

/** Without what cannot be read. */
export function recordOf(line: SheetLine): ActualStop {
  const { date, vehicle, trip, place } = line;
  const read = (entry: Entry): number | undefined => (isUnreadable(line, entry) ? undefined : valueOf(line, entry));
  const [arrived, started, left] = (['arrived', 'started', 'left'] as const)
    .map(read)
    .map((minutes) => (minutes === undefined ? undefined : clockText(minutes)));
  const km = typed[lineKey(line)]?.km === undefined ? line.actual?.km : read('km');
  return { date, vehicle, trip, place, arrived, started, left, km };
}

/** The line as it would be saved. */
export const asTyped = (line: SheetLine): SheetLine =>
  isTyped(line) ? { ...line, actual: actualOf(line, recordOf(line)) } : line;
