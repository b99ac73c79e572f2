/** How much returnable packaging each supplier holds: what went out to it, less what came back. */
import { z } from 'zod';
import { groupBy, sum } from '../collections.ts';
import { boundsOf, type Period } from '../period.ts';
import { pairKey } from './rules.ts';

export const emptiesEntrySchema = z.object({
  date: z.iso.date(),
  supplier: z.string().min(1),
  packaging: z.string().min(1),
  /** An opening stock is what the supplier held on that morning, whatever came before. A correction is added. */
  kind: z.enum(['opening stock', 'correction']),
  quantity: z.int(),
  note: z.string().optional(),
});
export type EmptiesEntry = z.output<typeof emptiesEntrySchema>;

export const entryKey = (entry: EmptiesEntry): string => `${pairKey(entry)}\n${entry.date}\n${entry.kind}`;

/** What a released day carried of one packaging, full or empty, to or from one supplier. */
export interface Movement {
  date: string;
  supplier: string;
  packaging: string;
  out: number;
  back: number;
  /** Whether a reported quantity stands in for a planned one. */
  isActual: boolean;
}

export interface AccountLine {
  date: string;
  text: string;
  out: number;
  back: number;
  correction: number;
  balance: number;
}

/** `opening + out - back + corrections = balance`, which is what the supplier holds at the period's end. */
export interface Account {
  supplier: string;
  packaging: string;
  opening: number;
  out: number;
  back: number;
  corrections: number;
  balance: number;
  lines: AccountLine[];
}

type Event = Movement | EmptiesEntry;

const rankInDay = (event: Event): number => ('kind' in event ? (event.kind === 'opening stock' ? 0 : 2) : 1);

function lineOf(event: Event, before: number): AccountLine {
  const { date } = event;
  if (!('kind' in event)) {
    const { out, back, isActual } = event;
    const text = isActual ? 'Released plan, with actual quantities' : 'Released plan';
    return { date, text, out, back, correction: 0, balance: before + out - back };
  }
  const isCount = event.kind === 'opening stock';
  const correction = isCount ? event.quantity - before : event.quantity;
  const text = [isCount ? 'Opening stock' : 'Correction', event.note].filter(Boolean).join(': ');
  return { date, text, out: 0, back: 0, correction, balance: before + correction };
}

function accountOf(events: Event[], period: Period): Account {
  const { from, to } = boundsOf(period);
  const sorted = events.toSorted((a, b) => a.date.localeCompare(b.date) || rankInDay(a) - rankInDay(b));
  const lines: AccountLine[] = [];
  let [opening, balance] = [0, 0];
  for (const event of sorted.filter(({ date }) => date <= to)) {
    const line = lineOf(event, balance);
    balance = line.balance;
    // An opening stock that nothing in the period precedes is the period's own opening.
    if (event.date < from || (lines.length === 0 && rankInDay(event) === 0)) opening = balance;
    else lines.push(line);
  }
  const [out, back, corrections] = (['out', 'back', 'correction'] as const).map((field) =>
    sum(lines, (line) => line[field]),
  );
  return {
    supplier: events[0].supplier,
    packaging: events[0].packaging,
    opening,
    out,
    back,
    corrections,
    balance,
    lines,
  };
}

/**
 * Gives an account for each supplier and packaging that is returnable or has an entry, unless there is nothing to tell
 * of it.
 */
export function accountsOf(
  movements: readonly Movement[],
  entries: readonly EmptiesEntry[],
  isReturnable: (supplier: string, packaging: string) => boolean,
  period: Period,
): Account[] {
  return [...groupBy<Event, string>([...movements, ...entries], pairKey).values()]
    .filter(
      (events) => events.some((event) => 'kind' in event) || isReturnable(events[0].supplier, events[0].packaging),
    )
    .map((events) => accountOf(events, period))
    .filter(({ opening, lines }) => opening !== 0 || lines.length > 0);
}

/** An account with the names that screens and statements show. */
export interface NamedAccount extends Account {
  supplierName: string;
  packagingName: string;
}
