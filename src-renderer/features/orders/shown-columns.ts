import type { Catalogue } from '../../../src-main/app/orders/order-book.ts';
import type { Order } from '../../../src-main/domain/scenario.ts';
import type { Column } from '../../../src-main/domain/tables/table.ts';

const FOR_ALL = ['readyAt', 'dueBy'];
const FOR_A_PLANT = ['part', 'pieces', 'gate', 'palletGroup', 'boxWeightKg', 'empties'];

/** A plant reads these columns first, so they stand ahead of the weights, which its parts fill in. */
const FIRST_AT_A_PLANT = [
  'weekdays',
  'id',
  'supplier',
  'direction',
  'part',
  'pieces',
  'quantity',
  'boxType',
  'palletType',
  'dueBy',
  'gate',
];

/** An office that has no parts sees the columns for parts only if an order fills them. */
export function shownColumns(columns: readonly Column[], orders: readonly Order[], { parts }: Catalogue): string[] {
  const isPlant = parts?.some(({ isArchived }) => !isArchived) ?? false;
  const offered = isPlant ? [...FOR_ALL, ...FOR_A_PLANT] : FOR_ALL;
  const isFilled = (key: string): boolean => orders.some((order) => order[key as keyof Order] !== undefined);
  const keys = columns.flatMap(({ key, occasional }) =>
    !occasional || offered.includes(key) || isFilled(key) ? key : [],
  );
  return isPlant ? [...new Set([...FIRST_AT_A_PLANT.filter((key) => keys.includes(key)), ...keys])] : keys;
}
