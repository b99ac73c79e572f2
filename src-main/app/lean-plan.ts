/**
 * A plan as it is sent between processes. Boxes are nine tenths of a plan and hardly ever change, so those that the
 * receiver has from an earlier plan are sent as the index of their pallet in that plan.
 */
import { groupBy } from '../domain/collections.ts';
import type { Pallet, PlacedBox, Plan } from '../domain/plan.ts';

export interface LeanPlan extends Omit<Plan, 'pallets'> {
  pallets: (Omit<Pallet, 'boxes'> & { boxes?: PlacedBox[] | number })[];
}

const isSameBox = (a: PlacedBox, b: PlacedBox): boolean =>
  a.order === b.order && a.x === b.x && a.y === b.y && a.z === b.z && a.dx === b.dx && a.dy === b.dy && a.dz === b.dz;

const isSameLoad = (a: PlacedBox[], b: PlacedBox[] | undefined): boolean =>
  a === b || (a.length === b?.length && a.every((box, at) => isSameBox(box, b[at])));

export function leanPlan(plan: Plan, earlier: Plan | undefined): LeanPlan {
  const known = earlier?.pallets ?? [];
  const bySupplier = groupBy(known.keys(), (at) => known[at].supplier);
  const pallets = plan.pallets.map((pallet) => {
    const { supplier, boxes } = pallet;
    const at = boxes && bySupplier.get(supplier)?.find((each) => isSameLoad(boxes, known[each].boxes));
    return at === undefined ? pallet : { ...pallet, boxes: at };
  });
  return { ...plan, pallets };
}

/** `earlier` equals the plan that `leanPlan` was given, and shares its boxes with the result. */
export function wholePlan(lean: LeanPlan, earlier: Plan | undefined): Plan {
  const pallets = lean.pallets.map((pallet) =>
    typeof pallet.boxes === 'number' ? { ...pallet, boxes: earlier?.pallets[pallet.boxes].boxes } : (pallet as Pallet),
  );
  return { ...lean, pallets };
}
