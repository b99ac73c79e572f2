import { chargesOf } from '../domain/carriers/charges.ts';
import type { Lookups } from '../domain/lookups.ts';
import type { Plan } from '../domain/plan.ts';
import { shipmentSizeOf } from '../domain/prices.ts';
import { roundTo } from '../domain/units.ts';
import type { OutputSheet } from './write-sheets.ts';

/** A plan without shipments gets no sheet. */
export function shipmentSheets(lookups: Lookups, plan: Plan): OutputSheet[] {
  const charges = chargesOf(lookups, plan).filter(({ shipment }) => shipment);
  const rows = (plan.shipments ?? []).map((shipment, at) => {
    const { carrier, supplier, direction, pallets, loose, reason } = shipment;
    const site = lookups.suppliers.get(supplier);
    return [
      ...[charges[at].reference, carrier, supplier, site?.name, site?.address, direction],
      ...[pallets.length, roundTo(shipmentSizeOf(lookups, shipment).kg, 1), [...pallets, ...loose].join('; ')],
      ...[charges[at].amount, reason],
    ];
  });
  const header = [
    'Reference',
    'Carrier',
    'Supplier',
    'Name',
    'Address',
    'Direction',
    'Pallets',
    'Weight kg',
    'Freight',
    'Cost',
    'Why',
  ];
  return rows.length > 0 ? [{ name: 'Shipments', header, rows }] : [];
}
