/** On which day a call-off is collected, where its supplier is not visited every day. */
import { weekdayOf } from '../company.ts';
import { addDays } from '../period.ts';
import { isDrivenOn, isValidOn, WORKING_DAYS, type RegularStop } from './regular-stops.ts';

/** A weekend adds no day of stock, since the plant uses none. */
export const isWorkingDay = (weekday: number): boolean => WORKING_DAYS.includes(weekday);

/**
 * The last regular day on or before `date` that `isOpen`, within the days of stock that its stop allows. Without one it is
 * `date` itself, so a call-off is never late. `stops` are one supplier's.
 */
export function collectionDayOf(
  date: string,
  stops: readonly RegularStop[],
  isOpen: (day: string) => boolean = () => true,
): string {
  if (stops.some((stop) => isDrivenOn(date, stop)) || !stops.some((stop) => isValidOn(date, stop))) return date;
  const most = Math.max(...stops.map(({ stockDays = -1 }) => stockDays));
  for (let day = date, early = 0; ;) {
    early += Number(isWorkingDay(weekdayOf(day)));
    if (early > most) return date;
    const before = (day = addDays(day, -1));
    if (stops.some((stop) => (stop.stockDays ?? -1) >= early && isDrivenOn(before, stop)) && isOpen(day)) return day;
  }
}
