/** What a row of orders means where it names a part: the part fills in what the row leaves open. */
import { clockText, quoted } from '../cells/cell.ts';
import { lookUp } from '../cells/words.ts';
import { MINUTES_PER_DAY, toMinutes } from '../clock.ts';
import { groupBy } from '../collections.ts';
import { didYouMean } from '../nearest-name.ts';
import type { OrderLine } from '../orders/day-order.ts';
import { boxesFor, detailsOf, isPackedAs, packingOf, withQuantity, type Part } from '../parts/part.ts';
import { daysBetween } from '../period.ts';
import type { Direction, Order } from '../scenario.ts';
import { formatKg, formatNumber } from '../units.ts';
import type { Known, RowReport, Values } from './table.ts';

const UNITS = {
  pieces:
    'piece, pc, pcs, pce, ea, each, st, stk, stck, stuck, un, und, unid, ud, uds, pz, pza, pca, ks, szt, h87, c62',
  boxes: 'box, bx, klt, glt, beh, behalter, kar, karton, ct, ctn, pal, pallet, palette, cx, caixa, caja, bac',
};

const NO_PARTS: readonly Part[] = [];
const indexes = new WeakMap<readonly Part[], Map<string, Part[]>>();

const unpadded = (id: string): string => id.replace(/^0+(?=\d+$)/, '');

/** An ERP may pad a number with zeros in one export and not in another. */
function findPart(parts: readonly Part[], id: string): Part | undefined {
  const index = indexes.get(parts) ?? groupBy(parts, (part) => unpadded(part.id));
  indexes.set(parts, index);
  const alike = index.get(unpadded(id)) ?? [];
  return alike.length === 1 ? alike[0] : alike.find((part) => part.id === id);
}

function fillIn(values: Values, defaults: Partial<Order>): void {
  for (const [field, value] of Object.entries(defaults)) if (value !== undefined) values[field] ??= value;
}

/** In a row with a part and no packaging, the file's one amount counts pieces, unless its unit says boxes. */
function settleAmount(values: Values, isPackedByRow: boolean, report: RowReport): void {
  const unit = values.unit === undefined ? undefined : lookUp(UNITS, String(values.unit));
  if (values.unit !== undefined && !unit) {
    const cure = "leave this column out if the part's pieces per box count in that unit";
    return report.fault('unit', `${quoted(String(values.unit))} is neither pieces nor boxes; ${cure}`);
  }
  const { pieces, quantity } = values;
  if (pieces !== undefined && quantity !== undefined) return;
  const counts = unit ?? (pieces !== undefined || !(isPackedByRow || report.isTyped) ? 'pieces' : 'boxes');
  delete values.pieces;
  delete values.quantity;
  if ((pieces ?? quantity) !== undefined) values[counts === 'pieces' ? 'pieces' : 'quantity'] = pieces ?? quantity;
}

/** An export may state the weight of one box or of the whole line. The part's counts, and a stray one is pointed out. */
function dropStatedWeight(values: Values, { grossKg }: Part, report: RowReport): void {
  const [stated, boxes] = [values.weightKg as number | undefined, Number(values.quantity)];
  delete values.weightKg;
  if (!stated || (stated >= 0.99 * grossKg * Math.max(0, boxes - 1) && stated <= 1.01 * grossKg * boxes)) return;
  if (Math.abs(stated - grossKg) <= 0.01 * grossKg) return;
  report.warn('weightKg', `${formatKg(stated)} is not used: the part says ${formatKg(grossKg)} for each box or unit`);
}

function pack(values: Values, part: Part, report: RowReport, known: Known): void {
  const { pieces, quantity } = values as Partial<Order>;
  const boxes = pieces === undefined ? (quantity as number) : boxesFor(pieces, part.piecesPerBox);
  if (quantity !== undefined && quantity !== boxes)
    report.warn('quantity', `${formatNumber(quantity)} is not used: the pieces fill ${formatNumber(boxes)}`);
  values.quantity = boxes;
  values.pieces ??= boxes * part.piecesPerBox;
  values.piecesPerBox = part.piecesPerBox;
  if (values.palletType === undefined) dropStatedWeight(values, part, report);
  fillIn(values, packingOf(part, known.palletTypes ?? []));
}

/**
 * Undefined if the row lacks its amount, or needs a part that is unknown. A row that spells its freight out needs none, and its part number
 * is then only printed.
 */
export function withPart(row: Values, report: RowReport, known: Known): Values | undefined {
  const values = { ...row };
  const parts = known.parts ?? NO_PARTS;
  const number = values.part as string | undefined;
  const part = number === undefined ? undefined : findPart(parts, number);
  const isPackedByRow = values.boxType !== undefined || values.palletType !== undefined;
  if (!part) {
    const isLoose = values.weightKg !== undefined && (values.pieces ?? values.quantity ?? 1) === 1;
    // A scenario from a file has no parts, and its loose freight may still name one.
    if (!known.parts && number !== undefined && !isPackedByRow && values.weightKg !== undefined) return values;
    if (number !== undefined && !isPackedByRow && !(isLoose && values.direction !== undefined)) {
      const hint = report.isTyped
        ? didYouMean(
            number,
            parts.map(({ id }) => id),
          )
        : '';
      report.fault('part', `there is no part ${quoted(number)}${hint}`);
      report.lacks?.({ id: number, supplier: values.supplier as string | undefined });
      return undefined;
    }
    // Without a part, a column "Pieces" counts the boxes or pallets themselves.
    if (values.quantity === undefined && values.pieces !== undefined) {
      values.quantity = values.pieces;
      delete values.pieces;
    }
    return values;
  }
  if (part.isArchived) report.warn('part', `${quoted(part.id)} is archived`);
  if (values.supplier !== undefined && values.supplier !== part.supplier)
    report.warn('supplier', `is taken, though the part comes from ${quoted(part.supplier)}`);
  values.part = part.id;
  values.direction ??= 'pickup';
  fillIn(values, detailsOf(part, values.direction as Direction));
  settleAmount(values, isPackedByRow, report);
  if (values.pieces === undefined && values.quantity === undefined) {
    report.fault('pieces', 'is empty, but a part needs it');
    return undefined;
  }
  if (!isPackedByRow || isPackedAs(values, part)) pack(values, part, report, known);
  else delete values.piecesPerBox;
  return values;
}

/** A time that is needed on a later day than the collection passes 24:00, whether the row or its part gave it. */
export function withNeedDate(order: Order, row: Values, report: RowReport): OrderLine {
  const { dueDate, date = dueDate } = row as Record<string, string | undefined>;
  if (date === undefined) return order;
  const days = daysBetween(date, dueDate ?? date);
  if (days < 0) report.warn('dueDate', 'is before the day on which it is collected');
  const { dueBy, ...untimed } = order;
  if (days <= 0 || dueBy === undefined) return { ...order, date };
  // No day's plan reaches further than that, so the time cannot bind.
  if (days > 2) return { ...untimed, date };
  return { ...order, date, dueBy: clockText(toMinutes(dueBy) + days * MINUTES_PER_DAY) };
}

const FROM_THE_PART = [
  ...['supplier', 'partName', 'gate', 'readyAt', 'dueBy', 'quantity', 'piecesPerBox'],
  ...['boxType', 'palletType', 'boxWeightKg', 'palletGroup', 'weightKg', 'heightMm'],
];

/** In the grid, pieces and boxes follow each other, and another part brings its own packaging, gate and times. */
export function impliedByPart(order: Order, changes: Values): Values {
  const isChanged = (field: keyof Order): boolean => field in changes && changes[field] !== order[field];
  if (isChanged('part') && changes.part === undefined)
    return { partName: undefined, pieces: undefined, piecesPerBox: undefined };
  if (isChanged('part')) {
    const stale = FROM_THE_PART.filter(
      (field) => !(field in changes) && (field !== 'quantity' || order.pieces !== undefined),
    );
    return Object.fromEntries(stale.map((field) => [field, undefined]));
  }
  const { pieces, quantity } = changes as Partial<Order>;
  if (order.piecesPerBox === undefined) return {};
  if (isChanged('pieces') && pieces !== undefined) return { quantity: boxesFor(pieces, order.piecesPerBox) };
  return isChanged('quantity') && quantity !== undefined ? { pieces: withQuantity(order, quantity).pieces } : {};
}
