import { nameOf, type Order } from '../scenario.ts';
import { nameSome } from './questions.ts';

export type SupplierEntry = { id: string; name?: string; isArchived?: boolean };

/** The orders that are for archived suppliers, and those suppliers in words: "the archived supplier Acme". */
export function ofArchivedSuppliers<Row extends Order>(
  orders: readonly Row[],
  suppliers: readonly SupplierEntry[],
): { orders: Set<Row>; whose: string } {
  const archived = new Map(suppliers.filter(({ isArchived }) => isArchived).map((each) => [each.id, nameOf(each)]));
  const found = orders.filter(({ supplier }) => archived.has(supplier));
  const names = [...new Set(found.map(({ supplier }) => supplier))].flatMap((id) => archived.get(id) ?? []);
  return { orders: new Set(found), whose: `the archived supplier${names.length > 1 ? 's' : ''} ${nameSome(names)}` };
}
