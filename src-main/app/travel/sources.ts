/** What the store knows of travel, in the forms that the rest needs. */
import { join } from 'node:path';
import type { SizeTable } from '../../domain/roads.ts';
import type { Scenario, VehicleType } from '../../domain/scenario.ts';
import { slowHoursOf } from '../../domain/slow-hours.ts';
import { findCompany, findDepot } from '../../store/company.ts';
import { listVehicleTypes } from '../../store/fleet.ts';
import type { Store } from '../../store/rows.ts';
import { listSlowHours } from '../../store/slow-hours.ts';
import { listSuppliers } from '../../store/suppliers.ts';
import { findNetwork, findOfficeTable, getSpeeds, listCorrections, listRoadTables } from '../../store/travel.ts';
import { networkFolder } from '../../store/travel.ts';
import { InputError } from '../../domain/input-error.ts';
import { vehicleTypesFor } from '../../travel/coverage.ts';
import { mergeTravel, type FleetSources } from '../../travel/fleet-travel.ts';
import type { Site } from '../../travel/merge.ts';
import type { Services } from '../services.ts';
import type { Roads } from './work.ts';

export function sourcesIn(store: Store): FleetSources & { roads: SizeTable[] } {
  const company = findCompany(store);
  if (!company) throw new InputError('No company has been set up yet.');
  const [roads, table] = [listRoadTables(store), findOfficeTable(store)];
  return { estimate: company.estimate, roads, table, corrections: listCorrections(store) };
}

/**
 * Gives a scenario of master data the best travel that is known, and closes each supplier to the vehicle types that
 * have no road to it. No roads are searched here, since their tables are stored.
 */
export function withBestTravel(store: Store, scenario: Scenario): Scenario {
  const sources = sourcesIn(store);
  const suppliers = scenario.suppliers.map((supplier) => {
    const vehicleTypes = vehicleTypesFor(supplier, scenario, sources.roads);
    return vehicleTypes ? { ...supplier, vehicleTypes } : supplier;
  });
  const travel = mergeTravel(sources, [scenario.depot, ...suppliers], scenario.vehicleTypes);
  const slowHours =
    scenario.date === undefined ? undefined : slowHoursOf(listSlowHours(store), scenario.date, scenario);
  return { ...scenario, suppliers, travel: { ...travel, ...(slowHours && { slowHours }) } };
}

/** Lists the sites with the depot first, and without archived suppliers. */
export function sitesIn(store: Store): (Site & { address?: string })[] {
  const depot = findDepot(store);
  const sites = depot ? [depot, ...listSuppliers(store).filter(({ isArchived }) => !isArchived)] : [];
  return sites.map(({ id, name, address, location }) => ({ id, name, address, location }));
}

export const fleetIn = (store: Store): VehicleType[] => listVehicleTypes(store).filter(({ isArchived }) => !isArchived);

export const roadsFolder = ({ host }: Services): string => networkFolder(host.dataFolder);

/** Gives undefined until an extract has been imported. */
export function roadsIn(services: Services): Roads | undefined {
  const network = findNetwork(services.store);
  return network && { path: join(roadsFolder(services), network.file), speeds: getSpeeds(services.store) };
}
