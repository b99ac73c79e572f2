/** What makes the sample company a plant: the parts that its day's orders name, and rules and stock for their empties. */
import { partSchema, type Part } from '../../domain/parts/part.ts';
import { addDays } from '../../domain/period.ts';
import type { Order, Scenario } from '../../domain/scenario.ts';
import { saveEmptiesEntries, saveEmptiesRules } from '../../store/empties.ts';
import { startWithList } from '../../store/orders.ts';
import { writeParts } from '../../store/parts.ts';
import type { Store } from '../../store/rows.ts';
import { today } from '../days/open-day.ts';
import { followEmpties } from '../empties/follow.ts';

/** The opening stock was counted this many days ago, which is before the first day of the sample's history. */
const COUNTED_DAYS_AGO = 35;

/** Each supplier began with the boxes for this many days. */
const DAYS_OF_STOCK = 3;

const partOf = ({ part: id, partName: name, boxWeightKg, weightKg, ...order }: Order): Part =>
  partSchema.parse({ ...order, id, name, grossKg: boxWeightKg ?? weightKg });

/**
 * The file holds the day as it is planned, with empties and pallet groups. Here those come from a rule and from the
 * gates.
 */
export function addSamplePlant(store: Store, scenarioId: number, { orders }: Scenario): void {
  const called = orders.filter(({ part }) => part !== undefined);
  writeParts(store, called.map(partOf));
  const flat = new Set(called.flatMap(({ palletType }) => palletType ?? []));
  saveEmptiesRules(store, [
    { rule: 'one for one' },
    ...[...flat].map((packaging) => ({ packaging, rule: 'none' as const })),
  ]);
  const date = addDays(today(), -COUNTED_DAYS_AGO);
  saveEmptiesEntries(
    store,
    called.flatMap(({ supplier, boxType: packaging, quantity = 0 }) =>
      packaging
        ? [{ date, supplier, packaging, kind: 'opening stock' as const, quantity: DAYS_OF_STOCK * quantity }]
        : [],
    ),
  );
  const listed = orders.flatMap(({ palletGroup, ...order }) => (order.empties ? [] : order));
  startWithList(store, scenarioId, 'Sample orders', listed);
  followEmpties(store, [scenarioId]);
}
