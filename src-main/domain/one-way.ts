/**
 * A haulier's one-way vehicle comes to the depot only to load or unload, so its first or last leg may not be driven. Nor does
 * a truck drive home once it has broken down for the day.
 */
import type { Lookups } from './lookups.ts';
import type { Route } from './plan.ts';
import type { Direction } from './scenario.ts';

export interface OpenEnds {
  /** It begins at its first stop, at `departMin`. */
  startsAway: boolean;
  /** It ends at `returnMin`, at its last stop or where it broke down. */
  endsAway: boolean;
}

const ROUND_TRIP: OpenEnds = { startsAway: false, endsAway: false };

/** The depot and the stops in the order in which a vehicle passes them. */
export const drivenPlaces = <Place>(
  depot: Place,
  stops: readonly Place[],
  { startsAway, endsAway } = ROUND_TRIP,
): Place[] => [...(startsAway ? [] : [depot]), ...stops, ...(endsAway ? [] : [depot])];

export function openEndsOf({ vehicleTypes, orders, trips }: Lookups, route: Route): OpenEnds {
  const isBrokenDown = route.lastLeg !== undefined;
  if (!vehicleTypes.get(route.vehicleType)?.oneWay) return { startsAway: false, endsAway: isBrokenDown };
  const carries = (direction: Direction): boolean =>
    route.stops.some(
      ({ unload, load, loose }) =>
        (direction === 'delivery' ? unload : load).length > 0 ||
        loose.some((id) => orders.get(id)?.direction === direction),
    );
  // By their times, since the route in hand may be a copy of the plan's.
  const leads = (trips.get(route.vehicle) ?? []).map(
    ({ departMin, returnMin }) => departMin - route.departMin || returnMin - route.returnMin,
  );
  return {
    startsAway: leads.every((lead) => lead >= 0) && !carries('delivery') && !(isBrokenDown && route.undelivered),
    endsAway: isBrokenDown || (leads.every((lead) => lead <= 0) && !carries('pickup')),
  };
}
