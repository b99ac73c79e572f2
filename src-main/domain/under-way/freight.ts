/** Works out where the day's freight is at a plan's `underWay.nowMin`. */
import { byId } from '../collections.ts';
import type { Pallet, Plan, Route } from '../plan.ts';
import type { Order, Scenario } from '../scenario.ts';
import { progressOf } from './progress.ts';

export interface Cargo {
  pallets: Pallet[];
  loose: Order[];
}

/** Lists the freight that is in the truck now. A stop's freight counts as unloaded and loaded as soon as its service begins. */
export function cargoAboard({ orders }: Pick<Scenario, 'orders'>, plan: Plan, route: Route): Cargo {
  const { phase, served } = progressOf(plan, route);
  if (phase === 'planned' || phase === 'back') return { pallets: [], loose: [] };
  const [pallets, lots] = [byId(plan.pallets), byId(orders)];
  const isAboard = (direction: string, stop: number): boolean => stop < served === (direction === 'pickup');
  return {
    pallets: [
      ...route.stops.flatMap(({ unload, load }, stop) =>
        (stop < served ? load : unload).flatMap((id) => pallets.get(id) ?? []),
      ),
      ...(route.undelivered?.pallets ?? []),
    ],
    loose: [
      ...route.stops.flatMap(({ loose }, stop) =>
        loose.flatMap((id) => lots.get(id) ?? []).filter(({ direction }) => isAboard(direction, stop)),
      ),
      ...(route.undelivered?.loose ?? []).flatMap((id) => lots.get(id) ?? []),
    ],
  };
}

/** Lists the freight in each truck that has broken down for the day on the road. */
export function strandedFreight(scenario: Pick<Scenario, 'orders'>, plan: Plan): (Cargo & { vehicle: string })[] {
  return plan.routes
    .filter((route) => progressOf(plan, route).isStranded)
    .map((route) => ({ vehicle: route.vehicle, ...cargoAboard(scenario, plan, route) }))
    .filter(({ pallets, loose }) => pallets.length + loose.length > 0);
}

/** Lists an order's id once for each of its boxes on the pallet. A ready pallet gives its order's id once. */
export const unitsOn = ({ boxes, order }: Pallet): string[] =>
  boxes?.map((box) => box.order) ?? (order === undefined ? [] : [order]);

/** Each figure counts boxes, ready pallets or lots of loose freight, and the three add up to the order's quantity. */
export interface Whereabouts {
  /** These have arrived, or a route or a carrier will bring them. */
  travelling: number;
  /** These are in a truck that has broken down for the day, whether or not another truck is to fetch them. */
  stranded: number;
  /** These are left behind, are not ready, or come back undelivered. */
  open: number;
}

/** Says where each order's freight is. The plan must have been made after the last breakdown. */
export function whereaboutsOf(scenario: Pick<Scenario, 'orders'>, plan: Plan): Map<string, Whereabouts> {
  const found = new Map(scenario.orders.map(({ id }) => [id, { travelling: 0, stranded: 0, open: 0 }]));
  const add = (orders: string[], place: keyof Whereabouts, count = 1): void => {
    for (const tally of orders.flatMap((order) => found.get(order) ?? [])) tally[place] += count;
  };
  const unitsOf = ({ pallets, loose }: Cargo): string[] => [...pallets.flatMap(unitsOn), ...loose.map(({ id }) => id)];
  const looseOrders = [...plan.routes.flatMap(({ stops }) => stops), ...(plan.shipments ?? [])].flatMap(
    ({ loose }) => loose,
  );
  add([...plan.pallets.flatMap(unitsOn), ...looseOrders], 'travelling');
  for (const { order, quantity } of plan.unassigned) add([order], 'open', quantity);
  for (const route of plan.routes.filter((each) => progressOf(plan, each).isStranded)) {
    const aboard = unitsOf(cargoAboard(scenario, plan, route));
    const undelivered = [...(route.undelivered?.pallets.flatMap(unitsOn) ?? []), ...(route.undelivered?.loose ?? [])];
    add(aboard, 'stranded');
    add(aboard, 'travelling', -1);
    // Undelivered freight was counted as open and never as travelling, so it must be taken from `open` instead. Where the order
    // has nothing open, the freight was cancelled on the road, and it does not count at all.
    add(undelivered, 'travelling');
    for (const order of undelivered) add([order], found.get(order)?.open ? 'open' : 'stranded', -1);
  }
  return found;
}
