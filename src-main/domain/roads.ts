/** What decides a truck's way over imported roads: its size, and the speeds that the office expects. */
import { z } from 'zod';
import type { LatLon } from './cells/coordinates.ts';
import type { Location, Travel, VehicleType } from './scenario.ts';
import { formatNumber } from './units.ts';

export type { LatLon };

export const isLatLon = (location: Location | undefined): location is LatLon =>
  location !== undefined && 'lat' in location;

/** To about a metre. */
export const formatLatLon = ({ lat, lon }: LatLon): string => `${lat.toFixed(5)}, ${lon.toFixed(5)}`;

/** OpenStreetMap's names, from the largest road to the smallest. */
export const ROAD_CLASSES = [
  'motorway',
  'trunk',
  'primary',
  'secondary',
  'tertiary',
  'unclassified',
  'residential',
  'living_street',
  'service',
  'ferry',
] as const;

export type RoadClass = (typeof ROAD_CLASSES)[number];

const within = (least: number, most: number, message: string): z.ZodNumber =>
  z.number(message).min(least, message).max(most, message);

export const roadSpeedsSchema = z.object({
  classKmh: z.record(z.enum(ROAD_CLASSES), within(1, 150, 'From 1 to 150.')),
  /** A truck averages at most this share of a posted limit. */
  limitShare: within(0.1, 1, 'From 10 to 100.'),
  ferryWaitMin: within(0, 600, 'From 0 to 600.'),
});

export type RoadSpeeds = z.output<typeof roadSpeedsSchema>;

export const DEFAULT_SPEEDS: RoadSpeeds = {
  classKmh: {
    motorway: 82,
    trunk: 72,
    primary: 60,
    secondary: 52,
    tertiary: 44,
    unclassified: 34,
    residential: 24,
    living_street: 8,
    service: 12,
    ferry: 18,
  },
  limitShare: 0.85,
  ferryWaitMin: 20,
};

/** Zero where nothing is known. */
export interface TruckSize {
  heightMm: number;
  grossKg: number;
}

/** For a type that states no outer height: the floor of a box body lies about this far above the road. */
const FLOOR_HEIGHT_MM = 1000;
/** For a type that states no gross weight: a 40 t articulated truck carries about 25 t. */
const GROSS_PER_PAYLOAD = 1.6;

/** One table serves a mixed fleet, so its roads must suit the tallest vehicle and the heaviest. */
export function truckSizeOf(fleet: readonly VehicleType[]): TruckSize {
  const size = { heightMm: 0, grossKg: 0 };
  for (const { count, heightMm, grossKg, cargo, payloadKg } of fleet) {
    if (count === 0) continue;
    // Guesses stop at the usual legal limits of 4 m and 40 t, unless the load alone is past them.
    const likelyMm = cargo ? Math.max(cargo.heightMm, Math.min(4000, cargo.heightMm + FLOOR_HEIGHT_MM)) : 0;
    const likelyKg = Math.max(payloadKg, Math.min(40_000, Math.round(payloadKg * GROSS_PER_PAYLOAD)));
    size.heightMm = Math.max(size.heightMm, heightMm ?? likelyMm);
    size.grossKg = Math.max(size.grossKg, grossKg ?? likelyKg);
  }
  return size;
}

/** "a truck of 3.8 m and 18 t". */
export function describeTruck({ heightMm, grossKg }: TruckSize): string {
  const figures = [
    heightMm > 0 && `${formatNumber(heightMm / 1000, 2)} m`,
    grossKg > 0 && `${formatNumber(grossKg / 1000, 2)} t`,
  ].filter(Boolean);
  return figures.length > 0 ? `a truck of ${figures.join(' and ')}` : 'a truck';
}

export interface RoadProfile {
  truck: TruckSize;
  speeds: RoadSpeeds;
}

/** Farther than this from a usable road, a place gets a warning. */
export const FAR_FROM_ROAD_M = 250;
/** Farther than this, the extract does not cover it. */
export const COVERED_WITHIN_M = 5000;

/** Names a point, to a tenth of a metre. A place that moves is a new point, and one that is renamed is not. */
export const pointKey = ({ lat, lon }: LatLon): string => `${lat.toFixed(6)},${lon.toFixed(6)}`;

/** Road distances and times, row by row, from each point to each. NaN where the roads give no way. */
export interface RoadTable {
  truck: TruckSize;
  points: string[];
  /** Null for a point that the extract does not cover. */
  offRoadM: (number | null)[];
  km: Float64Array;
  minutes: Float64Array;
}

/** Where a scenario's distances and times come from. */
export function describeTravel(travel: Travel): string {
  if (travel.kind === 'matrix') return travel.source ?? "The scenario's own table";
  const { speedKmh, detourFactor } = travel;
  return `Estimated: straight lines × ${formatNumber(detourFactor, 2)}, at ${formatNumber(speedKmh, 1)} km/h`;
}

/** Row by row, from each site to each. NaN where the table is silent, and Infinity where it says there is no way. */
export interface OfficeTable {
  ids: string[];
  km: Float64Array;
  minutes: Float64Array;
}

/** One leg as the dispatcher knows it better than any other source. */
export const correctionSchema = z.object({
  from: z.string(),
  to: z.string(),
  km: within(0, 20_000, 'From 0 to 20000.').optional(),
  minutes: within(0, 20_000, 'From 0 to 20000.').optional(),
  noWay: z.literal(true).optional(),
  note: z.string().max(500).optional(),
});

export type Correction = z.output<typeof correctionSchema>;
