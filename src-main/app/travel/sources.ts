/** What the store knows of travel, in the forms that the rest needs. */
import { join } from 'node:path';
import type { RoadProfile } from '../../domain/roads.ts';
import type { Scenario, VehicleType } from '../../domain/scenario.ts';
import { largerOf, NO_SIZE, truckSizeOf, type TruckSize } from '../../domain/truck-size.ts';
import { findCompany, findDepot } from '../../store/company.ts';
import { listVehicleTypes } from '../../store/fleet.ts';
import type { Store } from '../../store/rows.ts';
import { listSuppliers } from '../../store/suppliers.ts';
import { findNetwork, findOfficeTable, findRoadTable, getSpeeds, listCorrections } from '../../store/travel.ts';
import { networkFolder } from '../../store/travel.ts';
import { InputError } from '../../domain/input-error.ts';
import { vehicleTypesFor } from '../../travel/coverage.ts';
import { mergeTravel, type Site, type TravelSources } from '../../travel/merge.ts';
import type { Services } from '../services.ts';
import type { Roads } from './work.ts';

export function sourcesIn(store: Store): TravelSources {
  const company = findCompany(store);
  if (!company) throw new InputError('No company has been set up yet.');
  const [roads, table] = [findRoadTable(store), findOfficeTable(store)];
  return { estimate: company.estimate, roads, table, corrections: listCorrections(store) };
}

/**
 * A scenario made of master data, with the best travel that is known, and with no supplier open to a vehicle type that
 * has no road to it. It searches no roads: their table is stored.
 */
export function withBestTravel(store: Store, scenario: Scenario): Scenario {
  const sources = sourcesIn(store);
  const suppliers = scenario.suppliers.map((supplier) => {
    const vehicleTypes = vehicleTypesFor(supplier, scenario, sources.roads);
    return vehicleTypes ? { ...supplier, vehicleTypes } : supplier;
  });
  return { ...scenario, suppliers, travel: mergeTravel(sources, [scenario.depot, ...suppliers]) };
}

/** The depot first, and no archived supplier. */
export function sitesIn(store: Store): (Site & { address?: string })[] {
  const depot = findDepot(store);
  const sites = depot ? [depot, ...listSuppliers(store).filter(({ isArchived }) => !isArchived)] : [];
  return sites.map(({ id, name, address, location }) => ({ id, name, address, location }));
}

export const fleetIn = (store: Store): VehicleType[] => listVehicleTypes(store).filter(({ isArchived }) => !isArchived);

export const profileIn = (store: Store): RoadProfile => ({
  truck: truckSizeOf(fleetIn(store)),
  speeds: getSpeeds(store),
});

export const roadsFolder = ({ host }: Services): string => networkFolder(host.dataFolder);

/**
 * Undefined until an extract has been imported. `atLeast` is the truck of a plan that is to be drawn: one opened from a
 * file may have a larger fleet than the company's.
 */
export function roadsIn(services: Services, atLeast: TruckSize = NO_SIZE): Roads | undefined {
  const network = findNetwork(services.store);
  if (!network) return undefined;
  const { truck, speeds } = profileIn(services.store);
  return { path: join(roadsFolder(services), network.file), profile: { truck: largerOf(truck, atLeast), speeds } };
}
