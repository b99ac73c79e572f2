/** Keeps a plan's routes on vehicles that the day has, and each driver on one vehicle. */
import type { Violation } from '../../domain/check/check-plan.ts';
import { sortedBy } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import { typeOfUnnamed } from '../../domain/master-keys.ts';
import type { Locks } from '../../domain/plan-edit.ts';
import { isInFleet, unnamedCountOf } from '../../domain/named-vehicles.ts';
import type { Plan, Route } from '../../domain/plan.ts';
import { tripsByVehicle } from '../../domain/route-figures.ts';
import type { Scenario, VehicleType } from '../../domain/scenario.ts';
import { breakdownForTheDay, progressOf } from '../../domain/under-way/progress.ts';
import { type NamedVehicle, vehicleNamer } from '../output/vehicle-names.ts';

const isNamedIn = ({ vehicles = [] }: VehicleType, name: string): boolean =>
  vehicles.some((each) => each.name === name);

/** The vehicles that have broken down or are delayed. No other vehicle may be given their names. */
export const heldVehicles = ({ underWay }: Plan): string[] => [
  ...new Set([...(underWay?.breakdowns ?? []), ...(underWay?.delays ?? [])].map(({ vehicle }) => vehicle)),
];

/** The vehicles that are locked, or that have a locked stop. */
export const vehiclesWithLocks = ({ routes }: Plan, locks: Locks): string[] =>
  routes.flatMap(({ vehicle, stops }) =>
    locks.vehicles.includes(vehicle) || stops.some(({ supplier }) => locks.suppliers.includes(supplier)) ? vehicle : [],
  );

export const withDriver = ({ driver: _, ...route }: Route, driver: string | undefined): Route => ({
  ...route,
  ...(driver && { driver }),
});

/**
 * Whether a vehicle that has broken down or is delayed is one of this type's `count`. It may have no route any more. A named
 * vehicle beyond that count is a spare, whose absence leaves the type no shorter.
 */
export function isOneOf({ id, count, vehicles = [] }: VehicleType, name: string, { routes }: Plan): boolean {
  const at = vehicles.findIndex((each) => each.name === name);
  if (at >= 0) return at < count;
  return typeOfUnnamed(name) === id || routes.some((route) => route.vehicle === name && route.vehicleType === id);
}

/**
 * Gives the whole round of each vehicle that is off the road to an idle vehicle of its type. `homeless` names those for
 * which there is none. Vehicles that have begun their day stay as they are. With `withinCounts`, vehicles beyond their
 * type's `count` are treated as off the road too.
 */
export function onTodaysFleet(
  scenario: Scenario,
  plan: Plan,
  locks: Locks,
  withinCounts: boolean,
): { plan: Plan; homeless: Set<string> } {
  const shifts = [...tripsByVehicle(plan.routes)];
  const hasBegun = (trips: Route[]): boolean => trips.some((route) => progressOf(plan, route).phase !== 'planned');
  const locked = vehiclesWithLocks(plan, locks);
  const hasLocks = ([{ vehicle }]: Route[]): boolean => locked.includes(vehicle);
  const rankOf = (trips: Route[]): number => (hasBegun(trips) ? 0 : hasLocks(trips) ? 1 : 2);
  const held = heldVehicles(plan);
  const nameOne = vehicleNamer(
    scenario.vehicleTypes,
    [...shifts.map(([name]) => name), ...held],
    plan.routes.flatMap(({ driver }) => driver ?? []),
  );
  const homeless = new Set<string>();
  const heirs = new Map<string, NamedVehicle>();
  for (const type of scenario.vehicleTypes) {
    const own = sortedBy(
      shifts.filter(([, trips]) => trips[0].vehicleType === type.id),
      ([, trips]) => rankOf(trips),
    );
    const standing = held.filter((name) => isOneOf(type, name, plan) && !own.some(([other]) => other === name));
    let [idle, unnamed] = [type.count - standing.length, type.vehicles ? unnamedCountOf(type) : Infinity];
    const orphans = own.filter(([name, trips]) => {
      const exists = isInFleet(type, name) && (!withinCounts || (idle > 0 && (isNamedIn(type, name) || unnamed-- > 0)));
      if (exists || hasBegun(trips)) idle--;
      return !hasBegun(trips) && !(exists && !breakdownForTheDay(plan, name));
    });
    for (const [name, trips] of orphans) {
      if (hasLocks(trips))
        throw new InputError(`${name} cannot drive today, but it or one of its stops is locked. Unlock that first.`);
      if (idle-- <= 0) homeless.add(name);
      // A driver whose truck is off the road takes the replacement, unless that has a driver of its own.
      else heirs.set(name, { driver: trips[0].driver, ...nameOne(type) });
    }
  }
  if (heirs.size === 0) return { plan, homeless };
  const routes = plan.routes.map((route) => {
    const heir = heirs.get(route.vehicle);
    return heir ? { ...withDriver(route, heir.driver), vehicle: heir.name } : route;
  });
  return { plan: { ...plan, routes }, homeless };
}

/**
 * A driver who has two vehicles at once keeps the locked one, or else the earlier. The other is left without a driver.
 */
export function withEachDriverOnce(plan: Plan, violations: readonly Violation[], locked: readonly string[]): Plan {
  const twice = new Set(
    violations.flatMap(({ code, place }) => (code === 'driver-twice' ? (place.vehicle ?? []) : [])),
  );
  if (twice.size === 0) return plan;
  const contested = new Set(plan.routes.flatMap(({ vehicle, driver }) => (twice.has(vehicle) ? (driver ?? []) : [])));
  const rankOf = (route: Route): number => route.departMin - (locked.includes(route.vehicle) ? 1e6 : 0);
  const keepers = new Map(
    plan.routes.toSorted((a, b) => rankOf(b) - rankOf(a)).map(({ driver, vehicle }) => [driver, vehicle]),
  );
  const loses = ({ driver, vehicle }: Route): boolean =>
    driver !== undefined && contested.has(driver) && keepers.get(driver) !== vehicle;
  return { ...plan, routes: plan.routes.map((route) => (loses(route) ? withDriver(route, undefined) : route)) };
}
