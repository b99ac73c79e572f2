/** What decides a truck's way over imported roads, and the tables of distances and times. */
import { z } from 'zod';
import type { LatLon } from './cells/coordinates.ts';
import { t } from './language/messages.ts';
import { travelSources } from './language/reasons.ts';
import type { Location, Travel } from './scenario.ts';
import { isSameSize, isWithin, type TruckSize } from './truck-size.ts';
import { formatNumber } from './units.ts';

export type { LatLon };

export const isLatLon = (location: Location | undefined): location is LatLon =>
  location !== undefined && 'lat' in location;

/** Five decimals place a point to about a metre. */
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

/** Road distances and times for one size of truck, row by row, from each point to each. NaN where the roads give no way. */
export interface RoadTable {
  truck: TruckSize;
  points: string[];
  /** Null for a point that the extract does not cover. */
  offRoadM: (number | null)[];
  km: Float64Array;
  minutes: Float64Array;
  /** Absent if no leg has a toll road. */
  tollKm?: Float64Array;
}

/** The table of all the fleet's sizes that the extract's signs and tolls do not tell apart. `truck` is the heaviest. */
export interface SizeTable extends RoadTable {
  trucks: TruckSize[];
  /** The points that have a road, but no legal one for these sizes. */
  barred: string[];
  /** The points that these sizes get less near to than a small vehicle does, by too little to be barred. */
  stoppedShort: string[];
}

/**
 * `tables` start with the heaviest. A size that has none, because they are being worked out, borrows that of the
 * lightest truck that is no smaller in any way, or else the heaviest's.
 */
export function tableForSize<Table extends Pick<SizeTable, 'trucks'>>(
  tables: readonly Table[],
  size: TruckSize,
): Table | undefined {
  return (
    tables.find(({ trucks }) => trucks.some((truck) => isSameSize(truck, size))) ??
    tables.findLast(({ trucks }) => trucks.some((truck) => isWithin(size, truck))) ??
    tables.at(0)
  );
}

/** There and back, between two rows. */
export const hasWayBetween = ({ points, km }: RoadTable, row: number, other: number): boolean =>
  !Number.isNaN(km[row * points.length + other] + km[other * points.length + row]);

/** Where a scenario's distances and times come from. */
export function describeTravel(travel: Travel): string {
  if (travel.kind === 'matrix') return travel.source ? travelSources(travel.source) : t("The scenario's own table");
  const { speedKmh, detourFactor } = travel;
  return t('Estimated: straight lines × {factor}, at {speed} km/h', {
    factor: formatNumber(detourFactor, 2),
    speed: formatNumber(speedKmh, 1),
  });
}

/** Row by row, from each site to each. NaN where the table is silent, and Infinity where it says there is no way. */
export interface OfficeTable {
  ids: string[];
  km: Float64Array;
  minutes: Float64Array;
  /** Absent if the table gives none. */
  tollKm?: Float64Array;
}

/** One leg as the dispatcher knows it better than any other source. */
export const correctionSchema = z.object({
  from: z.string(),
  to: z.string(),
  km: within(0, 20_000, 'From 0 to 20000.').optional(),
  minutes: within(0, 20_000, 'From 0 to 20000.').optional(),
  tollKm: within(0, 20_000, 'From 0 to 20000.').optional(),
  noWay: z.literal(true).optional(),
  note: z.string().max(500).optional(),
});

export type Correction = z.output<typeof correctionSchema>;
