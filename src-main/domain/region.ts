/**
 * How this process writes numbers, dates and money for people. The app sets it from the workstation's settings, in its
 * own process, its helpers and the page. The command line never does, so its files are the same everywhere.
 */
import type { DateOrder } from './cells/dates.ts';
import type { DecimalMark } from './cells/numbers.ts';

export interface Region {
  /** A BCP 47 tag. Absent: British numbers and ISO dates, and nothing is assumed about what is typed. */
  locale?: string;
  /** An ISO 4217 code. Absent: costs are bare numbers. */
  currency?: string;
}

/** The grids read only these digits and this calendar. */
const ALWAYS = { numberingSystem: 'latn', calendar: 'gregory' };

let workstation: Region = {};
/** The workstation's, except while a sheet is written in another language. */
let region = workstation;
let otherRegions = new Map<string | undefined, Region>();

export const workstationRegion = (): Region => workstation;

export const currentRegion = (): Region => region;

export const displayLocale = (): string => region.locale ?? 'en-GB';

export function setRegion(next: Region): void {
  if (next.locale === workstation.locale && next.currency === workstation.currency) return;
  region = workstation = next;
  otherRegions = new Map();
}

/** Does synchronous work with another locale, and the workstation's currency. */
export function withLocale<T>(locale: string | undefined, work: () => T): T {
  const before = region;
  region = locale === workstation.locale ? workstation : (otherRegions.get(locale) ?? { ...workstation, locale });
  otherRegions.set(locale, region);
  try {
    return work();
  } finally {
    region = before;
  }
}

/** Works something out once for each region. Making a format costs far more than using one. */
export function byRegion<T>(make: (region: Region) => T): () => T {
  const made = new WeakMap<Region, T>();
  return () => {
    if (!made.has(region)) made.set(region, make(region));
    return made.get(region) as T;
  };
}

export function numberFormat(options: Intl.NumberFormatOptions): (value: number) => string {
  const format = byRegion(() => new Intl.NumberFormat(displayLocale(), { ...ALWAYS, ...options }));
  return (value) => format().format(value);
}

/** Makes a format for "YYYY-MM-DD", which is a day of the calendar and in no time zone. */
export function dayFormat(options: Intl.DateTimeFormatOptions): (date: string) => string {
  return momentFormat({ ...options, timeZone: 'UTC' });
}

/**
 * Makes a format for an ISO timestamp, in the workstation's time zone. Timetables keep to 24 hours everywhere, and so
 * does this.
 */
export function momentFormat(options: Intl.DateTimeFormatOptions): (timestamp: string) => string {
  const format = byRegion(() => new Intl.DateTimeFormat(displayLocale(), { ...ALWAYS, hourCycle: 'h23', ...options }));
  return (timestamp) => format().format(new Date(timestamp));
}

const inDigits = dayFormat({ day: '2-digit', month: '2-digit', year: 'numeric' });

/** "21.12.2026", "12/21/2026"; with no locale, "2026-12-21". */
export const formatDate = (date: string): string => (region.locale ? inDigits(date) : date);

export interface Habits {
  decimalMark: DecimalMark;
  /** Such as "." in Germany, but a space in Portugal. */
  thousandsMark: string;
  dateOrder: DateOrder;
}

/** What people here mean by `1.200` and `03/04`. Absent with no locale. */
export const regionalHabits = byRegion(({ locale }): Habits | undefined => {
  if (!locale) return undefined;
  const number = new Intl.NumberFormat(locale, ALWAYS).formatToParts(1_234_567.5);
  const markOf = (part: string): string => number.find(({ type }) => type === part)?.value ?? '';
  const fields = new Intl.DateTimeFormat(locale, ALWAYS).formatToParts(0).map(({ type }) => type);
  return {
    decimalMark: markOf('decimal') === ',' ? 'comma' : 'point',
    thousandsMark: markOf('group'),
    dateOrder: fields.indexOf('month') < fields.indexOf('day') ? 'month-first' : 'day-first',
  };
});
