/**
 * A pallet's id is printed on its label. So it keeps the id through all edits and re-plans, and no other pallet gets
 * it.
 */
import type { Pallet, Plan } from '../../domain/plan.ts';
import { unitsOn } from '../../domain/under-way/freight.ts';

const numberOf = (id: string): number => Number(/^P(\d{1,9})$/.exec(id)?.[1] ?? 0);

const allPalletsOf = ({ pallets, routes, setAside = [] }: Plan): Pallet[] => [
  ...pallets,
  ...routes.flatMap(({ undelivered }) => undelivered?.pallets ?? []),
  ...setAside,
];

/** Lists the pallet ids in use, so that a `RouteWriter` can number new pallets above them. */
export const takenPalletIds = (plan: Plan): string[] => [
  ...allPalletsOf(plan).map(({ id }) => id),
  `P${plan.lastPalletNumber ?? 0}`,
];

/**
 * Goes through the pallets in their order, and keeps those that together hold no more of any order than `left` does.
 */
export function palletsWithin(
  pallets: readonly Pallet[],
  left: Iterable<{ order: string; quantity: number }>,
): Pallet[] {
  const spare = new Map<string, number>();
  const add = (order: string, count: number): unknown => spare.set(order, (spare.get(order) ?? 0) + count);
  for (const { order, quantity } of left) add(order, quantity);
  return pallets.filter((pallet) => {
    const units = unitsOn(pallet);
    for (const order of units) add(order, -1);
    const fits = units.every((order) => (spare.get(order) ?? 0) >= 0);
    if (!fits) for (const order of units) add(order, 1);
    return fits;
  });
}

/** Adds to `after` what it must remember of `before`: the pallets that are now left behind, and the numbers used up. */
export function rememberingPallets(before: Plan, { setAside: _, lastPalletNumber: __, ...after }: Plan): Plan {
  const riding = new Set(allPalletsOf(after).map(({ id }) => id));
  const gone = allPalletsOf(before).filter(({ id }) => !riding.has(id));
  const setAside = palletsWithin(gone, after.unassigned);
  const highest = (ids: readonly string[]): number => ids.reduce((most, id) => Math.max(most, numberOf(id)), 0);
  const lastPalletNumber = highest(takenPalletIds(before));
  return {
    ...after,
    ...(setAside.length > 0 && { setAside }),
    ...(lastPalletNumber > highest([...riding]) && { lastPalletNumber }),
  };
}
