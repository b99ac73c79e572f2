import type { Company } from '../domain/company.ts';
import type { Depot } from '../domain/scenario.ts';
import { inTransaction, selectOne, upsert, type Store } from './rows.ts';

/** There is no company until the user has answered the first start's question. */
export function findCompany(store: Store): Company | undefined {
  const row = selectOne<Company & { id: number }>(store, 'SELECT * FROM company');
  if (!row) return undefined;
  const { id, ...company } = row;
  return company;
}

export function saveCompany(store: Store, company: Company): void {
  upsert(store, 'company', [{ ...company, id: 1 }]);
}

export const findDepot = (store: Store): Depot | undefined => selectOne(store, 'SELECT * FROM depot');

export function saveDepot(store: Store, depot: Depot): void {
  inTransaction(store, () => {
    store.prepare('UPDATE depot SET id = ?').run(depot.id);
    upsert(store, 'depot', [depot]);
  });
}
