import { t } from '../domain/language/messages.ts';
import { nameIn, type Lookups } from '../domain/lookups.ts';
import { numberOf } from '../domain/parts/order-words.ts';
import { contentsOf, gateOf, packingOn, partOn, type Content } from '../domain/parts/pallet-contents.ts';
import { barcodeOf } from '../domain/released-pallets.ts';
import { formatMm } from '../domain/units.ts';
import { barcode } from './drawings/barcode.ts';
import { inColumns, space, type Cell } from './layout/blocks.ts';
import type { Frame, PrintedDocument } from './layout/pages.ts';
import { huge, large, plain, small, strong, title, type Paragraph } from './layout/text.ts';
import type { Lot, LotPallet } from './pallet-lots.ts';
import { describeContents, roughKg } from './trip.ts';

/** More would wrap in the largest type. */
const LONGEST_HUGE_ID = 7;

/** A label has room for so many orders. The supplier's notice lists them all. */
const MOST_ORDERS = 5;

/** Tells a forklift driver which pallet gets the label, above all among ready ones that look alike. */
function contentLines(lookups: Lookups, contents: Content[]): Paragraph[] {
  const shown = contents.length > MOST_ORDERS ? contents.slice(0, MOST_ORDERS - 1) : contents;
  const rest = contents.length - shown.length;
  const lines = shown.flatMap((content) => {
    const part = partOn(content);
    const packing = content.order.boxType
      ? packingOn(lookups, content)
      : t('Order {number}', { number: numberOf(content.order) });
    if (contents.length > 1) return [small(packing, part)];
    return part ? [large(part), plain(packing)] : [strong(packing)];
  });
  return rest > 0 ? [...lines, small(t('and {n} more orders', { n: rest }))] : lines;
}

/** Once cut out, a label has no page header, so it repeats the day, the version and the stamp. */
function palletLabel(lookups: Lookups, { pallet, journey }: LotPallet, frame: Frame): Cell {
  const isDelivery = pallet.direction === 'delivery';
  const figures = [describeContents(pallet), formatMm(pallet.heightMm), roughKg(pallet.weightKg)];
  const contents = contentsOf(lookups, pallet);
  const gate = gateOf(contents);
  return [
    space(1),
    (pallet.id.length > LONGEST_HUGE_ID ? title : huge)(pallet.id),
    barcode(barcodeOf(lookups.scenario.date, pallet.id), 88, 15) ?? small(t('This id cannot be shown as a barcode.')),
    space(1),
    strong(isDelivery ? t('DELIVER TO') : t('COLLECT FROM')),
    large(nameIn(lookups.suppliers, pallet.supplier)),
    ...journey,
    gate !== undefined && strong(t('To {gate}', { gate })),
    space(1),
    ...contentLines(lookups, contents),
    plain([nameIn(lookups.palletTypes, pallet.palletType), ...figures].join(', ')),
    small([frame.day, frame.version].join(' · '), frame.stamp),
    space(1),
  ];
}

/** It has no blocks if there is no pallet. The plant sticks on the deliveries' labels, and the pickups' go to the suppliers. */
export function palletLabels({ lookups, name, pallets }: Lot, frame: Frame): PrintedDocument {
  const labels = pallets.map((each) => palletLabel(lookups, each, frame));
  return { title: t('Pallet labels'), subject: name, blocks: inColumns(2, labels, 'cut') };
}
