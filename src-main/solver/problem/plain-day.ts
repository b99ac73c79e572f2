import type { Day } from '../solution/day.ts';
import type { DraftRoute } from '../solution/draft.ts';

/**
 * Whether payloads and single windows are a day's only rules, and kilometres and vehicles its only costs. Then a route is
 * no more than a list of sites, and constant-time summaries tell the whole truth about it.
 */
export function isPlain(day: Day): boolean {
  const { vehicles, docks, network } = day.territory;
  if (day.needsStowing || vehicles.length !== 1 || network.km.includes(Infinity)) return false;
  const [{ timed, maxTrips, costPerKm }] = vehicles;
  if (timed || maxTrips > 1 || costPerKm === 0) return false;
  return day.sites.every((site) => docks[site].windows.length === 1 && !docks[site].pinned && !day.isOversize(site));
}

export const toSites = ({ stops }: DraftRoute): number[] => stops.map(({ site }) => site);

export const fromSites = (sites: readonly number[]): DraftRoute => ({
  vehicle: 0,
  stops: sites.map((site) => ({ site, option: 0 })),
});
