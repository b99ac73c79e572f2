/** Milkrun gives English names to its presets, and to the records that it adds to a scenario. This gives them in any language. */
import { byId } from '../collections.ts';
import { FETCHED } from '../orders/order-ids.ts';
import { nameOf, type BoxType, type Order, type Scenario, type Supplier } from '../scenario.ts';
import { fetchedId, isBreakdownSite, isFetched } from '../under-way/fetching.ts';
import { isMessage, t } from './messages.ts';
import { joined, phrase, type Value } from './phrase.ts';
import { say } from './say.ts';

/** A truck whose freight is to be fetched counts as a supplier. */
export function supplierName(supplier: Pick<Supplier, 'id' | 'name'>): Value {
  const name = nameOf(supplier);
  const [, vehicle, place] = (isBreakdownSite(supplier.id) && /^(.*), broken down near (.*)$/s.exec(name)) || [];
  return place ? phrase('{vehicle}, broken down near {place}', { vehicle, place }) : name;
}

/** A vehicle type or pallet type that was added from a preset has Milkrun's name until the user changes it. */
export function typeName(type: { id: string; name?: string }): Value {
  const message = `${nameOf(type)}|preset`;
  return isMessage(message) ? phrase(message) : nameOf(type);
}

export const typeNameInWords = (name: string): string => say(typeName({ id: name }));

export function boxName(box: BoxType): Value {
  const type = box.foldedFrom && /^(.*), folded$/s.exec(nameOf(box))?.[1];
  return type ? phrase('{type}, folded', { type }) : nameOf(box);
}

export const palletTypeId = (id: string): Value =>
  isFetched(id) ? joined([id.slice(0, -FETCHED.length), phrase(FETCHED)], '') : id;

/** Gives the scenario with those names in the current language. */
export function withMadeNamesInWords(scenario: Scenario): Scenario {
  const renamed = <T extends object>(record: T, name: Value): T =>
    typeof name === 'string' ? record : { ...record, name: say(name) };
  const originals = new Map(scenario.palletTypes.map((type) => [fetchedId(type.id), type]));
  const orders = byId(scenario.orders);
  /** Loose freight that is fetched is still the part that it was ordered as. */
  const withPart = (order: Order): Order => {
    const isLot = isFetched(order.id) && order.palletType === undefined;
    const original = isLot && orders.get(order.id.slice(0, -FETCHED.length));
    return original ? { ...order, part: withPart(original).part } : order;
  };
  return {
    ...scenario,
    orders: scenario.orders.map(withPart),
    suppliers: scenario.suppliers.map((supplier) => renamed(supplier, supplierName(supplier))),
    vehicleTypes: scenario.vehicleTypes.map((type) => renamed(type, typeName(type))),
    boxTypes: scenario.boxTypes.map((box) => renamed(box, boxName(box))),
    palletTypes: scenario.palletTypes.map((type) => {
      const original = originals.get(type.id);
      return original
        ? { ...type, name: t('{type}, nothing on top', { type: say(typeName(original)) }) }
        : renamed(type, typeName(type));
    }),
  };
}
