import type { VehicleType } from '../../domain/scenario.ts';

export interface NamedVehicle {
  name: string;
  driver?: string;
}

/**
 * Gives a type's named vehicles first, then its id with a number. No name is given twice, nor one that is `taken`. A driver
 * who is usual on several vehicles gets one of them, unless already `driving`, and the others are used last, without a driver.
 */
export function vehicleNamer(
  types: readonly VehicleType[],
  taken: Iterable<string> = [],
  driving: Iterable<string> = [],
): (type: VehicleType) => NamedVehicle {
  const reserved = new Set(types.flatMap((type) => type.vehicles?.map(({ name }) => name) ?? []));
  const given = new Set(taken);
  const drivers = new Set(driving);
  return (type) => {
    const free = type.vehicles?.filter(({ name }) => !given.has(name)) ?? [];
    let vehicle =
      free.find(({ driver }) => driver === undefined || !drivers.has(driver)) ?? (free[0] && { name: free[0].name });
    for (let number = (type.vehicles?.length ?? 0) + 1; !vehicle; number++) {
      const name = `${type.id}-${number}`;
      if (!given.has(name) && !reserved.has(name)) vehicle = { name };
    }
    given.add(vehicle.name);
    if (vehicle.driver !== undefined) drivers.add(vehicle.driver);
    return vehicle;
  };
}
