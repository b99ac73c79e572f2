/** A part, and how a number of its pieces becomes an order of boxes or of ready pallets. */
import { z } from 'zod';
import { clockText } from '../cells/cell.ts';
import { daysLater, MINUTES_PER_DAY, toMinutes } from '../clock.ts';
import { orderSchema, type Direction, type Order } from '../scenario.ts';

const text = z.string().min(1);

export const partSchema = z.object({
  /** The part number. */
  id: text,
  name: z.string().optional(),
  supplier: text,
  /** Its packaging is a box, or else a whole unit such as a mesh box, which travels as a ready pallet. */
  boxType: text.optional(),
  palletType: text.optional(),
  piecesPerBox: z.int().positive(),
  /** The weight of one full box or unit. */
  grossKg: z.number().nonnegative(),
  /** The height of a whole unit. If it is absent, its pallet type's greatest height is taken. */
  heightMm: z.int().positive().optional(),
  gate: text.optional(),
  /** Whether its boxes may share a pallet with those of other parts. */
  isSharing: z.boolean().default(true),
  readyAt: orderSchema.shape.readyAt,
  dueBy: orderSchema.shape.dueBy,
  isArchived: z.boolean().default(false),
});
export type Part = z.output<typeof partSchema>;

export type PalletHeights = readonly { id: string; maxHeightMm: number }[];

/** A box that is not full still takes a place. */
export const boxesFor = (pieces: number, piecesPerBox: number): number => Math.ceil(pieces / piecesPerBox);

/** How many more pieces the order's boxes would hold, since its pieces were rounded up to whole boxes. */
export const spareRoom = ({ pieces, piecesPerBox, quantity = 0 }: Order): number =>
  pieces === undefined || piecesPerBox === undefined ? 0 : Math.max(0, quantity * piecesPerBox - pieces);

/** The order with another number of boxes or units, and the pieces that those hold if that is known. */
export function withQuantity<Row extends Order>(order: Row, quantity: number): Row {
  const { piecesPerBox } = order;
  if (quantity === order.quantity || (piecesPerBox ?? order.pieces) === undefined) return { ...order, quantity };
  return { ...order, quantity, pieces: piecesPerBox && quantity * piecesPerBox };
}

/** The order's last so many boxes or units. Those before them count as full, so these include the short one. */
export function lastOf<Row extends Order>(order: Row, quantity: number): Row {
  const last = withQuantity(order, quantity);
  if (last.pieces === undefined || quantity >= (order.quantity ?? 0)) return last;
  return { ...last, pieces: Math.max(0, last.pieces - spareRoom(order)) };
}

/** What a part says of each of its orders, however it is packed. Its gate and times are for its way to the plant. */
export const detailsOf = ({ supplier, name, gate, readyAt, dueBy }: Part, direction: Direction): Partial<Order> => ({
  supplier,
  partName: name,
  ...(direction === 'pickup' && { gate, readyAt, dueBy }),
});

/** What it says of an order in its own packaging. The last box counts as full, which errs on the safe side. */
export function packingOf(part: Part, palletTypes: PalletHeights): Partial<Order> {
  const { boxType, palletType, piecesPerBox, grossKg } = part;
  const isBoxed = boxType !== undefined;
  return {
    boxType,
    palletType,
    piecesPerBox,
    boxWeightKg: isBoxed ? grossKg : undefined,
    palletGroup: isBoxed && !part.isSharing ? part.id : undefined,
    weightKg: isBoxed ? undefined : grossKg,
    heightMm: isBoxed ? undefined : (part.heightMm ?? palletTypes.find(({ id }) => id === palletType)?.maxHeightMm),
  };
}

/** Makes an order for so many pieces of a part, with all that the part says of them. */
export function orderOfPart(
  part: Part,
  pieces: number,
  direction: Direction,
  palletTypes: PalletHeights,
): Omit<Order, 'id'> {
  const { id, supplier, name: partName, piecesPerBox } = part;
  return {
    ...detailsOf(part, direction),
    ...packingOf(part, palletTypes),
    ...{ supplier, direction, priority: 0, part: id, partName, pieces, quantity: boxesFor(pieces, piecesPerBox) },
  };
}

export const isPackedAs = (order: Pick<Order, 'boxType' | 'palletType'>, part: Part): boolean =>
  order.boxType === part.boxType && order.palletType === part.palletType;

/** An order after its part has changed. What the order said for itself, such as another gate, stays. */
export function followingPart<Row extends Order>(order: Row, was: Part, part: Part, palletTypes: PalletHeights): Row {
  const isUsual = isPackedAs(order, was);
  const fieldsOf = (each: Part): Partial<Order> => ({
    ...detailsOf(each, order.direction),
    ...(isUsual && packingOf(each, palletTypes)),
  });
  const [before, after] = [fieldsOf(was), fieldsOf(part)];
  const taken = (Object.keys(after) as (keyof Order)[]).filter((field) => order[field] === before[field]);
  const followed = { ...order, ...Object.fromEntries(taken.map((field) => [field, after[field]])) };
  // An order that is needed on a later day has the part's time on that day.
  const days = daysLater(order.dueBy, before.dueBy);
  if (days !== undefined && days > 0)
    followed.dueBy = part.dueBy === undefined ? undefined : clockText(toMinutes(part.dueBy) + days * MINUTES_PER_DAY);
  if (!isUsual) return followed;
  const repacked = isPackedAs(order, part) ? followed : { ...followed, ...packingOf(part, palletTypes) };
  const { pieces } = order;
  const { piecesPerBox } = part;
  return pieces === undefined ? repacked : { ...repacked, piecesPerBox, quantity: boxesFor(pieces, piecesPerBox) };
}
