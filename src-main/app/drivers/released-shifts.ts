/** The shifts that released plans give each named driver, and what they leave of another day. */
import { groupBy } from '../../domain/collections.ts';
import type { Violation } from '../../domain/check/violation.ts';
import { driverHoursBrokenBy } from '../../domain/check/driver-hours.ts';
import { weekdayOf } from '../../domain/company.ts';
import type { SheetLine } from '../../domain/comparison/actuals.ts';
import { hoursLeftOf, shiftOf, type Shift } from '../../domain/driver-hours.ts';
import { lookupsOf } from '../../domain/lookups.ts';
import { keysListedIn } from '../../domain/master-keys.ts';
import { addDays } from '../../domain/period.ts';
import type { Release, RunRecord } from '../../domain/run-record.ts';
import type { DriverHours, Scenario, VehicleType } from '../../domain/scenario.ts';
import { listDrivers } from '../../store/fleet.ts';
import { listActuals } from '../../store/history/actuals.ts';
import { asToday } from '../../store/history/as-today.ts';
import { getInputKeys, idOf } from '../../store/master-keys.ts';
import { findCurrentRelease } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';

/** A shift with the keys of its driver and vehicle, which outlast a change of name. */
type KeyedShift = Shift & { driverKey: string; vehicleKey: string; trips: number };

/** The shifts are cached by release, whose plan never changes. Freezing any day asks for four weeks of them. */
const worked = new WeakMap<Store, Map<string, KeyedShift[]>>();

function shiftsOfRelease(store: Store, { id, date, runId }: Release): KeyedShift[] {
  const known = worked.get(store) ?? new Map<string, KeyedShift[]>();
  worked.set(store, known);
  const kept = known.get(id);
  if (kept) return kept;
  const { input, inputHash, plan } = getRun(store, runId);
  if (!plan) return [];
  const [lookups, keysOf] = [lookupsOf(input, plan), keysListedIn(getInputKeys(store, inputHash))];
  const shifts = [...lookups.trips].flatMap(([vehicle, trips]) => {
    const [{ driver }] = trips;
    if (driver === undefined) return [];
    const keys = { driverKey: keysOf('drivers', driver)[0], vehicleKey: keysOf('vehicles', vehicle)[0] };
    return [{ ...shiftOf(lookups, date, trips), ...keys, trips: trips.length }];
  });
  known.set(id, shifts);
  return shifts;
}

/** Where the returned sheets have actual times, the shift began and ended at those. */
function asNoted(shift: KeyedShift, lines: readonly SheetLine[]): Shift {
  const ofTrip = (trip: number): SheetLine['actual'] =>
    lines.find((line) => line.isDepot && line.trip === trip)?.actual;
  return { ...shift, open: ofTrip(1)?.departMin ?? shift.open, close: ofTrip(shift.trips)?.arriveMin ?? shift.close };
}

/**
 * Gives each driver's released shifts from the Sunday before last week until two weeks on, by the name that the driver
 * has today.
 */
function shiftsAround(store: Store, date: string): Map<string, Shift[]> {
  const dates = Array.from({ length: 29 }, (_, day) => addDays(date, day - 7 - weekdayOf(date)));
  const shifts = dates.flatMap((other) => {
    const release = findCurrentRelease(store, other);
    const planned = release ? shiftsOfRelease(store, release) : [];
    if (planned.length === 0) return [];
    const noted = groupBy(listActuals(store, { from: other, to: other }), ({ vehicle }) => vehicle);
    return planned.map((shift) => ({
      ...asNoted(shift, noted.get(idOf(store, 'vehicles', shift.vehicleKey)) ?? []),
      driver: idOf(store, 'drivers', shift.driverKey),
    }));
  });
  return groupBy(shifts, ({ driver }) => driver);
}

function hoursLeft(
  store: Store,
  date: string,
  scenario: Scenario,
  typesOf: ReadonlyMap<string, readonly VehicleType[]>,
): DriverHours[] | undefined {
  if (typesOf.size === 0) return undefined;
  const shifts = shiftsAround(store, date);
  const left = [...typesOf].flatMap(
    ([driver, types]) => hoursLeftOf(driver, date, scenario, types, shifts.get(driver) ?? []) ?? [],
  );
  return left.length > 0 ? left : undefined;
}

/** Adds the hours of every driver of the office, since a hand edit may give a route to any of them. */
export function withDriverHours(store: Store, date: string, scenario: Scenario): Scenario {
  const typesOf = (driver: string): VehicleType[] => {
    const usual = scenario.vehicleTypes.filter(({ vehicles }) => vehicles?.some((each) => each.driver === driver));
    return usual.length > 0 ? usual : scenario.vehicleTypes;
  };
  const drivers = new Map(listDrivers(store).map(({ name }) => [name, typesOf(name)]));
  const driverHours = hoursLeft(store, date, scenario, drivers);
  return driverHours ? { ...scenario, driverHours } : scenario;
}

/** What a plan breaks of its drivers' hours, against the days before and after it as they are released now. */
function clashesWithOtherDays(store: Store, run: RunRecord): Violation[] {
  if (!run.plan?.routes.some(({ driver }) => driver !== undefined)) return [];
  const { input, plan } = asToday(store, { ...run, plan: run.plan });
  const typesOf = new Map<string, VehicleType[]>();
  for (const [driver, routes] of groupBy(plan.routes, (route) => route.driver)) {
    const types = input.vehicleTypes.filter(({ id }) => routes.some(({ vehicleType }) => vehicleType === id));
    if (driver !== undefined) typesOf.set(driver, types);
  }
  return driverHoursBrokenBy({ ...input, driverHours: hoursLeft(store, run.date, input, typesOf) }, plan);
}

/** A run's own violations, and what other days have added since it was frozen. */
export function withOtherDays(store: Store, run: RunRecord, own: readonly Violation[]): Violation[] {
  const clashes = clashesWithOtherDays(store, run);
  return [...own, ...clashes.filter(({ message }) => !own.some((violation) => violation.message === message))];
}
