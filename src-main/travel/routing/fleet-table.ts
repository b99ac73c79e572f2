/**
 * One table for a mixed fleet. A leg is routed for the largest size that can reach both its ends, so whichever vehicle
 * may call at both can drive it.
 */
import { FAR_FROM_ROAD_M, hasWayBetween, type LatLon, type RoadTable } from '../../domain/roads.ts';
import { NO_SIZE, type TruckSize } from '../../domain/truck-size.ts';
import { roadTable, type TableOptions } from './road-table.ts';
import type { Router } from './router.ts';

const gapOf = ({ offRoadM }: RoadTable, row: number): number => offRoadM[row] ?? Infinity;

/** A yard's far gate, or the lorry park beside a car park, is no reason to turn a truck away. */
const stopsShort = (table: RoadTable, best: RoadTable, row: number): boolean =>
  gapOf(table, row) > gapOf(best, row) + FAR_FROM_ROAD_M;

function copyPoint(from: RoadTable, to: RoadTable, row: number): void {
  const size = to.points.length;
  to.offRoadM[row] = from.offRoadM[row];
  for (let other = 0; other < size; other++) {
    for (const cell of [row * size + other, other * size + row]) {
      to.km[cell] = from.km[cell];
      to.minutes[cell] = from.minutes[cell];
    }
  }
}

/** `sizes` are those of `fleetSizesOf`, and `places` start with the depot. Each smaller size costs a router only if needed. */
export async function fleetTable(
  routerFor: (truck: TruckSize) => Router,
  [largest = NO_SIZE, ...smaller]: TruckSize[],
  places: LatLon[],
  options: TableOptions = {},
): Promise<RoadTable> {
  const table = await roadTable(routerFor(largest), places, {
    ...options,
    stale: Object.keys(options.known?.limited ?? {}),
  });
  const redo = (truck: TruckSize, rows: number[]): Promise<RoadTable> =>
    roadTable(routerFor(truck), places, { ...options, known: table, stale: rows.map((row) => table.points[row]) });
  const doubtful = [...table.points.keys()].filter(
    (row) => gapOf(table, row) > FAR_FROM_ROAD_M || !hasWayBetween(table, 0, row),
  );
  if (doubtful.length === 0) return table;

  // Where a vehicle of no size does no better, the fault lies with the place or the extract.
  const best = await redo(NO_SIZE, doubtful);
  const misses = (tried: RoadTable, row: number): boolean =>
    stopsShort(tried, best, row) || (hasWayBetween(best, 0, row) && !hasWayBetween(tried, 0, row));
  let missed = doubtful.filter((row) => misses(table, row));
  const limit = (row: number, truck: TruckSize): void =>
    void (table.limited = { ...table.limited, [table.points[row]]: truck });
  for (const truck of smaller) {
    if (missed.length === 0) break;
    const tried = await redo(truck, missed);
    for (const row of missed) {
      copyPoint(tried, table, row);
      limit(row, truck);
    }
    missed = missed.filter((row) => misses(tried, row));
  }
  const none = new Float64Array(missed.length > 0 ? table.km.length : 0).fill(NaN);
  for (const row of missed) {
    copyPoint({ ...best, km: none, minutes: none }, table, row);
    limit(row, NO_SIZE);
  }
  return table;
}
