import { driverHoursBrokenBy } from '../../domain/check/driver-hours.ts';
import { InputError } from '../../domain/input-error.ts';
import { validScenario } from '../../domain/read-scenario.ts';
import type { RunSummary } from '../../domain/run-record.ts';
import type { Scenario } from '../../domain/scenario.ts';
import type { Store } from '../../store/rows.ts';
import { getInput, getRun } from '../../store/runs.ts';
import { takingInReports } from '../today/day-events.ts';
import { assembleScenario } from './assemble.ts';

/** A scenario's parts, as a dispatcher names them. */
const PARTS = {
  suppliers: ['suppliers'],
  fleet: ['vehicleTypes'],
  'hauliers and carriers': ['hauliers', 'carriers'],
  depot: ['depot'],
  packaging: ['boxTypes', 'palletTypes'],
  travel: ['travel'],
  'regular routes': ['regularRoutes'],
  rules: ['rules'],
  name: ['name'],
} as const;

export type InputPart = 'orders' | "drivers' hours" | keyof typeof PARTS;

/** Compares as JSON would, so a field that is undefined counts as absent. It stops at the first difference. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  const [left, right] = [a, b] as Record<string, unknown>[];
  for (const key in left) if (!isSame(left[key], right[key])) return false;
  for (const key in right) if (!(key in left) && right[key] !== undefined) return false;
  return true;
}

/**
 * Gives the scenario with the defaults that freezing would fill in. The orders are left out, since they are nearly all
 * of the work on a large day.
 */
function withoutOrders(scenario: Scenario): Scenario {
  try {
    return validScenario({ ...scenario, orders: [] });
  } catch (error) {
    if (error instanceof InputError) return scenario;
    throw error;
  }
}

/**
 * Names the parts of a scenario that have changed since `planned` was frozen from it. A change of orders also changes
 * the suppliers, boxes and travel that are included, so then only the orders are named.
 */
export function changedInputs(
  store: Store,
  scenarioId: number,
  planned: Scenario,
  assembled = assembleScenario(store, scenarioId),
): InputPart[] {
  if (!isSame(assembled.orders, planned.orders)) return ['orders'];
  const now = withoutOrders(assembled);
  const parts = Object.keys(PARTS) as (keyof typeof PARTS)[];
  return parts.filter((part) => PARTS[part].some((field) => !isSame(now[field], planned[field])));
}

/** Each release changes the hours that drivers have on the days around it. That outdates only a plan that it bears on. */
function driversMatter(store: Store, runId: string, planned: Scenario, { driverHours }: Scenario): boolean {
  const plan = isSame(planned.driverHours, driverHours) ? undefined : getRun(store, runId).plan;
  if (!plan) return false;
  return !isSame(driverHoursBrokenBy(planned, plan), driverHoursBrokenBy({ ...planned, driverHours }, plan));
}

/** Names what has changed since a run, which is outdated if anything has. A run whose scenario is gone never is. */
export function changedSince(store: Store, { id, date, origin, scenarioId, inputHash }: RunSummary): InputPart[] {
  if (scenarioId === undefined) return [];
  const assembled = assembleScenario(store, scenarioId);
  // A plan that was made from now also depends on the day's reports.
  const plan = origin === 'solver' ? undefined : getRun(store, id).plan;
  const now = plan ? takingInReports(store, date, assembled, plan).input : assembled;
  const planned = getInput(store, inputHash);
  const parts = changedInputs(store, scenarioId, planned, now);
  return driversMatter(store, id, planned, now) ? [...parts, "drivers' hours"] : parts;
}
