import { CalendarDate, parseDate as parseIsoDate } from '@internationalized/date';
import { WEEKDAYS } from '../company.ts';
import { fold, lookUp, scopeOf, type Vocabulary } from './words.ts';

export type DateOrder = 'day-first' | 'month-first';

const LANGUAGES = ['en', 'de', 'pt', 'es', 'fr', 'pl', 'cs'];

/** Polish and Czech spreadsheets shorten a month to its Roman numeral, and German Windows shortens März to Mrz. */
const OTHER_MONTH_WORDS = ['i', 'ii', 'iii, mrz', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];

/** Polish and Czech spell a month in one way alone, and in another after a day. */
const DATE_STYLES = (['long', 'short'] as const).flatMap((length): Intl.DateTimeFormatOptions[] => [
  { month: length },
  { weekday: length, day: 'numeric', month: length },
]);

let dateWords: { months: Vocabulary; weekdays: Vocabulary } | undefined;

/** Gives the names of months and weekdays by their numbers. They are made at the first need, since formats are slow to make. */
function wordsOfDates(): NonNullable<typeof dateWords> {
  if (dateWords) return dateWords;
  const formats = LANGUAGES.flatMap((language) =>
    DATE_STYLES.map((style) => new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC' })),
  );
  const namesOf = (part: 'month' | 'weekday', month: number, day: number): string[] =>
    formats
      .flatMap((format) => format.formatToParts(Date.UTC(2024, month - 1, day)))
      .flatMap(({ type, value }) => (type === part ? value : []));
  const months = OTHER_MONTH_WORDS.map((others, at) => [at + 1, [...namesOf('month', at + 1, 1), others].join()]);
  // The year 2024 began on a Monday.
  const weekdays = Object.entries(WEEKDAY_WORDS).map(([day, typed]) => [
    day,
    [...namesOf('weekday', 1, Number(day)), typed].join(),
  ]);
  return (dateWords = { months: Object.fromEntries(months), weekdays: Object.fromEntries(weekdays) });
}

/** By ISO number, with the English name first. */
export const WEEKDAY_WORDS = {
  1: 'monday, mon, mo, montag, seg, segunda, segunda-feira, lun, lunes, lundi',
  2: 'tuesday, tue, tu, tues, di, dienstag, ter, terca, terca-feira, mar, martes, mardi',
  3: 'wednesday, wed, we, mi, mittwoch, qua, quarta, quarta-feira, mie, miercoles, mer, mercredi',
  4: 'thursday, thu, th, thur, thurs, do, donnerstag, qui, quinta, quinta-feira, jue, jueves, jeu, jeudi',
  5: 'friday, fri, fr, freitag, sex, sexta, sexta-feira, vie, viernes, ven, vendredi',
  6: 'saturday, sat, sa, samstag, sab, sabado, sam, samedi',
  7: 'sunday, sun, su, so, sonntag, dom, domingo, dim, dimanche',
};

const WORKING_WEEK = { weekdays: 'working days, workdays, wochentags, dias uteis, laborables, jours ouvres' };

/** `Mon, Wed`, `Mo-Fr`, `daily`. The days come sorted, with 1 for Monday. */
export function parseWeekdays(text: string): number[] | undefined {
  const scope = scopeOf(text);
  if (scope) return scope === 'all' ? [...WEEKDAYS] : [];
  if (lookUp(WORKING_WEEK, text)) return WEEKDAYS.slice(0, 5);
  const runs = text
    .replace(/\s+/g, ' ')
    .replace(/[- ]feira/gi, '')
    .replace(/ ?[-–—] ?| (?:to|bis|a|à|au) /gi, '-')
    .split(/ (?:and|und|e|y|et) |[,;/&+ ]/i);
  const chosen = new Set<number>();
  for (const run of runs.filter(Boolean)) {
    const ends = run.split('-').map((word) => Number(lookUp<string>(WEEKDAY_WORDS, word) ?? 0) - 1);
    if (ends.includes(-1) || ends.length > 2) return undefined;
    const [first, last = first] = ends;
    for (let step = 0; step <= (last - first + 7) % 7; step++) chosen.add(WEEKDAYS[(first + step) % 7]);
  }
  return chosen.size > 0 ? WEEKDAYS.filter((day) => chosen.has(day)) : undefined;
}

export function weekdayName(weekday: number): string {
  const [name] = Object.values(WEEKDAY_WORDS)[weekday - 1].split(',');
  return name[0].toUpperCase() + name.slice(1);
}

export const weekdaysText = (days: readonly number[]): string =>
  days.map((day) => weekdayName(day).slice(0, 3)).join(', ') || 'none';

function isoDate(yearText: string | number | undefined, month: string, day: string): string | undefined {
  if (!/^(?:\d{2}|\d{4})$/.test(String(yearText)) || day.length > 2 || month.length > 2) return undefined;
  const year = Number(yearText) + (String(yearText).length === 2 ? 2000 : 0);
  // The calendar moves a day that does not exist to the nearest that does.
  const date = new CalendarDate(year, Number(month), Number(day));
  return date.month === Number(month) && date.day === Number(day) && year >= 1900 ? date.toString() : undefined;
}

function parseWordedDate(text: string, thisYear?: number): string | undefined {
  const words = fold(text.replace(/(\d)(?:st|nd|rd|th|er)\b/gi, '$1').replace(/(\d)(\p{L})|(\p{L})(\d)/gu, '$1$3 $2$4'))
    .split(' ')
    .filter((word) => !['de', 'of', 'feira'].includes(word));
  const { months, weekdays } = wordsOfDates();
  const numbers = words.filter((word) => /^\d+$/.test(word));
  const names = words.filter((word) => !numbers.includes(word));
  if (names.length === 2 && lookUp(weekdays, names[0])) names.shift();
  if (numbers.length < 1 || numbers.length > 2 || names.length !== 1) return undefined;
  const month = lookUp(months, names[0]);
  const [day, year = thisYear] = numbers[0].length === 4 ? [numbers[1] ?? '', numbers[0]] : numbers;
  return month && isoDate(year, month, day);
}

/** The time that a system wrote after a date. It is the time on the wall: a zone is not applied. */
const TIME_AFTER_DATE = /(?:T|,? )(\d{1,2}:\d{2}(?::\d{2}(?:\.\d+)?)?(?: ?[ap]m)?) ?(?:Z|[+-]\d{2}:?\d{2})?$/i;

/** The time of day in `2026-04-03 08:15`. */
export const timeAfterDate = (text: string): string | undefined => TIME_AFTER_DATE.exec(text)?.[1];

/** YYYY-MM-DD from `2026-04-03`, `3.4.26`, `03/04/2026` or `3 April 2026`. With dots the day is always first. */
export function parseDate(text: string, order: DateOrder, thisYear?: number): string | undefined {
  // In Polish an "r." follows the year.
  const plain = text
    .replace(/\s+/g, ' ')
    .replace(TIME_AFTER_DATE, '')
    .replace(/(?<=\d{4}) ?r\.?$/, '');
  const yearFirst = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/.exec(plain) ?? /^(\d{4})(\d{2})(\d{2})$/.exec(plain);
  if (yearFirst) return isoDate(yearFirst[1], yearFirst[2], yearFirst[3]);
  const match = /^(\d{1,2})([-/.]) ?(\d{1,2})(?:\2 ?(\d+)?)?$/.exec(plain);
  if (!match) {
    const [, weekday, figures] = /^(\p{L}[\p{L}-]*)[., ]+(\d+[-/.].*)$/u.exec(plain) ?? [];
    const isAfterWeekday = weekday && lookUp(wordsOfDates().weekdays, weekday);
    return parseWordedDate(plain, thisYear) ?? (isAfterWeekday ? parseDate(figures, order, thisYear) : undefined);
  }
  const [, first, mark, second, year = thisYear] = match;
  if (order === 'day-first') return isoDate(year, second, first);
  return mark === '.' ? undefined : isoDate(year, first, second);
}

const LONGEST_RUN_DAYS = 366;

function datesOfRun(text: string, order: DateOrder, thisYear?: number): string[] | undefined {
  const ends = text.split(/\.\.|[–—]|\s(?:-|to|bis|a|au)\s/i).map((end) => parseDate(end.trim(), order, thisYear));
  if (ends.length > 2 || !ends.every((end) => end !== undefined)) return undefined;
  const [first, last = first] = ends.map((end) => parseIsoDate(end));
  const length = last.compare(first) + 1;
  if (length < 1 || length > LONGEST_RUN_DAYS) return undefined;
  return Array.from({ length }, (_, days) => first.add({ days }).toString());
}

/** `24.12.2026; 31.12.2026`, or a run such as `2026-08-03 to 2026-08-14`. The dates come sorted. */
export function parseDates(text: string, order: DateOrder, thisYear?: number): string[] | undefined {
  if (scopeOf(text) === 'none') return [];
  const parts = text.split(/[;\n|]|,(?!\s*\d{4}\s*(?:$|[;,\n]))/).filter((part) => part.trim());
  const runs = parts.map((part) => datesOfRun(part, order, thisYear));
  return runs.length > 0 && runs.every((run) => run !== undefined) ? [...new Set(runs.flat())].sort() : undefined;
}
