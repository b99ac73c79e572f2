/** The rules that the office's master data has no place for. A master data file that uses one is refused, not cut short. */
import type { Faults } from './faults.ts';
import { noteUses, usesOf } from './rule-fields.ts';

const isNotZero = (value: unknown): boolean => value !== 0;
const isNotFalse = (value: unknown): boolean => value !== false;

/** A scenario file keeps its own data, and so these rules too. The office's master data has no place for them. */
const RULES_OF_SCENARIO_FILES = [
  ...['includedKm', 'costPerTrip', 'costPerStop', 'costPerTollKm', 'overtime', 'oneWay'].map(
    (field) => `vehicleTypes.${field}`,
  ),
  'suppliers.deliveriesBy',
  'suppliers.pickupsBy',
];

export function noteRulesBeyondMasterData(file: unknown, faults: Faults): void {
  for (const rule of RULES_OF_SCENARIO_FILES) {
    const uses = usesOf(file, rule, (value) => isNotFalse(value) && isNotZero(value));
    noteUses(uses, 'only a scenario file can have this rule; remove the field to take the rest', faults);
  }
}
