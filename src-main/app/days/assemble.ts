/** From what the store holds about a scenario to the self-contained scenario that is solved, checked and saved. */
import { scenarioOn } from '../../domain/company.ts';
import { applyOverrides } from '../../domain/overrides.ts';
import { validScenario } from '../../domain/read-scenario.ts';
import type { Order, Scenario } from '../../domain/scenario.ts';
import { readMasterData } from '../../store/master-data.ts';
import { listOrders } from '../../store/orders.ts';
import { listOverrides } from '../../store/overrides.ts';
import type { Store } from '../../store/rows.ts';
import { findOwnData, getScenario } from '../../store/scenarios.ts';
import { withBestTravel } from '../travel/sources.ts';

function onMasterData(store: Store, id: number, orders: Order[]): Scenario {
  const { date, name } = getScenario(store, id);
  return withBestTravel(store, scenarioOn(date, name, readMasterData(store), orders));
}

/** As it stands, consistent or not; with other `orders`, as it would stand. */
export function assembleScenario(store: Store, id: number, orders: Order[] = listOrders(store, id)): Scenario {
  const ownData = findOwnData(store, id);
  const overrides = listOverrides(store, id).map(({ override }) => override);
  return applyOverrides(ownData ? { ...ownData, orders } : onMasterData(store, id, orders), overrides);
}

/** Fit to be solved or saved, or else an `InputError`. */
export function freezeScenario(store: Store, id: number): Scenario {
  return validScenario(assembleScenario(store, id));
}
