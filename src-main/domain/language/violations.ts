/** The checker writes English. In another language a violation is told by its place and by the rule that it breaks. */
import type { Violation, ViolationCode } from '../check/violation.ts';
import { nameIn, type Lookups } from '../lookups.ts';
import { idInWords } from '../orders/order-ids.ts';
import { fetchedInWords, orderIdInWords } from '../wording.ts';
import { capitalised, currentLanguage, t, type Message } from './messages.ts';

const RULES: Record<ViolationCode, Message> = {
  'unknown-id': "The plan's own entries are faulty.",
  'duplicate-id': "The plan's own entries are faulty.",
  'not-whole-mm': "The plan's own entries are faulty.",
  'order-quantity': 'The freight does not match the orders.',
  'order-short': 'The freight does not match the orders.',
  'wrong-freight': 'The freight does not match the orders.',
  'pallet-rides': "The plan's own entries are faulty.",
  'repeat-visit': 'The supplier may be visited only once.',
  'empty-route': "The plan's own entries are faulty.",
  'pallet-contents': 'The freight does not match the orders.',
  'pallet-figures': "The plan's own entries are faulty.",
  'pallet-groups': 'The pallet holds freight that must be kept apart.',
  'pallet-type-refused': 'The supplier does not take this pallet type.',
  'pallet-too-high': 'The pallet is too high.',
  'pallet-too-heavy': 'The pallet is too heavy.',
  'box-orientation': 'A box does not stand as it must.',
  'box-overhang': 'A box does not stand as it must.',
  'box-overlap': 'A box does not stand as it must.',
  'box-unsupported': 'A box does not stand as it must.',
  'box-crushed': 'A box bears too much weight.',
  'box-off-grid': 'A box does not stand as it must.',
  'box-not-nested': 'A box does not stand as it must.',
  'no-cargo-body': 'The pallet has no room in the vehicle.',
  'stowage-list': "The plan's own entries are faulty.",
  'stowage-footprint': "The plan's own entries are faulty.",
  'outside-body': 'The pallet has no room in the vehicle.',
  'no-headroom': 'The pallet is too high.',
  'pallet-overlap': 'The pallet has no room in the vehicle.',
  'stack-unsupported': 'The pallets may not be stacked like this.',
  'stack-not-level': 'The pallets may not be stacked like this.',
  'stack-too-heavy': 'The pallets may not be stacked like this.',
  'stack-too-many-levels': 'The pallets may not be stacked like this.',
  'stack-wrong-type': 'The pallets may not be stacked like this.',
  'pallet-buried': 'Another pallet is in the way.',
  'lane-blocked': 'Another pallet is in the way.',
  payload: 'The payload is exceeded.',
  'axle-load': "An axle's load is outside its limits.",
  'side-imbalance': 'The load is too heavy on one side.',
  'vehicle-refused': 'The supplier does not admit the vehicle.',
  'vehicle-type-changes': "The plan's own entries are faulty.",
  'fleet-size': 'The vehicle is not available.',
  'vehicle-unknown': 'The vehicle is not available.',
  'vehicle-broken-down': 'The vehicle is not available.',
  'driver-twice': 'The driver is on two vehicles at once.',
  'driver-rest': "The driver's rest is too short.",
  'driver-week': "The trip does not fit the driver's hours.",
  'too-many-trips': 'The vehicle makes too many trips.',
  'no-road': 'No permitted road leads there and back.',
  'route-km': "The plan's own entries are faulty.",
  'travel-time': 'Too little time is allowed for driving or loading.',
  'service-time': 'Too little time is allowed for driving or loading.',
  'window-missed': "The supplier's window is missed.",
  'supplier-busy': 'Too many vehicles are at the supplier at once.',
  'order-not-ready': 'The freight is not ready by then.',
  'order-late': 'The freight arrives after its due time.',
  'dock-slot-missing': 'The trip has no valid slot at a dock.',
  'dock-slot-time': 'The trip has no valid slot at a dock.',
  'dock-unknown': 'The trip has no valid slot at a dock.',
  'dock-taken': 'The trip has no valid slot at a dock.',
  'depot-hours': 'The trip is outside the hours of the depot or the vehicle.',
  'vehicle-hours': 'The trip is outside the hours of the depot or the vehicle.',
  'reload-time': 'Too little time is allowed for driving or loading.',
  'shift-too-long': 'The working time is exceeded.',
  'driving-too-long': 'The driving time is exceeded.',
  'break-missing': 'A break is missing, too short or in the wrong place.',
  'break-misplaced': 'A break is missing, too short or in the wrong place.',
  'breaks-too-short': 'A break is missing, too short or in the wrong place.',
  'night-work': 'The working time is exceeded.',
  'empty-shipment': "The plan's own entries are faulty.",
  'no-rate': 'No carrier can take it.',
  'shipment-cost': "The plan's own entries are faulty.",
  'wrong-transport': 'The freight may not go this way, by route or by carrier.',
  'regular-route-twice': 'A regular route is driven twice.',
  totals: "The plan's own entries are faulty.",
  proof: "The plan's own entries are faulty.",
};

export function describeViolation({ suppliers, orders }: Lookups, { code, place, message }: Violation): string {
  if (currentLanguage() === 'en') return message;
  const { vehicle, stop, supplier, pallet, order } = place;
  const ordered = orders.get(order ?? '');
  const where = [
    vehicle,
    stop !== undefined && t('stop {number}', { number: stop + 1 }),
    supplier && nameIn(suppliers, supplier),
    pallet && idInWords(pallet),
    (ordered && fetchedInWords(ordered)) ??
      (order && t('order {number}', { number: ordered ? orderIdInWords(ordered) : idInWords(order) })),
  ];
  return capitalised([where.filter(Boolean).join(', '), t(RULES[code])].filter(Boolean).join(': '));
}
