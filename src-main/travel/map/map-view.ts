/** What a map shows of a part of the world, with more detail the closer it is. */
import { groupBy } from '../../domain/collections.ts';
import type { Bounds, Line, MapView, Town } from '../../domain/map.ts';
import { ROAD_CLASSES, type RoadClass } from '../../domain/roads.ts';
import type { Lines } from '../lines.ts';
import { WATER_KINDS, type Network } from '../network.ts';
import { MapWindow } from './window.ts';
import { theWorld } from './world.ts';

const ROAD_FROM_ZOOM: Record<RoadClass, number> = {
  motorway: 5,
  trunk: 6,
  primary: 7.5,
  secondary: 9.5,
  tertiary: 10.5,
  unclassified: 12,
  residential: 12.5,
  living_street: 13.5,
  service: 14.5,
  ferry: 10,
};
const TOWN_FROM_ZOOM: Record<Town['rank'], number> = { city: 4, town: 8, village: 11, suburb: 12.5, hamlet: 13.5 };
const WORLD_RIVERS_FROM_ZOOM = 5;
const RIVERS_FROM_ZOOM = 9;
const STREET_NAMES_FROM_ZOOM = 15.5;
/** From this zoom on, the world map's coast is visibly out of step with the roads. */
const OWN_COAST_FROM_ZOOM = 9;
/** A screen has no room to name more towns than this. */
const MOST_TOWNS = 200;

function roadsIn(window: MapWindow, { edges, kinds, names }: Network): Pick<MapView, 'roads' | 'streets'> {
  const isShown = kinds.map(({ roadClass }) => window.zoom >= ROAD_FROM_ZOOM[roadClass]);
  const found = window.find(edges, 0, (edge) => isShown[edges.kind[edge]]).sort((a, b) => a - b);
  const roads: MapView['roads'] = Object.fromEntries(ROAD_CLASSES.toReversed().map((roadClass) => [roadClass, []]));
  const streets: MapView['streets'] = [];
  let line: Line = [];
  found.forEach((edge, at) => {
    const traced = window.trace(edges, edge);
    const name = names[edges.name[edge]];
    // The edges of one way follow each other, and are drawn as one line.
    const runsOn =
      found[at - 1] === edge - 1 &&
      edges.tail[2 * edge] === edges.tail[2 * edge - 1] &&
      edges.kind[edge] === edges.kind[edge - 1] &&
      edges.name[edge] === edges.name[edge - 1];
    if (!runsOn) line = [];
    const wasPoint = line.length < 4;
    for (let index = runsOn ? 2 : 0; index < traced.length; index++) line.push(traced[index]);
    if (!wasPoint || line.length < 4) return;
    roads[kinds[edges.kind[edge]].roadClass]?.push(line);
    if (name && window.zoom >= STREET_NAMES_FROM_ZOOM) streets.push({ name, line });
  });
  return { roads, streets };
}

function watersIn(window: MapWindow, { waters, bounds }: Network): Pick<MapView, 'ground' | 'water' | 'rivers'> {
  const kindOf = (line: number): (typeof WATER_KINDS)[number] => WATER_KINDS[waters.kind[line]];
  const isFilled = (line: number): boolean =>
    kindOf(line) === 'lake' || (kindOf(line) === 'sea' && window.zoom >= OWN_COAST_FROM_ZOOM);
  const isStroked = (line: number): boolean =>
    ['river', 'coast'].includes(kindOf(line)) && window.zoom >= RIVERS_FROM_ZOOM;
  const areas = groupBy(window.find(waters, 3, isFilled), (line) => waters.area[line]);
  const { west, south, east, north } = bounds;
  return {
    ground:
      window.zoom >= OWN_COAST_FROM_ZOOM && waters.kind[0] === WATER_KINDS.indexOf('sea')
        ? [[[west, south, east, south, east, north, west, north]]]
        : [],
    water: [...areas.values()].map((rings) => window.traceAll(waters, rings)),
    rivers: window.traceAll(waters, window.find(waters, 0, isStroked)),
  };
}

/** `zoom` is a web map's, and need not be whole. */
export function mapView(network: Network | undefined, bounds: Bounds, zoom: number): MapView {
  const window = new MapWindow(bounds, zoom);
  const world = theWorld();
  const inView = (lines: Lines, leastPixels: number): Line[] => window.traceAll(lines, window.find(lines, leastPixels));
  const ownTowns = network?.towns.filter((town) => zoom >= TOWN_FROM_ZOOM[town.rank] && window.holds(town)) ?? [];
  // Where the extract names the towns, the world's list would name them again, in other spellings.
  const extract = network && ownTowns.length > 0 ? new MapWindow(network.bounds, zoom) : undefined;
  const otherTowns = world.towns.filter((town) => window.holds(town) && !extract?.holds(town));
  const own = network
    ? { ...roadsIn(window, network), ...watersIn(window, network) }
    : { roads: {}, streets: [], ground: [], water: [], rivers: [] };
  const hasExtract = [ownTowns, own.water, own.rivers, ...Object.values(own.roads)].some((list) => list.length > 0);
  const isWide = !hasExtract || zoom < OWN_COAST_FROM_ZOOM;
  return {
    land: [inView(world.land, 1)],
    // The world map's borders may be kilometres off, which shows beside real streets.
    borders: isWide || zoom < ROAD_FROM_ZOOM.residential ? inView(world.borders, 0) : [],
    ...own,
    water: isWide ? [inView(world.lakes, 3), ...own.water] : own.water,
    rivers:
      isWide && zoom >= WORLD_RIVERS_FROM_ZOOM && zoom < ROAD_FROM_ZOOM.tertiary ? inView(world.rivers, 0) : own.rivers,
    towns: [...ownTowns.slice(0, MOST_TOWNS), ...otherTowns.slice(0, MOST_TOWNS)],
    hasExtract,
  };
}
