/** Turns what the office says of its orders, their gates and their folded empties, into what a plan must obey. */
import { byId } from '../collections.ts';
import { nameOf, type BoxType, type Order, type Scenario } from '../scenario.ts';

const JOINT = ' · ';

/** A pallet is unloaded at one gate, so the gate is part of the group of its boxes. Applying it twice changes nothing. */
export function groupedByGate(order: Order): Order {
  const { gate, palletGroup, boxType } = order;
  if (!gate || boxType === undefined || palletGroup === gate || palletGroup?.startsWith(gate + JOINT)) return order;
  return { ...order, palletGroup: palletGroup ? gate + JOINT + palletGroup : gate };
}

function foldedType({ foldedHeightMm, ...type }: BoxType): BoxType {
  const [id, name] = [`${type.id} (folded)`, `${nameOf(type)}, folded`];
  return { ...type, id, name, heightMm: foldedHeightMm ?? type.heightMm, vertical: ['height'], foldedFrom: type.id };
}

/** An order cannot give its boxes another height, so a folded box is a type of its own in the scenario. */
export function asPlanned(scenario: Scenario): Scenario {
  const types = byId(scenario.boxTypes);
  const folded = new Map<string, BoxType>();
  const orders = scenario.orders.map((order) => {
    const type = order.empties === 'folded' ? types.get(order.boxType ?? '') : undefined;
    if (type?.foldedHeightMm === undefined) return groupedByGate(order);
    const flat = folded.get(type.id) ?? foldedType(type);
    folded.set(type.id, flat);
    return groupedByGate({ ...order, boxType: flat.id });
  });
  return { ...scenario, boxTypes: [...scenario.boxTypes, ...folded.values()], orders };
}
