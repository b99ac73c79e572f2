/** The map of a route: the depot, numbered stops, the way between them, north up, and a scale. */
import { t } from '../../domain/language/messages.ts';
import { OSM_CREDIT, WORLD_PIXELS, type Bounds, type MapView } from '../../domain/map.ts';
import { drivenPlaces, type OpenEnds } from '../../domain/one-way.ts';
import type { LatLon } from '../../domain/roads.ts';
import type { Location } from '../../domain/scenario.ts';
import { formatNumber } from '../../domain/units.ts';
import { markup, type Markup } from '../layout/markup.ts';
import type { Piece } from '../layout/text.ts';
import { caption, drawing } from './drawing.ts';
import { paintGround, townNames, type Point } from './map-ground.ts';

export interface RouteGround {
  /** The way driven, from the depot and back. */
  path: LatLon[];
  /** What the map shows within `windowOfRoute`. */
  view: MapView;
}

export interface MapRoute {
  depot: Location;
  stops: { number: number; location: Location }[];
  /** Without it, straight lines join the stops on bare paper. */
  ground?: RouteGround;
  ends?: OpenEnds;
}

const KM_PER_DEGREE = 111.195;
const WIDTH_MM = 80;
const PIXELS_PER_MM = 7;
const MARKER_MM = 2.1;
const MARGIN_MM = 5;
const SCALE_ROW_MM = 4;
const SPREAD_ROUNDS = 40;

/** Kilometres east and north of the depot. */
function toKm(location: Location, depot: Location): Point {
  if ('x' in location || 'x' in depot) return 'x' in location ? location : { x: 0, y: 0 };
  const east = ((location.lon - depot.lon + 540) % 360) - 180;
  const shrink = Math.cos((depot.lat * Math.PI) / 180);
  return { x: east * shrink * KM_PER_DEGREE, y: (location.lat - depot.lat) * KM_PER_DEGREE };
}

function rangeOf(values: number[]): { middle: number; span: number } {
  const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  return { middle: (least + most) / 2, span: most - least };
}

/** Pushes markers apart until their numbers can be read. The first, the depot's, stays. */
function spread(points: Point[], width: number, height: number): Point[] {
  // The small offsets give markers on one spot a direction to part in.
  const markers = points.map(({ x, y }, at) => ({ x: x + Math.cos(at * 2.4) / 100, y: y + Math.sin(at * 2.4) / 100 }));
  const keepWithin = (value: number, size: number): number => Math.min(size - MARKER_MM, Math.max(MARKER_MM, value));
  for (let round = 0, moved = true; moved && round < SPREAD_ROUNDS; round++) {
    moved = false;
    for (const marker of markers.slice(1)) {
      for (const other of markers) {
        const [dx, dy] = [marker.x - other.x, marker.y - other.y];
        const distance = Math.sqrt(dx * dx + dy * dy);
        if (distance === 0 || distance >= 2.1 * MARKER_MM) continue;
        const push = ((2.3 * MARKER_MM - distance) / distance) * 0.6;
        marker.x = keepWithin(marker.x + dx * push, width);
        marker.y = keepWithin(marker.y + dy * push, height);
        moved = true;
      }
    }
  }
  return markers;
}

/** A road has thousands of points that would print as one. */
function thinned(points: Point[]): Point[] {
  const kept = points.slice(0, 1);
  for (const point of points) {
    const last = kept[kept.length - 1];
    if (Math.hypot(point.x - last.x, point.y - last.y) > 1 / PIXELS_PER_MM) kept.push(point);
  }
  return kept;
}

function scaleBar(mmPerKm: number, width: number, height: number): Markup {
  const roomKm = width / 4 / mmPerKm;
  const power = 10 ** Math.floor(Math.log10(roomKm));
  const km = power * ([5, 2].find((step) => step * power <= roomKm) ?? 1);
  const bar = markup`<path d="M2 ${height - 3}v1h${km * mmPerKm}v-1" fill="none" stroke="#000" stroke-width=".25"/>`;
  const length = caption(`${formatNumber(km, 3)} km`, km * mmPerKm + 7.5, height - 2.4, 2.4);
  return markup`${bar}${length}${caption(t('N ↑'), width - 4, height - 2.4, 2.4)}`;
}

interface Frame {
  height: number;
  mmPerKm: number;
  toPaper: (location: Location) => Point;
}

function frameOf(depot: Location, stops: Location[], path: Location[] = []): Frame {
  const height = stops.length > 10 ? 62 : 40;
  const all = [depot, ...stops, ...path].map((location) => toKm(location, depot));
  const [east, north] = [rangeOf(all.map(({ x }) => x)), rangeOf(all.map(({ y }) => y))];
  const mapHeight = height - SCALE_ROW_MM;
  const fit = (room: number, km: number): number => (room - 2 * MARGIN_MM) / Math.max(km, 0.1);
  const mmPerKm = Math.min(fit(WIDTH_MM, east.span), fit(mapHeight, north.span));
  const toPaper = (location: Location): Point => {
    const { x, y } = toKm(location, depot);
    return { x: WIDTH_MM / 2 + (x - east.middle) * mmPerKm, y: mapHeight / 2 - (y - north.middle) * mmPerKm };
  };
  return { height, mmPerKm, toPaper };
}

/** The part of the world that a route's map shows, and the zoom of a web map with as much detail as paper holds. */
export function windowOfRoute({ depot, stops, path }: { depot: LatLon; stops: LatLon[]; path: LatLon[] }): {
  bounds: Bounds;
  zoom: number;
} {
  const { height, mmPerKm, toPaper } = frameOf(depot, stops, path);
  const home = toPaper(depot);
  const mmPerLat = mmPerKm * KM_PER_DEGREE;
  const mmPerLon = mmPerLat * Math.cos((depot.lat * Math.PI) / 180);
  const [west, north] = [depot.lon - home.x / mmPerLon, depot.lat + home.y / mmPerLat];
  const bounds = { west, north, east: west + WIDTH_MM / mmPerLon, south: north - height / mmPerLat };
  return { bounds, zoom: Math.log2((360 * mmPerLon * PIXELS_PER_MM) / WORLD_PIXELS) };
}

export function routeMap({ depot, stops, ground, ends }: MapRoute): Piece {
  const locations = stops.map((stop) => stop.location);
  const { height, mmPerKm, toPaper } = frameOf(depot, locations, ground?.path);
  const [width, mapHeight] = [WIDTH_MM, height - SCALE_ROW_MM];
  const [home, ...markers] = spread([depot, ...locations].map(toPaper), width, mapHeight);
  const room = { x: 0, y: 0, width, height: mapHeight };
  const line = thinned(ground?.path.map(toPaper) ?? drivenPlaces(home, markers, ends)).map(
    ({ x, y }) => markup`${x},${y} `,
  );
  const circles = markers.map(({ x, y }) => markup`<circle cx="${x}" cy="${y}" r="${MARKER_MM}"/>`);
  const numbers = markers.map(({ x, y }, at) => caption(String(stops[at].number), x, y, 2.5, true));
  const content = markup`${ground && paintGround(ground.view, toPaper, room)}
<rect width="${width}" height="${height}" fill="none" stroke="#777" stroke-width=".2"/>
<polyline points="${line}" fill="none" stroke="#000" stroke-width=".45" stroke-linejoin="round"/>
${ground && townNames(ground.view, toPaper, room, [home, ...markers])}
<path d="M${home.x - 1.9} ${home.y + 1.8}v-2.2l1.9-1.8 1.9 1.8v2.2z"/>
<g fill="#fff" stroke="#000" stroke-width=".3">${circles}</g>${numbers}${scaleBar(mmPerKm, width, height)}
${ground?.view.hasExtract && caption(t(OSM_CREDIT), width - 25, height - 2.4, 2)}`;
  return drawing(t('Map of the route'), width, height, content);
}
