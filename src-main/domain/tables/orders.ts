import { quoted } from '../cells/cell.ts';
import { DIRECTIONS } from '../cells/words.ts';
import { groupBy } from '../collections.ts';
import { limits } from '../limits.ts';
import type { OrderLine } from '../orders/day-order.ts';
import { giveIds } from '../orders/order-ids.ts';
import type { StandingOrder } from '../orders/standing-orders.ts';
import { freightOf, orderSchema, type Order } from '../scenario.ts';
import { LEAST_MM } from '../slips.ts';
import { formatKg, formatNumber } from '../units.ts';
import { kilograms, millimetres, WORDS } from './shared-columns.ts';
import { build, flatten, type Column, type Known, type RowReport, type Table, type Values } from './table.ts';

const columns: Column[] = [
  {
    key: 'id',
    header: 'Order',
    hint: 'its number, which several lines of a file may share; left empty, one is made up',
    aliases:
      'order id, order no, order number, id, reference, ref, auftrag, auftragsnummer, auftrags nr, bestellung, bestellnummer, encomenda, pedido, no pedido, commande, no commande',
    type: { kind: 'text' },
  },
  {
    key: 'supplier',
    header: 'Supplier',
    aliases: `${WORDS.supplier}, supplier name`,
    type: { kind: 'reference', of: 'supplier' },
    required: true,
  },
  {
    key: 'direction',
    header: 'Direction',
    aliases: 'delivery or pickup, delivery/pickup, richtung, sentido, direcao, operacao, operacion, sens',
    type: { kind: 'choice', words: DIRECTIONS },
    required: true,
  },
  { key: 'boxType', header: 'Box type', aliases: WORDS.boxType, type: { kind: 'reference', of: 'box type' } },
  {
    key: 'quantity',
    header: 'Quantity',
    aliases: 'qty, count, pieces, pcs, menge, anzahl, stuck, quantidade, qtd, qtde, cantidad, quantite, qte',
    type: { kind: 'number', unit: 'count', whole: true, usual: [0, 10_000] },
    addsUp: true,
  },
  {
    key: 'weightKg',
    header: 'Weight kg',
    hint: 'of each ready pallet, or of all loose freight; empty for boxes',
    aliases: WORDS.weight,
    type: kilograms(0, 40_000),
    addsUp: true,
  },
  {
    key: 'palletType',
    header: 'Pallet type',
    aliases: WORDS.palletType,
    type: { kind: 'reference', of: 'pallet type' },
  },
  {
    key: 'heightMm',
    header: 'Height mm',
    hint: 'of each ready pallet, deck included',
    aliases: `${WORDS.height}, pallet height`,
    type: millimetres(LEAST_MM.loadedPallet, 3000),
  },
  {
    key: 'priority',
    header: 'Priority',
    hint: 'a higher one is served first when not everything fits',
    aliases: 'prio, prioritat, prioridade, prioridad, priorite',
    type: { kind: 'number', sign: 'any' },
  },
];

/** A box's weight comes from its type. A list that states one too is checked against it, for each box or for all. */
function checkBoxWeight({ boxType, quantity = 0, weightKg }: Order, report: RowReport, known: Known): void {
  const each = weightKg ? known.boxTypes?.find(({ id }) => id === boxType)?.weightKg : undefined;
  if (!weightKg || each === undefined) return;
  if ([each, each * quantity].some((kg) => Math.abs(kg - weightKg) <= 0.01 * kg)) return;
  report.warn(
    'weightKg',
    `${formatKg(weightKg)} is not used: boxes weigh what their type says, ${formatKg(each)} each`,
  );
}

/** Keeps the fields of the row's kind of freight: boxes, ready pallets or loose. */
function orderOf(values: Values, report: RowReport, known: Known): Order | undefined {
  // A row without an id gets one from `giveIds`.
  const order = build(orderSchema, { id: '?', ...values }, report);
  if (!order) return undefined;
  if (values.id === undefined) order.id = '';
  const { quantity, heightMm, weightKg, ...common } = order;
  const need = (freight: string, ...keys: (keyof Order)[]): void => {
    for (const key of keys) if (order[key] === undefined) report.fault(key, `is empty, but ${freight} need it`);
  };
  if (order.boxType !== undefined) {
    if (order.palletType !== undefined) report.fault('palletType', 'a row has a box type or a pallet type, not both');
    if (heightMm !== undefined) report.warn('heightMm', 'is not used: boxes are as high as their type says');
    need('boxes', 'quantity');
    checkBoxWeight(order, report, known);
    return { ...common, quantity };
  }
  if (order.palletType !== undefined) {
    need('ready pallets', 'quantity', 'heightMm', 'weightKg');
    return order;
  }
  if (heightMm !== undefined) report.fault('palletType', 'is empty, but the row has a height, as ready pallets do');
  else if (weightKg === undefined)
    report.fault('boxType', 'is empty: give a box type, a pallet type, or only a weight for loose freight');
  else if (quantity !== undefined && (quantity !== 1 || report.isTyped))
    report.fault('quantity', 'needs a box type or a pallet type; loose freight has only its whole weight');
  return { ...common, weightKg };
}

const dateColumn: Column = {
  key: 'date',
  header: 'Date',
  hint: 'the day on which it is driven',
  aliases:
    'pickup date, collection date, delivery date, datum, abholdatum, lieferdatum, abholtermin, liefertermin, data, data de recolha, data de entrega, fecha, fecha de recogida, fecha de entrega, date de livraison',
  type: { kind: 'date' },
  occasional: true,
};

/** In a grid a repeated id is a slip, which is refused, so only the rows without one are named. */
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
  columns: [...columns, dateColumn],
  identity: ['id'],
  hasLines: true,
  recordOf(values, report, known) {
    const order = orderOf(values, report, known);
    return order && values.date ? { ...order, date: values.date as string } : order;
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
    ...columns,
  ],
  identity: ['id'],
  recordOf(values, report, known) {
    const order = orderOf(values, report, known);
    return order && { ...order, weekdays: values.weekdays as number[] };
  },
  valuesOf: ordersTable.valuesOf,
  hasLines: true,
  finish(orders, reportOf, known) {
    nameTypedRows(orders);
    warnOfArchived(orders, reportOf, known);
  },
  finishFile: warnOfArchived,
};
