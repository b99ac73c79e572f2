/** Many polylines in three columns. Coordinates are whole units of 1e-7 degrees, as OpenStreetMap keeps them. */
import Flatbush from 'flatbush';
import type { Bounds } from '../domain/map.ts';
import type { LatLon } from '../domain/roads.ts';
import { intColumn } from './columns.ts';

export const UNITS_PER_DEGREE = 1e7;
/** The length of one unit along a meridian, on the sphere that `straightKm` uses. */
export const METRES_PER_UNIT = 0.011119508;

/** Line `i` has the points from `first[i]` up to, but not including, `first[i + 1]`. */
export interface Lines {
  first: Int32Array;
  lon: Int32Array;
  lat: Int32Array;
}

export const lineCount = ({ first }: Lines): number => first.length - 1;

export const pointAt = ({ lon, lat }: Lines, at: number): LatLon => ({
  lat: lat[at] / UNITS_PER_DEGREE,
  lon: lon[at] / UNITS_PER_DEGREE,
});

/** The length of a unit of longitude at this latitude, as a share of a unit of latitude. */
export const narrowingAt = (lat: number): number => Math.cos((lat / UNITS_PER_DEGREE) * (Math.PI / 180));

/** Measures from point `at` to the next. The points of a road lie close enough for the earth to count as flat. */
export function stepMetres({ lon, lat }: Lines, at: number): number {
  const east = (lon[at + 1] - lon[at]) * narrowingAt((lat[at] + lat[at + 1]) / 2);
  const north = lat[at + 1] - lat[at];
  return Math.sqrt(east * east + north * north) * METRES_PER_UNIT;
}

export function lineMetres(lines: Lines, line: number): number {
  let metres = 0;
  for (let at = lines.first[line]; at < lines.first[line + 1] - 1; at++) metres += stepMetres(lines, at);
  return metres;
}

export class LinesBuilder {
  private readonly first = intColumn();
  private readonly lon = intColumn();
  private readonly lat = intColumn();

  constructor() {
    this.first.push(0);
  }

  addPoint(lon: number, lat: number): void {
    this.lon.push(lon);
    this.lat.push(lat);
  }

  endLine(): void {
    this.first.push(this.lon.length);
  }

  lines(): Lines {
    return { first: this.first.all(), lon: this.lon.all(), lat: this.lat.all() };
  }
}

const indexes = new WeakMap<Lines, Flatbush>();

function indexOf(lines: Lines): Flatbush {
  const { first, lon, lat } = lines;
  const index = new Flatbush(lineCount(lines), 16, Int32Array);
  for (let line = 0; line < lineCount(lines); line++) {
    let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = first[line]; at < first[line + 1]; at++) {
      west = Math.min(west, lon[at]);
      south = Math.min(south, lat[at]);
      east = Math.max(east, lon[at]);
      north = Math.max(north, lat[at]);
    }
    index.add(west, south, east, north);
  }
  index.finish();
  return index;
}

/** The lines whose bounding boxes meet `bounds`. `keep` is also told the longer side of the box, in degrees. */
export function linesIn(lines: Lines, bounds: Bounds, keep: (line: number, span: number) => boolean): number[] {
  if (lineCount(lines) === 0) return [];
  const index = indexes.get(lines) ?? indexOf(lines);
  indexes.set(lines, index);
  const [west, south, east, north] = [bounds.west, bounds.south, bounds.east, bounds.north].map(
    (degrees) => degrees * UNITS_PER_DEGREE,
  );
  return index.search(west, south, east, north, (line, x0, y0, x1, y1) =>
    keep(line, Math.max(x1 - x0, y1 - y0) / UNITS_PER_DEGREE),
  );
}
