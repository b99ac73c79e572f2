/** How a scenario departs from its data and, if it is a what-if, from its base. */
import { describeOverride } from '../../domain/override-words.ts';
import { isSameMatter, missingFrom, overdrawnTypes, typeTakenFrom, type Override } from '../../domain/overrides.ts';
import { formatNumber } from '../../domain/units.ts';
import { compareOrders, type OrderDifferences } from '../../store/orders.ts';
import { listOverrides, type StoredOverride } from '../../store/overrides.ts';
import type { Store } from '../../store/rows.ts';
import { getScenario } from '../../store/scenarios.ts';
import { dataOf, fleetOf } from './overriding.ts';

interface Change {
  id: number;
  sentence: string;
  note?: string;
  /** Whether the what-if inherited the change from its base. */
  isInherited?: boolean;
  /** Why the change no longer does what its sentence says, now that the data has changed. */
  caveat?: string;
}

export interface ScenarioChanges {
  overrides: Change[];
  base?: {
    name: string;
    /** The base's changes that the what-if does without. */
    lacking: Change[];
    /** This is absent while the what-if has the same orders as its base. */
    orders?: OrderDifferences;
  };
}

export const baseOverrides = (store: Store, baseId: number | undefined): StoredOverride[] =>
  baseId === undefined ? [] : listOverrides(store, baseId);

function describeAll(store: Store, scenarioId: number, stored: StoredOverride[]): Change[] {
  if (stored.length === 0) return [];
  const data = dataOf(store, scenarioId);
  const fleet = fleetOf(data);
  const overdrawn = overdrawnTypes(
    fleet,
    stored.map(({ override }) => override),
  );
  const caveatOf = (override: Override): string | undefined => {
    const missing = missingFrom({ ...data, vehicleTypes: fleet }, override);
    if (missing) return `No effect: ${missing.name} is gone`;
    const count = overdrawn.get(typeTakenFrom(fleet, override) ?? '');
    return count === undefined ? undefined : `The fleet has only ${formatNumber(count)}`;
  };
  return stored.map(({ id, override, baseOverrideId }) => ({
    id,
    sentence: describeOverride(override, data),
    note: override.note,
    isInherited: baseOverrideId !== undefined,
    caveat: caveatOf(override),
  }));
}

export function changesOf(store: Store, scenarioId: number): ScenarioChanges {
  const { baseId } = getScenario(store, scenarioId);
  const stored = listOverrides(store, scenarioId);
  const overrides = describeAll(store, scenarioId, stored);
  if (baseId === undefined) return { overrides };
  const lacking = baseOverrides(store, baseId).filter(
    ({ id, override }) => !stored.some((own) => own.baseOverrideId === id || isSameMatter(own.override, override)),
  );
  const { name } = getScenario(store, baseId);
  const orders = compareOrders(store, scenarioId, baseId);
  return { overrides, base: { name, lacking: describeAll(store, baseId, lacking), orders } };
}
