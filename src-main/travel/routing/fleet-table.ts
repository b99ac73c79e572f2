/** A table of road times for each size of vehicle, with the places that have no legal road for that size. */
import { groupBy } from '../../domain/collections.ts';
import { FAR_FROM_ROAD_M, hasWayBetween, pointKey } from '../../domain/roads.ts';
import type { LatLon, RoadSpeeds, RoadTable, SizeTable } from '../../domain/roads.ts';
import { isSameSize, NO_SIZE, type TruckSize } from '../../domain/truck-size.ts';
import type { Network } from '../network.ts';
import { verdictsFor } from './driving.ts';
import { roadTable, type TableOptions } from './road-table.ts';
import { Router } from './router.ts';

/** A truck counts as reaching a place if it stops no more than this much farther off than a small vehicle would. */
const AT_THE_GATE_M = 50;

export interface FleetOptions extends Pick<TableOptions, 'workerFile'> {
  /** Tables that were worked out earlier, on the same network and with the same speeds. */
  known?: readonly SizeTable[];
  onProgress?(share: number): void;
}

/**
 * How near a vehicle of no size gets to a point. If it does no better than a truck, the fault lies with the place or
 * the extract.
 */
interface Best {
  offRoadM: number;
  hasWay: boolean;
}

const gapOf = ({ offRoadM }: RoadTable, row: number): number => offRoadM[row] ?? Infinity;

/** Works out `Best` for the points that some table falls short of, keyed by row. It takes two searches. */
function bestAt(routerOf: () => Router, tables: RoadTable[], places: LatLon[]): Map<number, Best> {
  const points = [...new Map(places.map((place) => [pointKey(place), place])).values()];
  const doubtful = [...points.keys()].filter((row) =>
    tables.some((table) => gapOf(table, row) > AT_THE_GATE_M || !hasWayBetween(table, 0, row)),
  );
  if (doubtful.length === 0) return new Map();
  const router = routerOf();
  const home = router.snap(points[0]);
  const covered = doubtful.flatMap((row) => {
    const anchor = router.snap(points[row]);
    return anchor ? [{ row, anchor }] : [];
  });
  const anchors = covered.map(({ anchor }) => anchor);
  const [out, back] = home ? [router.pathsFrom(home, anchors), router.pathsTo(anchors, home)] : [[], []];
  return new Map(
    covered.map(({ row, anchor }, at) => [row, { offRoadM: anchor.offRoadM, hasWay: Boolean(out[at] && back[at]) }]),
  );
}

function shortfallsOf(table: RoadTable, best: Map<number, Best>): Pick<SizeTable, 'barred' | 'stoppedShort'> {
  const shortM = (row: number): number => gapOf(table, row) - (best.get(row)?.offRoadM ?? NaN);
  // A yard's far gate, or the lorry park beside a car park, is no reason to turn a truck away.
  const isCutOff = (row: number): boolean => shortM(row) > FAR_FROM_ROAD_M;
  // Where the depot is cut off, a missing way says nothing of the other place.
  const isBarred = (row: number): boolean =>
    isCutOff(row) || (!isCutOff(0) && best.get(row)?.hasWay === true && !hasWayBetween(table, 0, row));
  return {
    barred: table.points.filter((_, row) => isBarred(row)),
    stoppedShort: table.points.filter((_, row) => !isBarred(row) && shortM(row) > AT_THE_GATE_M),
  };
}

/** `sizes` come from `fleetSizesOf`, and `places` must start with the depot. The heaviest truck's table comes first. */
export async function fleetTables(
  network: Network,
  speeds: RoadSpeeds,
  sizes: readonly TruckSize[],
  places: LatLon[],
  { known = [], workerFile, onProgress }: FleetOptions = {},
): Promise<SizeTable[]> {
  const groups = [...groupBy(sizes.length > 0 ? sizes : [NO_SIZE], (truck) => verdictsFor(network, truck)).values()];
  const tables: RoadTable[] = [];
  // Only one router is held at a time, since each may take hundreds of megabytes.
  for (const [at, trucks] of groups.entries()) {
    const table = await roadTable(new Router(network, { truck: trucks[0], speeds }), places, {
      known: known.find((old) => old.trucks.some((truck) => trucks.some((own) => isSameSize(own, truck)))),
      workerFile,
      onProgress: (done, all) => onProgress?.((at + done / all) / groups.length),
    });
    tables.push(table);
  }
  const best = bestAt(() => new Router(network, { truck: NO_SIZE, speeds }), tables, places);
  return tables.map((table, at) => ({ ...table, trucks: groups[at], ...shortfallsOf(table, best) }));
}
