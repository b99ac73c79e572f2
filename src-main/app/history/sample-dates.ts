/** The sample's history is stored with fixed dates, and moved so that it always ends on the last working day. */
import { weekdayOf } from '../../domain/company.ts';
import type { Entry } from '../../domain/history-file.ts';
import { addDays, daysBetween } from '../../domain/period.ts';

/** The Monday after the file's last day. */
export const SAMPLE_TODAY = '2026-02-02';

/** The `count` days from Monday to Friday before `date`, the latest first. */
export function workingDaysBefore(date: string, count: number): string[] {
  const days: string[] = [];
  for (let day = addDays(date, -1); days.length < count; day = addDays(day, -1))
    if (weekdayOf(day) <= 5) days.push(day);
  return days;
}

export function movedToEndBefore(today: string): (entry: Entry) => Entry {
  const dateNow = (date: string): string => {
    const back = workingDaysBefore(SAMPLE_TODAY, daysBetween(date, SAMPLE_TODAY)).indexOf(date);
    return workingDaysBefore(today, back + 1)[back];
  };
  return (entry) => {
    if (
      entry.kind === 'master-data' ||
      entry.kind === 'reports' ||
      entry.kind === 'invoice' ||
      entry.kind === 'deletions'
    )
      return entry;
    if (entry.kind === 'actuals')
      return { ...entry, lines: entry.lines.map((line) => ({ ...line, date: dateNow(line.date) })) };
    const date = dateNow(entry.date);
    const onDate = (moment: string): string => date + moment.slice(date.length);
    if (entry.kind === 'release') return { ...entry, date, releasedAt: onDate(entry.releasedAt) };
    const input = { ...(entry.input as object), date };
    return {
      ...entry,
      date,
      input,
      createdAt: onDate(entry.createdAt),
      endedAt: entry.endedAt && onDate(entry.endedAt),
    };
  };
}
