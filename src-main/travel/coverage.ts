/** How well an extract's roads serve the depot and the suppliers. */
import { InputError } from '../domain/input-error.ts';
import type { Bounds } from '../domain/map.ts';
import {
  COVERED_WITHIN_M,
  FAR_FROM_ROAD_M,
  hasWayBetween,
  isLatLon,
  pointKey,
  type RoadTable,
} from '../domain/roads.ts';
import { nameOf, type Supplier, type VehicleType } from '../domain/scenario.ts';
import { describeTruck, isWithin, sizeOf, type TruckSize } from '../domain/truck-size.ts';
import { formatKm, formatNumber } from '../domain/units.ts';
import type { Site } from './merge.ts';
import type { Router } from './routing/router.ts';

const NAMES_SHOWN = 5;
const REACH = formatKm(COVERED_WITHIN_M / 1000);

function describeBounds({ west, south, east, north }: Bounds): string {
  const angle = (degrees: number, [positive, negative]: string): string =>
    `${formatNumber(Math.abs(degrees), 2)}° ${degrees < 0 ? negative : positive}`;
  return `${angle(south, 'NS')} ${angle(west, 'EW')} to ${angle(north, 'NS')} ${angle(east, 'EW')}`;
}

/**
 * `sites` start with the depot. An extract is refused if it misses that, or most suppliers; a few are estimated.
 * `router` is for a vehicle of no size, since a place that only the large trucks miss is no fault of the extract.
 */
export function requireCoverage(router: Router, bounds: Bounds, sites: readonly Site[], path: string): void {
  const isMissed = ({ location }: Site): boolean => isLatLon(location) && !router.snap(location);
  const suppliers = sites.slice(1).filter(({ location }) => isLatLon(location));
  const missed = suppliers.filter(isMissed);
  const missesDepot = sites.slice(0, 1).some(isMissed);
  if (!missesDepot && 2 * missed.length <= suppliers.length) return;
  const names = missed.slice(0, NAMES_SHOWN).map(nameOf).join(', ') + (missed.length > NAMES_SHOWN ? ', …' : '');
  const who = [
    missesDepot && 'the depot',
    missed.length > 0 && `${formatNumber(missed.length)} of the ${formatNumber(suppliers.length)} suppliers (${names})`,
  ];
  const cause =
    `does not cover ${who.filter(Boolean).join(' or ')}: it has no usable road ` +
    `within ${REACH} of them. Its roads lie from ${describeBounds(bounds)}.`;
  throw new InputError([{ place: path, cause }]);
}

const limitAt = (roads: RoadTable | undefined, { location }: Site): TruckSize | undefined =>
  isLatLon(location) ? roads?.limited?.[pointKey(location)] : undefined;

/** The ids of the only vehicle types that both the supplier and the roads to it allow. Undefined if any will do. */
export function vehicleTypesFor(
  supplier: Supplier,
  { depot, vehicleTypes }: { depot: Site; vehicleTypes: readonly VehicleType[] },
  roads: RoadTable | undefined,
): string[] | undefined {
  const limits = [depot, supplier].flatMap((site) => limitAt(roads, site) ?? []);
  if (limits.length === 0) return supplier.vehicleTypes;
  return vehicleTypes
    .filter((type) => limits.every((limit) => isWithin(sizeOf(type), limit)))
    .map(({ id }) => id)
    .filter((id) => supplier.vehicleTypes?.includes(id) ?? true);
}

function describeLimit(limit: TruckSize, { truck }: RoadTable, fleet: readonly VehicleType[]): string {
  const names = fleet.filter((type) => type.count > 0 && isWithin(sizeOf(type), limit)).map(nameOf);
  const cause = `has no legal road for ${describeTruck(truck)}: a limit on height, weight or size, or a ban on trucks, is in the way`;
  return names.length > 0
    ? `${cause}. Only these vehicle types go there: ${names.join(', ')}`
    : `${cause}. No vehicle of the fleet can go there`;
}

/** By site id, what is amiss with its way by road. `sites` start with the depot. */
export function roadWarnings(
  roads: RoadTable,
  sites: readonly Site[],
  fleet: readonly VehicleType[],
): Map<string, string> {
  const rowAt = new Map(roads.points.map((key, row) => [key, row]));
  const rows = sites.map(({ location }) => (isLatLon(location) ? rowAt.get(pointKey(location)) : undefined));
  const home = rows[0] !== undefined && roads.offRoadM[rows[0]] !== null ? rows[0] : undefined;
  const warningAt = (row: number): string | undefined => {
    const [offRoadM, limit] = [roads.offRoadM[row], roads.limited?.[roads.points[row]]];
    if (limit) return describeLimit(limit, roads, fleet);
    if (offRoadM === null)
      return `lies outside the extract, with no usable road within ${REACH}; its legs are estimated`;
    if (home !== undefined && !hasWayBetween(roads, home, row)) {
      return 'has no way by road to or from the depot; if there is one, correct its legs or import a larger extract';
    }
    if (offRoadM <= FAR_FROM_ROAD_M) return undefined;
    const gap = offRoadM < 1000 ? `${formatNumber(offRoadM)} m` : formatKm(offRoadM / 1000);
    return `is ${gap} from the nearest road that the trucks can reach and leave; that stretch is not counted`;
  };
  return new Map(
    sites.flatMap(({ id }, at) => {
      const row = rows[at];
      const warning = row === undefined ? undefined : warningAt(row);
      return warning ? [[id, warning]] : [];
    }),
  );
}
