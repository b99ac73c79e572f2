/** Invoices, out to a history file and in from one. */
import { dequal } from 'dequal';
import { totalAmountOf } from '../../domain/carriers/charges.ts';
import type { Invoice } from '../../domain/carriers/invoice.ts';
import { monthOf } from '../../domain/carriers/rate-book.ts';
import type { Entry } from '../../domain/history-file.ts';
import { keysListedIn, keysToList } from '../../domain/master-keys.ts';
import { boundsOf, type Period } from '../../domain/period.ts';
import { formatCount } from '../../domain/units.ts';
import { formatCost } from '../../domain/wording.ts';
import { listInvoices, saveInvoice } from '../../store/history/invoices.ts';
import { keyOf, remembering } from '../../store/master-keys.ts';
import type { Store } from '../../store/rows.ts';
import type { Step } from './merge-steps.ts';
import { idHere } from './twins.ts';

type InvoiceEntry = Extract<Entry, { kind: 'invoice' }>;

/** Gives an entry for each invoice of the months that the period touches. */
export function invoiceEntries(store: Store, period: Period): InvoiceEntry[] {
  const { from, to } = boundsOf(period);
  const toKey = remembering(store, keyOf);
  return listInvoices(store, monthOf(from), monthOf(to)).map((invoice) => ({
    kind: 'invoice',
    ...invoice,
    keys: keysToList({ carriers: [invoice.carrier] }, toKey),
  }));
}

const describe = ({ lines }: Invoice): string =>
  `${formatCount(lines.length, 'line')}, ${formatCost(totalAmountOf(lines))}`;

export function invoiceSteps(store: Store, entries: readonly InvoiceEntry[]): Step[] {
  return entries.map(({ carrier: id, month, number, lines, keys }): Step => {
    const carrier = idHere(store, { table: 'carriers', id, keys: keysListedIn(keys)('carriers', id) });
    const inFile = { carrier, month, number, lines };
    const here = listInvoices(store, month, month).find((each) => each.carrier === carrier && each.number === number);
    const write = (): void => saveInvoice(store, inFile);
    if (!here) return { kind: 'invoices', write };
    if (dequal(here.lines, lines)) return { kind: 'invoices' };
    const subject = `Invoice ${number} of ${id} for ${month}`;
    return {
      kind: 'invoices',
      write,
      conflict: { key: subject, subject, here: describe(here), inFile: describe(inFile) },
    };
  });
}
