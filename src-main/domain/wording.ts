/** Words for a plan's figures, shared by the checker, the command line, the sheets and the page. */
import { formatClock, formatDuration, type Span } from './clock.ts';
import { capitalised, listOf, t } from './language/messages.ts';
import { nameIn, type ScenarioLookups } from './lookups.ts';
import { roundMoney } from './money.ts';
import { FETCHED, idInWords } from './orders/order-ids.ts';
import type { Totals, Unassigned } from './plan.ts';
import { byRegion, numberFormat } from './region.ts';
import { freightOf, type Order } from './scenario.ts';
import { formatCount, formatKg, formatKm, formatNumber } from './units.ts';

/** `share` is 1 for the whole. */
export const formatPercent = (share: number, maxDecimals = 0): string =>
  t('{figure}%', { figure: formatNumber(share * 100, maxDecimals) });

/** Fine enough to show why a limit is passed; `formatDuration` rounds to the minute. */
export const formatMinutes = (minutes: number): string => `${formatNumber(minutes, 2)} min`;

/** How far a time is missed: to the minute, unless that would be none. */
export const formatMiss = (minutes: number): string => (minutes < 1 ? formatMinutes(minutes) : formatDuration(minutes));

/** Writes a weight to the gram, as limits are judged. `formatKg` rounds heavy weights. */
export const formatExactKg = (kg: number): string => `${formatNumber(kg, 3)} kg`;

/** "A, B and C". */
export const formatList = (items: readonly string[]): string => listOf(items);

export const formatSpan = ({ open, close }: Span): string => `${formatClock(open)}–${formatClock(close)}`;

const costFormat = byRegion(({ currency }) =>
  numberFormat({
    ...(currency && { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }),
    minimumFractionDigits: 2,
    maximumFractionDigits: 2,
  }),
);

/** A scenario names no currency, so this shows the workstation's, if it has one. */
export const formatCost = (cost: number): string => costFormat()(roundMoney(cost));

/** "3 vehicles, 412.5 km, 28 pallets, cost 1,204.10". */
export function describeTotals({ vehicles, km, pallets, cost }: Totals): string {
  const figures = [formatCount(vehicles, 'vehicle'), formatKm(km), formatCount(pallets, 'pallet')];
  return `${figures.join(', ')}, cost ${formatCost(cost)}`;
}

/** "12 × KLT 4315", "2 ready pallets (EUR)", "40 kg of loose freight": the whole order, or `quantity` of it. */
export function describeFreight(lookups: ScenarioLookups, order: Order, quantity?: number): string {
  const freight = freightOf(order);
  const count = quantity ?? freight.quantity;
  if (freight.kind === 'loose') return t('{weight} of loose freight', { weight: formatKg(freight.weightKg) });
  if (freight.kind === 'boxes') return `${formatNumber(count)} × ${nameIn(lookups.boxTypes, freight.boxType)}`;
  return `${t('{n} ready pallets', { n: count })} (${nameIn(lookups.palletTypes, freight.palletType)})`;
}

/** "pallet P29" or "order 17", for an order under which stranded freight is fetched. Undefined for any other. */
export function fetchedInWords(order: Order): string | undefined {
  const { id, palletType } = order;
  if (!id.endsWith(FETCHED)) return undefined;
  const number = idInWords(id.slice(0, -FETCHED.length), order);
  return palletType === undefined ? t('order {number}', { number }) : t('pallet {number}', { number });
}

/** An id that Milkrun made for an order without a number has English words in it, which are translated too. */
export const orderIdInWords = (order: Order): string => idInWords(order.id, order);

/** Does the same for an id that a plan names. A faulty plan may name an order that the scenario lacks. */
export function orderIdIn({ orders }: ScenarioLookups, id: string): string {
  return idInWords(id, orders.get(id));
}

/** Which freight stays behind: "Order 17: 12 × KLT 4315 from Acme". The entry's `reason` says why. */
export function describeUnassigned(lookups: ScenarioLookups, { order: id, quantity }: Unassigned): string {
  const order = lookups.orders.get(id);
  const number = orderIdIn(lookups, id);
  if (!order) return t('Order {number}', { number });
  const fetched = fetchedInWords(order);
  if (fetched)
    return capitalised(
      t('{freight}, stranded in {truck}', { freight: fetched, truck: nameIn(lookups.suppliers, order.supplier) }),
    );
  const what = order.part === undefined ? (order.empties ? t(', empty,') : '') : t(' of {part}', { part: order.part });
  const [freight, supplier] = [
    describeFreight(lookups, order, quantity) + what,
    nameIn(lookups.suppliers, order.supplier),
  ];
  return order.direction === 'delivery'
    ? t('Order {number}: {freight} to {supplier}', { number, freight, supplier })
    : t('Order {number}: {freight} from {supplier}', { number, freight, supplier });
}
