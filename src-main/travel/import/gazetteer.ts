/** The towns and streets that a search can find. */
import Flatbush from 'flatbush';
import { TOWN_RANKS, type Town } from '../../domain/map.ts';
import { intColumn } from '../columns.ts';
import { narrowingAt, pointAt, UNITS_PER_DEGREE } from '../lines.ts';
import type { Edges, Streets } from '../network.ts';
import type { Harvest } from './harvest.ts';

export function townsOf({ towns }: Harvest): Town[] {
  return towns
    .toSorted((a, b) => TOWN_RANKS.indexOf(a.rank) - TOWN_RANKS.indexOf(b.rank) || b.population - a.population)
    .map(({ population, ...town }) => town);
}

function nearestTownFinder(towns: Town[], edges: Edges): (edge: number) => number {
  // Towns are sorted by rank. Suburbs and hamlets are left out, since they are no part of a postal address.
  const postal = towns.filter(({ rank }) => TOWN_RANKS.indexOf(rank) <= TOWN_RANKS.indexOf('village'));
  if (postal.length === 0) return () => -1;
  const narrowing = narrowingAt(postal[0].lat * UNITS_PER_DEGREE);
  const index = new Flatbush(postal.length, 8);
  for (const { lon, lat } of postal) index.add(lon * narrowing, lat);
  index.finish();
  return (edge) => {
    const { lon, lat } = pointAt(edges, edges.first[edge]);
    return index.neighbors(lon * narrowing, lat, 1)[0];
  };
}

/** A street is marked by its longest edge. */
export function streetsOf(edges: Edges, towns: Town[]): Streets {
  const townNear = nearestTownFinder(towns, edges);
  const longest = new Map<number, number>();
  const slots = towns.length + 1;
  for (let edge = 0, town = -1; edge < edges.name.length; edge++) {
    if (edges.name[edge] === 0) continue;
    // The edges of one way follow each other, and share the town of the first.
    const runsOn = edges.name[edge] === edges.name[edge - 1] && edges.tail[2 * edge] === edges.tail[2 * edge - 1];
    if (!runsOn) town = townNear(edge);
    const key = edges.name[edge] * slots + town + 1;
    const best = longest.get(key);
    if (best === undefined || edges.lengthCm[edge] > edges.lengthCm[best]) longest.set(key, edge);
  }
  const [name, town, edge] = [intColumn(), intColumn(), intColumn()];
  for (const [key, best] of longest) {
    name.push(edges.name[best]);
    town.push((key % slots) - 1);
    edge.push(best);
  }
  return { name: name.all(), town: town.all(), edge: edge.all() };
}
