import { formatClock } from '../domain/clock.ts';
import { nameIn } from '../domain/lookups.ts';
import { barcodeOf } from '../domain/released-pallets.ts';
import { formatMm } from '../domain/units.ts';
import { barcode } from './drawings/barcode.ts';
import { inColumns, space, type Cell } from './layout/blocks.ts';
import type { Frame, PrintedDocument } from './layout/pages.ts';
import { huge, large, plain, small, strong, title } from './layout/text.ts';
import { deliveriesFirst, describeContents, describePlace, roughKg, supplierAt, type Ride, type Trip } from './trip.ts';

/** More would wrap in the largest type. */
const LONGEST_HUGE_ID = 7;

/** Once cut out, a label has no page header, so it repeats the day, the version and the stamp. */
function palletLabel(trip: Trip, ride: Ride, frame: Frame): Cell {
  const { pallet, stop } = ride;
  const isDelivery = pallet.direction === 'delivery';
  const { startMin } = trip.route.stops[stop];
  const figures = [describeContents(pallet), formatMm(pallet.heightMm), roughKg(pallet.weightKg)];
  return [
    space(1),
    (pallet.id.length > LONGEST_HUGE_ID ? title : huge)(pallet.id),
    barcode(barcodeOf(trip.lookups.scenario.date, pallet.id), 88, 18) ?? small('This id cannot be shown as a barcode.'),
    space(1),
    strong(isDelivery ? 'DELIVER TO' : 'COLLECT FROM'),
    large(supplierAt(trip, stop)),
    plain(`stop ${stop + 1}, ${formatClock(startMin)}`, trip.name),
    plain(`Place: ${describePlace(trip, ride)}`),
    plain([nameIn(trip.lookups.palletTypes, pallet.palletType), ...figures].join(', ')),
    space(1),
    small([frame.day, frame.version].join(' · '), frame.stamp),
    space(1),
  ];
}

/** It has no blocks if the trip carries no pallet. */
export function palletLabels(trip: Trip, frame: Frame): PrintedDocument {
  // The plant sticks on the deliveries' labels, and the driver takes the pickups' along.
  const labels = deliveriesFirst(trip.rides).map((ride) => palletLabel(trip, ride, frame));
  return { title: 'Pallet labels', subject: trip.name, blocks: inColumns(2, labels, 'cut') };
}
