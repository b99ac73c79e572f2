import type { Docks } from '../../domain/dock-slots.ts';
import { groupBy } from '../../domain/collections.ts';
import { typeName } from '../../domain/language/made-names.ts';
import { joined, phrase, type Phrase, type Value } from '../../domain/language/phrase.ts';
import { say } from '../../domain/language/say.ts';
import type { Order, Scenario, Supplier, VehicleType } from '../../domain/scenario.ts';

/** A change that a dispatcher could ask for. */
export interface Change {
  /** In English, this is the clause that follows "It fits if". */
  condition: Phrase;
  /** Makes the change to a scenario that has only this one supplier. */
  apply(scenario: Scenario): Scenario;
}

/** The parts of a sentence whose beginning may be true of several vehicle types, so that it can name them all at once. */
type Shared = { truck: Value } & (
  { need: Phrase; limitOf: (trucks: Value) => Phrase } | { denialOf: (trucks: Value) => Phrase }
);

/** Why one vehicle type provably cannot carry any of an order. */
export interface Obstacle {
  /** A whole sentence, with figures. */
  sentence: Phrase;
  shared?: Shared;
  change?: Change;
  /** By how much the vehicle would miss the order's due time, if that is the obstacle. */
  lateMin?: number;
}

/** Makes one sentence for vehicle types whose own sentences begin alike. */
function sentenceOf(alike: readonly Shared[]): Phrase {
  const [first] = alike;
  const trucksOf = (some: readonly Shared[]): Value[] => [
    ...new Map(some.map(({ truck }) => [say(truck), truck])).values(),
  ];
  if ('denialOf' in first) return first.denialOf(joined(trucksOf(alike), 'or'));
  const limited = alike.filter((each) => 'limitOf' in each);
  const limits = [...groupBy(limited, ({ limitOf }) => say(limitOf(''))).values()].map((same) => {
    const trucks = trucksOf(same);
    return same[0].limitOf(
      trucks.length > 1 ? phrase('each of {trucks}', { trucks: joined(trucks, 'and') }) : trucks[0],
    );
  });
  return phrase('{need}, and {limits}.', { need: first.need, limits: joined(limits, '; ') });
}

const obstacleOf = (shared: Shared): Obstacle => ({ sentence: sentenceOf([shared]), shared });

/** Makes an obstacle such as "It weighs 15,000 kg, and TRUCK carries 10,000 kg." */
export const beyondLimit = (need: Phrase, type: VehicleType, limitOf: (trucks: Value) => Phrase): Obstacle =>
  obstacleOf({ need, truck: typeName(type), limitOf });

/** Makes an obstacle such as "A does not admit TRUCK." */
export const denial = (truck: Value, denialOf: (trucks: Value) => Phrase): Obstacle => obstacleOf({ truck, denialOf });

const beginningOf = ({ sentence, shared }: Obstacle): string =>
  say(shared ? ('need' in shared ? shared.need : shared.denialOf('')) : sentence);

/** Gives the sentences for several obstacles, in which what vehicle types have in common is said only once. */
export const tellTogether = (obstacles: readonly Obstacle[]): Phrase[] =>
  [...groupBy(obstacles, beginningOf).values()].map((alike) =>
    alike[0].shared ? sentenceOf(alike.flatMap(({ shared }) => shared ?? [])) : alike[0].sentence,
  );

export const changeSupplier = (condition: Phrase, fields: Partial<Supplier>): Change => ({
  condition,
  apply: (scenario) => ({ ...scenario, suppliers: scenario.suppliers.map((supplier) => ({ ...supplier, ...fields })) }),
});

export const changeDocks = (condition: Phrase, fields: Pick<Docks, 'count'>): Change => ({
  condition,
  apply: (scenario) => ({ ...scenario, depot: { ...scenario.depot, docks: { ...scenario.depot.docks, ...fields } } }),
});

export const changeVehicle = (condition: Phrase, id: string, fields: Partial<VehicleType>): Change => ({
  condition,
  apply: (scenario) => ({
    ...scenario,
    vehicleTypes: scenario.vehicleTypes.map((type) => (type.id === id ? { ...type, ...fields } : type)),
  }),
});

export const replaceOrder = (condition: Phrase, id: string, replacements: Order[]): Change => ({
  condition,
  apply: (scenario) => ({
    ...scenario,
    orders: scenario.orders.flatMap((order) => (order.id === id ? replacements : order)),
  }),
});
