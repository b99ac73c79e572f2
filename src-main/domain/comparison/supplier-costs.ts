/** What each supplier costs in two plans, and how its freight travels in each. */
import { costBySupplier } from '../carriers/plan-costs.ts';
import { groupBy, sortedBy } from '../collections.ts';
import { lookupsOf, nameIn } from '../lookups.ts';
import { costChange } from '../money.ts';
import type { PlannedDay } from './plan-changes.ts';

export interface SupplierSide {
  name: string;
  /** The names of the vehicles and carriers that serve the supplier. */
  by: string;
  cost: number;
}

export interface SupplierCost {
  name: string;
  /** Absent where that plan carries nothing of theirs. */
  before?: SupplierSide;
  after?: SupplierSide;
  change: number;
}

function sidesOf({ input, plan }: PlannedDay): Map<string, SupplierSide> {
  const lookups = lookupsOf(input, plan);
  const calls = groupBy(
    [
      ...plan.routes.flatMap(({ stops, vehicle }) => stops.map(({ supplier }) => ({ supplier, by: vehicle }))),
      ...(plan.shipments ?? []).map(({ supplier, carrier }) => ({ supplier, by: nameIn(lookups.carriers, carrier) })),
    ],
    ({ supplier }) => supplier,
  );
  return new Map(
    [...costBySupplier(lookups, plan)].map(([id, cost]) => {
      const by = [...new Set(calls.get(id)?.map((call) => call.by))].join(', ');
      return [id, { name: nameIn(lookups.suppliers, id), by, cost }];
    }),
  );
}

/** The largest change comes first. The changes add up to the change in the plan's cost. */
export function supplierCosts(earlier: PlannedDay, later: PlannedDay): SupplierCost[] {
  const [was, is] = [sidesOf(earlier), sidesOf(later)];
  const costs = [...new Map([...was, ...is])].map(([id, { name }]) => {
    const [before, after] = [was.get(id), is.get(id)];
    return { name, before, after, change: costChange(before?.cost ?? 0, after?.cost ?? 0) };
  });
  return sortedBy(costs, ({ change }) => -Math.abs(change));
}
