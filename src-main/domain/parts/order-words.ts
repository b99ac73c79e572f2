/** How screens and sheets name an order and its part. */
import { t } from '../language/messages.ts';
import type { Order } from '../scenario.ts';
import { formatCount, formatNumber } from '../units.ts';
import { fetchedInWords, orderIdInWords } from '../wording.ts';
import { spareRoom } from './part.ts';

export const numberOf = (order: Order): string => order.orderNumber ?? orderIdInWords(order);

/** "order 4711", within a sentence. */
export const orderInWords = (order: Order): string =>
  fetchedInWords(order) ?? t('order {number}', { number: numberOf(order) });

export const formatPieces = (pieces: number): string => t('{n} pcs', { n: pieces });

/** "A2000.588.00 Bracket", or "Empties". Undefined for other freight. */
export function partOf({ part, partName, empties }: Order): string | undefined {
  if (part !== undefined) return partName ? `${part} ${partName}` : part;
  return empties && (empties === 'folded' ? t('Empties, folded') : t('Empties'));
}

/** "A2000.588.00 Bracket, 600 pcs". */
export function partLine(order: Order): string | undefined {
  const part = partOf(order);
  return part && order.pieces !== undefined ? `${part}, ${formatPieces(order.pieces)}` : part;
}

/** "2,450 pcs at 100 a box are rounded up to 25 boxes; the last holds 50". Undefined where they come out even. */
export function describeRounding(order: Order): string | undefined {
  const { pieces = 0, piecesPerBox = 0, quantity = 0, boxType } = order;
  const room = spareRoom(order);
  if (room === 0 || room >= piecesPerBox) return undefined;
  const [one, many] = boxType === undefined ? ['unit', 'units'] : ['box', 'boxes'];
  const rounded = `rounded up to ${formatCount(quantity, one, many)}`;
  return `${formatPieces(pieces)} at ${formatNumber(piecesPerBox)} a ${one}, ${rounded}; the last holds ${formatNumber(piecesPerBox - room)}`;
}
