/** Where a place joins the roads. */
import { COVERED_WITHIN_M, type LatLon } from '../../domain/roads.ts';
import { lineMetres, linesIn, METRES_PER_UNIT, narrowingAt, stepMetres, UNITS_PER_DEGREE } from '../lines.ts';
import type { Edges, Network, RoadKind } from '../network.ts';

/** A point on an arc, `share` of the way along it. */
export interface Spot {
  arc: number;
  share: number;
}

export interface Snap {
  /** There is a spot for each direction of the road, and for each road if the place is at a junction. */
  spots: Spot[];
  offRoadM: number;
}

interface Foot {
  edge: number;
  share: number;
  offRoadM: number;
  /** Metres east and north of the place. */
  east: number;
  north: number;
}

const SEARCH_RADII_M = [100, 1000, COVERED_WITHIN_M];
const SAME_POINT_M = 0.3;

/** No gate opens onto a motorway or a tunnel, so one of those is taken only if it is by far the nearest road. */
const remoteness = ({ roadClass, isTunnel }: RoadKind): number => (roadClass === 'motorway' || isTunnel ? 8 : 1);

function footOn(edges: Edges, edge: number, place: LatLon): Foot {
  const [lon, lat] = [place.lon * UNITS_PER_DEGREE, place.lat * UNITS_PER_DEGREE];
  const eastScale = narrowingAt(lat) * METRES_PER_UNIT;
  const wholeM = lineMetres(edges, edge) || 1;
  let foot = { edge, share: 0, offRoadM: Infinity, east: 0, north: 0 };
  for (let at = edges.first[edge], passedM = 0; at < edges.first[edge + 1] - 1; at++) {
    const [x, y] = [(edges.lon[at] - lon) * eastScale, (edges.lat[at] - lat) * METRES_PER_UNIT];
    const dx = (edges.lon[at + 1] - edges.lon[at]) * eastScale;
    const dy = (edges.lat[at + 1] - edges.lat[at]) * METRES_PER_UNIT;
    const along = Math.max(0, Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    const [east, north] = [x + along * dx, y + along * dy];
    const [offRoadM, stepM] = [Math.hypot(east, north), stepMetres(edges, at)];
    if (offRoadM < foot.offRoadM) foot = { edge, share: (passedM + along * stepM) / wholeM, offRoadM, east, north };
    passedM += stepM;
  }
  return foot;
}

function feetWithin(radiusM: number, { edges, kinds }: Network, isConnected: Uint8Array, place: LatLon): Foot[] {
  const { lat, lon } = place;
  const tall = radiusM / METRES_PER_UNIT / UNITS_PER_DEGREE;
  const wide = tall / narrowingAt(lat * UNITS_PER_DEGREE);
  const isUsable = (edge: number): boolean =>
    isConnected[2 * edge] + isConnected[2 * edge + 1] > 0 && kinds[edges.kind[edge]].roadClass !== 'ferry';
  return linesIn(edges, { west: lon - wide, south: lat - tall, east: lon + wide, north: lat + tall }, isUsable)
    .map((edge) => footOn(edges, edge, place))
    .filter(({ offRoadM }) => offRoadM <= radiusM);
}

/** Joins a place to the nearest arc that `isConnected`. Returns undefined if the network does not cover the place. */
export function snap(network: Network, isConnected: Uint8Array, place: LatLon): Snap | undefined {
  const scoreOf = ({ edge, offRoadM }: Foot): number => offRoadM * remoteness(network.kinds[network.edges.kind[edge]]);
  for (const radiusM of SEARCH_RADII_M) {
    const feet = feetWithin(radiusM, network, isConnected, place);
    if (feet.length === 0) continue;
    const best = feet.reduce((a, b) => (scoreOf(b) < scoreOf(a) ? b : a));
    if (scoreOf(best) > radiusM && radiusM < COVERED_WITHIN_M) continue;
    const spots = feet
      .filter(({ east, north }) => Math.hypot(east - best.east, north - best.north) <= SAME_POINT_M)
      .flatMap(({ edge, share }) => [
        { arc: 2 * edge, share },
        { arc: 2 * edge + 1, share: 1 - share },
      ])
      .filter(({ arc }) => isConnected[arc]);
    return { spots, offRoadM: best.offRoadM };
  }
  return undefined;
}
