/** A vehicle whose driver has fewer hours than its type allows is, to the search, a type of its own. */
import { toSpan, toSpanOnShift } from '../../domain/clock.ts';
import { freeHoursOf } from '../../domain/driver-hours.ts';
import { dayLimitsOf, EU_HOURS } from '../../domain/eu-hours.ts';
import type { Plan } from '../../domain/plan.ts';
import { type DriverHours, type Scenario, type VehicleType } from '../../domain/scenario.ts';
import type { Vehicle } from './vehicle.ts';

type Fleet = Pick<Scenario, 'depot' | 'vehicleTypes' | 'driverHours'>;

export const hoursOfDriver = ({ driverHours }: Fleet, driver: string | undefined): DriverHours | undefined =>
  driverHours?.find((hours) => hours.driver === driver);

/** Gives the longest shift that cannot hold more than `workMin` of work, given the breaks that EU hours ask for. */
function longestShiftMin({ driverRules }: VehicleType, workMin: number): number {
  const owed = driverRules && [EU_HOURS.longDay, EU_HOURS.day].find(({ overMin }) => workMin >= overMin);
  return workMin + (owed?.breaksMin ?? 0);
}

/**
 * Narrows a vehicle type to the hours that this driver has. The result has no vehicles if the driver has no time at
 * all.
 */
export function withinHoursOf(fleet: Fleet, type: VehicleType, driver: string | undefined): VehicleType {
  const hours = hoursOfDriver(fleet, driver);
  if (!hours) return type;
  const { window } = fleet.depot;
  const spans = [toSpan(window), toSpanOnShift(type.available ?? window, window), freeHoursOf(hours)];
  const open = Math.max(...spans.map((span) => span.open));
  const close = Math.min(...spans.map((span) => span.close));
  const own = dayLimitsOf(type);
  return {
    ...type,
    count: open <= close ? type.count : 0,
    available: { open, close: Math.max(open, close) },
    maxDrivingMin: Math.min(own.maxDrivingMin, hours.maxDrivingMin ?? Infinity),
    maxShiftMin: Math.min(own.maxShiftMin, longestShiftMin(type, hours.maxWorkMin ?? Infinity)),
  };
}

/**
 * Lists the types as the search sees them. First come the scenario's types, each without its vehicles whose drivers
 * have limited hours. Then each such vehicle follows as a type of its own, sorted by name and under its real type's id.
 * The order does not depend on the counts, so a part of the day that has fewer vehicles numbers the types alike.
 */
export function typesToPlanWith(fleet: Fleet): VehicleType[] {
  if (!fleet.driverHours?.length) return fleet.vehicleTypes;
  const single: { name: string; type: VehicleType }[] = [];
  const rest = fleet.vehicleTypes.map((type) => {
    let { count } = type;
    const vehicles = type.vehicles?.filter((vehicle, at) => {
      if (!hoursOfDriver(fleet, vehicle.driver)) return true;
      // A vehicle that is listed beyond the type's count is a spare.
      const own = { ...type, count: Number(at < type.count), vehicles: [vehicle] };
      const name = `${vehicle.name} (${vehicle.driver})`;
      single.push({ name: vehicle.name, type: withinHoursOf(fleet, { ...own, name }, vehicle.driver) });
      count -= own.count;
      return false;
    });
    return { ...type, count, vehicles };
  });
  return [...rest, ...single.sort((a, b) => (a.name < b.name ? -1 : 1)).map(({ type }) => type)];
}

/** Whether the search's vehicle stands for one named truck, rather than for the rest of its type. */
export const isSingledOut = (fleet: Fleet, { index }: Vehicle): boolean => index >= fleet.vehicleTypes.length;

/** Finds the search's vehicle for a truck of a plan. */
export function vehicleNamed(vehicles: readonly Vehicle[], typeId: string, name?: string): Vehicle | undefined {
  const ofType = vehicles.filter(({ type }) => type.id === typeId);
  return ofType.find(({ type }) => type.vehicles?.some((each) => each.name === name)) ?? ofType.at(0);
}

/** The scenario with the drivers that a plan has given its vehicles, which a hand edit may have changed. */
export function withDriversOf(scenario: Scenario, { routes }: Pick<Plan, 'routes'>): Scenario {
  if (!scenario.driverHours?.length) return scenario;
  const vehicleTypes = scenario.vehicleTypes.map((type) => {
    const own = routes.filter(({ vehicleType }) => vehicleType === type.id);
    const used = new Map(own.map(({ vehicle, driver }) => [vehicle, { name: vehicle, driver }]));
    const listed = type.vehicles ?? [];
    const [regular, spares] = [listed.slice(0, type.count), listed.slice(type.count)];
    const isAsListed = [...used.values()].every(({ name, driver }) => {
      const usual = regular.find((each) => each.name === name);
      return hoursOfDriver(scenario, driver) === hoursOfDriver(scenario, usual?.driver) && (usual ?? !spares.length);
    });
    if (isAsListed) return type;
    return { ...type, vehicles: [...used.values(), ...listed.filter(({ name }) => !used.has(name))] };
  });
  return vehicleTypes.every((type, at) => type === scenario.vehicleTypes[at])
    ? scenario
    : { ...scenario, vehicleTypes };
}
