/** What the page shows before an import or a fill changes any orders. */
import type { OrderChange } from '../../domain/orders/day-order.ts';
import type { OrderQuestion } from '../../domain/orders/questions.ts';
import type { Order } from '../../domain/scenario.ts';
import { findCurrentRelease } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import type { ScenarioSummary } from '../../store/scenarios.ts';
import { MAIN_SCENARIO } from '../days/open-day.ts';

export interface Place {
  date: string;
  scenario?: string;
  isReleased?: boolean;
}

export interface PreviewRow extends OrderChange<Order & { weekdays?: number[] }> {
  /** Standing orders have none. */
  place?: Place;
  /** Its `after` is not stored, and its note says why. */
  isLeftOut?: boolean;
}

export interface OrderPreview {
  questions: OrderQuestion[];
  /** Each day that it goes to, also where nothing changes there. */
  places: Place[];
  rows: PreviewRow[];
  /** How many are there already just as they would be written. They have no row. */
  unchanged: number;
}

/** Without a scenario, the one that the day will get. */
export function placeOf(store: Store, date: string, scenario?: ScenarioSummary): Place {
  return { date, scenario: scenario?.name ?? MAIN_SCENARIO, isReleased: Boolean(findCurrentRelease(store, date)) };
}
