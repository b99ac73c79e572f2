/** The freight that goes from one place to another with one vehicle or shipment, as a carrier's papers speak of it. */
import { groupBy, sum } from '../../domain/collections.ts';
import { t } from '../../domain/language/messages.ts';
import { nameIn, type Lookups } from '../../domain/lookups.ts';
import type { Pallet, Shipment, Stop } from '../../domain/plan.ts';
import { directionSchema, nameOf, type Direction, type Order } from '../../domain/scenario.ts';
import { formatMm, formatNumber } from '../../domain/units.ts';
import { label, plain, strong, type Paragraph } from '../layout/text.ts';
import { roughKg } from '../trip.ts';

export interface Party {
  id: string;
  name?: string;
  address?: string;
  contact?: string;
}

export interface Consignment {
  direction: Direction;
  sender: Party;
  consignee: Party;
  pallets: Pallet[];
  loose: Order[];
  kg: number;
}

export function consignmentOf(
  lookups: Lookups,
  freight: Pick<Shipment, 'supplier' | 'direction' | 'pallets' | 'loose'>,
): Consignment {
  const { direction, supplier: id } = freight;
  const [depot, supplier] = [lookups.scenario.depot, lookups.suppliers.get(id) ?? { id }];
  const [sender, consignee] = direction === 'delivery' ? [depot, supplier] : [supplier, depot];
  const pallets = freight.pallets.flatMap((pallet) => lookups.pallets.get(pallet) ?? []);
  const loose = freight.loose
    .flatMap((order) => lookups.orders.get(order) ?? [])
    .filter((order) => order.direction === direction);
  return {
    direction,
    sender,
    consignee,
    pallets,
    loose,
    kg: sum([...pallets, ...loose], ({ weightKg = 0 }) => weightKg),
  };
}

/** What is unloaded, and then what is loaded. */
export const consignmentsAt = (lookups: Lookups, stop: Stop): Consignment[] =>
  directionSchema.options
    .map((direction) =>
      consignmentOf(lookups, { ...stop, direction, pallets: direction === 'delivery' ? stop.unload : stop.load }),
    )
    .filter(({ pallets, loose }) => pallets.length + loose.length > 0);

export const partyLines = (caption: string, party: Party): Paragraph[] => [
  label(caption),
  strong(nameOf(party)),
  plain(party.address ?? ''),
  plain(party.contact ?? ''),
];

/** "3 × Euro pallet (1,200 × 800 mm, up to 1,450 mm high), 940 kg", a line for each type and one for loose freight. */
export function describeGoods({ palletTypes }: Lookups, { pallets, loose }: Consignment): string[] {
  const kgOf = (pieces: { weightKg?: number }[]): string => roughKg(sum(pieces, ({ weightKg = 0 }) => weightKg));
  const byType = [...groupBy(pallets, ({ palletType }) => palletType)].map(([id, own]) => {
    const type = palletTypes.get(id);
    const highest = own.reduce((most, { heightMm }) => Math.max(most, heightMm), 0);
    const height = own.some(({ heightMm }) => heightMm < highest)
      ? t('up to {height} high', { height: formatMm(highest) })
      : t('{height} high', { height: formatMm(highest) });
    const size = type ? `${formatNumber(type.lengthMm)} × ${formatNumber(type.widthMm)}, ${height}` : height;
    return `${formatNumber(own.length)} × ${nameIn(palletTypes, id)} (${size}), ${kgOf(own)}`;
  });
  return loose.length > 0 ? [...byType, t('Loose freight, {weight}', { weight: kgOf(loose) })] : byType;
}
