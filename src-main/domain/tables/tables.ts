import { actualsTable } from './actuals.ts';
import { carriersTable, rateCardsTable } from './carriers.ts';
import { emptiesEntriesTable, emptiesRulesTable } from './empties.ts';
import { driversTable, vehiclesTable, vehicleTypesTable } from './fleet.ts';
import { invoiceLinesTable } from './invoices.ts';
import { ordersTable, standingOrdersTable } from './orders.ts';
import { boxTypesTable, palletTypesTable } from './packaging.ts';
import { partsTable } from './parts.ts';
import { dieselSurchargesTable, shipmentRatesTable, vehicleRatesTable } from './rates.ts';
import { regularStopsTable } from './regular-stops.ts';
import { depotTable, suppliersTable } from './sites.ts';
import { slowHoursTable } from './slow-hours.ts';
import type { Table } from './table.ts';
import { travelTable } from './travel.ts';

/** Each comes after the tables that it refers to. */
const tables = {
  depot: depotTable,
  boxTypes: boxTypesTable,
  palletTypes: palletTypesTable,
  carriers: carriersTable,
  rateCards: rateCardsTable,
  vehicleTypes: vehicleTypesTable,
  shipmentRates: shipmentRatesTable,
  vehicleRates: vehicleRatesTable,
  dieselSurcharges: dieselSurchargesTable,
  drivers: driversTable,
  vehicles: vehiclesTable,
  suppliers: suppliersTable,
  parts: partsTable,
  emptiesRules: emptiesRulesTable,
  emptiesEntries: emptiesEntriesTable,
  travel: travelTable,
  slowHours: slowHoursTable,
  regularStops: regularStopsTable,
  standingOrders: standingOrdersTable,
  orders: ordersTable,
  actuals: actualsTable,
  invoiceLines: invoiceLinesTable,
};

export type TableName = keyof typeof tables;
export type RecordOf<Name extends TableName> = (typeof tables)[Name] extends Table<infer Row> ? Row : never;

export const TABLES = tables as { [Name in TableName]: Table<RecordOf<Name>> };
