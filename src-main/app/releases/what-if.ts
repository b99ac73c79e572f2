import { dequal } from 'dequal';
import { describeOverride } from '../../domain/override-words.ts';
import type { RunRecord } from '../../domain/run-record.ts';
import { formatCount } from '../../domain/units.ts';
import { listOrders } from '../../store/orders.ts';
import { listOverrides } from '../../store/overrides.ts';
import type { Store } from '../../store/rows.ts';
import { getScenario } from '../../store/scenarios.ts';
import { dataOf } from '../days/overriding.ts';

/** How a plan's scenario departs from the day as it was ordered. */
export interface Departures {
  /** The name of the scenario that it is a what-if of, if it is one. */
  whatIfOf?: string;
  /** A sentence for each difference. */
  changes: string[];
}

function ownOrders(store: Store, scenarioId: number, baseId: number): string[] {
  const [own, base] = [scenarioId, baseId].map(
    (id) => new Map(listOrders(store, id).map((order) => [order.id, order])),
  );
  const differing = [...new Set([...own.keys(), ...base.keys()])].filter((id) => !dequal(own.get(id), base.get(id)));
  return differing.length > 0 ? [`It differs in ${formatCount(differing.length, 'order')}.`] : [];
}

/** Says how a run's scenario departs from the usual day. Gives undefined for a day's own scenario with no changes. */
export function departuresOf(store: Store, { scenarioId }: RunRecord): Departures | undefined {
  if (scenarioId === undefined) return undefined;
  const { baseId } = getScenario(store, scenarioId);
  const data = dataOf(store, scenarioId);
  // Accepted lateness is left out here, since it is reported from the plan with the minutes by which it is late.
  const overrides = listOverrides(store, scenarioId).filter(({ override }) => override.kind !== 'acceptLate');
  const changes = overrides.map(({ override }) => describeOverride(override, data));
  if (baseId === undefined) return changes.length > 0 ? { changes } : undefined;
  return { whatIfOf: getScenario(store, baseId).name, changes: [...changes, ...ownOrders(store, scenarioId, baseId)] };
}
