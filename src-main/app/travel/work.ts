/** All that is slow or large about travel. It runs in `hosts/roads-process.entry.ts`, never in the main process. */
import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Encoding } from '../../domain/encodings.ts';
import { InputError } from '../../domain/input-error.ts';
import type { Bounds, FoundPlace, Line, MapView } from '../../domain/map.ts';
import type { LatLon, OfficeTable, RoadSpeeds, SizeTable } from '../../domain/roads.ts';
import type { Known } from '../../domain/tables/table.ts';
import { NO_SIZE, type TruckSize } from '../../domain/truck-size.ts';
import { explainFileError } from '../../exchange/file-errors.ts';
import type { Findings } from '../../exchange/preview-types.ts';
import { checkFileSize } from '../../exchange/sheet.ts';
import type { TravelPreview } from '../../exchange/travel-table.ts';
import { writeWhole } from '../../exchange/write-whole.ts';
import type { NetworkRecord } from '../../store/travel.ts';
import { requireCoverage } from '../../travel/coverage.ts';
import { importExtract } from '../../travel/import/import-extract.ts';
import type { PlaceSearch } from '../../travel/map/place-search.ts';
import type { Site } from '../../travel/merge.ts';
import { decodeNetwork, encodeNetwork } from '../../travel/network-file.ts';
import type { Network } from '../../travel/network.ts';
import { officeTableOf } from '../../travel/office-table.ts';
import { fleetTables } from '../../travel/routing/fleet-table.ts';
import { Router } from '../../travel/routing/router.ts';
import type { OnProgress } from '../tasks/tasks.ts';

/** A network file, and how fast trucks drive on it. */
export interface Roads {
  path: string;
  speeds: RoadSpeeds;
}

/** A table as it was read, with only the first few faults, warnings and sample legs. */
export interface TableReading extends Findings {
  form: TravelPreview['form'];
  encoding?: Encoding;
  legs: number;
  sample: TravelPreview['legs'];
  table: OfficeTable;
}

const MOST_FINDINGS = 50;
const SAMPLE_LEGS = 5;
/**
 * The share of an import's time that reading takes. The rest goes into checking the coverage and writing the network.
 */
const READING_SHARE = 0.9;

/** Keeps the latest result, for as long as the argument stays the same. */
function remembering<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  let latest: { key: string; value: Value } | undefined;
  return (key) => {
    const text = JSON.stringify([key]);
    if (latest?.key !== text) latest = undefined;
    return (latest ??= { key: text, value: make(key) }).value;
  };
}

const networkAt = remembering((path: string): Network => {
  if (existsSync(path)) return decodeNetwork(readFileSync(path));
  throw new InputError('The stored road network is missing. Import the extract again, under Travel.');
});

/** A map without its roads is better than no map. The Travel screen tells what is wrong with them. */
const networkToDraw = remembering((path: string | undefined): Network | undefined => {
  try {
    return path === undefined ? undefined : networkAt(path);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
});

const routerFor = remembering(
  ({ path, ...profile }: Roads & { truck: TruckSize }) => new Router(networkAt(path), profile),
);

const searchIn = remembering(async (path: string | undefined): Promise<PlaceSearch> => {
  const { PlaceSearch } = await import('../../travel/map/place-search.ts');
  return new PlaceSearch(networkToDraw(path));
});

export const work = {
  /** Writes the network to `roads.path`, unless the extract is refused. `sites` start with the depot. */
  async importRoads(
    { extract, roads, sites }: { extract: string; roads: Roads; sites: Site[] },
    onProgress: OnProgress,
  ): Promise<Pick<NetworkRecord, 'roadKm' | 'towns' | 'bounds'>> {
    const network = await importExtract(extract, { onProgress: (share) => onProgress(share * READING_SHARE) }).catch(
      (error: unknown) => Promise.reject(explainFileError(error, extract, 'read')),
    );
    requireCoverage(new Router(network, { speeds: roads.speeds, truck: NO_SIZE }), network.bounds, sites, extract);
    mkdirSync(dirname(roads.path), { recursive: true });
    writeWhole(roads.path, encodeNetwork(network));
    const roadKm = network.edges.lengthCm.reduce((cm, length) => cm + length, 0) / 100_000;
    return { roadKm, towns: network.towns.length, bounds: network.bounds };
  },

  roadTables(
    { roads, sizes, places, known }: { roads: Roads; sizes: TruckSize[]; places: LatLon[]; known?: SizeTable[] },
    onProgress: OnProgress,
    workerFile: string,
  ): Promise<SizeTable[]> {
    return fleetTables(networkAt(roads.path), roads.speeds, sizes, places, { known, workerFile, onProgress });
  },

  lines({ roads, truck, legs }: { roads: Roads; truck: TruckSize; legs: [LatLon, LatLon][] }): (Line | null)[] {
    const router = networkToDraw(roads.path) && routerFor({ ...roads, truck });
    return legs.map(([from, to]) => router?.lineBetween(from, to) ?? null);
  },

  async view({ path, bounds, zoom }: { path?: string; bounds: Bounds; zoom: number }): Promise<MapView> {
    // The world's map is megabytes, which only a process that draws needs.
    const { mapView } = await import('../../travel/map/map-view.ts');
    return mapView(networkToDraw(path), bounds, zoom);
  },

  async search({ path, text, near }: { path?: string; text: string; near?: LatLon }): Promise<FoundPlace[]> {
    return (await searchIn(path)).find(text, near);
  },

  async readTable({
    path,
    known,
    answers,
    encoding,
  }: {
    path: string;
    known: Known;
    answers: Record<string, string>;
    encoding?: Encoding;
  }): Promise<TableReading> {
    const { previewTravel } = await import('../../exchange/travel-table.ts');
    try {
      checkFileSize(statSync(path).size);
      const { legs, faults, warnings, ...rest } = await previewTravel(readFileSync(path), known, answers, encoding);
      const findings = {
        faults: faults.slice(0, MOST_FINDINGS),
        warnings: warnings.slice(0, MOST_FINDINGS),
      };
      return {
        ...rest,
        ...findings,
        legs: legs.length,
        sample: legs.slice(0, SAMPLE_LEGS),
        table: officeTableOf(legs),
      };
    } catch (error) {
      throw explainFileError(error, path, 'read');
    }
  },
};
