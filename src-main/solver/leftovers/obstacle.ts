import type { Docks } from '../../domain/dock-slots.ts';
import type { Order, Scenario, Supplier, VehicleType } from '../../domain/scenario.ts';

/** A change that a dispatcher could ask for. */
export interface Change {
  /** Reads on from "It fits if". */
  condition: string;
  /** To a scenario of one supplier. */
  apply(scenario: Scenario): Scenario;
}

/** Why one vehicle type provably cannot carry any of an order. */
export interface Obstacle {
  /** A whole sentence, with figures. */
  reason: string;
  change?: Change;
  /** By how much the vehicle would miss the order's due time, if that is the obstacle. */
  lateMin?: number;
}

export const changeSupplier = (condition: string, fields: Partial<Supplier>): Change => ({
  condition,
  apply: (scenario) => ({ ...scenario, suppliers: scenario.suppliers.map((supplier) => ({ ...supplier, ...fields })) }),
});

export const changeDocks = (condition: string, fields: Pick<Docks, 'count'>): Change => ({
  condition,
  apply: (scenario) => ({ ...scenario, depot: { ...scenario.depot, docks: { ...scenario.depot.docks, ...fields } } }),
});

export const changeVehicle = (condition: string, id: string, fields: Partial<VehicleType>): Change => ({
  condition,
  apply: (scenario) => ({
    ...scenario,
    vehicleTypes: scenario.vehicleTypes.map((type) => (type.id === id ? { ...type, ...fields } : type)),
  }),
});

export const replaceOrder = (condition: string, id: string, replacements: Order[]): Change => ({
  condition,
  apply: (scenario) => ({
    ...scenario,
    orders: scenario.orders.flatMap((order) => (order.id === id ? replacements : order)),
  }),
});
