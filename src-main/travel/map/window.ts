/** The part of the world that a map shows, and lines cut down to what can be seen of them there. */
import { WORLD_PIXELS, type Bounds, type Line } from '../../domain/map.ts';
import type { LatLon } from '../../domain/roads.ts';
import { linesIn, UNITS_PER_DEGREE, type Lines } from '../lines.ts';

const GRID_PIXELS = 0.7;

export class MapWindow {
  readonly bounds: Bounds;
  readonly zoom: number;
  /** The width of one pixel, in degrees of longitude. */
  private readonly pixel: number;
  private readonly gridLon: number;
  private readonly gridLat: number;

  constructor(bounds: Bounds, zoom: number) {
    this.bounds = bounds;
    this.zoom = zoom;
    this.pixel = 360 / WORLD_PIXELS / 2 ** zoom;
    this.gridLon = Math.max(1, Math.round(this.pixel * GRID_PIXELS * UNITS_PER_DEGREE));
    this.gridLat = Math.ceil(this.gridLon * Math.cos(((bounds.south + bounds.north) / 360) * Math.PI));
  }

  holds({ lat, lon }: LatLon): boolean {
    const { west, south, east, north } = this.bounds;
    return lon >= west && lon <= east && lat >= south && lat <= north;
  }

  /** Finds the wanted lines that are in view and at least `leastPixels` across. */
  find(lines: Lines, leastPixels: number, isWanted: (line: number) => boolean = () => true): number[] {
    return linesIn(lines, this.bounds, (line, span) => span >= leastPixels * this.pixel && isWanted(line));
  }

  /**
   * Points move onto a grid finer than a pixel, so lines that met still meet. Of a run of points beyond one side of
   * the window only the ends stay, which changes nothing inside it, for a line or for a filled ring.
   */
  trace({ first, lon, lat }: Lines, line: number): Line {
    const traced: Line = [];
    const last = first[line + 1] - 1;
    for (let at = first[line], keptSides = 0; at <= last; at++) {
      const sides = this.sidesOf(lon[at], lat[at]);
      if (at < last && (keptSides & sides & this.sidesOf(lon[at + 1], lat[at + 1])) !== 0) continue;
      const x = (Math.round(lon[at] / this.gridLon) * this.gridLon) / UNITS_PER_DEGREE;
      const y = (Math.round(lat[at] / this.gridLat) * this.gridLat) / UNITS_PER_DEGREE;
      if (x !== traced[traced.length - 2] || y !== traced[traced.length - 1]) traced.push(x, y);
      keptSides = sides;
    }
    return traced;
  }

  /** Lines that shrink to a point at this scale are left out. */
  traceAll(lines: Lines, chosen: number[]): Line[] {
    return chosen.map((line) => this.trace(lines, line)).filter((traced) => traced.length >= 4);
  }

  /** A bit for each side of the window that the point lies beyond, as in Cohen and Sutherland's clipping. */
  private sidesOf(lon: number, lat: number): number {
    const { west, south, east, north } = this.bounds;
    const x = lon / UNITS_PER_DEGREE;
    const y = lat / UNITS_PER_DEGREE;
    return (x < west ? 1 : x > east ? 2 : 0) | (y < south ? 4 : y > north ? 8 : 0);
  }
}
