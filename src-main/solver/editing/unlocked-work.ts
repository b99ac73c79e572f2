/** The part of a day that planning again may change, as a scenario of its own. */
import { sum } from '../../domain/collections.ts';
import type { Scenario, Travel } from '../../domain/scenario.ts';
import { asOrder, leftoversOf } from '../leftovers/leftover.ts';
import { DEPOT } from '../problem/network.ts';
import type { Duty, Roster } from './roster.ts';

/** A leg that the plan does not have counts as longer by this share of the plan's mean leg. A moved stop makes three. */
const NEW_LEG_SHARE = 0.15;

export function unlockedWork(scenario: Scenario, roster: Roster, locked: readonly Duty[]): Scenario {
  const lockedRoutes = locked.map((duty) => roster.itineraryOf(duty));
  const visited = new Set(locked.flatMap(({ trips }) => trips.flat().map(({ dock }) => dock.supplier.id)));
  const once = scenario.rules.splitVisits === 'never';
  return {
    ...scenario,
    orders: leftoversOf(roster.day, lockedRoutes)
      .map(asOrder)
      .filter(({ supplier }) => !once || !visited.has(supplier)),
    vehicleTypes: scenario.vehicleTypes.map((type) => ({
      ...type,
      count: Math.max(0, type.count - locked.filter(({ vehicle }) => vehicle.type.id === type.id).length),
    })),
    travel: favouringPlannedLegs(roster),
  };
}

/** So the search changes what drivers have been told only where that pays. Times stay true. */
function favouringPlannedLegs({ day, itineraries }: Roster): Travel {
  const { network, docks } = day.territory;
  const planned = new Set<number>();
  for (const { stops } of itineraries) {
    const sites = [DEPOT, ...stops.map(({ site }) => site), DEPOT];
    for (let i = 1; i < sites.length; i++) planned.add(sites[i - 1] * network.size + sites[i]);
  }
  const extraKm =
    (NEW_LEG_SHARE * sum(planned, (cell) => (network.km[cell] < Infinity ? network.km[cell] : 0))) /
    Math.max(1, planned.size);
  const table = (valueOf: (cell: number) => number): (number | null)[][] =>
    docks.map((from) =>
      docks.map((to) => valueOf(from.site * network.size + to.site)).map((value) => (value < Infinity ? value : null)),
    );
  return {
    kind: 'matrix',
    ids: docks.map(({ supplier }) => supplier.id),
    km: table((cell) => network.km[cell] + (planned.has(cell) ? 0 : extraKm)),
    minutes: table((cell) => network.minutes[cell]),
  };
}
