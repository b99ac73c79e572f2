import { z } from 'zod';
import { t } from './language/messages.ts';
import { formatDate } from './region.ts';

const date = z.iso.date('Give a date.');

/** A period includes both of its days. An end that is absent is open. */
export const periodSchema = z.object({ from: date.optional(), to: date.optional() });

export type Period = z.output<typeof periodSchema>;

/** Dates compare as text, so these two stand in for the open ends. */
export const boundsOf = ({ from = '0000', to = '9999-99' }: Period): Required<Period> => ({ from, to });

/** For a file's name, pass `String` as `dateText`, which keeps the dates in a form that sorts. */
export function describePeriod(period: Period, dateText = formatDate): string {
  const [from, to] = [period.from, period.to].map((end) => end && dateText(end));
  if (from && to) return from === to ? from : t('{from} to {to}', { from, to });
  return from ? t('from {start}', { start: from }) : to ? t('until {end}', { end: to }) : t('all days');
}

const DAY_MS = 86_400_000;

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
