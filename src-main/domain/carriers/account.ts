/** One haulier's or carrier's month, as the screen, paper and spreadsheets show it. */
import { formatDuration } from '../clock.ts';
import { t } from '../language/messages.ts';
import type { CheckedLine } from './check-invoice.ts';
import type { StatementLine } from './statement.ts';

export interface Account {
  id: string;
  name: string;
  address?: string;
  month: string;
  statement: StatementLine[];
  invoices: { number: string; lines: number; amount: number }[];
  /** Empty until an invoice bills something of this month. */
  check: CheckedLine[];
}

/** A line of a statement, and what it would have cost at another tariff. */
export interface RepricedLine extends StatementLine {
  /** Absent for a shipment that the other card has no rate for. */
  otherAmount?: number;
}

export function describeWaiting({ waitingMin, untimedStops }: StatementLine): string {
  const untimed = untimedStops > 0 && t('no times for {n} stops', { n: untimedStops });
  return [waitingMin > 0 && formatDuration(waitingMin), untimed].filter(Boolean).join('; ');
}
