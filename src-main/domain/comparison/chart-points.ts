/** What one point of a chart stands for. Hundreds of days would run together, so a long period is drawn by its means. */
import { groupBy } from '../collections.ts';
import { weekdayOf } from '../company.ts';
import { t } from '../language/messages.ts';
import { addDays } from '../period.ts';
import type { Measure } from './measures.ts';
import { meanOf } from './plan-figures.ts';
import type { TrendDay } from './trends.ts';

const MOST_POINTS = 100;

export interface ChartPoints {
  each: 'day' | 'week' | 'month';
  /** The days of each point. */
  points: TrendDay[][];
}

export function chartPoints(days: TrendDay[]): ChartPoints {
  if (days.length <= MOST_POINTS) return { each: 'day', points: days.map((day) => [day]) };
  const months = [...groupBy(days, ({ date }) => date.slice(0, 7)).values()];
  // About five weeks to a month.
  if (months.length * 5 > MOST_POINTS) return { each: 'month', points: months };
  return { each: 'week', points: [...groupBy(days, ({ date }) => addDays(date, -weekdayOf(date))).values()] };
}

export const valueAt = ({ valueOf }: Measure<TrendDay>, point: TrendDay[]): number | undefined =>
  meanOf(point.map(valueOf));

export const describePoints = ({ each }: ChartPoints): string =>
  t('Each day counts once, by its released plan.') +
  (each === 'day' ? '' : ` ${t(`A point is the mean day of a ${each}.`)}`);
