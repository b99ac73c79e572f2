import type { Command } from 'commander';
import { InputError } from '../../domain/input-error.ts';
import { readScenario } from '../../domain/read-scenario.ts';
import { DEFAULT_SPEEDS, describeTravel, isLatLon } from '../../domain/roads.ts';
import { nameOf, type Scenario, type ScenarioFile } from '../../domain/scenario.ts';
import { fleetSizesOf, NO_SIZE } from '../../domain/truck-size.ts';
import { formatPercent } from '../../domain/wording.ts';
import { explainFileError } from '../../exchange/file-errors.ts';
import { readJsonFile } from '../../exchange/json-file.ts';
import { writeWhole } from '../../exchange/write-whole.ts';
import type { Site } from '../../travel/merge.ts';
import { bundlePath } from '../paths.ts';
import { showStatus, tell } from './terminal.ts';

/** For what the roads lack, if the scenario has no estimate of its own. */
const ESTIMATE = { kind: 'estimate', speedKmh: 60, detourFactor: 1.3 } as const;

/** A table in the file is to be replaced, so it may be stale or missing. An estimate asks the same of the sites. */
function readForRoads(json: unknown): { file: Partial<ScenarioFile>; scenario: Scenario } {
  const file = json as Partial<ScenarioFile> | null;
  const hasTable = file instanceof Object && !Array.isArray(file) && file.travel?.kind !== 'estimate';
  const travel = { ...ESTIMATE, slowHours: file?.travel?.slowHours };
  try {
    return { file: file ?? {}, scenario: readScenario(hasTable ? { ...file, travel } : file).scenario };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const reworded = (cause: string): string => cause.replace('travel of the kind "estimate"', 'a way by road');
    throw new InputError(error.faults.map(({ place, cause }) => ({ place, cause: reworded(cause) })));
  }
}

/** A supplier with neither orders nor a location is left out. */
function placedSites({ depot, suppliers }: Scenario, path: string): Site[] {
  if (isLatLon(depot.location)) return [depot, ...suppliers.filter(({ location }) => isLatLon(location))];
  throw new InputError([{ place: `${path}: depot.location`, cause: 'needs lat and lon, to be found on the roads' }]);
}

interface Options {
  osm: string;
  out: string;
  oneTable?: boolean;
}

async function roads(scenarioPath: string, { osm, out, oneTable }: Options): Promise<void> {
  const { importExtract } = await import('../../travel/import/import-extract.ts');
  const { Router } = await import('../../travel/routing/router.ts');
  const { fleetTables } = await import('../../travel/routing/fleet-table.ts');
  const { requireCoverage, roadWarnings, vehicleTypesFor } = await import('../../travel/coverage.ts');
  const { matrixOf } = await import('../../travel/fleet-travel.ts');

  const { file, scenario } = readJsonFile(scenarioPath, readForRoads);
  const sites = placedSites(scenario, scenarioPath);
  const onProgress = (share: number): void => showStatus(`Reading the extract: ${formatPercent(share)}`);
  const network = await importExtract(osm, { onProgress }).catch((error: unknown) => {
    throw explainFileError(error, osm, 'read');
  });
  requireCoverage(new Router(network, { truck: NO_SIZE, speeds: DEFAULT_SPEEDS }), network.bounds, sites, osm);
  const places = sites.map(({ location }) => location).filter(isLatLon);
  const tables = await fleetTables(network, DEFAULT_SPEEDS, fleetSizesOf(scenario.vehicleTypes), places, {
    workerFile: bundlePath('road-search'),
    onProgress: (share) => showStatus(`Finding ways: ${formatPercent(share)}`),
  });

  const warnings = roadWarnings(tables, sites, scenario.vehicleTypes);
  for (const site of sites) if (warnings.has(site.id)) tell(`warning: ${nameOf(site)} ${warnings.get(site.id)}`);
  const estimate = scenario.travel.kind === 'estimate' ? scenario.travel : ESTIMATE;
  const matrix = matrixOf({ roads: tables, estimate }, sites, scenario.vehicleTypes);
  const travel = { ...matrix, ...(oneTable && { vehicleTables: undefined }), slowHours: scenario.travel.slowHours };
  const suppliers = file.suppliers?.map((supplier, at) => ({
    ...supplier,
    vehicleTypes: vehicleTypesFor(scenario.suppliers[at], scenario, tables),
  }));
  writeWhole(out, `${JSON.stringify({ ...file, suppliers, travel })}\n`);
  tell(`Wrote ${out}. ${describeTravel(travel)}.`);
}

export function addRoadsCommand(program: Command): void {
  program
    .command('roads')
    .description('write the scenario with its travel as a matrix of road distances and times')
    .argument('<scenario>', 'the scenario file; its depot and suppliers need lat and lon')
    .requiredOption('--osm <file>', 'an OpenStreetMap extract (.osm.pbf) that covers them')
    .requiredOption('--out <file>', 'the scenario file to write')
    .option('--one-table', "write only the common table, with each leg's slowest way, for tools that read no other")
    .action(roads);
}
