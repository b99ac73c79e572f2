/** The pallets of one trip or of one carrier, for those who pack and label them. */
import { describeTimes } from '../domain/carriers/shipment-words.ts';
import { formatClock } from '../domain/clock.ts';
import { t } from '../domain/language/messages.ts';
import { nameIn, type Lookups } from '../domain/lookups.ts';
import type { Pallet, Shipment } from '../domain/plan.ts';
import { plain, type Paragraph } from './layout/text.ts';
import { describePlace, type Trip } from './trip.ts';

export interface LotPallet {
  pallet: Pallet;
  /** Such as "stop 3". */
  via: string;
  /** Where the pallet is to go, in the words of its label. */
  journey: Paragraph[];
}

export interface Lot {
  lookups: Lookups;
  name: string;
  /** The deliveries come first, since the plant packs and labels those itself. */
  pallets: LotPallet[];
}

const deliveriesFirst = (pallets: LotPallet[]): LotPallet[] =>
  pallets.toSorted((a, b) => a.pallet.direction.localeCompare(b.pallet.direction));

export function lotOfTrip(trip: Trip): Lot {
  const pallets = trip.rides.map((ride) => {
    const via = t('stop {number}', { number: ride.stop + 1 });
    const when = `${via}, ${formatClock(trip.route.stops[ride.stop].startMin)}`;
    return {
      pallet: ride.pallet,
      via,
      journey: [plain(when, trip.name), plain(t('Place: {place}', { place: describePlace(trip, ride) }))],
    };
  });
  return { lookups: trip.lookups, name: trip.name, pallets: deliveriesFirst(pallets) };
}

/**
 * Gathers the pallets that go by one carrier. Its driver has no sheet of ours, so each label says where the pallet is
 * to go.
 */
export function lotOfShipments(lookups: Lookups, carrier: string, shipments: readonly Shipment[]): Lot {
  const name = nameIn(lookups.carriers, carrier);
  const { depot } = lookups.scenario;
  const pallets = shipments.flatMap(({ pallets, supplier, direction }) => {
    const goal =
      direction === 'delivery'
        ? lookups.suppliers.get(supplier)?.address
        : [depot.name ?? depot.id, depot.address].filter(Boolean).join(', ');
    const journey = [
      plain(goal ?? '', direction === 'pickup' ? t('To|a place') : undefined),
      plain(describeTimes(lookups.carriers.get(carrier)), t('By {carrier}', { carrier: name })),
    ];
    return pallets
      .flatMap((id) => lookups.pallets.get(id) ?? [])
      .map((pallet) => ({ pallet, via: t('by carrier'), journey }));
  });
  return { lookups, name, pallets: deliveriesFirst(pallets) };
}
