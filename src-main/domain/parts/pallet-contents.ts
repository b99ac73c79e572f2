/** What a pallet holds, order by order, as labels, notices and screens tell it. */
import { canonicalJson } from '../canonical-json.ts';
import { t } from '../language/messages.ts';
import type { Lookups } from '../lookups.ts';
import type { Pallet } from '../plan.ts';
import type { Order } from '../scenario.ts';
import { describeFreight } from '../wording.ts';
import { formatPieces, orderInWords, partLine, partOf } from './order-words.ts';

export interface Content {
  order: Order;
  /** Boxes, or 1 for a ready pallet. */
  count: number;
  /** Those on this pallet, for an order of a part. */
  pieces?: number;
}

const contentsByPlan = new WeakMap<Lookups['pallets'], Map<string, Content[]>>();

/** Boxes count as full from the plan's first pallet on, so an order's short box is on its last. */
function listContents({ pallets, orders }: Lookups): Map<string, Content[]> {
  const placed = new Map<string, number>();
  const contentOf = (order: Order, count: number): Content => {
    const { id, pieces, piecesPerBox, quantity } = order;
    const before = placed.get(id) ?? 0;
    placed.set(id, before + count);
    if (pieces === undefined || piecesPerBox === undefined)
      return { order, count, pieces: count === quantity ? pieces : undefined };
    return { order, count, pieces: Math.max(0, Math.min(count * piecesPerBox, pieces - before * piecesPerBox)) };
  };
  return new Map(
    [...pallets].map(([id, pallet]) => {
      const counts = new Map<Order | undefined, number>();
      for (const piece of pallet.boxes ?? [pallet]) {
        const order = orders.get(piece.order ?? '');
        counts.set(order, (counts.get(order) ?? 0) + 1);
      }
      return [id, [...counts].flatMap(([order, count]) => (order ? contentOf(order, count) : []))];
    }),
  );
}

export function contentsOf(lookups: Lookups, { id }: Pallet): Content[] {
  const contents = contentsByPlan.get(lookups.pallets) ?? listContents(lookups);
  contentsByPlan.set(lookups.pallets, contents);
  return contents.get(id) ?? [];
}

/** "A2014.993.02 Bracket, 1,200 pcs", or "Empties". Undefined for other freight. */
export function partOn({ order, pieces }: Content): string | undefined {
  const part = partOf(order);
  return part && pieces !== undefined ? `${part}, ${formatPieces(pieces)}` : part;
}

/** "30 × KLT 3147, order 550000010". */
export const packingOn = (lookups: Lookups, { order, count }: Content): string =>
  `${describeFreight(lookups, order, count)}, ${orderInWords(order)}`;

/** "Gate 2" for a gate called "2", and "Tor 1" as it is. Undefined if the pallet's orders name none. */
export function gateOf(contents: readonly Content[]): string | undefined {
  const gates = [...new Set(contents.flatMap(({ order }) => order.gate || []))];
  return gates.map((gate) => (/\p{L}{3}/u.test(gate) ? gate : t('Gate {gate}', { gate }))).join(', ') || undefined;
}

/**
 * Gives a text for each pallet and loose order that differs whenever its label or its line on a notice would. The
 * `handled` pallets have their labels on, so their orders' details no longer count.
 */
export function freightAsPrinted(
  lookups: Lookups,
  { pallets = [], loose = [] }: { pallets?: string[]; loose?: string[] },
  handled?: ReadonlySet<string>,
): string[] {
  const ofPallets = pallets.map((id) => {
    const pallet = lookups.pallets.get(id);
    const contents = pallet && !handled?.has(id) ? contentsOf(lookups, pallet) : [];
    return [pallet, gateOf(contents), contents.map((content) => [partOn(content), orderInWords(content.order)])];
  });
  const ofLoose = loose.map((id) => {
    const order = lookups.orders.get(id);
    return [id, order && [order.weightKg, partLine(order), orderInWords(order)]];
  });
  return [...ofPallets, ...ofLoose].map(canonicalJson);
}

/** Enough to pick the pallet out: its parts, or else its order numbers. */
export function briefContents(lookups: Lookups, pallet: Pallet): string {
  const contents = contentsOf(lookups, pallet);
  if (contents.length === 1 && contents[0].order.part !== undefined) {
    const [{ order, pieces }] = contents;
    return [order.part, pieces !== undefined && formatPieces(pieces), orderInWords(order)].filter(Boolean).join(', ');
  }
  const nameOf = ({ order }: Content): string => order.part ?? (order.empties ? t('empties') : orderInWords(order));
  const names = [...new Set(contents.map(nameOf))];
  return names.length > 3
    ? t('{names} and {count} more', { names: names.slice(0, 2).join(', '), count: names.length - 2 })
    : names.join(', ');
}
