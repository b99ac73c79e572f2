/** The part of a day that planning again may change, as a scenario of its own. */
import { groupBy } from '../../domain/collections.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { asOrder, leftoversOf, withShipments } from '../leftovers/leftover.ts';
import type { ExplainedShipment } from '../output/shipment-reasons.ts';
import type { Shipment } from '../problem/carriers.ts';
import { stopsOf } from '../problem/itinerary.ts';
import { plannedTripsAsRegular } from './planned-trips.ts';
import type { Duty, Roster } from './roster.ts';

/**
 * A locked supplier's shipments are kept. So are those that share their supplier and direction with other loads, since
 * the search could not make such a split again.
 */
export function keptShipments(roster: Roster, lockedSuppliers: readonly string[]): ExplainedShipment[] {
  const routed = groupBy(stopsOf(roster.itineraries), ({ dock }) => dock);
  const shipped = groupBy(roster.shipments, ({ dock }) => dock);
  return roster.shipments.filter(({ dock, direction }) => {
    const loads = [...(routed.get(dock) ?? []), ...(shipped.get(dock) ?? [])];
    const sharing = loads.filter(({ pieces }) => pieces.some((piece) => piece.direction === direction));
    return sharing.length > 1 || lockedSuppliers.includes(dock.supplier.id);
  });
}

export function unlockedWork(
  scenario: Scenario,
  roster: Roster,
  locked: readonly Duty[],
  kept: readonly Shipment[] = [],
): Scenario {
  const lockedRoutes = withShipments(
    locked.map((duty) => roster.itineraryOf(duty)),
    kept,
  );
  const visited = new Set(locked.flatMap(({ trips }) => trips.flat().map(({ dock }) => dock.supplier.id)));
  const isLocked = (name: string): boolean => locked.some((duty) => duty.name === name);
  const once = scenario.rules.splitVisits === 'never';
  return {
    ...scenario,
    orders: leftoversOf(roster.day, lockedRoutes)
      .map(asOrder)
      .filter(({ supplier }) => !once || !visited.has(supplier)),
    vehicleTypes: scenario.vehicleTypes.map((type) => ({
      ...type,
      count: Math.max(0, type.count - locked.filter(({ vehicle }) => vehicle.type.id === type.id).length),
      // Locked vehicles are listed last. A name past the count is a spare, which the search leaves alone.
      vehicles: type.vehicles?.toSorted((a, b) => Number(isLocked(a.name)) - Number(isLocked(b.name))),
    })),
    ...plannedTripsAsRegular(
      scenario,
      roster,
      roster.duties.filter((duty) => !locked.includes(duty)),
    ),
  };
}
