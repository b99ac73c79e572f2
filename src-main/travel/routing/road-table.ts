/** Distances and times between every two of a list of points. */
import type { TolledLeg } from '../../domain/legs.ts';
import { pointKey, type LatLon, type RoadTable } from '../../domain/roads.ts';
import type { Path } from './path.ts';
import type { Router } from './router.ts';

export interface TableOptions {
  /**
   * A table that was worked out earlier, on the same network and profile. Each point that it lacks costs one search for
   * its row and one for its column.
   */
  known?: RoadTable;
  onProgress?(searches: number, ofSearches: number): void;
  /** The bundle of `road-search.entry.ts`. Without it, all searches run in the calling thread. */
  workerFile?: string;
}

export async function roadTable(
  router: Router,
  places: LatLon[],
  { known, onProgress, workerFile }: TableOptions = {},
): Promise<RoadTable> {
  const knownRows = new Map(known?.points.map((key, row) => [key, row]));
  const knownSize = knownRows.size;
  const points = [...new Map(places.map((place) => [pointKey(place), place]))].map(([key, place], row) => ({
    key,
    row,
    snap: router.snap(place),
    knownRow: knownRows.get(key),
  }));
  const size = points.length;
  const table: RoadTable = {
    truck: router.profile.truck,
    points: points.map(({ key }) => key),
    offRoadM: points.map(({ snap }) => (snap ? Math.round(snap.offRoadM) : null)),
    km: new Float64Array(size * size).fill(NaN),
    minutes: new Float64Array(size * size).fill(NaN),
  };
  const put = (cell: number, { km, minutes, tollKm }: TolledLeg): void => {
    table.km[cell] = km;
    table.minutes[cell] = minutes;
    if (tollKm) (table.tollKm ??= new Float64Array(size * size))[cell] = tollKm;
  };
  const enter = (from: number, to: number, path: Path | undefined): void =>
    path && put(from * size + to, router.legOf(path));

  const covered = points.flatMap(({ snap, ...point }) => (snap ? [{ ...point, snap }] : []));
  let kept = covered.flatMap(({ knownRow, ...point }) => (knownRow === undefined ? [] : [{ ...point, knownRow }]));
  // With more new points than old, it takes fewer searches to do every row afresh.
  if (2 * kept.length < covered.length) kept = [];
  for (const from of kept) {
    for (const to of kept) {
      const cell = from.knownRow * knownSize + to.knownRow;
      const [km, minutes] = [known?.km[cell] ?? NaN, known?.minutes[cell] ?? NaN];
      put(from.row * size + to.row, { km, minutes, tollKm: known?.tollKm?.[cell] });
    }
  }

  const added = covered.filter(({ knownRow }) => kept.length === 0 || knownRow === undefined);
  const [allSnaps, keptSnaps, addedSnaps] = [covered, kept, added].map((list) => list.map(({ snap }) => snap));
  const ofSearches = added.length * (kept.length > 0 ? 2 : 1);
  let searches = 0;
  const takeRow = (from: number, paths: (Path | undefined)[]): void => {
    paths.forEach((path, at) => enter(added[from].row, covered[at].row, path));
    onProgress?.(++searches, ofSearches);
  };
  await router.rows(addedSnaps, allSnaps, takeRow, workerFile);
  for (const { row, snap } of kept.length > 0 ? added : []) {
    router.pathsTo(keptSnaps, snap).forEach((path, at) => enter(kept[at].row, row, path));
    onProgress?.(++searches, ofSearches);
  }
  return table;
}
