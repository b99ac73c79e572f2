/** The packer's sheet: how to build each pallet of a trip or a carrier. */
import { groupBy } from '../domain/collections.ts';
import { t } from '../domain/language/messages.ts';
import { nameIn, type Lookups } from '../domain/lookups.ts';
import { numberOf, partOf } from '../domain/parts/order-words.ts';
import type { PlacedBox } from '../domain/plan.ts';
import { nameOf } from '../domain/scenario.ts';
import { formatMm } from '../domain/units.ts';
import { layerPlan, letterOf } from './drawings/layer-plan.ts';
import { inColumns, keptTogether, space, table, type Block } from './layout/blocks.ts';
import type { PrintedDocument } from './layout/pages.ts';
import { large, plain, small, strong, type Paragraph } from './layout/text.ts';
import { layersOf, nameLayers, patternOf } from './pallet-layers.ts';
import type { Lot, LotPallet } from './pallet-lots.ts';
import { describeContents, roughKg } from './trip.ts';

const LAYERS_ACROSS = 4;
const LAYER_SIDE_MM = 37;

/** Most pallets need few pictures, and these then stand beside the text. */
const BESIDE_TEXT = [63, 41, 41, 41].map((width) => ({ width }));

/** Boxes of one order that stand the same way up look alike from above, and share a letter. */
const kindOf = ({ order, dz }: PlacedBox): string => `${dz} ${order}`;

const ofEach = (figures: string, count: number): string => (count > 1 ? t('{figures} each', { figures }) : figures);

function keyLine({ orders, boxTypes }: Lookups, alike: PlacedBox[], kind: number): Paragraph {
  const { order, dx, dy, dz } = alike[0];
  const ordered = orders.get(order);
  const type = boxTypes.get(ordered?.boxType ?? '');
  const whose = [ordered && partOf(ordered), t('order {number}', { number: ordered ? numberOf(ordered) : order })]
    .filter(Boolean)
    .join(', ');
  const size =
    t('{length} × {width}, {height} high', { length: Math.max(dx, dy), width: Math.min(dx, dy), height: dz }) +
    (type && dz !== type.heightMm ? t(', ON ITS SIDE') : '');
  return small(`${alike.length} × ${type ? nameOf(type) : t('box')} (${size}), ${whose}`, letterOf(kind));
}

/** `equal` are pallets that are built alike. */
function instructions(lookups: Lookups, equal: LotPallet[]): Block[] {
  const { pallet, via } = equal[0];
  const deck = lookups.palletTypes.get(pallet.palletType);
  if (!deck || !pallet.boxes) return [];
  const kinds = groupBy(pallet.boxes, kindOf);
  const numbers = new Map([...kinds.keys()].map((kind, at) => [kind, at]));
  const supplier = nameIn(lookups.suppliers, pallet.supplier);
  const way =
    pallet.direction === 'delivery'
      ? t('Delivery to {supplier}', { supplier })
      : t('Pickup, built by {supplier}', { supplier });
  const figures = [describeContents(pallet), formatMm(pallet.heightMm), roughKg(pallet.weightKg)];
  const heading = [
    large(equal.map((each) => each.pallet.id).join(', ')),
    plain(`${way} (${via})`),
    small(`${equal.length} × ${nameIn(lookups.palletTypes, deck.id)}: ${ofEach(figures.join(', '), equal.length)}`),
  ];
  const key = [...kinds.values()].map((alike, kind) => keyLine(lookups, alike, kind));
  const pictures = layersOf(pallet.boxes).map((layer) => {
    const drawn = layer.boxes.map((box) => ({ box, kind: numbers.get(kindOf(box)) ?? 0 }));
    const count = ofEach(t('{n} boxes', { n: drawn.length }), layer.numbers.length);
    return [strong(nameLayers(layer)), layerPlan(deck, drawn, layer.under, LAYER_SIDE_MM), small(count)];
  });
  if (pictures.length < BESIDE_TEXT.length) {
    const cells = [[...heading, space(1.5), ...key], ...pictures];
    return table(BESIDE_TEXT, [BESIDE_TEXT.map((_, at) => cells[at])]);
  }
  // The packer needs the key beside the pictures.
  return keptTogether([
    ...table([{ width: 1 }, { width: 1 }], [[heading, key]], 'bare'),
    ...inColumns(LAYERS_ACROSS, pictures, 'ruled'),
  ]);
}

/** It has no blocks if no pallet is built. The pickups' pages can go to the suppliers. */
export function palletSheet({ lookups, name, pallets }: Lot): PrintedDocument {
  const groups = groupBy(
    pallets.filter(({ pallet }) => pallet.boxes),
    ({ via, pallet }) => `${via} ${pallet.supplier} ${pallet.palletType} ${patternOf(pallet.boxes ?? [], true)}`,
  );
  const blocks = [...groups.values()].flatMap((equal) => instructions(lookups, equal));
  return { title: t('Pallet sheet'), subject: name, blocks };
}
