/** Ways to the depot that lead through suppliers, for a truck from whose place the straight road is missing or slower. */
import { sortedBy, sum } from '../../domain/collections.ts';
import type { Lookups } from '../../domain/lookups.ts';
import type { Supplier } from '../../domain/scenario.ts';

/** Only this many of the quickest ways are tried, since each adds a site to the search. */
const MOST_WAYS = 8;

/** The suppliers on the quickest way home, by Dijkstra's algorithm. Passing through one takes its `serviceMin`. */
function quickestWay({ scenario, leg }: Lookups, place: string, vehicleType: string): Supplier[] {
  const unreached = scenario.suppliers
    .filter(({ id }) => id !== place)
    .map((supplier) => ({ supplier, minutes: Infinity, way: [] as Supplier[] }));
  let best = { minutes: Infinity, way: [] as Supplier[] };
  for (let last = { minutes: 0, way: [] as Supplier[] }; last.minutes < best.minutes;) {
    const from = last.way.at(-1)?.id ?? place;
    const homeMin = last.minutes + leg(from, scenario.depot.id, vehicleType).minutes;
    if (homeMin < best.minutes) best = { minutes: homeMin, way: last.way };
    for (const next of unreached) {
      const minutes = last.minutes + leg(from, next.supplier.id, vehicleType).minutes + next.supplier.serviceMin;
      if (minutes < next.minutes) Object.assign(next, { minutes, way: [...last.way, next.supplier] });
    }
    last = unreached.sort((a, b) => b.minutes - a.minutes).pop() ?? best;
  }
  return best.way;
}

/**
 * Lists the ways that are quicker than the straight road, quickest first. Each is the suppliers to pass through, in order.
 * A way has more than one only where there is no straight road at all.
 */
export function waysHome(lookups: Lookups, place: string, vehicleType: string): Supplier[][] {
  const { scenario, leg } = lookups;
  if (scenario.travel.kind !== 'matrix' || place === scenario.depot.id) return [];
  const minutesOf = (way: readonly Supplier[]): number => {
    const sites = [place, ...way.map(({ id }) => id), scenario.depot.id];
    const drivingMin = sum(sites.slice(1).entries(), ([from, to]) => leg(sites[from], to, vehicleType).minutes);
    return drivingMin + sum(way, ({ serviceMin }) => serviceMin);
  };
  const straightMin = minutesOf([]);
  const ways = scenario.suppliers.filter(({ id }) => id !== place).map((supplier) => [supplier]);
  const quickest = straightMin === Infinity ? quickestWay(lookups, place, vehicleType) : [];
  if (quickest.length > 1) ways.push(quickest);
  return sortedBy(
    ways.filter((way) => minutesOf(way) < straightMin),
    minutesOf,
  ).slice(0, MOST_WAYS);
}
