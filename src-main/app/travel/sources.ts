/** What the store knows of travel, in the forms that the rest needs. */
import { join } from 'node:path';
import { truckSizeOf, type RoadProfile, type TruckSize } from '../../domain/roads.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { findCompany, findDepot } from '../../store/company.ts';
import { listVehicleTypes } from '../../store/fleet.ts';
import type { Store } from '../../store/rows.ts';
import { listSuppliers } from '../../store/suppliers.ts';
import { findNetwork, findOfficeTable, findRoadTable, getSpeeds, listCorrections } from '../../store/travel.ts';
import { networkFolder } from '../../store/travel.ts';
import { InputError } from '../../domain/input-error.ts';
import { mergeTravel, type Site, type TravelSources } from '../../travel/merge.ts';
import type { Services } from '../services.ts';
import type { Roads } from './work.ts';

export function sourcesIn(store: Store): TravelSources {
  const company = findCompany(store);
  if (!company) throw new InputError('No company has been set up yet.');
  const [roads, table] = [findRoadTable(store), findOfficeTable(store)];
  return { estimate: company.estimate, roads, table, corrections: listCorrections(store) };
}

/** A scenario made of master data, with the best travel that is known. It searches no roads: their table is stored. */
export function withBestTravel(store: Store, scenario: Scenario): Scenario {
  return { ...scenario, travel: mergeTravel(sourcesIn(store), [scenario.depot, ...scenario.suppliers]) };
}

/** The depot first, and no archived supplier. */
export function sitesIn(store: Store): (Site & { address?: string })[] {
  const depot = findDepot(store);
  const sites = depot ? [depot, ...listSuppliers(store).filter(({ isArchived }) => !isArchived)] : [];
  return sites.map(({ id, name, address, location }) => ({ id, name, address, location }));
}

export function profileIn(store: Store): RoadProfile {
  const fleet = listVehicleTypes(store).filter(({ isArchived }) => !isArchived);
  return { truck: truckSizeOf(fleet), speeds: getSpeeds(store) };
}

export const roadsFolder = ({ host }: Services): string => networkFolder(host.dataFolder);

/**
 * Undefined until an extract has been imported. `atLeast` is the truck of a plan that is to be drawn: one opened from a
 * file may have a larger fleet than the company's.
 */
export function roadsIn(services: Services, atLeast: TruckSize = { heightMm: 0, grossKg: 0 }): Roads | undefined {
  const network = findNetwork(services.store);
  if (!network) return undefined;
  const { truck, speeds } = profileIn(services.store);
  const larger = {
    heightMm: Math.max(truck.heightMm, atLeast.heightMm),
    grossKg: Math.max(truck.grossKg, atLeast.grossKg),
  };
  return { path: join(roadsFolder(services), network.file), profile: { truck: larger, speeds } };
}
