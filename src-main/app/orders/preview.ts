/** What the page shows before an import or a fill changes any orders. */
import { groupBy } from '../../domain/collections.ts';
import { kindOf, rankOfChange, type ChangeKind, type OrderChange } from '../../domain/orders/day-order.ts';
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
  /** Standing orders have no place. */
  place?: Place;
  /** If this is set, `after` is not stored, and the note says why. */
  isLeftOut?: boolean;
}

export interface OrderPreview {
  questions: OrderQuestion[];
  /** Each day that the import goes to, even if nothing changes there. */
  places: Place[];
  rows: PreviewRow[];
  /** How many orders are already stored just as they would be written. They get no row. */
  unchanged: number;
  /** How many more rows of each kind there are, where they are too many to list. */
  unlisted?: Partial<Record<ChangeKind, number>>;
}

/** Nobody reads more rows than this, and 100,000 would hold up the window. */
const MOST_ROWS = 5000;

/** Keeps the rows that matter most. Those of released days come first, so that the page can name each such day. */
export function shortened(preview: OrderPreview): OrderPreview {
  if (preview.rows.length <= MOST_ROWS) return preview;
  const named = new Set<Place>();
  const isFirstOfReleased = (row: PreviewRow): boolean =>
    row.place?.isReleased === true && !named.has(row.place) && kindOf(row) !== 'Same' && Boolean(named.add(row.place));
  const ranked = groupBy(preview.rows, (row) => (isFirstOfReleased(row) ? -1 : rankOfChange(row)));
  const rows = [...ranked].sort(([a], [b]) => a - b).flatMap(([, ofRank]) => ofRank);
  const unlisted = [...groupBy(rows.slice(MOST_ROWS), kindOf)].map(([kind, { length }]) => [kind, length]);
  return { ...preview, rows: rows.slice(0, MOST_ROWS), unlisted: Object.fromEntries(unlisted) };
}

/** If the day has no scenario yet, the place names the one that it will get. */
export function placeOf(store: Store, date: string, scenario?: ScenarioSummary): Place {
  return { date, scenario: scenario?.name ?? MAIN_SCENARIO, isReleased: Boolean(findCurrentRelease(store, date)) };
}
