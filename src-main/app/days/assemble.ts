/**
 * Assembles what the store holds about a scenario into the self-contained scenario that is solved, checked and saved.
 */
import { withRates } from '../../domain/carriers/resolve-rates.ts';
import { scenarioOn } from '../../domain/company.ts';
import { InputError, type InputFault } from '../../domain/input-error.ts';
import { applyOverrides } from '../../domain/overrides.ts';
import { asPlanned } from '../../domain/parts/as-planned.ts';
import { validScenario } from '../../domain/read-scenario.ts';
import { withRegularRoutes } from '../../domain/regular/regular-stops.ts';
import { nameOf, type Order, type Scenario } from '../../domain/scenario.ts';
import { listDrivers } from '../../store/fleet.ts';
import { readMasterData } from '../../store/master-data.ts';
import { listOrders } from '../../store/orders.ts';
import { listOverrides } from '../../store/overrides.ts';
import { listRegularStops } from '../../store/regular-routes.ts';
import type { Store } from '../../store/rows.ts';
import { findOwnData, getScenario } from '../../store/scenarios.ts';
import { readRateSources } from '../carriers/rate-sources.ts';
import { withDriverHours } from '../drivers/released-shifts.ts';
import { withBestTravel } from '../travel/sources.ts';

function onMasterData(store: Store, id: number, orders: Order[]): Scenario {
  const { date, name } = getScenario(store, id);
  const master = readMasterData(store);
  // Vehicles and regular routes still name an archived driver, so that restoring the driver brings all of that back.
  const archived = new Set(listDrivers(store).flatMap(({ name, isArchived }) => (isArchived ? name : [])));
  const crewed = <T extends { driver?: string }>(each: T): T =>
    archived.has(each.driver ?? '') ? { ...each, driver: undefined } : each;
  const vehicleTypes = master.vehicleTypes.map((type) => ({ ...type, vehicles: type.vehicles?.map(crewed) }));
  const scenario = asPlanned(scenarioOn(date, name, { ...master, vehicleTypes }, orders));
  return withBestTravel(store, withRegularRoutes(scenario, date, listRegularStops(store).map(crewed)));
}

/**
 * Puts the scenario together as it stands, whether or not it is consistent. Pass other `orders` to see it as it would
 * stand with them.
 */
export function assembleScenario(store: Store, id: number, orders: Order[] = listOrders(store, id)): Scenario {
  const ownData = findOwnData(store, id);
  const overrides = listOverrides(store, id).map(({ override }) => override);
  if (ownData) return applyOverrides({ ...ownData, orders }, overrides);
  const { date } = getScenario(store, id);
  // Rates depend on how much freight there is, and a change to prices needs the rates.
  const ofPrices = overrides.filter((override) => override.kind === 'tariff');
  const others = overrides.filter(({ kind }) => kind !== 'tariff');
  const cards = new Map(ofPrices.flatMap(({ carrier, rateCard }) => (rateCard ? [[carrier, rateCard]] : [])));
  const priced = withRates(
    applyOverrides(onMasterData(store, id, orders), others),
    date,
    readRateSources(store),
    cards,
  );
  return withDriverHours(store, date, applyOverrides(priced, ofPrices));
}

/**
 * The tables let only one gap through, a missing location. It is reported in the screens' words, and not as a file's
 * field.
 */
function inDeskWords({ suppliers }: Scenario, fault: InputFault): InputFault {
  const [site, index] = /^(?:depot|suppliers\[(\d+)\])\.location/.exec(fault.place) ?? [];
  if (site === undefined || !fault.cause.startsWith('is missing')) return fault;
  const [who, screen] = index ? [nameOf(suppliers[Number(index)]), 'Suppliers'] : ['The depot', 'Depot'];
  return { place: '', cause: `${who} has no coordinates. Enter them under ${screen}, or place it under Travel.` };
}

/**
 * Assembles a scenario and validates it, so that it can be solved or saved. Throws an `InputError` if it is not valid.
 */
export function freezeScenario(store: Store, id: number, orders?: Order[]): Scenario {
  const assembled = assembleScenario(store, id, orders);
  try {
    return validScenario(assembled);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.faults.map((each) => inDeskWords(assembled, each)))
      : error;
  }
}
