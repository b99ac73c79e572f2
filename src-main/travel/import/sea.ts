/**
 * OpenStreetMap has no outline of the sea, only coasts with the land on their left. We close them along the extract's
 * frame.
 */
import { lineCount, type Lines } from '../lines.ts';

export type Point = [lon: number, lat: number];

const SAMPLE_ROADS = 200;
/** This share of the roads may lie in the sea, to allow for bridges, piers and ferries. */
const MAX_WET_SHARE = 0.05;
/** A coast shorter than this share of the longest is ignored. Such a scrap could put the sea on the wrong side. */
const SCRAP_SHARE = 0.02;

const isClosed = (line: Point[]): boolean => String(line[0]) === String(line.at(-1));

/** The corners of the rectangle around the points, clockwise from the north-west. */
function cornersAround(points: Point[]): Point[] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [lon, lat] of points) {
    [west, east] = [Math.min(west, lon), Math.max(east, lon)];
    [south, north] = [Math.min(south, lat), Math.max(north, lat)];
  }
  return [
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ];
}

/** Finds the nearest point on the frame, and how far round the frame it lies, counted so that corner `i` is at `i`. */
function ontoFrame([lon, lat]: Point, corners: Point[]): { point: Point; round: number } {
  const [[west, north], , [east, south]] = corners;
  const [across, down] = [(lon - west) / (east - west || 1), (north - lat) / (north - south || 1)];
  const sides = [
    { gap: north - lat, point: [lon, north] as Point, round: across },
    { gap: east - lon, point: [east, lat] as Point, round: 1 + down },
    { gap: lat - south, point: [lon, south] as Point, round: 3 - across },
    { gap: lon - west, point: [west, lat] as Point, round: 4 - down },
  ];
  return sides.reduce((nearest, side) => (side.gap < nearest.gap ? side : nearest));
}

function closeAlongFrame(coasts: Point[][], corners: Point[]): Point[][] {
  const pieces = coasts.map((line) => ({
    line,
    start: ontoFrame(line[0], corners),
    end: ontoFrame(line[line.length - 1], corners),
  }));
  const unused = new Set(pieces);
  const rings: Point[][] = [];
  for (const first of unused) {
    const parts: Point[][] = [];
    for (let piece = first; unused.delete(piece);) {
      const { line, start, end } = piece;
      const ahead = (round: number): number => (round - end.round + 4) % 4;
      const next = pieces.reduce((a, b) => (ahead(b.start.round) < ahead(a.start.round) ? b : a));
      const passed = [0, 1, 2, 3].filter((at) => ahead(at) < ahead(next.start.round));
      parts.push([start.point], line, [
        end.point,
        ...passed.sort((a, b) => ahead(a) - ahead(b)).map((i) => corners[i]),
      ]);
      piece = next;
    }
    rings.push(parts.flat());
  }
  return rings;
}

function isInside([lon, lat]: Point, rings: Point[][]): boolean {
  let crossings = 0;
  for (const ring of rings) {
    for (let at = 0, before = ring.length - 1; at < ring.length; before = at++) {
      const a = ring[before];
      const b = ring[at];
      if (a[1] > lat !== b[1] > lat && lon < a[0] + ((lat - a[1]) / (b[1] - a[1])) * (b[0] - a[0])) crossings++;
    }
  }
  return crossings % 2 === 1;
}

/** The sea's rings, islands included. Undefined if there is no coast, or if closing it would flood the roads. */
export function seaOf(coasts: Point[][], roads: Lines): Point[][] | undefined {
  if (coasts.length === 0) return undefined;
  const samples = Array.from({ length: SAMPLE_ROADS }, (_, sample): Point => {
    const at = roads.first[Math.floor((sample * lineCount(roads)) / SAMPLE_ROADS)];
    return [roads.lon[at], roads.lat[at]];
  });
  const open = coasts.filter((line) => !isClosed(line));
  const longest = open.reduce((most, line) => Math.max(most, line.length), 0);
  const shores = open.filter((line) => line.length >= longest * SCRAP_SHARE);
  const corners = cornersAround([...coasts.flat(), ...samples]);
  const rings = [...(shores.length > 0 ? closeAlongFrame(shores, corners) : [corners]), ...coasts.filter(isClosed)];
  return samples.filter((point) => isInside(point, rings)).length <= SAMPLE_ROADS * MAX_WET_SHARE ? rings : undefined;
}
