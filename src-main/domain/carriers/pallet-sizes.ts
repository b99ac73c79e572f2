/** What a supplier's pallets take up in a carrier's truck, which rates by loading metre or by volume need before planning. */
import { sum } from '../collections.ts';
import type { ScenarioLookups } from '../lookups.ts';
import { freightOf, type Order, type PalletType } from '../scenario.ts';

/** A loading metre is one metre of a trailer that is this wide, so a Euro pallet takes 0.4. */
const TRAILER_WIDTH_MM = 2400;

export interface PalletSize {
  /** The means over the pallets. */
  ldm: number;
  m3: number;
  /** Rates are made for up to so many. */
  mostPallets: number;
  hasLoose: boolean;
}

const areaOf = ({ lengthMm, widthMm }: PalletType): number => lengthMm * widthMm;

interface Stack {
  count: number;
  areaMm2: number;
  heightMm: number;
}

/**
 * Boxes are not packed yet. They count as standing on the largest pallet that the supplier takes, since any may be
 * chosen, and as filling the fewest pallets to an even height.
 */
function stackOfBoxes({ scenario, suppliers, boxTypes }: ScenarioLookups, orders: readonly Order[]): Stack[] {
  const volume = sum(orders, ({ boxType = '', quantity = 0 }) => {
    const box = boxTypes.get(boxType);
    return box ? quantity * box.lengthMm * box.widthMm * box.heightMm : 0;
  });
  const supplier = suppliers.get(orders[0].supplier);
  const [type] = scenario.palletTypes
    .filter(({ id }) => supplier?.palletTypes?.includes(id) ?? true)
    .sort((a, b) => areaOf(b) - areaOf(a));
  if (volume === 0 || !type) return [];
  const roomMm = Math.max(1, Math.min(type.maxHeightMm, supplier?.maxPalletHeightMm ?? Infinity) - type.deckMm);
  const count = Math.ceil(volume / areaOf(type) / roomMm);
  return [{ count, areaMm2: areaOf(type), heightMm: type.deckMm + volume / areaOf(type) / count }];
}

/** `orders` are those of one supplier and direction, and there is at least one. */
export function palletSizeOf(lookups: ScenarioLookups, orders: readonly Order[]): PalletSize {
  const freight = orders.map(freightOf);
  const ready = freight.flatMap((each): Stack[] => {
    const type = each.kind === 'pallets' && lookups.palletTypes.get(each.palletType);
    return type ? [{ count: each.quantity, areaMm2: areaOf(type), heightMm: each.heightMm }] : [];
  });
  const built = stackOfBoxes(lookups, orders);
  const stacks = [...ready, ...built];
  const count = sum(stacks, (stack) => stack.count) || 1;
  return {
    ldm: sum(stacks, (stack) => stack.count * stack.areaMm2) / count / TRAILER_WIDTH_MM / 1000,
    m3: sum(stacks, (stack) => stack.count * stack.areaMm2 * stack.heightMm) / count / 1e9,
    // Heavy or awkward boxes fill a pallet badly, and each order may need one of its own.
    mostPallets: sum(ready, (stack) => stack.count) + sum(built, (stack) => 4 * stack.count + orders.length + 2),
    hasLoose: freight.some(({ kind }) => kind === 'loose'),
  };
}
