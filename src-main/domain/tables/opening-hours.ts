/** When a depot or a supplier is open, in the columns of a sheet. */
import { WEEKDAY_WORDS, weekdayName } from '../cells/dates.ts';
import { WHOLE_DAY, windowsText } from '../cells/times.ts';
import type { TimeWindow } from '../clock.ts';
import { isWholeDay, WEEKDAYS, windowsOnWeekday, type WeeklyWindow } from '../company.ts';
import { WORDS } from './shared-columns.ts';
import type { Column, RowReport, Values } from './table.ts';

/** The windows of each weekday, Monday first. A day with none is closed. */
type Days = TimeWindow[][];

export const WINDOW_WORDS =
  'window, windows, time window, time windows, opening hours, hours, zeitfenster, offnungszeiten, horario, janela, ventana, horaires, creneau';

const dayKey = (weekday: number): string => `day${weekday}`;

export const endColumns: Column[] = [
  {
    key: 'opens',
    header: 'Opens',
    aliases:
      'open, opening, from, window open, window start, earliest, von, abre, abertura, desde, apertura, ouverture',
    type: { kind: 'time' },
    occasional: true,
  },
  {
    key: 'closes',
    header: 'Closes',
    aliases: 'close, closing, to, until, window close, window end, latest, bis, fecha, fecho, hasta, cierre, fermeture',
    type: { kind: 'time' },
    occasional: true,
  },
];

export const weekColumns: Column[] = [
  { key: 'windows', header: 'Windows', aliases: WINDOW_WORDS, type: { kind: 'windows' }, occasional: true },
  ...endColumns,
  { key: 'openDays', header: 'Open days', aliases: WORDS.weekdays, type: { kind: 'weekdays' }, occasional: true },
  ...WEEKDAYS.map((day): Column => ({
    key: dayKey(day),
    header: weekdayName(day),
    hint: 'such as 08:00-12:00; 13:00-16:00, or closed, or always',
    aliases: WEEKDAY_WORDS[day],
    type: { kind: 'windows' },
  })),
];

/** The window of the columns "Opens" and "Closes". */
export function windowOfEnds({ opens, closes }: Values, report: RowReport): TimeWindow | undefined {
  if (typeof opens === 'string' && typeof closes === 'string') return { open: opens, close: closes };
  if (opens !== closes)
    report.fault(opens === undefined ? 'opens' : 'closes', 'is empty, but the other end of the window is given');
  return undefined;
}

/** Gives the hours that the supplier keeps on its other days, for a day that "Open days" opens without giving hours. */
function sharedHours(days: Days, report: RowReport): TimeWindow[] {
  const open = days.filter((windows) => windows.length > 0);
  if (new Set(open.map(windowsText)).size > 1)
    report.fault('openDays', 'opens a day that was closed, and the other days differ in their hours: give its hours');
  return open[0] ?? [WHOLE_DAY];
}

/**
 * A weekday's own column comes first, then "Open days" and the hours for all days. `before` are the days of a supplier
 * that the row updates, and a day about which the row has no cell stays as it is there.
 */
function daysOf(row: Values, report: RowReport, before?: Days): Days {
  const ends = windowOfEnds(row, report);
  const usual = (row.windows as TimeWindow[] | undefined) ?? (ends && [ends]);
  const hasUsualCell = 'windows' in row || 'opens' in row || 'closes' in row;
  const openDays = row.openDays as number[] | undefined;
  const ownOf = (weekday: number): TimeWindow[] | undefined => row[dayKey(weekday)] as TimeWindow[] | undefined;
  const wasEverOpen = before?.some((windows) => windows.length > 0);

  const days = WEEKDAYS.map((weekday, at) => {
    const own = ownOf(weekday);
    if (own) return own;
    if (openDays && !openDays.includes(weekday)) return [];
    if (!before || dayKey(weekday) in row) return usual ?? (openDays && [WHOLE_DAY]);
    const wasClosed = before[at].length === 0;
    if (wasClosed && wasEverOpen && !('openDays' in row)) return [];
    if (hasUsualCell) return usual ?? (openDays && [WHOLE_DAY]);
    return wasClosed && 'openDays' in row ? sharedHours(before, report) : before[at];
  });
  // Beside days with hours, an empty one is closed. With no hours anywhere, nothing says that it is.
  const hasHours = days.some((windows, at) => windows?.length && (ownOf(at + 1) || !isWholeDay(windows)));
  return days.map((windows) => windows ?? (hasHours ? [] : [WHOLE_DAY]));
}

const daysIn = (week: WeeklyWindow[] | undefined): Days =>
  WEEKDAYS.map((weekday) => (week ? windowsOnWeekday(week, weekday) : [WHOLE_DAY]));

const valuesOfDays = (days: Days): Values => Object.fromEntries(days.map((windows, at) => [dayKey(at + 1), windows]));

/** Gives undefined for a supplier that is always open. */
export function weekOf(values: Values, report: RowReport): WeeklyWindow[] | undefined {
  const days = daysOf(values, report);
  if (days.every(isWholeDay)) return undefined;
  return days.flatMap((windows, at) => windows.map((window) => ({ weekday: at + 1, ...window })));
}

export const valuesOfWeek = (week: WeeklyWindow[] | undefined): Values => (week ? valuesOfDays(daysIn(week)) : {});

/** Gives the values of all seven weekdays once `changes` are made. */
export const changedWeek = (week: WeeklyWindow[] | undefined, changes: Values, report: RowReport): Values =>
  valuesOfDays(daysOf(changes, report, daysIn(week)));
