/** Where the figures of a leg come from. */
import type { Leg } from './legs.ts';

export type SourceName = 'correction' | 'table' | 'roads' | 'estimate';

/** Of a leg whose source gives only one figure: which the other is, and where that comes from. */
export interface Rest {
  measure: keyof Leg;
  source: SourceName;
}

const ORIGINS: Record<SourceName, string> = {
  correction: 'by hand',
  table: 'from the table',
  roads: 'by road',
  estimate: 'estimated',
};

/** "time estimated", "distance by road". */
export const describeRest = ({ measure, source }: Rest): string =>
  `${measure === 'km' ? 'distance' : 'time'} ${ORIGINS[source]}`;
