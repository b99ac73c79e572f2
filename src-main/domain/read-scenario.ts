import { sum } from './collections.ts';
import type { InputFault } from './input-error.ts';
import { limits, refuseAbove } from './limits.ts';
import { checkConsistency } from './reading/consistency.ts';
import { Faults, isRecord, valueAt } from './reading/faults.ts';
import { noteImplausible } from './reading/plausibility.ts';
import { checkHeading, lengthOf, listOf, noteUnknownFields, parseShape, refuseLongLists } from './reading/shape.ts';
import { checkTravel, readTable } from './reading/travel.ts';
import { noteUnsupportedRules } from './reading/unsupported-rules.ts';
import { freightOf, scenarioSchema, type Order, type Scenario } from './scenario.ts';

export interface ReadScenario {
  scenario: Scenario;
  /** What is legal but implausible. */
  warnings: InputFault[];
}

const TRAVEL_TABLES = ['km', 'minutes'] as const;

/** Before the file's shape is checked, which takes far longer. */
function refuseTooMuch(file: Record<string, unknown>): void {
  refuseLongLists(file);
  refuseAbove(limits.orders, lengthOf(file.orders), 'orders', 'orders');
  refuseAbove(limits.matrixPlaces, lengthOf(valueAt(file, ['travel', 'ids'])), 'places', 'travel.ids');
  const freight = listOf(file.orders)
    .filter(isRecord)
    .map((order) => freightOf(order as Order));
  for (const kind of ['boxes', 'pallets'] as const) {
    const count = sum(freight, (each) => (each.kind === kind && Number.isFinite(each.quantity) ? each.quantity : 0));
    refuseAbove(limits[kind], count, kind, 'orders');
  }
}

/** The travel tables are read apart, since a schema would take long over their figures. */
function withoutTables(file: Record<string, unknown>): Record<string, unknown> {
  const { travel } = file;
  if (!isRecord(travel)) return file;
  const emptied = TRAVEL_TABLES.filter((field) => lengthOf(travel[field])).map((field) => [field, []]);
  return { ...file, travel: { ...travel, ...Object.fromEntries(emptied) } };
}

/** Throws an InputError that names each field at fault and the cause. The result shares `json`'s travel tables. */
export function validScenario(json: unknown): Scenario {
  const file = checkHeading(json, 'scenario');
  refuseTooMuch(file);
  const faults = new Faults(file);
  noteUnsupportedRules(file, faults);

  const travel = isRecord(file.travel) ? file.travel : {};
  const scenario = parseShape(scenarioSchema, withoutTables(file), faults);
  checkConsistency(scenario, faults);
  checkTravel(scenario, faults);
  if (scenario.travel.kind === 'matrix') {
    for (const field of TRAVEL_TABLES) {
      scenario.travel[field] = readTable(travel[field] as unknown[], field, scenario.travel.ids.length, faults);
    }
  }
  faults.throwIfAny();
  return scenario;
}

/** `validScenario` with warnings, which take as long again. */
export function readScenario(json: unknown): ReadScenario {
  const scenario = validScenario(json);
  const file = checkHeading(json, 'scenario');
  const warnings = new Faults(file);
  noteImplausible(scenario, warnings);
  const unknown = new Faults(file);
  noteUnknownFields(scenarioSchema, withoutTables(file), unknown);
  return { scenario, warnings: [...unknown.list(), ...warnings.list()] };
}
