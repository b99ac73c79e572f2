import type { RateSources } from '../../domain/carriers/resolve-rates.ts';
import { homeCountry } from '../../domain/carriers/zones.ts';
import { readRateBook } from '../../store/carriers.ts';
import { findDepot } from '../../store/company.ts';
import type { Store } from '../../store/rows.ts';
import { listSuppliers } from '../../store/suppliers.ts';

export function readRateSources(store: Store): RateSources {
  const book = readRateBook(store);
  const hasPostcodes = book.shipmentRates.some(({ postcodes }) => postcodes !== undefined);
  return hasPostcodes ? { ...book, home: homeCountry(findDepot(store) ?? {}, listSuppliers(store)) } : book;
}
