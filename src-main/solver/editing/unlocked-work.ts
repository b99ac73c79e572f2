/** The part of a day that planning again may change, as a scenario of its own. */
import type { Scenario } from '../../domain/scenario.ts';
import { asOrder, leftoversOf } from '../leftovers/leftover.ts';
import { favouringPlannedLegs } from '../evaluation/change-cost.ts';
import type { Duty, Roster } from './roster.ts';

export function unlockedWork(scenario: Scenario, roster: Roster, locked: readonly Duty[]): Scenario {
  const lockedRoutes = locked.map((duty) => roster.itineraryOf(duty));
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
      // A name past the count is a spare, which the search leaves alone.
      vehicles: type.vehicles?.toSorted((a, b) => Number(isLocked(a.name)) - Number(isLocked(b.name))),
    })),
    travel: { ...favouringPlannedLegs(roster.day.territory, roster.itineraries), slowHours: scenario.travel.slowHours },
  };
}
