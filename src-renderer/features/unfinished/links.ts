import type { TableName } from '../../../src-main/domain/tables/tables.ts';
import type { List, UnfinishedWords } from '../../../src-main/domain/unfinished.ts';
import { linkTo } from '../../shell/navigation.svelte.ts';
import { sought } from '../../ui/grid/grid-drafts.svelte.ts';

const PLACES: Record<TableName, [screen: string, tab?: string]> = {
  parts: ['parts'],
  emptiesRules: ['parts', 'rules'],
  emptiesEntries: ['parts', 'bookings'],
  depot: ['depot'],
  boxTypes: ['packaging', 'boxes'],
  palletTypes: ['packaging', 'pallets'],
  vehicleTypes: ['fleet', 'types'],
  drivers: ['fleet', 'drivers'],
  vehicles: ['fleet', 'vehicles'],
  suppliers: ['suppliers', 'all'],
  travel: ['travel'],
  slowHours: ['travel', 'slow-hours'],
  regularStops: ['regular', 'stops'],
  standingOrders: ['standing-orders'],
  orders: ['days'],
  actuals: ['actuals'],
  carriers: ['carriers'],
  rateCards: ['carriers', 'cards'],
  shipmentRates: ['carriers', 'shipments'],
  vehicleRates: ['carriers', 'vehicles'],
  dieselSurcharges: ['carriers', 'diesel'],
  invoiceLines: ['invoices'],
};

/** Returns the address of the screen on which the rows of a list are typed. */
export function linkToList({ table, date, scenarioId, owner }: List): string {
  const [screen, tab] = PLACES[table];
  return linkTo(screen, { tab, date, scenario: scenarioId, of: owner });
}

export function goToRow({ list, key }: UnfinishedWords): void {
  location.hash = linkToList(list);
  sought.key = key;
}
