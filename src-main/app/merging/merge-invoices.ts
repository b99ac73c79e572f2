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
import {
  deletableInvoice,
  deleteInvoice,
  findInvoice,
  listInvoices,
  saveInvoice,
} from '../../store/history/invoices.ts';
import { keyOf, remembering } from '../../store/master-keys.ts';
import type { Store } from '../../store/rows.ts';
import type { Incoming } from './incoming.ts';
import { withDeletions, type Present } from './merge-deletions.ts';
import type { Step } from './merge-steps.ts';
import { deletionsHere, idHere } from './twins.ts';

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

const present = (invoice: Invoice): Present => ({
  thing: deletableInvoice(invoice),
  subject: `Invoice ${invoice.number} of ${invoice.carrier} for ${invoice.month}`,
  words: describe(invoice),
});

function stepOf(store: Store, inFile: Invoice): Step {
  const here = findInvoice(store, inFile);
  const write = (): void => saveInvoice(store, inFile);
  if (!here) return { kind: 'invoices', write };
  if (dequal(here.lines, inFile.lines)) return { kind: 'invoices' };
  const { subject, words } = present(inFile);
  return { kind: 'invoices', write, conflict: { key: subject, subject, here: describe(here), inFile: words } };
}

export function invoiceSteps(store: Store, { invoices, deletions }: Incoming): Step[] {
  const inFile = invoices.map(({ carrier: id, month, number, lines, keys }): Invoice => {
    const carrier = idHere(store, { table: 'carriers', id, keys: keysListedIn(keys)('carriers', id) });
    return { carrier, month, number, lines };
  });
  const deleted = deletionsHere(store, deletions, 'invoice');
  const here = [...new Set(deleted.map(({ date }) => date))].flatMap((month) => listInvoices(store, month, month));
  return withDeletions(
    store,
    here.map((invoice) => ({ ...present(invoice), remove: () => deleteInvoice(store, invoice) })),
    inFile.map((invoice) => ({ ...present(invoice), step: stepOf(store, invoice) })),
    deleted,
  );
}
