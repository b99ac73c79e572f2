/** Many changed orders in one sentence, which says how much freight they add or take away. */
import { sum } from '../collections.ts';
import { t } from '../language/messages.ts';
import { nameIn, scenarioLookupsOf, type ScenarioLookups } from '../lookups.ts';
import { orderKg, type Order, type Scenario } from '../scenario.ts';
import { formatKg, formatNumber } from '../units.ts';
import { formatList, formatPercent } from '../wording.ts';
import { fieldChanges } from './field-changes.ts';
import { pairOrders } from './input-changes.ts';

const KINDS = {
  larger: 'larger',
  smaller: 'smaller',
  added: 'new',
  removed: 'removed',
  other: 'changed otherwise',
} as const;

function kindOf(was: Order | undefined, is: Order | undefined): keyof typeof KINDS | undefined {
  if (!was || !is) return was ? 'removed' : 'added';
  const more = (is.quantity ?? 0) - (was.quantity ?? 0) || (is.weightKg ?? 0) - (was.weightKg ?? 0);
  if (more !== 0) return more > 0 ? 'larger' : 'smaller';
  return fieldChanges(was, is, ['id']).length > 0 ? 'other' : undefined;
}

function describeWeights(was: number, is: number): string {
  if (formatKg(was) === formatKg(is)) return t('weigh the same');
  if (was === 0) return t('weigh {weight}', { weight: formatKg(is) });
  const share = Math.abs(is - was) / was;
  const size = share < 0.01 ? t('slightly') : formatPercent(share);
  return t(`weigh {size} ${is > was ? 'more' : 'less'} ({now} against {before})`, {
    size,
    now: formatKg(is),
    before: formatKg(was),
  });
}

/** "The pickups weigh 20% more (6,000 kg against 5,000 kg): 12 orders are larger and 1 is new." Some order must differ. */
export function sumUpOrders(before: Scenario, after: Scenario): string {
  const [was, is] = [scenarioLookupsOf(before), scenarioLookupsOf(after)];
  const changed = pairOrders(before.orders, after.orders).flatMap(([old, now]) => {
    const kind = kindOf(old, now);
    return kind ? [{ ...((now ?? old) as Order), kind }] : [];
  });
  // Where only one supplier or one direction has changed, the share is of its freight alone.
  const shared = (field: 'supplier' | 'direction'): string | undefined =>
    changed.every((order) => order[field] === changed[0][field]) ? changed[0][field] : undefined;
  const [supplier, direction] = [shared('supplier'), shared('direction')];
  const weigh = (lookups: ScenarioLookups): number =>
    sum(lookups.scenario.orders, (order) =>
      (supplier ?? order.supplier) === order.supplier && (direction ?? order.direction) === order.direction
        ? orderKg(order, lookups.boxTypes)
        : 0,
    );

  const noun =
    direction === undefined ? t('The orders') : direction === 'pickup' ? t('The pickups') : t('The deliveries');
  const whose =
    supplier === undefined
      ? ''
      : t(' of {supplier}', { supplier: nameIn((is.suppliers.has(supplier) ? is : was).suppliers, supplier) });
  const counts = Object.entries(KINDS)
    .map(([kind, words]) => ({ words, count: changed.filter((order) => order.kind === kind).length }))
    .filter(({ count }) => count > 0)
    .map(({ words, count }, at) =>
      t(`{orders} are ${words}`, { n: count, orders: at === 0 ? t('{n} orders', { n: count }) : formatNumber(count) }),
    );
  return `${noun}${whose} ${describeWeights(weigh(was), weigh(is))}: ${formatList(counts)}.`;
}
