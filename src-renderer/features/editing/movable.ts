import { costChange } from '../../../src-main/domain/money.ts';
import type { Violation } from '../../../src-main/domain/check/violation.ts';
import { describeChange, newlyBroken } from '../../../src-main/domain/edit-words.ts';
import type { Destination, PlanEdit, Standing } from '../../../src-main/domain/plan-edit.ts';

/** Identifies a stop or a shipment. If it names neither, it means a supplier's freight that is left behind. */
export interface Movable {
  supplier: string;
  from?: { route: number; stop: number };
  /** This is an index into the plan's shipments. */
  shipment?: number;
}

export function moving({ supplier, from, shipment }: Movable, to: Destination): PlanEdit {
  if (shipment !== undefined) return { kind: 'move-shipment', shipment, to };
  return from ? { kind: 'move-stop', ...from, to } : { kind: 'place-freight', supplier, to };
}

/** What would come of an edit. */
export interface Forecast {
  /** The change of cost is absent if the edit cannot be made. */
  costChange?: number;
  /** Says what the edit costs, or why it cannot be made. */
  words: string;
  broken: Violation[];
}

export function forecast(before: Standing, trial: Promise<Standing>): Promise<Forecast> {
  return trial.then(
    ({ totals, violations }) => ({
      costChange: costChange(before.totals.cost, totals.cost),
      words: describeChange(before.totals, totals),
      broken: newlyBroken(before.violations, violations),
    }),
    ({ message }: Error) => ({ words: message, broken: [] }),
  );
}
