import type { Order } from './scenario.ts';

/** One box of the order: its type, at the order's own weight if it has one. Undefined for other freight, or an unknown type. */
export function boxOf<Box extends { weightKg: number }>(
  { boxType, boxWeightKg }: Pick<Order, 'boxType' | 'boxWeightKg'>,
  boxTypes: ReadonlyMap<string, Box>,
): Box | undefined {
  const type = boxType === undefined ? undefined : boxTypes.get(boxType);
  return type && boxWeightKg !== undefined ? { ...type, weightKg: boxWeightKg } : type;
}
