/** In which order pallets come off a broken-down truck for the one that fetches them. */
import { sharedArea } from '../check/footprints.ts';
import { lanesOf } from '../check/stowage.ts';
import type { Lookups } from '../lookups.ts';
import type { Plan, Route, Stop, StowagePlace } from '../plan.ts';
import type { VehicleType } from '../scenario.ts';
import { fetchedId, siteOf } from './fetching.ts';
import { cargoAboard } from './freight.ts';

export interface Transfer {
  /** The broken-down truck. */
  vehicle: string;
  /** The pallets that come off it, in that order, by the ids that they have in it. */
  takeOff: string[];
  /** Those that only stood in the way, in the order in which they go back in. */
  putBack: string[];
  /** Each pallet comes off just when it is to be loaded, so none has to be set down. */
  isDirect: boolean;
}

const rearFirst = (a: StowagePlace, b: StowagePlace): number => b.x - a.x || a.y - b.y || b.z - a.z;

/** Finds a pallet that must come off before this one can. If every lane is blocked, the one to the rear is cleared. */
function inTheWayOf(
  place: StowagePlace,
  aboard: StowagePlace[],
  { access, cargo }: VehicleType,
): StowagePlace | undefined {
  const isInStack = (other: StowagePlace): boolean => sharedArea(place, other) > 0;
  const above = aboard.find((other) => isInStack(other) && other.z > place.z);
  if (above || access === 'any' || !cargo) return above;
  const blockers = lanesOf(place, cargo, access).map((lane) =>
    aboard.find((other) => !isInStack(other) && sharedArea(lane, other) > 0),
  );
  return blockers.includes(undefined) ? undefined : blockers[0];
}

/** Lists the `wanted` pallets in their order, each after whatever stands in its way. */
function unloadingOrder(wanted: StowagePlace[], aboard: StowagePlace[], type: VehicleType): StowagePlace[] {
  const left = new Set(aboard.toSorted(rearFirst));
  const order: StowagePlace[] = [];
  function takeOff(place: StowagePlace): void {
    if (!left.delete(place)) return;
    const next = (): StowagePlace | undefined => inTheWayOf(place, [...left], type);
    for (let other = next(); other; other = next()) takeOff(other);
    order.push(place);
  }
  wanted.forEach(takeOff);
  return order;
}

/** Gives the transfer at each stop that fetches pallets from the truck on the trip `broken`. */
export function transfersFrom(lookups: Lookups, plan: Plan, broken: Route): [Stop, Transfer][] {
  const { vehicle, vehicleType, stowage, undelivered } = broken;
  const type = lookups.vehicleTypes.get(vehicleType);
  if (!type) return [];
  const stranded = new Set(cargoAboard(lookups.scenario, plan, broken).pallets.map(({ id }) => id));
  let aboard = [...stowage, ...(undelivered?.stowage ?? [])].filter(({ pallet }) => stranded.has(pallet));
  const visits = plan.routes
    .flatMap(({ stops }) => stops.filter(({ supplier, load }) => supplier === siteOf(vehicle) && load.length > 0))
    .sort((a, b) => a.startMin - b.startMin);
  return visits.map((stop) => {
    const wanted = stop.load.flatMap((id) =>
      aboard.filter(({ pallet }) => fetchedId(pallet) === lookups.pallets.get(id)?.order),
    );
    const isDirect = unloadingOrder(wanted, aboard, type).every((place, at) => place === wanted[at]);
    const takeOff = isDirect ? wanted : unloadingOrder(wanted.toSorted(rearFirst), aboard, type);
    const putBack = takeOff.filter((place) => !wanted.includes(place)).reverse();
    aboard = aboard.filter((place) => !wanted.includes(place));
    const idsOf = (places: StowagePlace[]): string[] => places.map(({ pallet }) => pallet);
    return [stop, { vehicle, takeOff: idsOf(takeOff), putBack: idsOf(putBack), isDirect }];
  });
}
