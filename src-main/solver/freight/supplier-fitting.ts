/**
 * Finds the rows of trips that could serve one supplier, and the pallets that suit each. A _row_ is a list of trial
 * trips that are filled in order.
 */
import { sortedBy, sum } from '../../domain/collections.ts';
import { directionSchema } from '../../domain/scenario.ts';
import type { Budget } from '../budget.ts';
import { comparePrices } from '../packing/palletising/price.ts';
import { type Cargo, type Hold, Trip, weightOf } from '../packing/palletising/trip.ts';
import { compareSetbacks } from '../solution/draft.ts';
import { volumeOf } from './consignments.ts';
import { compareDivisions, type Division, type Flow, lastKgOf, type Load, type Slot, type Way } from './flow.ts';
import type { Packing } from './options.ts';

/** A vehicle type that may call at the supplier. */
export interface Caller {
  hold: Hold;
  /** The number of trips that all vehicles of the type can make together. */
  trips: number;
  /** The rough cost of a trip to this supplier alone. It only decides which types are tried first. */
  tripCost: number;
}

/** A supplier gets at most this many options from fitting, in addition to its ordinary ones. */
const MAX_OPTIONS = 12;
/** How many vehicle types are tried for all trips, for a single trip, and for trips that are shared with neighbours. */
const MAX_MAIN_TYPES = 4;
const MAX_SINGLE_TRIP_TYPES = 6;
const MAX_SHARED_TYPES = 2;
/** Boxes that are left after this many trips go on ordinary pallets. */
const MAX_TRIPS = 300;
/** A limit on work. A supplier gets `timesPallets` rows divided by its number of pallets, and at least `least` rows. */
const ROWS = { timesPallets: 1000, least: 2 };
/** The share of a full body that freight usually fills. */
const USUAL_FILL = 0.6;
/** A lighter last trip is worth an option if it saves this share of the payload or of its own load. */
const WORTHWHILE = { ofPayload: 0.005, ofLoad: 0.05 };
/** Where a supplier fits a vehicle anyway, lighter pallets are looked for if they might save this share of its payload. */
const WORTHWHILE_TARE = 0.01;

export interface Terms {
  maySplit: boolean;
  /** Whether any other supplier could use room that is left on a trip. */
  hasNeighbours: boolean;
  /** If false, a supplier that fits some vehicle is packed again only where tare alone keeps it out of another. */
  thorough: boolean;
  budget: Budget;
}

export class SupplierFitting {
  readonly options: Packing[] = [];
  /**
   * The supplier's load on the trip that a neighbour could share: all its freight, or what is left after its full
   * trips.
   */
  lastLoad: Load;
  private readonly flows: Flow[];
  private readonly callers: Caller[];
  private readonly terms: Terms;
  private readonly offered: Way[][] = [];
  /** The types that have been tried for several trips, the most promising first. */
  private mainTypes: Caller[] = [];
  private rowsLeft: number;

  constructor(flows: Flow[], callers: Caller[], terms: Terms) {
    this.flows = flows;
    this.callers = callers;
    this.terms = terms;
    this.rowsLeft = Math.max(ROWS.least, ROWS.timesPallets / sum(flows, (flow) => flow.cargoIn(flow.ways[0]).length));
    this.lastLoad = this.loadOf(flows.map((flow) => flow.cargoIn(flow.ways[0])));
  }

  /** Whether `beside` is worth its time. */
  get heedsNeighbours(): boolean {
    return this.terms.thorough || this.mainTypes.length > 0;
  }

  /** Tries rows of trips for this supplier alone, the most promising first, and yields after each row. */
  *alone(): Generator<void> {
    const { flows, callers, terms } = this;
    const takesAll = (caller: Caller): boolean => this.goesWholeIn(caller);
    const overloads = ({ hold }: Caller): boolean =>
      flows.some((flow) => flow.ways.every((way) => weightOf(flow.cargoIn(way)) > hold.body.payloadKg));
    const brief = !terms.thorough && sortedBy(callers, ({ hold }) => this.tripsNeededIn(hold)).some(takesAll);
    const oneTrip = callers.filter(
      (caller) => flows.every((flow) => flow.mayFit(caller)) && (!brief || overloads(caller)),
    );
    for (const caller of sortedBy(oneTrip, ({ tripCost }) => tripCost).slice(0, MAX_SINGLE_TRIP_TYPES)) {
      if (takesAll(caller) && !this.mayBeLighterIn(caller.hold)) continue;
      this.fit([caller], 'whole');
      yield;
    }
    if (brief || callers.some(takesAll)) return;
    if (terms.maySplit) return yield* this.inSeveralTrips();
    for (const caller of sortedBy(callers, ({ hold }) => this.tripsNeededIn(hold)).slice(0, MAX_MAIN_TYPES)) {
      this.fit([caller], 'part');
      yield;
    }
  }

  /** Tries rows that leave room for the neighbours' loads, which are listed with the nearest first. */
  *beside(neighbours: readonly Load[]): Generator<void> {
    const rows = this.mainTypes.length > 0 ? this.tripsOfEach(neighbours) : this.tripsOfAll(neighbours);
    for (const slots of rows) {
      this.fit(slots, 'whole', false);
      yield;
    }
  }

  /** Rows whose first trips each carry one neighbour's load. */
  private *tripsOfEach(neighbours: readonly Load[]): Generator<Slot[]> {
    for (const main of this.mainTypes.slice(0, MAX_SHARED_TYPES)) {
      const slots = this.slotsFor([[main, main.trips]]);
      const guests = neighbours.filter((load) => holds(main.hold, load));
      for (let count = 1; count <= guests.length; count++)
        yield slots.map((slot, i) => (i < count ? { ...slot, aboard: guests[i] } : slot));
    }
  }

  /** Single trips that carry the nearest neighbours' loads, and have the payload for this freight but no place for its pallets. */
  private *tripsOfAll(neighbours: readonly Load[]): Generator<Slot[]> {
    for (let count = 1; count <= neighbours.length; count++) {
      const nearest = neighbours.slice(0, count);
      const aboard = {
        delivery: nearest.flatMap((load) => load.delivery),
        pickup: nearest.flatMap((load) => load.pickup),
      };
      const slots = sortedBy(this.callers, ({ tripCost }) => tripCost)
        .map(({ hold }) => ({ hold, aboard }))
        .filter((slot) => this.flows.every((flow) => flow.mayFit(slot)) && holds(slot.hold, aboard));
      for (const slot of slots.slice(0, MAX_SHARED_TYPES)) if (!this.goesWholeIn(slot)) yield [slot];
    }
  }

  /** Tries each main type by itself, and then with another type in place of its last trip or two. */
  private *inSeveralTrips(): Generator<void> {
    const costFor = ({ hold, tripCost }: Caller, share: number): number =>
      Math.ceil(share * this.tripsNeededIn(hold)) * tripCost;
    this.mainTypes = sortedBy(this.callers, (caller) => costFor(caller, 1)).slice(0, MAX_MAIN_TYPES);
    const mixes: { row: [Caller, number][]; cost: number }[] = [];
    for (const main of this.mainTypes) {
      const divisions = this.fit(this.slotsFor([[main, main.trips]]), 'part');
      if (divisions.length === 0) return;
      const trips = Math.max(...divisions.map(({ loads }) => loads.length));
      if (main === this.mainTypes[0]) this.lastLoad = this.loadOf(divisions.map(({ loads }) => loads[trips - 1] ?? []));
      for (const kept of [trips - 1, trips - 2].filter((count) => count > 0 && count <= main.trips)) {
        const share = Math.max(
          ...divisions.map(({ loads }) => weightOf(loads.slice(kept).flat()) / (weightOf(loads.flat()) || 1)),
        );
        for (const other of this.callers) {
          const cost = kept * main.tripCost + costFor(other, share);
          if (other === main || (trips <= main.trips && other.tripCost >= (trips - kept) * main.tripCost)) continue;
          mixes.push({
            row: [
              [main, kept],
              [other, other.trips],
            ],
            cost,
          });
        }
      }
      yield;
    }
    for (const { row } of sortedBy(mixes, ({ cost }) => cost).slice(0, MAX_MAIN_TYPES)) {
      this.fit(this.slotsFor(row), 'whole');
      yield;
    }
  }

  /** Lists the given number of trips of each of these types, and then the rest of the fleet with the largest first. */
  private slotsFor(row: [Caller, number][]): Slot[] {
    const spare = sortedBy(this.callers, ({ hold }) => this.tripsNeededIn(hold)).map((caller): [Caller, number] => [
      caller,
      caller.trips - sum(row, ([other, trips]) => (other === caller ? trips : 0)),
    ]);
    const slots: Slot[] = [];
    for (const [{ hold }, trips] of [...row, ...spare])
      for (let trip = 0; trip < trips && slots.length < MAX_TRIPS; trip++) slots.push({ hold });
    return slots;
  }

  /**
   * Offers the cheapest pallets that need the fewest of these trips, and those that leave the last trip lightest. With
   * the scope "whole", it offers none that leave freight behind. Returns each flow's best division, or nothing once the
   * limit on rows is reached.
   */
  private fit(slots: readonly Slot[], scope: 'whole' | 'part', lighter = this.terms.hasNeighbours): Division[] {
    const { flows } = this;
    const { budget } = this.terms;
    if (this.rowsLeft-- < 1) return [];
    // The known ways stand first, so that they win a tie.
    const found = flows.map((flow) => [...flow.divide(slots), ...flow.build(slots, budget)]);
    const best = found.map((divisions) => divisions.toSorted(compareDivisions)[0]);
    const leaves = ({ left }: Division): boolean => left.some((kg) => kg > 0);
    if (scope === 'whole' && best.some(leaves)) return best;
    const trips = Math.max(...best.map(({ loads }) => loads.length));
    const cheapest = found.map((divisions, i) =>
      divisions
        .filter(({ left, loads }) => compareSetbacks(left, best[i].left) === 0 && loads.length <= trips)
        .reduce((a, b) => (comparePrices(b.way.price, a.way.price) < 0 ? b : a)),
    );
    this.offer(cheapest);
    if (lighter)
      this.offer(best.map((division, i) => (savesRoom(division, cheapest[i], slots) ? division : cheapest[i])));
    if (best.some(leaves))
      this.offer(flows.map((flow, i) => (leaves(best[i]) && flow.buildByPriority(slots, budget)) || cheapest[i]));
    return best;
  }

  /** Adds an option made of one division for each flow, unless it is known already. */
  private offer(divisions: Division[]): void {
    const ways = divisions.map(({ way }) => way);
    const known = this.offered.some((other) => other.every((way, i) => way === ways[i]));
    if (known || ways.every(({ ordinary }) => ordinary) || this.options.length === MAX_OPTIONS) return;
    this.flows.forEach((flow, i) => flow.ways.includes(ways[i]) || flow.ways.push(ways[i]));
    this.offered.push(ways);
    this.options.push(ways.flatMap((way) => way.packing()));
  }

  private goesWholeIn(slot: Slot): boolean {
    return this.flows.every((flow) => flow.wholeWaysIn(slot).length > 0);
  }

  private mayBeLighterIn(hold: Hold): boolean {
    const savingKg = (flow: Flow): number =>
      Math.min(...flow.wholeWaysIn({ hold }).map((way) => weightOf(flow.cargoIn(way)))) - flow.leastKg;
    return (
      this.terms.hasNeighbours && this.flows.some((flow) => savingKg(flow) >= WORTHWHILE_TARE * hold.body.payloadKg)
    );
  }

  /** How many trips the freight needs in this body by weight or by volume, as a fraction. */
  private tripsNeededIn({ body }: Hold): number {
    const roomMm3 = USUAL_FILL * volumeOf(body);
    return Math.max(...this.flows.map((flow) => Math.max(flow.leastKg / body.payloadKg || 0, flow.leastMm3 / roomMm3)));
  }

  private loadOf(byFlow: Cargo[][]): Load {
    const load: Load = { delivery: [], pickup: [] };
    this.flows.forEach(({ direction }, i) => (load[direction] = byFlow[i]));
    return load;
  }
}

const holds = (hold: Hold, load: Load): boolean =>
  directionSchema.options.every((direction) => new Trip(hold, direction).takes(load[direction]));

function savesRoom(division: Division, rival: Division, slots: readonly Slot[]): boolean {
  const trips = division.loads.length;
  if (trips === 0 || trips < rival.loads.length) return true;
  const { payloadKg } = slots[trips - 1].hold.body;
  const worthwhileKg = Math.min(WORTHWHILE.ofPayload * payloadKg, WORTHWHILE.ofLoad * lastKgOf(rival));
  return lastKgOf(division) < lastKgOf(rival) - worthwhileKg;
}
