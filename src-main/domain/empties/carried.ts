/** The packaging that a plan moves. */
import { byId, groupBy } from '../collections.ts';
import type { Plan } from '../plan.ts';
import type { Direction, Scenario } from '../scenario.ts';
import { unitsOn } from '../under-way/freight.ts';
import { stopsReached } from '../under-way/progress.ts';

interface Packaging {
  supplier: string;
  direction: Direction;
  table: 'boxTypes' | 'palletTypes';
  packaging: string;
}

interface OfOrder extends Packaging {
  order: string;
  /** What the order asked for when it was planned, and how much of that travels. */
  ordered: number;
  carried: number;
}

/** One pallet that boxes are built on. */
interface UnderBoxes extends Packaging {
  /** Each order on it, with how many of its boxes are on the pallets before this one. */
  holds: [order: string, before: number][];
}

export type Carried = OfOrder | UnderBoxes;

/** What the office has heard of a day's orders, by their ids. */
export interface Heard {
  /** How much of each there turned out to be. */
  actual: ReadonlyMap<string, { quantity: number }>;
  /** How much of each was carried over to another day. */
  carriedOver: ReadonlyMap<string, number>;
}

export function carriedIn(scenario: Scenario, plan: Plan): Carried[] {
  const boxTypes = byId(scenario.boxTypes);
  const left = groupBy(plan.unassigned, ({ order }) => order);
  const missed = new Set(
    plan.routes
      .flatMap((route) => route.stops.slice(stopsReached(plan, route).length))
      .flatMap(({ unload, load }) => [...unload, ...load]),
  );
  const lost = groupBy(plan.pallets.filter(({ id }) => missed.has(id)).flatMap(unitsOn), (order) => order);
  const ofOrders = scenario.orders.flatMap(
    ({ id, supplier, direction, boxType, palletType, quantity = 0 }): Carried[] => {
      const packaging = boxType === undefined ? palletType : (boxTypes.get(boxType)?.foldedFrom ?? boxType);
      if (packaging === undefined) return [];
      const planned = (left.get(id) ?? []).reduce((rest, entry) => rest - entry.quantity, quantity);
      const carried = planned - (lost.get(id)?.length ?? 0);
      const table = boxType === undefined ? 'palletTypes' : 'boxTypes';
      return [{ order: id, supplier, direction, table, packaging, ordered: quantity, carried }];
    },
  );
  const placed = new Map<string, number>();
  const underBoxes = plan.pallets.flatMap(({ id, boxes, supplier, direction, palletType }): Carried[] => {
    if (!boxes || missed.has(id)) return [];
    const holds = [...groupBy(boxes, ({ order }) => order)].map(([order, own]): [string, number] => {
      const before = placed.get(order) ?? 0;
      placed.set(order, before + own.length);
      return [order, before];
    });
    return [{ supplier, direction, table: 'palletTypes', packaging: palletType, holds }];
  });
  return [...ofOrders, ...underBoxes];
}

/**
 * What really travelled. What the plan left behind stays behind, and so does a pallet for which there were no boxes.
 * More than was ordered counts unless it was carried over, since the other day counts it then.
 */
export function reallyCarried(each: Carried, { actual, carriedOver }: Heard): number {
  if ('holds' in each)
    return Number(each.holds.some(([order, before]) => before < (actual.get(order)?.quantity ?? Infinity)));
  const { order, ordered, carried } = each;
  const there = actual.get(order)?.quantity ?? ordered;
  if (there <= ordered || carried < ordered) return Math.min(carried, there);
  return Math.max(ordered, there - (carriedOver.get(order) ?? 0));
}

/** Whether a reported quantity stands in for the planned one. */
export const isRecounted = (each: Carried, { actual }: Heard): boolean =>
  'holds' in each ? each.holds.some(([order]) => actual.has(order)) : actual.has(each.order);
