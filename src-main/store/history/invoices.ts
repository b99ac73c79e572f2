/** Invoices are stored under their carrier's key, and go in and out under today's id. */
import { totalAmountOf } from '../../domain/carriers/charges.ts';
import type { Invoice } from '../../domain/carriers/invoice.ts';
import type { Deletable } from '../../domain/deletions.ts';
import { noteDeleted, noteEntered } from '../deletions.ts';
import { idOf, keyOf, remembering } from '../master-keys.ts';
import { notePlannedKeys } from '../planned-ids.ts';
import { selectAll, upsert, type Store } from '../rows.ts';

export type InvoiceName = Omit<Invoice, 'lines'>;

/**
 * Lists the invoices that are filed under the months from `first` to `last`, both included. The earliest comes first.
 */
export function listInvoices(store: Store, first: string, last: string): Invoice[] {
  const toId = remembering(store, idOf);
  const sql = 'SELECT * FROM invoices WHERE month BETWEEN ? AND ? ORDER BY month, rowid';
  return selectAll<Invoice>(store, sql, first, last).map((each) => ({
    ...each,
    carrier: toId('carriers', each.carrier),
  }));
}

export const findInvoice = (store: Store, { carrier, month, number }: InvoiceName): Invoice | undefined =>
  listInvoices(store, month, month).find((each) => each.carrier === carrier && each.number === number);

export const deletableInvoice = ({ carrier, month, number, lines }: Invoice): Deletable => ({
  kind: 'invoice',
  date: month,
  name: number,
  carrier,
  amount: totalAmountOf(lines),
});

function deleteRows(store: Store, { carrier, month, number }: InvoiceName): void {
  const which = 'FROM invoices WHERE month = ? AND number = ?';
  const keys = store.prepare<string[], string>(`SELECT carrier ${which}`).pluck().all(month, number);
  // A carrier can have several keys.
  for (const key of keys.filter((each) => idOf(store, 'carriers', each) === carrier))
    store.prepare(`DELETE ${which} AND carrier = ?`).run(month, number, key);
}

export function deleteInvoice(store: Store, name: InvoiceName): void {
  const invoice = findInvoice(store, name);
  deleteRows(store, name);
  if (invoice) noteDeleted(store, deletableInvoice(invoice));
}

/** The invoice replaces any with the same carrier, month and number. */
export function saveInvoice(store: Store, invoice: Invoice): void {
  const carrier = keyOf(store, 'carriers', invoice.carrier);
  deleteRows(store, invoice);
  noteEntered(store, deletableInvoice(invoice));
  upsert(store, 'invoices', [{ ...invoice, carrier }]);
  notePlannedKeys(store, 'carriers', [carrier]);
}

export const listInvoiceMonths = (store: Store): string[] =>
  store.prepare<[], string>('SELECT DISTINCT month FROM invoices').pluck().all();
