import type { Docks } from '../../domain/dock-slots.ts';
import { groupBy } from '../../domain/collections.ts';
import { nameOf, type Order, type Scenario, type Supplier, type VehicleType } from '../../domain/scenario.ts';
import { formatList } from '../../domain/wording.ts';

/** A change that a dispatcher could ask for. */
export interface Change {
  /** Reads on from "It fits if". */
  condition: string;
  /** Makes the change to a scenario that has only this one supplier. */
  apply(scenario: Scenario): Scenario;
}

interface Wording {
  lead: string;
  truck: string;
  /** Absent where `lead` is a denial that ends with the vehicle. */
  limitOf?: (trucks: string) => string;
}

/** Why one vehicle type provably cannot carry any of an order. */
export interface Obstacle {
  /** A whole sentence, with figures. */
  reason: string;
  /** The pieces of `reason`, where its beginning may hold for other vehicle types too. */
  wording?: Wording;
  change?: Change;
  /** By how much the vehicle would miss the order's due time, if that is the obstacle. */
  lateMin?: number;
}

function sentenceOf(alike: readonly Wording[]): string {
  const [{ lead, limitOf }] = alike;
  const trucksOf = (some: readonly Wording[]): string[] => [...new Set(some.map(({ truck }) => truck))];
  if (!limitOf) return `${lead} ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(trucksOf(alike))}.`;
  const limits = [...groupBy(alike, (each) => each.limitOf?.('')).values()].map((same) => {
    const trucks = trucksOf(same);
    return same[0].limitOf?.(trucks.length > 1 ? `each of ${formatList(trucks)}` : trucks[0]);
  });
  return `${lead}, and ${limits.join('; ')}.`;
}

const worded = (wording: Wording): Obstacle => ({ reason: sentenceOf([wording]), wording });

/** "It weighs 15,000 kg, and TRUCK carries 10,000 kg." */
export const beyondLimit = (need: string, type: VehicleType, limitOf: (trucks: string) => string): Obstacle =>
  worded({ lead: need, truck: nameOf(type), limitOf });

/** "A does not admit TRUCK." */
export const denial = (lead: string, truck: string): Obstacle => worded({ lead, truck });

/** What several vehicle types have in common is said once. */
export const tellTogether = (obstacles: readonly Obstacle[]): string =>
  [...groupBy(obstacles, ({ wording, reason }) => wording?.lead ?? reason).values()]
    .map((alike) => (alike[0].wording ? sentenceOf(alike.flatMap(({ wording }) => wording ?? [])) : alike[0].reason))
    .join(' ');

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
