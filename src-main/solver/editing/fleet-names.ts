/** Keeps a plan's routes on vehicles that the day has, and each driver on one vehicle. */
import type { Violation } from '../../domain/check/check-plan.ts';
import { isInFleet, unnamedCountOf } from '../../domain/named-vehicles.ts';
import type { Plan, Route } from '../../domain/plan.ts';
import { tripsByVehicle } from '../../domain/route-figures.ts';
import type { Scenario, VehicleType } from '../../domain/scenario.ts';
import { breakdownForTheDay, progressOf } from '../../domain/under-way/progress.ts';
import { type NamedVehicle, vehicleNamer } from '../output/vehicle-names.ts';

const isNamedIn = ({ vehicles = [] }: VehicleType, name: string): boolean =>
  vehicles.some((each) => each.name === name);

export const withDriver = ({ driver: _, ...route }: Route, driver: string | undefined): Route => ({
  ...route,
  ...(driver && { driver }),
});

/**
 * Gives the whole round of each vehicle that is off the road to an idle one of its type. `homeless` are those for which there
 * is none. Vehicles that are `locked` or have begun their day stay as they are, and so do the others before them in the plan.
 */
export function onTodaysFleet(
  scenario: Scenario,
  plan: Plan,
  locked: readonly string[],
): { plan: Plan; homeless: Set<string> } {
  const shifts = [...tripsByVehicle(plan.routes)];
  const stays = ([name, trips]: [string, Route[]]): boolean =>
    locked.includes(name) || trips.some((route) => progressOf(plan, route).phase !== 'planned');
  const broken = plan.underWay?.breakdowns?.map(({ vehicle }) => vehicle) ?? [];
  const drivers = plan.routes.flatMap(({ driver }) => driver ?? []);
  const nameOne = vehicleNamer(scenario.vehicleTypes, [...shifts.map(([name]) => name), ...broken], drivers);
  const homeless = new Set<string>();
  const heirs = new Map<string, NamedVehicle>();
  for (const type of scenario.vehicleTypes) {
    const own = shifts
      .filter(([, trips]) => trips[0].vehicleType === type.id)
      .sort((a, b) => Number(stays(b)) - Number(stays(a)));
    const standing = (type.vehicles ?? [])
      .slice(0, type.count)
      .filter(({ name }) => broken.includes(name) && !own.some(([other]) => other === name));
    let [idle, unnamed] = [type.count - standing.length, type.vehicles ? unnamedCountOf(type) : Infinity];
    const orphans = own.filter((shift) => {
      const [name] = shift;
      const exists = isInFleet(type, name) && idle > 0 && (isNamedIn(type, name) || unnamed-- > 0);
      if (exists || stays(shift)) idle--;
      return !stays(shift) && !(exists && !breakdownForTheDay(plan, name));
    });
    for (const [name, [{ driver }]] of orphans) {
      if (idle-- <= 0) homeless.add(name);
      // A driver whose truck is off the road takes the other, unless that has a driver of its own.
      else heirs.set(name, { driver, ...nameOne(type) });
    }
  }
  if (heirs.size === 0) return { plan, homeless };
  const routes = plan.routes.map((route) => {
    const heir = heirs.get(route.vehicle);
    return heir ? { ...withDriver(route, heir.driver), vehicle: heir.name } : route;
  });
  return { plan: { ...plan, routes }, homeless };
}

/** Where a driver has two vehicles at once, one of them is left without: not a locked one, and else the later. */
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
