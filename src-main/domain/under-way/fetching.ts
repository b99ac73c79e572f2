/** A truck whose freight is to be fetched is, for that day, one more supplier with pallets to pick up. */
import { byId } from '../collections.ts';
import { dueMinOf } from '../order-times.ts';
import { FETCHED } from '../orders/order-ids.ts';
import type { Pallet, Plan, Route } from '../plan.ts';
import { nameOf, type Order, type PalletType, type Scenario, type Supplier, type Travel } from '../scenario.ts';
import { strandedFreight, unitsOn } from './freight.ts';
import { progressOf } from './progress.ts';

/** The id of the order, and of the pallet, under which another truck carries a stranded pallet or loose order. */
export const fetchedId = (id: string): string => id + FETCHED;
export const isFetched = (id: string): boolean => id.endsWith(FETCHED);

const BROKEN_DOWN = ' (broken down)';

export const siteOf = (vehicle: string): string => vehicle + BROKEN_DOWN;
export const isBreakdownSite = (id: string): boolean => id.endsWith(BROKEN_DOWN);

/** The supplier that a truck on this trip is at, or nearest to in time. Travel is known only between such sites. */
export function nearestSupplier(plan: Plan, route: Route, atMin: number): string | undefined {
  const { served } = progressOf({ ...plan, underWay: { nowMin: atMin } }, route);
  const [last, next] = [route.stops[served - 1], route.stops[served]];
  return (last && (!next || atMin - last.departMin <= next.arriveMin - atMin) ? last : next)?.supplier;
}

type Table = (number | null)[][];
type Matrix = Extract<Travel, { kind: 'matrix' }>;

function withTables(travel: Matrix, change: (table: Table) => Table): Matrix {
  const changed = <T extends { km: Table; minutes: Table; tollKm?: Table }>(tables: T): T => ({
    ...tables,
    km: change(tables.km),
    minutes: change(tables.minutes),
    ...(tables.tollKm && { tollKm: change(tables.tollKm) }),
  });
  return { ...changed(travel), ...(travel.vehicleTables && { vehicleTables: travel.vehicleTables.map(changed) }) };
}

function withTwin(travel: Travel, id: string, twin: string): Travel {
  const slowHours = travel.slowHours?.map((hours) =>
    hours.sites?.includes(id) ? { ...hours, sites: [...hours.sites, twin] } : hours,
  );
  if (travel.kind !== 'matrix') return { ...travel, ...(slowHours && { slowHours }) };
  const at = travel.ids.indexOf(id);
  const grown = (table: Table): Table => [...table, table[at]].map((row) => [...row, row[at]]);
  return { ...withTables(travel, grown), ids: [...travel.ids, twin], ...(slowHours && { slowHours }) };
}

/** Moving pallets from truck to truck is taken to last as long as service at that supplier. */
export function withBreakdownSite(scenario: Scenario, vehicle: string, nearId: string): Scenario {
  const near = scenario.suppliers.find(({ id }) => id === nearId);
  const id = siteOf(vehicle);
  if (!near || scenario.suppliers.some((supplier) => supplier.id === id)) return scenario;
  const { location, serviceMin, serviceMinPerPallet } = near;
  const name = `${vehicle}, broken down near ${nameOf(near)}`;
  const site: Supplier = { id, name, ...(location && { location }), serviceMin, serviceMinPerPallet };
  return { ...scenario, suppliers: [...scenario.suppliers, site], travel: withTwin(scenario.travel, nearId, id) };
}

/** Takes out the sites and the orders that were added for fetching. The sites come last in a table of travel. */
export function withoutFetching(scenario: Scenario): Scenario {
  const isKept = (id: string): boolean => !isBreakdownSite(id);
  const slowHours = scenario.travel.slowHours?.map((hours) => ({ ...hours, sites: hours.sites?.filter(isKept) }));
  let travel: Travel = { ...scenario.travel, slowHours };
  if (travel.kind === 'matrix') {
    const ids = travel.ids.filter(isKept);
    const cut = (table: Table): Table => table.slice(0, ids.length).map((row) => row.slice(0, ids.length));
    travel = { ...withTables(travel, cut), ids };
  }
  return {
    ...scenario,
    travel,
    suppliers: scenario.suppliers.filter(({ id }) => isKept(id)),
    orders: scenario.orders.filter(({ id }) => !isFetched(id)),
    palletTypes: scenario.palletTypes.filter(({ id }) => !isFetched(id)),
  };
}

/** An order for each stranded pallet and loose order of the trucks that have a site. All of it goes to the depot. */
export function withFreightToFetch(scenario: Scenario, plan: Plan): Scenario {
  const [orders, palletTypes] = [byId(scenario.orders), byId(scenario.palletTypes)];
  /** A ready pallet bears what its type bears, which the boxes on a built one may not. */
  const typeFor = ({ palletType, boxes }: Pallet): string => {
    const type = palletTypes.get(palletType);
    if (!boxes || !type?.maxTopLoadKg) return palletType;
    const bare: PalletType = {
      ...type,
      id: fetchedId(type.id),
      name: `${nameOf(type)}, nothing on top`,
      maxTopLoadKg: 0,
    };
    palletTypes.set(bare.id, bare);
    return bare.id;
  };
  for (const { vehicle, pallets, loose } of strandedFreight(scenario, plan)) {
    const supplier = siteOf(vehicle);
    if (!scenario.suppliers.some(({ id }) => id === supplier)) continue;
    const addPickup = (id: string, contents: Order[], freight: Partial<Order>): void => {
      const priority = Math.max(0, ...contents.map((order) => order.priority));
      // A delivery is due at its supplier, to which it is not taken today.
      const pickups = contents.filter(({ direction }) => direction === 'pickup');
      const dueBy = Math.min(...pickups.map((order) => dueMinOf(order, scenario.depot.window)));
      const order: Order = { id: fetchedId(id), supplier, direction: 'pickup', priority, ...freight };
      orders.set(order.id, dueBy < Infinity ? { ...order, dueBy } : order);
    };
    for (const pallet of pallets) {
      const contents = [...new Set(unitsOn(pallet))].flatMap((id) => orders.get(id) ?? []);
      const { heightMm, weightKg } = pallet;
      addPickup(pallet.id, contents, { palletType: typeFor(pallet), quantity: 1, heightMm, weightKg });
    }
    for (const order of loose) addPickup(order.id, [order], { weightKg: order.weightKg });
  }
  return { ...scenario, orders: [...orders.values()], palletTypes: [...palletTypes.values()] };
}
