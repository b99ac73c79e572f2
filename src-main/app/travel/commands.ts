import { existsSync } from 'node:fs';
import { z } from 'zod';
import { InputError } from '../../domain/input-error.ts';
import type { Rest, SourceName } from '../../domain/leg-sources.ts';
import { correctionSchema, roadSpeedsSchema, tableForSize } from '../../domain/roads.ts';
import { nameOf } from '../../domain/scenario.ts';
import { sizeOf } from '../../domain/truck-size.ts';
import { saveCompany, saveDepot } from '../../store/company.ts';
import { readMasterData } from '../../store/master-data.ts';
import type { Store } from '../../store/rows.ts';
import { saveSuppliers } from '../../store/suppliers.ts';
import {
  deleteCorrection,
  findNetwork,
  findOfficeTable,
  getSpeeds,
  listCorrections,
  listRoadTableHeads,
} from '../../store/travel.ts';
import { listRoadTables, saveCorrections, saveSpeeds } from '../../store/travel.ts';
import { roadWarnings } from '../../travel/coverage.ts';
import { legFinder, type Site, type SourcedLeg } from '../../travel/merge.ts';
import { lacksRules } from '../../travel/network-file.ts';
import { command } from '../command.ts';
import type { FileKind } from '../host.ts';
import { latLonSchema, mapCommands } from './map-commands.ts';
import { slowHoursCommands } from './slow-hours-commands.ts';
import { fleetIn, roadsIn, sitesIn, sourcesIn } from './sources.ts';
import { officeTableCommands } from './table-commands.ts';

const EXTRACTS: FileKind = { label: 'OpenStreetMap extracts', extensions: ['pbf'] };
const MISSING = 'The stored road network is missing. Import the extract again.';

const nothing = z.object({});
const legsFrom = z.object({ from: z.string(), vehicleType: z.string().optional() });
const pair = z.object({ from: z.string(), to: z.string() });

/** A leg as the page shows it. If it has no figures, its source says that there is no way. */
export interface ShownLeg {
  source: SourceName;
  km?: number;
  minutes?: number;
  tollKm?: number;
  rest?: Rest;
  isBarred?: true;
}

const shown = (leg: SourcedLeg | undefined): ShownLeg | undefined =>
  leg?.km === Infinity ? { source: leg.source, isBarred: leg.isBarred } : leg;

function siteIn(sites: Site[], id: string): Site {
  const site = sites.find((each) => each.id === id);
  if (!site) throw new InputError(`There is no depot or supplier "${id}".`);
  return site;
}

/** The vehicle types that take the same roads, the heaviest first. */
function roadGroupsIn(store: Store): { vehicleType: string; names: string }[] {
  const [tables, fleet] = [listRoadTableHeads(store), fleetIn(store)];
  return tables
    .map((table) => fleet.filter((type) => tableForSize(tables, sizeOf(type)) === table))
    .filter((types) => types.length > 0)
    .map((types) => ({ vehicleType: types[0].id, names: types.map(nameOf).join(', ') }));
}

function placeSite(store: Store, id: string, location: Site['location']): void {
  const { depot, suppliers } = readMasterData(store);
  siteIn([depot, ...suppliers], id);
  if (id === depot.id) return saveDepot(store, { ...depot, location });
  saveSuppliers(
    store,
    suppliers.flatMap((supplier) => (supplier.id === id ? [{ ...supplier, location }] : [])),
  );
}

export const travelCommands = {
  ...mapCommands,
  ...officeTableCommands,
  ...slowHoursCommands,

  'travel.get': command(nothing, (_args, context) => {
    const { store, roads } = context;
    const table = findOfficeTable(store);
    const path = roadsIn(context)?.path;
    const isMissing = path !== undefined && !existsSync(path);
    return {
      speeds: getSpeeds(store),
      roadGroups: roadGroupsIn(store),
      network: findNetwork(store),
      lacksRules: path !== undefined && !isMissing && lacksRules(path),
      failure: isMissing ? MISSING : roads.failure,
      table: table && {
        fileName: table.fileName,
        importedAt: table.importedAt,
        legs: table.legs,
        sites: table.ids.length,
      },
      corrections: listCorrections(store),
      estimate: readMasterData(store).company.estimate,
    };
  }),

  /** Lists the sites with the depot first, each with any warning about its way by road. */
  'travel.sites': command(nothing, (_args, { store }) => {
    const sites = sitesIn(store);
    const warnings = roadWarnings(listRoadTables(store), sites, fleetIn(store));
    return sites.map((site) => ({ ...site, warning: warnings.get(site.id) }));
  }),

  'travel.place': command(
    z.object({ id: z.string(), location: latLonSchema }),
    ({ id, location }, { store, undoable }) =>
      undoable(`Place ${id}`, ['company', 'days'], () => placeSite(store, id, location)),
  ),

  /**
   * Gives the legs from one site to every other, as a vehicle type would drive them, with and without corrections. The
   * default type is the heaviest.
   */
  'travel.legs': command(legsFrom, ({ from, vehicleType }, { store }) => {
    const [sites, all] = [sitesIn(store), sourcesIn(store)];
    const type = fleetIn(store).find(({ id }) => id === vehicleType);
    const sources = { ...all, roads: type ? tableForSize(all.roads, sizeOf(type)) : all.roads.at(0) };
    const [find, findUncorrected] = [legFinder(sources, sites), legFinder({ ...sources, corrections: [] }, sites)];
    const origin = siteIn(sites, from);
    return sites
      .filter((site) => site !== origin)
      .map((site) => ({
        to: site.id,
        leg: shown(find(origin, site)),
        uncorrected: shown(findUncorrected(origin, site)),
      }));
  }),

  'travel.correct': command(
    correctionSchema.extend({ bothWays: z.boolean() }),
    ({ bothWays, ...leg }, { store, undoable }) => {
      const sites = sitesIn(store);
      if (siteIn(sites, leg.from) === siteIn(sites, leg.to)) throw new InputError('A leg needs two different places.');
      if (!leg.noWay && (leg.km ?? leg.minutes ?? leg.tollKm) === undefined) {
        throw new InputError([{ place: 'km', cause: 'Give a distance, a time or toll kilometres.' }]);
      }
      if ((leg.tollKm ?? 0) > (leg.km ?? Infinity))
        throw new InputError([{ place: 'tollKm', cause: 'At most the distance.' }]);
      const legs = bothWays ? [leg, { ...leg, from: leg.to, to: leg.from }] : [leg];
      undoable('Correct a leg', ['travel', 'days'], () => saveCorrections(store, legs));
    },
  ),

  'travel.uncorrect': command(pair, ({ from, to }, { store, undoable }) =>
    undoable('Remove a correction', ['travel', 'days'], () => deleteCorrection(store, from, to)),
  ),

  'travel.setEstimate': command(
    z.object({
      speedKmh: z.number('Give a speed.').min(1, 'At least 1 km/h.').max(150, 'At most 150 km/h.'),
      detourFactor: z
        .number('Give a factor.')
        .min(1, 'No road is shorter than the straight line.')
        .max(5, 'At most 5.'),
    }),
    (estimate, { store, undoable }) =>
      undoable('Change the estimate', ['company', 'days'], () =>
        saveCompany(store, { ...readMasterData(store).company, estimate }),
      ),
  ),

  /** Resolves when the import has ended, with true if there is a new network. */
  'roads.import': command(nothing, async (_args, { dialogs, roads }) => {
    const picked = await dialogs.pickFile(EXTRACTS);
    return picked !== undefined && roads.importExtract(picked);
  }),

  'roads.cancelImport': command(nothing, (_args, { roads }) => roads.cancelImport()),
  'roads.remove': command(nothing, (_args, { roads }) => roads.removeExtract()),
  'roads.retry': command(nothing, (_args, { roads }) => roads.refresh()),
  'roads.progress': command(nothing, (_args, { roads }) => roads.progress),

  'roads.setSpeeds': command(roadSpeedsSchema, (speeds, { store, undoable }) =>
    undoable('Change the speeds', ['travel', 'company'], () => saveSpeeds(store, speeds)),
  ),
};
