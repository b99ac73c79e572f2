/**
 * The rules that version 1 of the scenario file defines and Milkrun does not obey. A plan that ignored one could not be
 * driven as printed, so a scenario that uses one is refused. To implement a rule, move it from here to the schema.
 */
import { type Faults, valueAt } from './faults.ts';
import { noteUses, usesOf } from './rule-fields.ts';
import { listOf } from './shape.ts';

interface UnsupportedRule {
  /** What the field asks for, to follow "does not support". */
  subject: string;
  /** Absent: every value has an effect. */
  hasEffect?(value: unknown, file: unknown): boolean;
}

const isNotZero = (value: unknown): boolean => value !== 0;
const isNotFalse = (value: unknown): boolean => value !== false;
const isNotEmpty = (value: unknown): boolean => !Array.isArray(value) || value.length > 0;
const hasTolls = (_value: unknown, file: unknown): boolean =>
  usesOf(file, 'travel.tollKm', isNotEmpty).length > 0 &&
  usesOf(file, 'vehicleTypes.costPerTollKm', isNotZero).length > 0;

export const UNSUPPORTED_RULES: Record<string, UnsupportedRule> = {
  'travel.tollKm': { subject: 'tolls', hasEffect: hasTolls },
  'vehicleTypes.costPerTollKm': {
    subject: 'tolls',
    hasEffect: (rate, file) => isNotZero(rate) && hasTolls(rate, file),
  },
  'vehicleTypes.includedKm': { subject: 'free kilometres', hasEffect: isNotZero },
  'vehicleTypes.costPerTrip': { subject: 'a cost for each trip', hasEffect: isNotZero },
  'vehicleTypes.costPerStop': { subject: 'a cost for each stop', hasEffect: isNotZero },
  'vehicleTypes.overtime': { subject: 'overtime pay', hasEffect: (pay) => isNotZero(valueAt(pay, ['costPerHour'])) },
  'vehicleTypes.oneWay': { subject: 'one-way hire', hasEffect: isNotFalse },
  carriers: { subject: 'carriers', hasEffect: isNotEmpty },
  regularRoutes: { subject: 'regular routes', hasEffect: isNotEmpty },
  'rules.changeCost': {
    subject: 'a cost for changes to regular routes',
    hasEffect: (cost, file) => isNotZero(cost) && listOf(valueAt(file, ['regularRoutes'])).length > 0,
  },
};

export function noteUnsupportedRules(file: unknown, faults: Faults): void {
  for (const [rule, { subject, hasEffect }] of Object.entries(UNSUPPORTED_RULES)) {
    const uses = usesOf(file, rule, (value) => hasEffect?.(value, file) ?? true);
    noteUses(uses, `Milkrun does not support ${subject}; remove the field to plan without it`, faults);
  }
}

/** A scenario file keeps its own data, and so these rules too. The office's master data has no place for them. */
const RULES_OF_SCENARIO_FILES = ['suppliers.maxVehicles', 'depot.docks'];

export function noteRulesBeyondMasterData(file: unknown, faults: Faults): void {
  noteUnsupportedRules(file, faults);
  for (const rule of RULES_OF_SCENARIO_FILES) {
    const uses = usesOf(file, rule, (value) => isNotFalse(value) && isNotZero(value));
    noteUses(uses, 'only a scenario file can have this rule; remove the field to take the rest', faults);
  }
}
