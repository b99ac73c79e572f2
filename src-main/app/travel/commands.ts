import { existsSync } from 'node:fs';
import { z } from 'zod';
import { InputError } from '../../domain/input-error.ts';
import type { Rest, SourceName } from '../../domain/leg-sources.ts';
import { correctionSchema, roadSpeedsSchema } from '../../domain/roads.ts';
import { saveCompany, saveDepot } from '../../store/company.ts';
import { readMasterData } from '../../store/master-data.ts';
import type { Store } from '../../store/rows.ts';
import { saveSuppliers } from '../../store/suppliers.ts';
import { deleteCorrection, findNetwork, findOfficeTable, findRoadTable, listCorrections } from '../../store/travel.ts';
import { saveCorrections, saveSpeeds } from '../../store/travel.ts';
import { roadWarnings } from '../../travel/coverage.ts';
import { legFinder, type Site, type SourcedLeg } from '../../travel/merge.ts';
import { lacksRules } from '../../travel/network-file.ts';
import { command } from '../command.ts';
import type { FileKind } from '../host.ts';
import { latLonSchema, mapCommands } from './map-commands.ts';
import { fleetIn, profileIn, roadsIn, sitesIn, sourcesIn } from './sources.ts';
import { officeTableCommands } from './table-commands.ts';

const EXTRACTS: FileKind = { label: 'OpenStreetMap extracts', extensions: ['pbf'] };
const MISSING = 'The stored road network is missing. Import the extract again.';

const nothing = z.object({});
const pair = z.object({ from: z.string(), to: z.string() });

/** Without figures, its source says that there is no way. */
export interface ShownLeg {
  source: SourceName;
  km?: number;
  minutes?: number;
  rest?: Rest;
}

const shown = (leg: SourcedLeg | undefined): ShownLeg | undefined =>
  leg?.km === Infinity ? { source: leg.source } : leg;

function siteIn(sites: Site[], id: string): Site {
  const site = sites.find((each) => each.id === id);
  if (!site) throw new InputError(`There is no depot or supplier "${id}".`);
  return site;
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

  'travel.get': command(nothing, (_args, context) => {
    const { store, roads } = context;
    const table = findOfficeTable(store);
    const path = roadsIn(context)?.path;
    const isMissing = path !== undefined && !existsSync(path);
    return {
      ...profileIn(store),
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

  /** The depot first, each with what is amiss with its way by road. */
  'travel.sites': command(nothing, (_args, { store }) => {
    const [sites, roads] = [sitesIn(store), findRoadTable(store)];
    const warnings = roads && roadWarnings(roads, sites, fleetIn(store));
    return sites.map((site) => ({ ...site, warning: warnings?.get(site.id) }));
  }),

  'travel.place': command(
    z.object({ id: z.string(), location: latLonSchema }),
    ({ id, location }, { store, undoable }) =>
      undoable(`Place ${id}`, ['company', 'days'], () => placeSite(store, id, location)),
  ),

  /** From one site to each other, as a plan would take them, and as they would be without corrections. */
  'travel.legs': command(z.object({ from: z.string() }), ({ from }, { store }) => {
    const [sites, sources] = [sitesIn(store), sourcesIn(store)];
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
      if (!leg.noWay && leg.km === undefined && leg.minutes === undefined) {
        throw new InputError([{ place: 'km', cause: 'Give a distance, a time or both.' }]);
      }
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

  /** Resolves when the import has ended: true if there is a new network. */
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
