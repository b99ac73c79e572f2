import { groupBy } from '../../domain/collections.ts';
import type { Line } from '../../domain/map.ts';
import { pointKey, type LatLon } from '../../domain/roads.ts';
import { isWithin, type TruckSize } from '../../domain/truck-size.ts';
import { findRoadTableHead } from '../../store/travel.ts';
import type { Context } from '../command.ts';
import type { Roads } from './work.ts';

/** The line of each leg, for the size of truck that its time was worked out for. Null where the roads give none. */
export async function traceLegs(context: Context, roads: Roads, legs: [LatLon, LatLon][]): Promise<(Line | null)[]> {
  const limited = findRoadTableHead(context.store)?.limited;
  const truckOn = (leg: LatLon[]): TruckSize =>
    leg
      .flatMap((place) => limited?.[pointKey(place)] ?? [])
      .reduce((least, limit) => (isWithin(limit, least) ? limit : least), roads.profile.truck);
  const lines: (Line | null)[] = [];
  for (const group of groupBy([...legs.keys()], (at) => JSON.stringify(truckOn(legs[at]))).values()) {
    const profile = { ...roads.profile, truck: truckOn(legs[group[0]]) };
    const found = await context.roads.tracer.do('lines', {
      roads: { ...roads, profile },
      legs: group.map((at) => legs[at]),
    });
    group.forEach((at, index) => (lines[at] = found[index]));
  }
  return lines;
}
