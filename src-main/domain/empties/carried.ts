/** The packaging that a plan moves. */
import { byId, groupBy } from '../collections.ts';
import type { Plan } from '../plan.ts';
import type { Direction, Scenario } from '../scenario.ts';

export interface Carried {
  /** Absent for the pallets that boxes are built on. */
  order?: string;
  supplier: string;
  direction: Direction;
  table: 'boxTypes' | 'palletTypes';
  packaging: string;
  /** What the order asked for when it was planned, and how much of that travels. */
  ordered: number;
  carried: number;
}

export function carriedIn(scenario: Scenario, plan: Plan): Carried[] {
  const boxTypes = byId(scenario.boxTypes);
  const left = groupBy(plan.unassigned, ({ order }) => order);
  const ofOrders = scenario.orders.flatMap(
    ({ id, supplier, direction, boxType, palletType, quantity = 0 }): Carried[] => {
      const packaging = boxType === undefined ? palletType : (boxTypes.get(boxType)?.foldedFrom ?? boxType);
      if (packaging === undefined) return [];
      const carried = (left.get(id) ?? []).reduce((rest, entry) => rest - entry.quantity, quantity);
      const table = boxType === undefined ? 'palletTypes' : 'boxTypes';
      return [{ order: id, supplier, direction, table, packaging, ordered: quantity, carried }];
    },
  );
  const built = groupBy(
    plan.pallets,
    ({ boxes, supplier, direction, palletType }) => boxes && `${supplier}\n${direction}\n${palletType}`,
  );
  built.delete(undefined);
  const underBoxes = [...built.values()].map((pallets): Carried => {
    const [{ supplier, direction, palletType: packaging }] = pallets;
    return { supplier, direction, table: 'palletTypes', packaging, ordered: pallets.length, carried: pallets.length };
  });
  return [...ofOrders, ...underBoxes];
}

/** What really travelled, given how much of the order there turned out to be. What the plan left behind stays behind. */
export function reallyCarried({ ordered, carried }: Carried, actual: number | undefined): number {
  if (actual === undefined || actual === ordered) return carried;
  return carried < ordered ? Math.min(carried, actual) : actual;
}
