import { sum } from './collections.ts';
import type { InputFault } from './input-error.ts';
import { limits, refuseAbove } from './limits.ts';
import { checkConsistency } from './reading/consistency.ts';
import { Faults, isRecord, valueAt, type Path } from './reading/faults.ts';
import { noteImplausible } from './reading/plausibility.ts';
import { checkHeading, lengthOf, listOf, noteUnknownFields, parseShape, refuseLongLists } from './reading/shape.ts';
import { checkTravel, readTable } from './reading/travel.ts';
import { freightOf, scenarioSchema, type Order, type Scenario, type Travel, type VehicleTable } from './scenario.ts';

export interface ReadScenario {
  scenario: Scenario;
  /** What is legal but implausible. */
  warnings: InputFault[];
}

const TRAVEL_TABLES = ['km', 'minutes', 'tollKm'] as const;

/** This runs before the file's shape is checked, since that takes far longer. */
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
  const emptied = (holder: unknown): unknown => {
    if (!isRecord(holder)) return holder;
    const tables = TRAVEL_TABLES.filter((field) => lengthOf(holder[field])).map((field) => [field, []]);
    const own = Array.isArray(holder.vehicleTables) && { vehicleTables: holder.vehicleTables.map(emptied) };
    return { ...holder, ...Object.fromEntries(tables), ...own };
  };
  return isRecord(file.travel) ? { ...file, travel: emptied(file.travel) } : file;
}

/** Puts back what `withoutTables` took out. */
function readTables(travel: Extract<Travel, { kind: 'matrix' }>, file: unknown, faults: Faults): void {
  const read = (holder: Omit<VehicleTable, 'vehicleTypes'>, path: Path): void => {
    for (const field of TRAVEL_TABLES) {
      const rows = valueAt(file, [...path, field]);
      if (field === 'tollKm' && lengthOf(rows) === 0) delete holder.tollKm;
      else holder[field] = readTable(rows as unknown[], [...path, field], travel.ids.length, faults);
    }
  };
  read(travel, ['travel']);
  travel.vehicleTables?.forEach((table, at) => read(table, ['travel', 'vehicleTables', at]));
}

/** Throws an InputError that names each field at fault and the cause. The result shares `json`'s travel tables. */
export function validScenario(json: unknown): Scenario {
  const file = checkHeading(json, 'scenario');
  refuseTooMuch(file);
  const faults = new Faults(file);

  const scenario = parseShape(scenarioSchema, withoutTables(file), faults);
  checkConsistency(scenario, faults);
  checkTravel(scenario, faults);
  if (scenario.travel.kind === 'matrix') readTables(scenario.travel, file, faults);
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
