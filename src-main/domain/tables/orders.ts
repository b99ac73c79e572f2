import { quoted } from '../cells/cell.ts';
import { groupBy } from '../collections.ts';
import { limits } from '../limits.ts';
import type { OrderLine } from '../orders/day-order.ts';
import { giveIds } from '../orders/order-ids.ts';
import type { StandingOrder } from '../orders/standing-orders.ts';
import { freightOf, orderSchema, type Order } from '../scenario.ts';
import { formatKg, formatNumber } from '../units.ts';
import { callOffColumns, dateColumn, orderColumns } from './order-columns.ts';
import { impliedByPart, withNeedDate, withPart } from './part-rows.ts';
import { WORDS } from './shared-columns.ts';
import { build, flatten, type Known, type RowReport, type Table, type Values } from './table.ts';

/** A box's weight comes from its type. A list that states one too is checked against it, for each box or for all. */
function checkBoxWeight(
  { boxType, boxWeightKg, quantity = 0, weightKg }: Order,
  report: RowReport,
  known: Known,
): void {
  const each = weightKg ? (boxWeightKg ?? known.boxTypes?.find(({ id }) => id === boxType)?.weightKg) : undefined;
  if (!weightKg || each === undefined) return;
  if ([each, each * quantity].some((kg) => Math.abs(kg - weightKg) <= 0.01 * kg)) return;
  report.warn(
    'weightKg',
    `${formatKg(weightKg)} is not used: boxes weigh what their type says, ${formatKg(each)} each`,
  );
}

/** Keeps the fields of the row's kind of freight: boxes, ready pallets or loose. */
/** More boxes or pallets than this in one order are more likely a slip than freight. */
const MOST_USUAL_QUANTITY = 10_000;

function orderOf(row: Values, report: RowReport, known: Known): Order | undefined {
  const amountKey = row.quantity === undefined ? 'pieces' : 'quantity';
  const values = withPart(row, report, known);
  if (!values) return undefined;
  if (Number(values.quantity) > MOST_USUAL_QUANTITY)
    report.warn(amountKey, `${formatNumber(Number(values.quantity))} boxes or pallets are unusually many`);
  if (values.empties === 'no') delete values.empties;
  const open = ['supplier', 'direction'].filter((key) => values[key] === undefined);
  for (const key of open) report.fault(key, 'is empty');
  if (open.length > 0) return undefined;
  // A row without an id gets one from `giveIds`.
  const order = build(orderSchema, { id: '?', ...values }, report);
  if (!order) return undefined;
  if (values.id === undefined) order.id = '';
  const { quantity, heightMm, weightKg, boxWeightKg, palletGroup, ...common } = order;
  const need = (freight: string, ...keys: (keyof Order)[]): void => {
    for (const key of keys) if (order[key] === undefined) report.fault(key, `is empty, but ${freight} need it`);
  };
  if (order.boxType !== undefined) {
    if (order.palletType !== undefined) report.fault('palletType', 'a row has a box type or a pallet type, not both');
    if (heightMm !== undefined) report.warn('heightMm', 'is not used: boxes are as high as their type says');
    need('boxes', 'quantity');
    checkBoxWeight(order, report, known);
    return { ...common, quantity, ...flatten({ boxWeightKg, palletGroup }) };
  }
  for (const key of ['boxWeightKg', 'palletGroup'] as const)
    if (order[key] !== undefined) report.warn(key, 'is not used: only boxes have it');
  if (order.palletType !== undefined) {
    need('ready pallets', 'quantity', 'heightMm', 'weightKg');
    return { ...common, quantity, heightMm, weightKg };
  }
  if (heightMm !== undefined) report.fault('palletType', 'is empty, but the row has a height, as ready pallets do');
  else if (weightKg === undefined)
    report.fault('boxType', 'is empty: give a box type, a pallet type, or only a weight for loose freight');
  else if (quantity !== undefined && (quantity !== 1 || report.isTyped))
    report.fault('quantity', 'needs a box type or a pallet type; loose freight has only its whole weight');
  return { ...common, weightKg };
}

/** Only the rows without an id get one. In a grid a repeated id is a slip, and is refused. */
function nameTypedRows(orders: Order[]): void {
  giveIds(
    orders.filter(({ id }) => id === ''),
    orders.map(({ id }) => id),
  );
}

function warnOfArchived(orders: Order[], reportOf: (index: number) => RowReport, known: Known): void {
  const tables = { supplier: known.suppliers, boxType: known.boxTypes, palletType: known.palletTypes };
  for (const field of ['supplier', 'boxType', 'palletType'] as const) {
    const archived = new Set(
      tables[field]?.flatMap((thing) => ('isArchived' in thing && thing.isArchived ? thing.id : [])),
    );
    for (const [index, { [field]: id = '' }] of orders.entries())
      if (archived.has(id)) reportOf(index).warn(field, `${quoted(id)} is archived`);
  }
}

function checkFreightLimits(orders: Order[], reportOf: (index: number) => RowReport): void {
  const counts = { boxes: 0, pallets: 0 };
  for (const [index, { kind, quantity }] of orders.map(freightOf).entries()) {
    if (kind === 'loose' || (counts[kind] += quantity) <= limits[kind]) continue;
    reportOf(index).fault('quantity', `takes the day past the limit of ${formatNumber(limits[kind])} ${kind}`);
    return;
  }
}

/** The limits on freight hold for each day by itself. */
function checkDays(lines: OrderLine[], reportOf: (index: number) => RowReport): void {
  const days = groupBy(lines.keys(), (index) => lines[index].date);
  if (days.size > 1)
    for (const index of days.get(undefined) ?? [])
      reportOf(index).fault('date', 'is empty, but other rows have a date');
  const beyond = [...days.values()].at(limits.daysOfList);
  if (beyond) reportOf(beyond[0]).fault('date', `takes the list past the limit of ${limits.daysOfList} days`);
  for (const indexes of days.values()) {
    checkFreightLimits(
      indexes.map((index) => lines[index]),
      (at) => reportOf(indexes[at]),
    );
  }
}

/** A file's rows keep the order numbers that they have. They get their ids when they join a day. */
export const ordersTable: Table<OrderLine> = {
  title: 'Orders',
  noun: 'order',
  aliases: 'order list, auftrage, bestellungen, encomendas, pedidos, commandes',
  columns: [...orderColumns, dateColumn, ...callOffColumns],
  identity: ['id'],
  hasLines: true,
  implied: impliedByPart,
  recordOf(row, report, known) {
    const order = orderOf(row, report, known);
    return order && withNeedDate(order, row, report);
  },
  valuesOf: ({ priority, ...order }) => flatten({ ...order, priority: priority || undefined }),
  finish(orders, reportOf, known) {
    nameTypedRows(orders);
    warnOfArchived(orders, reportOf, known);
    checkFreightLimits(orders, reportOf);
  },
  finishFile(lines, reportOf, known) {
    warnOfArchived(lines, reportOf, known);
    checkDays(lines, reportOf);
  },
};

export const standingOrdersTable: Table<StandingOrder> = {
  title: 'Standing orders',
  noun: 'standing order',
  aliases: 'dauerauftrage, encomendas fixas, pedidos fijos, commandes permanentes',
  columns: [
    { key: 'weekdays', header: 'Weekdays', aliases: WORDS.weekdays, type: { kind: 'weekdays' }, required: true },
    ...orderColumns,
  ],
  identity: ['id'],
  recordOf(values, report, known) {
    const order = orderOf(values, report, known);
    return order && { ...order, weekdays: values.weekdays as number[] };
  },
  valuesOf: ordersTable.valuesOf,
  implied: impliedByPart,
  hasLines: true,
  finish(orders, reportOf, known) {
    nameTypedRows(orders);
    warnOfArchived(orders, reportOf, known);
  },
  finishFile: warnOfArchived,
};
