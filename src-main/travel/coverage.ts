/** How well an extract's roads serve the depot and the suppliers. */
import { groupBy } from '../domain/collections.ts';
import { InputError } from '../domain/input-error.ts';
import type { Bounds } from '../domain/map.ts';
import {
  COVERED_WITHIN_M,
  FAR_FROM_ROAD_M,
  hasWayBetween,
  isLatLon,
  pointKey,
  tableForSize,
  type SizeTable,
} from '../domain/roads.ts';
import { nameOf, type Supplier, type VehicleType } from '../domain/scenario.ts';
import { sizeOf } from '../domain/truck-size.ts';
import { formatKm, formatNumber } from '../domain/units.ts';
import { isBarredFrom, type Site } from './merge.ts';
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

const isBarred = (roads: readonly SizeTable[], type: VehicleType, site: Site): boolean =>
  isBarredFrom(tableForSize(roads, sizeOf(type)), site);

/** The ids of the only vehicle types that both the supplier and the roads to it allow. Undefined if any will do. */
export function vehicleTypesFor(
  supplier: Supplier,
  { depot, vehicleTypes }: { depot: Site; vehicleTypes: readonly VehicleType[] },
  roads: readonly SizeTable[],
): string[] | undefined {
  const able = vehicleTypes.filter((type) => !isBarred(roads, type, depot) && !isBarred(roads, type, supplier));
  if (able.length === vehicleTypes.length) return supplier.vehicleTypes;
  return able.map(({ id }) => id).filter((id) => supplier.vehicleTypes?.includes(id) ?? true);
}

const namesOf = (types: readonly VehicleType[]): string => types.map(nameOf).join(', ');
const formatGap = (metres: number): string => (metres < 1000 ? `${formatNumber(metres)} m` : formatKm(metres / 1000));

function describeBar(barred: VehicleType[], able: VehicleType[]): string {
  const cause = `has no legal road for ${namesOf(barred)}: a limit on height, weight or size, or a ban on trucks, is in the way`;
  return able.length > 0
    ? `${cause}. Only these vehicle types go there: ${namesOf(able)}`
    : `${cause}. No vehicle of the fleet can go there`;
}

/** Says what is wrong with the way to the site in this row, for the vehicle `types` that use the table. */
function describeGap(
  table: SizeTable,
  home: number | undefined,
  row: number,
  types: VehicleType[],
): string | undefined {
  const offRoadM = table.offRoadM[row];
  if (offRoadM === null) return `lies outside the extract, with no usable road within ${REACH}; its legs are estimated`;
  const isHomeOpen = home !== undefined && table.offRoadM[home] !== null && !table.barred.includes(table.points[home]);
  if (isHomeOpen && !hasWayBetween(table, home, row))
    return 'has no way by road to or from the depot; if there is one, correct its legs or import a larger extract';
  if (table.stoppedShort.includes(table.points[row]) && types.length > 0) {
    const stop = `${namesOf(types)} must stop ${formatGap(offRoadM)} away`;
    return `has a limit or a ban on its last stretch, so ${stop}. If that will not do, leave them out of its vehicle types`;
  }
  if (offRoadM <= FAR_FROM_ROAD_M) return undefined;
  return `is ${formatGap(offRoadM)} from the nearest road that the trucks can reach and leave; that stretch is not counted`;
}

/** Says what is amiss with each site's way by road, by the site's id. `sites` must start with the depot. */
export function roadWarnings(
  roads: readonly SizeTable[],
  sites: readonly Site[],
  vehicleTypes: readonly VehicleType[],
): Map<string, string> {
  const fleet = vehicleTypes.filter(({ count }) => count > 0);
  const typesOn = groupBy(fleet, (type) => tableForSize(roads, sizeOf(type)));
  const driven = fleet.length > 0 ? roads.filter((table) => typesOn.has(table)) : roads;
  const rowAt = new Map(roads.at(0)?.points.map((key, row) => [key, row]));
  const rowOf = ({ location }: Site): number | undefined =>
    isLatLon(location) ? rowAt.get(pointKey(location)) : undefined;
  const warningAt = (site: Site): string | undefined => {
    const row = rowOf(site);
    if (row === undefined) return undefined;
    const barred = fleet.filter((type) => isBarred(roads, type, site));
    if (barred.length > 0)
      return describeBar(
        barred,
        fleet.filter((type) => !barred.includes(type)),
      );
    return driven.map((table) => describeGap(table, rowOf(sites[0]), row, typesOn.get(table) ?? [])).find(Boolean);
  };
  return new Map(
    sites.flatMap((site) => {
      const warning = warningAt(site);
      return warning ? [[site.id, warning]] : [];
    }),
  );
}
