import type { RateBook } from '../../domain/carriers/rate-book.ts';
import type { MasterData } from '../../domain/company.ts';
import { dockNumbersOf } from '../../domain/dock-slots.ts';
import { InputError } from '../../domain/input-error.ts';
import { missingFrom, overdrawnTypes, typeTakenFrom, type Override } from '../../domain/overrides.ts';
import type { VehicleType } from '../../domain/scenario.ts';
import { formatNumber } from '../../domain/units.ts';
import { listCarriers, listRateCards } from '../../store/carriers.ts';
import { readMasterData } from '../../store/master-data.ts';
import { addOverride, listOverrides } from '../../store/overrides.ts';
import type { Store } from '../../store/rows.ts';
import { findOwnData, getScenario, type OwnData } from '../../store/scenarios.ts';

/** What a scenario's orders and overrides may name: its own data, or else the company's. */
export function dataOf(
  store: Store,
  scenarioId: number,
): OwnData | (MasterData & Pick<RateBook, 'carriers' | 'rateCards'>) {
  getScenario(store, scenarioId);
  return (
    findOwnData(store, scenarioId) ?? {
      ...readMasterData(store),
      carriers: listCarriers(store),
      rateCards: listRateCards(store),
    }
  );
}

/** An archived type has no vehicles to add to or take from. */
export const fleetOf = ({ vehicleTypes }: OwnData | MasterData): VehicleType[] =>
  vehicleTypes.filter((type) => !('isArchived' in type && type.isArchived));

/**
 * Call this inside a change. It refuses an override that names something unknown, or takes away vehicles that are not
 * there.
 */
export function overrideScenario(store: Store, scenarioId: number, override: Override): void {
  const data = dataOf(store, scenarioId);
  const fleet = fleetOf(data);
  const missing = missingFrom({ ...data, vehicleTypes: fleet }, override);
  if (missing) throw new InputError([{ place: `override.${missing.field}`, cause: `“${missing.name}” is unknown.` }]);
  if (override.kind === 'dockClosed' && !dockNumbersOf(data.depot).includes(override.dock))
    throw new InputError([{ place: 'override.dock', cause: `The plant has no dock ${override.dock}.` }]);
  addOverride(store, scenarioId, override);

  const overrides = listOverrides(store, scenarioId).map((stored) => stored.override);
  const count = overdrawnTypes(fleet, overrides).get(typeTakenFrom(fleet, override) ?? '');
  if (count === undefined) return;
  const place = override.kind === 'vehicleOff' ? 'override.vehicle' : 'override.change';
  const cause = `The fleet has only ${formatNumber(count)} of this type, and more than that would be off the road.`;
  throw new InputError([{ place, cause }]);
}
