/** Imports extracts, and keeps the stored table of road times in step with the places, the fleet and the speeds. */
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../domain/input-error.ts';
import { limits, refuseAbove } from '../../domain/limits.ts';
import { isLatLon, pointKey, type LatLon } from '../../domain/roads.ts';
import { fleetSizesOf, isSameSize, type TruckSize } from '../../domain/truck-size.ts';
import { hashDocument } from '../../store/documents.ts';
import { deleteNetwork, findNetwork, getSpeeds, listRoadTableHeads, listRoadTables } from '../../store/travel.ts';
import { saveNetwork, saveRoadTables } from '../../store/travel.ts';
import type { AppEvent } from '../events.ts';
import { toFailure } from '../failure.ts';
import type { PickedFile } from '../host.ts';
import { readPicked } from '../picked-file.ts';
import type { Services } from '../services.ts';
import { Stopped, TaskWorker } from '../tasks/task-worker.ts';
import type { RoadProgress } from './events.ts';
import { fleetIn, roadsFolder, roadsIn, sitesIn } from './sources.ts';
import type { Roads, work } from './work.ts';

type Work = typeof work;

const HELPER = {
  name: 'roads-process',
  ended:
    'The work on the roads ended unexpectedly. The workstation may be short of memory; an extract of a smaller region needs less.',
};
const MINUTE = 60_000;

interface Wanted {
  roads: Roads;
  basis: string;
  sizes: TruckSize[];
  places: LatLon[];
}

function isUpToDate(tables: ReturnType<typeof listRoadTableHeads>, { basis, sizes, places }: Wanted): boolean {
  const points = new Set(tables.at(0)?.points);
  const trucks = tables.flatMap((table) => table.trucks);
  return (
    tables.at(0)?.basis === basis &&
    places.every((place) => points.has(pointKey(place))) &&
    // Whether a place has a legal road is judged from the depot, which comes first.
    places.slice(0, 1).every((depot) => pointKey(depot) === tables[0].points[0]) &&
    sizes.every((size) => trucks.some((truck) => isSameSize(truck, size)))
  );
}

export class RoadControl {
  /** Each kind of work has its own process, so that a map never waits for a route, nor a route for a table. */
  readonly mapper: TaskWorker<Work>;
  readonly tracer: TaskWorker<Work>;
  readonly reader: TaskWorker<Work>;
  readonly #tabler: TaskWorker<Work>;
  readonly #importer: TaskWorker<Work>;
  readonly #services: Services;
  progress: RoadProgress = {};
  /** Why the road table is out of date, if it is and no work on it is under way. */
  failure?: string;
  #job?: { basis: string; done: Promise<void> };
  #isClosed = false;

  constructor(services: Services) {
    this.#services = services;
    [this.mapper, this.tracer] = [15, 15].map(
      (minutes) => new TaskWorker<Work>(services.host, HELPER, minutes * MINUTE),
    );
    [this.reader, this.#tabler] = [1, 1].map(
      (minutes) => new TaskWorker<Work>(services.host, HELPER, minutes * MINUTE),
    );
    this.#importer = new TaskWorker<Work>(services.host, HELPER, 0);
    this.refresh();
  }

  notice(event: AppEvent): void {
    if (event.name === 'changed' && event.data.subjects.includes('company')) this.refresh();
  }

  /** Resolves when the table is up to date, or has failed to be. */
  async settled(): Promise<void> {
    while (this.#job) await this.#job.done;
  }

  /** Gives false if the import was cancelled. The old network stays until the new one is whole and accepted. */
  async importExtract(picked: PickedFile): Promise<boolean> {
    if (this.progress.importing) throw new InputError('An extract is being imported already.');
    const { store, change } = this.#services;
    const file = `${randomUUID()}.roads`;
    const roads = { path: join(roadsFolder(this.#services), file), speeds: getSpeeds(store) };
    const report = (share: number): void => this.#report({ importing: { name: picked.name, share } });
    try {
      report(0);
      const facts = await readPicked(picked, (extract) =>
        this.#importer.do('importRoads', { extract, roads, sites: sitesIn(store) }, report).catch((error: unknown) => {
          if (error instanceof Stopped) return undefined;
          throw error;
        }),
      );
      if (!facts) return false;
      const record = { ...facts, file, extractName: picked.name, importedAt: new Date().toISOString() };
      change(['travel', 'company'], () => saveNetwork(store, record));
      return true;
    } finally {
      this.#report({ importing: undefined });
      this.#sweep();
    }
  }

  cancelImport(): void {
    this.#importer.stop();
  }

  removeExtract(): void {
    const { store, change } = this.#services;
    change(['travel', 'company', 'days'], () => deleteNetwork(store));
    if (!this.progress.importing) this.#sweep();
  }

  /** Starts on whatever the table lacks. Work for places or sizes that have changed meanwhile is finished first, and kept. */
  refresh(): void {
    if (this.#isClosed) return;
    const wanted = this.#wanted();
    if (this.#job) {
      if (this.#job.basis !== wanted?.basis) this.#tabler.stop();
      return;
    }
    this.failure = undefined;
    if (!wanted) return;
    if (isUpToDate(listRoadTableHeads(this.#services.store), wanted)) return;
    const done = this.#compute(wanted).then(
      () => this.#end(),
      (error: unknown) => this.#end(error instanceof Stopped ? undefined : error),
    );
    this.#job = { basis: wanted.basis, done };
  }

  close(): void {
    this.#isClosed = true;
    for (const worker of [this.mapper, this.tracer, this.reader, this.#tabler, this.#importer]) worker.stop();
  }

  #wanted(): Wanted | undefined {
    const roads = roadsIn(this.#services);
    if (!roads) return undefined;
    const places = sitesIn(this.#services.store).flatMap(({ location }) => (isLatLon(location) ? [location] : []));
    const sizes = fleetSizesOf(fleetIn(this.#services.store));
    return {
      roads,
      sizes,
      places,
      basis: hashDocument({ file: basename(roads.path), speeds: roads.speeds }),
    };
  }

  async #compute({ roads, sizes, places, basis }: Wanted): Promise<void> {
    const { store, emit } = this.#services;
    refuseAbove(limits.roads.places, places.length, 'places', 'The table of road times');
    const known = listRoadTables(store).filter((table) => table.basis === basis);
    const report = (share: number): void => this.#report({ computing: { share } });
    report(0);
    const tables = await this.#tabler.do('roadTables', { roads, sizes, places, known }, report);
    // This bypasses `change`, since the table follows from other data and must not clear what the user could redo.
    saveRoadTables(
      store,
      tables.map((table) => ({ ...table, basis })),
    );
    emit({ name: 'changed', data: { subjects: ['travel', 'days'] } });
  }

  #end(error?: unknown): void {
    this.#job = undefined;
    if (this.#isClosed) return;
    this.#report({ computing: undefined });
    if (error === undefined) return this.refresh();
    this.failure = toFailure(error, this.#services.host.log).message;
    this.#services.emit({ name: 'changed', data: { subjects: ['travel'] } });
  }

  #report(part: RoadProgress): void {
    this.progress = { ...this.progress, ...part };
    this.#services.emit({ name: 'roads.progress', data: this.progress });
  }

  /** Removes the files of earlier networks and of imports that did not end. */
  #sweep(): void {
    const folder = roadsFolder(this.#services);
    if (this.#isClosed || !existsSync(folder)) return;
    const kept = findNetwork(this.#services.store)?.file;
    for (const file of readdirSync(folder).filter((name) => name !== kept)) {
      try {
        rmSync(join(folder, file), { force: true });
      } catch (error) {
        // Windows refuses to delete a file while a process reads it. The next sweep will remove it.
        this.#services.host.log(`An old road network stays for now: ${String(error)}`);
      }
    }
  }
}
