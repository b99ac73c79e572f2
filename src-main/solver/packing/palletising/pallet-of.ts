import { builtPalletOf } from './bearing.ts';
import { dropped } from './gravity.ts';
import type { BuiltPallet } from './job.ts';
import { boxesOf, type Pattern } from './pattern.ts';
import type { Problem } from './problem.ts';

/** A pattern's pallet before its finishing touches. A box's `item` still indexes the problem's items. */
export function palletOf(pattern: Pattern, { items, job, minSupport }: Problem): BuiltPallet {
  const boxes = minSupport === 0 ? dropped(boxesOf(pattern)) : boxesOf(pattern);
  return builtPalletOf(boxes, items, pattern.deck.type, job.minSupport);
}
