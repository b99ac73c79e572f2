import { byId, sum } from '../../domain/collections.ts';
import { dueMinOf, readyMinOf, toMinutesOnShift } from '../../domain/order-times.ts';
import {
  type Carrier,
  type CarrierRate,
  type Direction,
  type Order,
  type Scenario,
  transportOf,
} from '../../domain/scenario.ts';
import type { Dock } from './dock.ts';
import type { Piece } from './piece.ts';
import { SLACK } from './precision.ts';

/** Some of one supplier's freight of one direction, in a carrier's hands. */
export interface Shipment {
  dock: Dock;
  direction: Direction;
  carrier: Carrier;
  pieces: readonly Piece[];
  /** The carrier's price. */
  price: number;
  /** The price, plus the cost of the pallets that are built for the shipment and of any change to a regular route. */
  cost: number;
}

/** A carrier with just its rates for one supplier and direction. */
export interface Offer {
  carrier: Carrier;
  rates: CarrierRate[];
}

/** The day's carriers: who takes what, and for how much. It is the only place where the solver reads their rates. */
export class Carriers {
  private readonly scenario: Omit<Scenario, 'travel'>;
  private readonly orders: Map<string, Order>;
  /** The suppliers of each rate are kept as a set, because a rate card by zones lists hundreds of them in one rate. */
  private readonly zones = new Map<CarrierRate, Set<string>>();
  private readonly offers: Record<Direction, Offer[][]> = { delivery: [], pickup: [] };

  constructor(scenario: Omit<Scenario, 'travel'>) {
    this.scenario = scenario;
    this.orders = byId(scenario.carriers?.length ? scenario.orders : []);
    for (const rate of scenario.carriers?.flatMap(({ rates }) => rates) ?? [])
      if (rate.suppliers) this.zones.set(rate, new Set(rate.suppliers));
  }

  offersFor({ site, supplier }: Dock, direction: Direction): Offer[] {
    const covers = (rate: CarrierRate): boolean =>
      (rate.direction ?? direction) === direction && (this.zones.get(rate)?.has(supplier.id) ?? true);
    return (this.offers[direction][site] ??= (this.scenario.carriers ?? [])
      .map((carrier) => ({ carrier, rates: carrier.rates.filter(covers) }))
      .filter(({ rates }) => rates.length > 0));
  }

  /** Whether some carrier serves the supplier in that direction, and the dispatcher lets it. */
  mayShip(dock: Dock, direction: Direction): boolean {
    return transportOf(dock.supplier, direction) !== 'route' && this.offersFor(dock, direction).length > 0;
  }

  /** Whether the order may be shipped, and some carrier for it also keeps its ready time and its due time. */
  mayTake(dock: Dock, order: Order): boolean {
    const keepsTimes = ({ carrier }: Offer): boolean => Object.values(this.timesOf(carrier, order)).every(Boolean);
    return this.mayShip(dock, order.direction) && this.offersFor(dock, order.direction).some(keepsTimes);
  }

  /** Whether the carrier collects the order no sooner than it is ready, and whether it brings it in time. */
  timesOf({ collectsAt, arrivesBy }: Carrier, order: Order): { isReady: boolean; isInTime: boolean } {
    const { depot, rules } = this.scenario;
    const [takenMin, broughtMin] = [collectsAt, arrivesBy].map((time) =>
      time === undefined ? Infinity : toMinutesOnShift(time, depot.window),
    );
    return {
      isReady: takenMin + SLACK >= readyMinOf(order, depot.window),
      isInTime: broughtMin <= dueMinOf(order, depot.window) - rules.bufferMin + SLACK,
    };
  }

  /** Gives the cheapest shipment that takes all these pieces, which have one direction, and keeps every rule. */
  cheapest(dock: Dock, pieces: readonly Piece[]): Shipment | undefined {
    if (pieces.length === 0 || !this.mayShip(dock, pieces[0].direction)) return undefined;
    return this.quotes(dock, pieces).find((shipment) => this.keepsTimes(shipment));
  }

  /**
   * Gives a shipment by each carrier that has a rate for the pieces, with the cheapest first. Their times are not
   * checked.
   */
  quotes(dock: Dock, pieces: readonly Piece[]): Shipment[] {
    const { direction } = pieces[0];
    const pallets = sum(pieces, ({ pallet }) => (pallet ? 1 : 0));
    const kg = sum(pieces, ({ weightKg }) => weightKg);
    const palletCost = sum(pieces, ({ cost }) => cost);
    return this.offersFor(dock, direction)
      .map(({ carrier, rates }) => {
        const price = rates.reduce((least, rate) => Math.min(least, priceBy(rate, pallets, kg)), Infinity);
        return { dock, direction, carrier, pieces, price, cost: price + palletCost + (dock.changeCost ?? 0) };
      })
      .filter(({ price }) => price < Infinity)
      .sort((a, b) => a.price - b.price);
  }

  keepsTimes({ carrier, pieces }: Shipment): boolean {
    return pieces.every(({ contents }) =>
      contents.every(({ order: id }) => {
        const order = this.orders.get(id);
        const times = order && this.timesOf(carrier, order);
        return !times || (times.isReady && times.isInTime);
      }),
    );
  }
}

/** Gives the rate's price for this freight, or Infinity if the rate does not admit so much. */
function priceBy(rate: CarrierRate, pallets: number, kg: number): number {
  if (pallets > (rate.maxPallets ?? Infinity) || kg > (rate.maxKg ?? Infinity) + SLACK) return Infinity;
  return Math.max(
    rate.minimum ?? 0,
    (rate.price ?? 0) + pallets * (rate.pricePerPallet ?? 0) + kg * (rate.pricePerKg ?? 0),
  );
}
