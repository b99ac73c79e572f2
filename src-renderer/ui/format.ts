/** Dates as the screens write them. Figures are the domain's, in `units.ts`, `clock.ts` and `wording.ts`. */
import { dayFormat, displayLocale, formatDate, momentFormat } from '../../src-main/domain/region.ts';

const shortDay = dayFormat({ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' });
const longDay = dayFormat({ dateStyle: 'full' });
const weekday = dayFormat({ weekday: 'short' });

const isBritish = (): boolean => displayLocale() === 'en-GB';

/** Browser versions disagree on whether a comma follows a British weekday, so it is always removed. */
const withoutComma = (text: string): string => text.replace(',', '');

/** It must fit a column, and some regions' short forms are long: "segunda, 21/12/2026" becomes "seg 21/12/2026". */
export function formatDay(date: string): string {
  if (isBritish()) return withoutComma(shortDay(date));
  return `${weekday(date).replace(/(?<=^\p{Script=Latin}{3})\p{L}+/u, '')} ${formatDate(date)}`;
}

export const formatLongDay = (date: string): string => (isBritish() ? withoutComma(longDay(date)) : longDay(date));
export const formatDayOfMonth = dayFormat({ day: 'numeric', month: 'short' });
export const formatMonth = dayFormat({ month: 'short', year: 'numeric' });
export const formatMoment = momentFormat({ day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' });
/** Use this for a moment that may be years old, or that a wrong clock may have dated. */
export const formatMomentWithYear = momentFormat({ dateStyle: 'medium', timeStyle: 'short' });
