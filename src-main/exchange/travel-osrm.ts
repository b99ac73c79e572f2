/** A saved answer of OSRM's table service: seconds and metres, between waypoints given as [longitude, latitude]. */
import { z } from 'zod';
import { quoted } from '../domain/cells/cell.ts';
import { InputError } from '../domain/input-error.ts';
import { straightKm } from '../domain/legs.ts';
import { nameOf } from '../domain/scenario.ts';
import type { GivenLeg } from '../domain/tables/travel.ts';
import { formatCount, roundTo } from '../domain/units.ts';
import { parseJson } from './json-text.ts';
import type { Findings } from './preview-types.ts';
import type { Site } from './travel-gaps.ts';

// The tables' figures are checked as they are used: a schema would report each of a million bad ones.
const table = z.array(z.custom<unknown[]>(Array.isArray)).optional();
const waypoints = z.array(z.object({ location: z.tuple([z.number(), z.number()]), distance: z.number().default(0) }));
const responseSchema = z.object({
  code: z.string().optional(),
  durations: table,
  distances: table,
  sources: waypoints,
  destinations: waypoints,
  fallback_speed_cells: z.array(z.array(z.number())).default([]),
});

/** How far a site may be from where it was when the table was asked for. */
const MOVED_KM = 0.25;

/** OSRM moves each point onto a road, and its `distance` says by how many metres. */
function waypointOf({ location }: Site, points: z.output<typeof waypoints>): number | undefined {
  if (!location || !('lat' in location)) return undefined;
  let best = { index: undefined as number | undefined, missKm: MOVED_KM };
  points.forEach(({ location: [lon, lat], distance }, index) => {
    const km = straightKm(location, { lat, lon });
    const missKm = Math.abs(km - distance / 1000);
    if (missKm < best.missKm) best = { index, missKm };
  });
  return best.index;
}

function parseResponse(text: string): z.output<typeof responseSchema> {
  const json = parseJson(text) as { code?: unknown } | null;
  if (typeof json?.code === 'string' && json.code !== 'Ok') {
    throw new InputError(`This is OSRM's refusal ${quoted(json.code)}, not a table.`);
  }
  const { data, error } = responseSchema.safeParse(json);
  if (!data) {
    const cause = 'is missing or not as in an OSRM table response, which must be saved with its waypoints';
    throw new InputError([{ place: error.issues[0].path.join('.'), cause }]);
  }
  if (!data.durations && !data.distances) throw new InputError('The response has neither durations nor distances.');
  for (const field of ['durations', 'distances'] as const) {
    const rows = data[field];
    if (rows && (rows.length !== data.sources.length || rows.some((row) => row.length !== data.destinations.length))) {
      throw new InputError([{ place: field, cause: 'needs a row for each source and a figure for each destination' }]);
    }
  }
  return data;
}

/** Sites are found by where they are, so the order of the request does not matter. */
export function legsOfOsrm(text: string, sites: readonly Site[], findings: Findings): GivenLeg[] {
  const response = parseResponse(text);
  const guessed = new Set(response.fallback_speed_cells.map(String));
  const figure = (field: 'durations' | 'distances', row: number, column: number): number | null | undefined => {
    const value = response[field]?.[row][column];
    if (value === undefined || value === null || (typeof value === 'number' && value >= 0 && value < Infinity))
      return value;
    throw new InputError([{ place: `${field}[${row}][${column}]`, cause: 'is neither null nor a number from 0 up' }]);
  };
  const placed = sites.map((site) => ({
    site,
    row: waypointOf(site, response.sources),
    column: waypointOf(site, response.destinations),
  }));
  const missing = placed.filter(({ row, column }) => row === undefined && column === undefined);
  if (missing.length > 0) {
    const names = missing.slice(0, 5).map(({ site }) => quoted(nameOf(site)));
    findings.warnings.push({
      place: '',
      cause: `no waypoint lies at ${formatCount(missing.length, 'site')}, such as ${names.join(', ')}`,
    });
  }
  const legs: GivenLeg[] = [];
  for (const { site: from, row } of placed) {
    if (row === undefined) continue;
    for (const { site: to, column } of placed) {
      if (column === undefined || from === to || guessed.has(`${row},${column}`)) continue;
      const [seconds, metres] = [figure('durations', row, column), figure('distances', row, column)];
      const leg: GivenLeg = { from: from.id, to: to.id };
      if (seconds === null || metres === null) leg.noWay = true;
      if (typeof metres === 'number' && !leg.noWay) leg.km = roundTo(metres / 1000, 4);
      if (typeof seconds === 'number' && !leg.noWay) leg.minutes = roundTo(seconds / 60, 4);
      legs.push(leg);
    }
  }
  return legs;
}
