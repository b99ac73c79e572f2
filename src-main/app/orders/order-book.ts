/** What a day's orders and the standing orders have in common. */
import { z } from 'zod';
import { InputError } from '../../domain/input-error.ts';
import { ADDED_FIELDS } from '../../domain/orders/day-order.ts';
import { answersSchema } from '../../domain/orders/questions.ts';
import { checkConsistency } from '../../domain/reading/consistency.ts';
import { Faults } from '../../domain/reading/faults.ts';
import type { Order, Scenario } from '../../domain/scenario.ts';
import type { Known } from '../../domain/tables/table.ts';

export type Catalogue = Required<Pick<Known, 'suppliers' | 'boxTypes' | 'palletTypes'>> &
  Pick<Known, 'formerIds' | 'parts'>;

/** The things that orders may name, including archived ones. */
export const catalogueOf = ({ suppliers, boxTypes, palletTypes }: Catalogue): Catalogue => ({
  suppliers,
  boxTypes,
  palletTypes,
});

export const savingSchema = z.object({
  /** Names the undo step. */
  label: z.string().min(1),
  /** Orders that keep their place under a new id. */
  renames: z.array(z.object({ from: z.string(), to: z.string().min(1) })).default([]),
});

export const importingSchema = z.object({
  /** Whether the file has a Priority column. */
  hasPriorities: z.boolean().default(true),
  /** The other fields that the file has no column for. */
  lacking: z.array(z.enum(ADDED_FIELDS)).default([]),
  answers: answersSchema,
});

/** Refuses only the orders' own faults: a gap in the master data must not stop the morning's typing. */
export function checkOrders(orders: Order[], { suppliers, boxTypes, palletTypes }: Catalogue): void {
  const idsOf = (things: readonly { id: string }[]): { id: string }[] => things.map(({ id }) => ({ id }));
  const bare = {
    depot: { id: '' },
    suppliers: idsOf(suppliers),
    boxTypes: idsOf(boxTypes),
    palletTypes: idsOf(palletTypes),
    vehicleTypes: [],
    orders,
    travel: {},
  };
  const faults = new Faults(bare);
  checkConsistency(bare as unknown as Scenario, faults);
  faults.throwIfAny();
}

/** `listPresent` is called only if an order is renamed. */
export function checkRenames(renames: { from: string; to: string }[], listPresent: () => Order[]): void {
  const ids = new Set(renames.length > 0 ? listPresent().map(({ id }) => id) : []);
  for (const { from, to } of renames) {
    if (!ids.delete(from) || ids.has(to))
      throw new InputError(`Order ${from} is gone, or there is already an order ${to}.`);
    ids.add(to);
  }
}
