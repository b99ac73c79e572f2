/** Dates as the screens write them. Figures are the domain's, in `units.ts`, `clock.ts` and `wording.ts`. */
import { dayFormat, displayLocale, momentFormat } from '../../src-main/domain/region.ts';

/** Versions of the browser differ over a comma after a British weekday. */
function withWeekday(options: Intl.DateTimeFormatOptions): (date: string) => string {
  const format = dayFormat(options);
  return (date) => (displayLocale() === 'en-GB' ? format(date).replace(',', '') : format(date));
}

export const formatDay = withWeekday({ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' });
export const formatLongDay = withWeekday({ dateStyle: 'full' });
export const formatDayOfMonth = dayFormat({ day: 'numeric', month: 'short' });
export const formatMonth = dayFormat({ month: 'short', year: 'numeric' });
export const formatMoment = momentFormat({ day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' });
