/** How many empties the rules send to each supplier on each day. It is worked out whole each time, so nothing doubles. */
import { groupBy, sum } from '../collections.ts';
import type { DayOrder } from '../orders/day-order.ts';
import { daysBetween } from '../period.ts';
import type { BoxType, Direction, PalletType } from '../scenario.ts';
import { MOST_DAYS_AHEAD, pairKey, ruleFinderOf, type EmptiesRule } from './rules.ts';

/** Empties go ahead only with a collection that lies no more than this before their call-off. */
export const LONGEST_LEAD_DAYS = 2 * MOST_DAYS_AHEAD;

/** A day's orders of one supplier, direction and packaging, added up. */
export interface Flow {
  date: string;
  supplier: string;
  direction: Direction;
  boxType?: string;
  palletType?: string;
  /**
   * Orders of parts; empties that a rule made; empties that the dispatcher gave; freight that an earlier day left
   * behind, and which counted there; any others.
   */
  kind: 'parts' | 'by rule' | 'by hand' | 'carried over' | 'other';
  quantity: number;
  /** The height of the highest ready pallet. */
  heightMm?: number;
}

export type Return = Pick<Flow, 'date' | 'supplier' | 'boxType' | 'palletType' | 'quantity' | 'heightMm'>;

const packagingOf = ({ boxType, palletType }: Flow): string => boxType ?? palletType ?? '';
const totalOf = (flows: readonly Flow[]): number => sum(flows, ({ quantity }) => quantity);

/** The supplier's last collection that is early enough, or else the first one that is near enough. */
function dayToSend(date: string, collections: readonly string[], daysAhead: number): string {
  const near = collections.filter((day) => day <= date && daysBetween(day, date) <= LONGEST_LEAD_DAYS);
  return near.findLast((day) => daysBetween(day, date) >= daysAhead) ?? near[0] ?? date;
}

interface Pair {
  flows: Flow[];
  rule: EmptiesRule;
  /** The days on which anything is collected from the supplier, in order. */
  collections: string[];
}

function dueByDay({ flows, rule, collections }: Pair): Map<string, number> {
  const due = new Map<string, number>();
  for (const { date, direction, kind, quantity } of flows) {
    // Empties that are fetched back call for no others, and a rule for all packaging is one for parts.
    if (direction !== 'pickup' || (kind !== 'parts' && (kind !== 'other' || rule.packaging === undefined))) continue;
    const day = rule.rule === 'ahead' ? dayToSend(date, collections, rule.daysAhead ?? 1) : date;
    due.set(day, (due.get(day) ?? 0) + quantity);
  }
  return due;
}

function returnsOfPair(pair: Pair, isOpen: (date: string) => boolean, countsFrom: string): Return[] {
  const { flows, rule, collections } = pair;
  const [{ supplier, boxType, palletType }] = flows;
  const heights = flows.flatMap(({ direction, heightMm }) => (direction === 'pickup' ? (heightMm ?? []) : []));
  const heightMm = heights.length > 0 ? heights.reduce((a, b) => Math.max(a, b)) : undefined;
  const due = dueByDay(pair);
  const sentOn = groupBy(flows, ({ date, direction, kind }) =>
    direction === 'delivery' && kind !== 'parts' && kind !== 'carried over' ? date : undefined,
  );
  const returns: Return[] = [];
  /** What should have gone on days that can no longer change, since the call-offs came later. */
  let owed = 0;
  let hasBegun = false;
  for (const date of collections.filter((day) => day >= countsFrom)) {
    const sent = sentOn.get(date) ?? [];
    const wanted = (due.get(date) ?? 0) + owed;
    hasBegun ||= isOpen(date) || sent.some(({ kind }) => kind !== 'other');
    owed = 0;
    if (sent.some(({ kind }) => kind === 'by hand')) continue;
    if (isOpen(date)) {
      const quantity = wanted - totalOf(sent.filter(({ kind }) => kind === 'other'));
      if (quantity > 0) returns.push({ date, supplier, boxType, palletType, quantity, heightMm });
    } else if (rule.rule === 'ahead' && hasBegun) owed = Math.max(0, wanted - totalOf(sent));
  }
  return returns;
}

/**
 * The returns of the days that are open. `flows` should begin `LONGEST_LEAD_DAYS` before `countsFrom`, so that the first
 * days' collections have their forerunners.
 */
export function returnsOf(
  flows: readonly Flow[],
  rules: readonly EmptiesRule[],
  isOpen: (date: string) => boolean,
  countsFrom = '',
): Return[] {
  const ruleFor = ruleFinderOf(rules);
  return [...groupBy(flows, ({ supplier }) => supplier)].flatMap(([supplier, ofSupplier]) => {
    const pickups = ofSupplier.filter(({ direction, quantity }) => direction === 'pickup' && quantity > 0);
    const collections = [...new Set(pickups.map(({ date }) => date))].sort();
    const packed = groupBy(ofSupplier, (flow) => packagingOf(flow) && `${flow.boxType}\n${flow.palletType}`);
    return [...packed].flatMap(([key, ofPair]) => {
      const rule = key ? ruleFor(supplier, packagingOf(ofPair[0])) : undefined;
      if (!rule || rule.rule === 'none') return [];
      return returnsOfPair({ flows: ofPair, rule, collections }, isOpen, countsFrom);
    });
  });
}

export const returnKey = ({
  supplier,
  boxType,
  palletType,
}: Pick<Return, 'supplier' | 'boxType' | 'palletType'>): string =>
  pairKey({ supplier, packaging: boxType ?? `\n${palletType}` });

export interface PackagingTypes {
  boxTypes: ReadonlyMap<string, BoxType>;
  palletTypes: ReadonlyMap<string, PalletType>;
}

/** Makes the order that sends empties back. They have their empty weight, and are folded if their type folds. */
export function orderOfReturn(given: Return, { boxTypes, palletTypes }: PackagingTypes): DayOrder {
  const { supplier, boxType, palletType, quantity } = given;
  const [box, unit] = [boxTypes.get(boxType ?? ''), palletTypes.get(palletType ?? '')];
  const common = {
    id: `E-${supplier}-${boxType ?? palletType}`,
    supplier,
    direction: 'delivery',
    priority: 0,
    quantity,
    empties: (box ?? unit)?.foldedHeightMm === undefined ? 'open' : 'folded',
    source: 'empties',
  } as const;
  if (boxType !== undefined) return { ...common, boxType, boxWeightKg: box?.emptyKg };
  const heightMm = unit?.foldedHeightMm ?? given.heightMm ?? unit?.maxHeightMm;
  return { ...common, palletType, heightMm, weightKg: unit?.tareKg ?? 0 };
}
