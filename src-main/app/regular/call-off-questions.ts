/** What an import asks where call-offs are collected on regular days. */
import { sum } from '../../domain/collections.ts';
import type { OrderLine } from '../../domain/orders/day-order.ts';
import type { Questions } from '../../domain/orders/questions.ts';
import { formatCount } from '../../domain/units.ts';
import type { CallOffs, DayChanges } from './call-offs.ts';

/** Gives the lines that are still to be collected, by day, and for each of the other lines the reason why it is not. */
export function askAboutCollected(
  callOffs: CallOffs | undefined,
  lines: Map<string, OrderLine[]>,
  questions: Questions,
): { rest: Map<string, OrderLine[]>; covered: Map<OrderLine, string> } {
  const all = { rest: lines, covered: new Map<OrderLine, string>() };
  const days = callOffs ? [...lines].map(([date, own]) => ({ date, ...callOffs.collected(date, own) })) : [];
  const count = sum(days, ({ touched }) => touched);
  if (count === 0) return all;
  const answer = questions.ask(
    'collected',
    `The freight of ${formatCount(count, 'row')} is already being collected early, on a regular day.`,
    { same: 'Take only what is more', further: 'It comes in addition' },
    'same',
  );
  if (answer !== 'same') return all;
  return {
    rest: new Map(days.map(({ date, rest }) => [date, rest])),
    covered: new Map(days.flatMap(({ covered }) => [...covered])),
  };
}

export function askAboutMoving(callOffs: CallOffs, days: DayChanges[], questions: Questions): DayChanges[] {
  const placed = callOffs.placed(days);
  if (placed.early === 0) return placed.days;
  const answer = questions.ask(
    'regular days',
    `${formatCount(placed.early, 'row is', 'rows are')} for a day on which no regular route calls at the supplier.`,
    { move: 'Collect on the last regular day before', keep: 'Keep their dates' },
    'move',
  );
  return answer === 'move' ? placed.days : callOffs.placed(days, false).days;
}
