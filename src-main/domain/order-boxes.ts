/** One box of the order: its type, at the order's own weight if it has one. Undefined for other freight, or an unknown type. */
export function boxOf<Box extends { weightKg: number }>(
  { boxType, boxWeightKg }: { boxType?: string; boxWeightKg?: number },
  boxTypes: ReadonlyMap<string, Box>,
): Box | undefined {
  const type = boxType === undefined ? undefined : boxTypes.get(boxType);
  return type && boxWeightKg !== undefined ? { ...type, weightKg: boxWeightKg } : type;
}
