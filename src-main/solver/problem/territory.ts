import { groupBy, required } from '../../domain/collections.ts';
import { legLookup } from '../../domain/legs.ts';
import type { Route } from '../../domain/plan.ts';
import { type Direction, freightOf, type Order, type Scenario } from '../../domain/scenario.ts';
import { Scheduler } from '../evaluation/scheduler.ts';
import { Carriers } from './carriers.ts';
import { admits, ALWAYS, callAt, type Dock, toDock } from './dock.ts';
import { typesToPlanWith } from './named-drivers.ts';
import { buildFleetNetwork, DEPOT, type Network, networkOf, quickestFromDepot } from './network.ts';
import { callWith, freightTimesOf } from './order-times.ts';
import { DIRECTIONS, type Piece } from './piece.ts';
import { noteRegularCalls } from './regular-calls.ts';
import { toVehicles, type Vehicle } from './vehicle.ts';

/** A scenario with its travel turned into shared tables: plain data that is cheap to send to a worker. */
export interface TerritoryData {
  scenario: Omit<Scenario, 'travel'>;
  network: Network;
  /** The suppliers whose planned stops the search may not move. */
  pinned?: string[];
  /** The routes of vehicles that the search does not plan. They keep their times at the docks. */
  fixedRoutes?: Route[];
}

export function surveyScenario(scenario: Scenario): TerritoryData {
  const { travel, ...rest } = scenario;
  const orders = scenario.orders.filter((order) => freightOf(order).quantity > 0);
  const busy = new Set(orders.map((order) => order.supplier));
  const suppliers = scenario.suppliers.filter(({ id }) => busy.has(id));
  const siteIds = [scenario.depot, ...suppliers].map(({ id }) => id);
  const ownTables = travel.kind === 'matrix' ? travel.vehicleTables : undefined;
  const typeIds = scenario.vehicleTypes.map(({ id }) => id);
  const groups = groupBy(typeIds, (id) => ownTables?.find(({ vehicleTypes }) => vehicleTypes.includes(id)));
  const legBetween = legLookup({ travel, suppliers, depot: scenario.depot });
  return {
    scenario: { ...rest, suppliers, orders },
    network: buildFleetNetwork(siteIds, legBetween, [...groups.values()], travel.slowHours),
  };
}

/** What is known of a day before any pallet is built: docks, roads and vehicles. */
export class Territory {
  readonly scenario: TerritoryData['scenario'];
  readonly network: Network;
  /** The dock of each site. That of the depot stands for reloading between two trips. */
  readonly docks: Dock[];
  readonly vehicles: Vehicle[];
  readonly carriers: Carriers;
  readonly scheduler: Scheduler;
  readonly fixedRoutes: readonly Route[];
  private readonly orders: Map<string, Order[]>;
  private readonly docksById: Map<string, Dock>;
  private readonly quickest = new Map<Network, { out: Float64Array; back: Float64Array }>();

  constructor({ scenario, network, pinned, fixedRoutes = [] }: TerritoryData) {
    const freightTimes = freightTimesOf(scenario);
    const { depot, suppliers } = scenario;
    const yard = { id: depot.id, serviceMin: depot.reloadMin, serviceMinPerPallet: 0 };
    this.scenario = scenario;
    this.network = network;
    this.fixedRoutes = fixedRoutes;
    this.docks = [
      { site: DEPOT, supplier: yard, windows: [ALWAYS] },
      ...suppliers.map((supplier, index) => ({
        ...toDock(supplier, index + 1, scenario),
        pinned: pinned?.includes(supplier.id),
        freightTimes,
      })),
    ];
    this.docksById = new Map(this.docks.map((dock) => [dock.supplier.id, dock]));
    noteRegularCalls(this.docksById, scenario);
    this.vehicles = toVehicles(typesToPlanWith(scenario), depot, network.slowHours !== undefined);
    for (const vehicle of this.vehicles) vehicle.network = network.byVehicleType?.get(vehicle.type.id);
    for (const vehicle of this.vehicles) vehicle.meetsPlantTimes = freightTimes !== undefined;
    this.carriers = new Carriers(scenario);
    this.scheduler = new Scheduler(network);
    this.orders = groupBy(scenario.orders, (order) => order.supplier);
  }

  /** Whether the dispatcher has locked some stop to its vehicle. */
  get hasLocks(): boolean {
    return this.docks.some(({ pinned }) => pinned);
  }

  /** Gives the dock of a supplier, which must have orders on this day. */
  dockOf(supplierId: string): Dock {
    return required(this.docksById.get(supplierId), 'a dock for every order');
  }

  ordersAt({ supplier }: Dock): Order[] {
    return this.orders.get(supplier.id) ?? [];
  }

  /**
   * Gives the least driving to a site and back from it, by way of any other suppliers of the day. Without a `vehicle`
   * it is the least for any. A one-way vehicle is spared the way out for pickups and the way back for deliveries, so
   * `direction` matters for it.
   */
  quickestDrive(site: number, vehicle?: Vehicle, direction?: Direction): { outMin: number; backMin: number } {
    const network = networkOf(vehicle ?? {}, this.network);
    const { minutes, minutesInto, size } = network;
    const quickest = this.quickest.get(network) ?? {
      out: quickestFromDepot(minutes, size),
      back: quickestFromDepot(minutesInto, size),
    };
    this.quickest.set(network, quickest);
    const spared = (vehicle?.oneWay ?? this.vehicles.some(({ oneWay }) => oneWay)) ? direction : undefined;
    return {
      outMin: spared === 'pickup' ? 0 : quickest.out[site],
      backMin: spared === 'delivery' ? 0 : quickest.back[site],
    };
  }

  /**
   * Whether the vehicle might handle this number of pallets, or these pieces, at the dock. False proves that it cannot,
   * whatever its route.
   */
  mayServe(vehicle: Vehicle, dock: Dock, freight: number | readonly Piece[]): boolean {
    if (vehicle.count === 0 || !admits(dock, vehicle.type.id)) return false;
    const call = typeof freight === 'number' ? callAt(dock, freight) : callWith(dock, freight);
    if (this.scheduler.shiftMin(vehicle, [call]) < Infinity) return true;
    const directions = typeof freight === 'number' ? DIRECTIONS : freight.map(({ direction }) => direction);
    return (vehicle.oneWay ? directions : [undefined]).some((direction) => {
      const { outMin, backMin } = this.quickestDrive(dock.site, vehicle, direction);
      return this.scheduler.shiftMinOver(vehicle, [call], [outMin, backMin]) < Infinity;
    });
  }
}
