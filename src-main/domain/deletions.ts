/** What a workstation has deleted, so that a merge neither brings it back nor leaves it at the other desk. */
import { z } from 'zod';

const id = z.string().min(1);

export const deletionSchema = z.object({
  kind: z.enum(['report', 'time', 'invoice', 'booking']),
  /** The day, or the month of an invoice. */
  date: id,
  /** The id of a report, the trip and field of an actual time, the number of an invoice, or the kind of a booking of empties. */
  name: id,
  carrier: id.optional(),
  vehicle: id.optional(),
  supplier: id.optional(),
  boxType: id.optional(),
  palletType: id.optional(),
  /** The time, the invoice's sum or the booking's quantity, which tells what was deleted from another thing of that name. */
  amount: z.number().optional(),
  /**
   * Counts each deletion and each entering anew, so it is odd while the thing is deleted. The higher turn is the later
   * one, whatever the workstations' clocks say.
   */
  turn: z.int().positive(),
});

export type Deletion = z.output<typeof deletionSchema>;
export type Deletable = Omit<Deletion, 'turn'>;

export const isDeleted = ({ turn }: Deletion): boolean => turn % 2 === 1;

export const deletionKey = ({ kind, date, name, carrier, vehicle, supplier, boxType, palletType }: Deletable): string =>
  JSON.stringify([kind, date, name, carrier, vehicle, supplier, boxType, palletType]);
