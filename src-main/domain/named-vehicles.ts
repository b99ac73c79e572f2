/** Which names a plan may give to the vehicles of a type. */
import type { VehicleType } from './scenario.ts';

/** The vehicles beyond those that have names. A plan calls them by their type's id and a number. */
export const unnamedCountOf = ({ count, vehicles = [] }: VehicleType): number => Math.max(0, count - vehicles.length);

/** A type that lists no names takes any. One that is off the road, or archived, is no longer listed. */
export function isInFleet({ id, vehicles }: VehicleType, name: string): boolean {
  if (!vehicles || vehicles.some((vehicle) => vehicle.name === name)) return true;
  return name.startsWith(`${id}-`) && /^\d+$/.test(name.slice(id.length + 1));
}
