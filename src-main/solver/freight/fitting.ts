/** Further options for a day's suppliers, built with the vehicles in mind. `docs/developers/palletising.md` describes the method. */
import { byId, groupBy, sortedBy, sum } from '../../domain/collections.ts';
import { type Direction, directionSchema } from '../../domain/scenario.ts';
import type { Budget } from '../budget.ts';
import { MAX_BOXES_FOR_CHOICE } from '../packing/palletising/choose-builds.ts';
import type { Hold } from '../packing/palletising/trip.ts';
import { Stower } from '../packing/stowage/stower.ts';
import type { Dock } from '../problem/dock.ts';
import { type Piece, readyPieces } from '../problem/piece.ts';
import type { Territory } from '../problem/territory.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { bodyOf, boxesIn, type Consignment } from './consignments.ts';
import { Flow } from './flow.ts';
import type { Packing, Palletisings } from './options.ts';
import { type Caller, SupplierFitting } from './supplier-fitting.ts';

/** Fitting leaves room on a supplier's trips for the freight of up to this many of its nearest neighbours. */
const NEIGHBOURS = 3;
/**
 * A supplier with more pieces than this keeps its ordinary pallets, since each option is another copy of all its
 * freight.
 */
const MAX_PIECES = 2000;
/**
 * On a day with more suppliers, one that fits a vehicle seldom has a trip to itself, and the time is better spent on
 * routes.
 */
const MAX_THOROUGH_SUPPLIERS = 25;

/** Fitting works in short steps, so that the caller can stop the run between them. */
export class Fitting {
  private readonly territory: Territory;
  private readonly consignments: Map<number, Consignment[]>;
  private readonly solved: Palletisings;
  private readonly budget: Budget;
  private readonly holds = new Map<Vehicle, Hold>();
  private readonly suppliers = new Map<number, SupplierFitting>();
  private readonly steps = this.work();

  constructor(territory: Territory, consignments: readonly Consignment[], solved: Palletisings, budget: Budget) {
    this.territory = territory;
    this.consignments = groupBy(consignments, ({ site }) => site);
    this.solved = solved;
    this.budget = budget;
    for (const vehicle of territory.vehicles) {
      const { type } = vehicle;
      const body = bodyOf(type);
      const mindsBalance = type.axles !== undefined || type.maxImbalanceKg !== undefined;
      if (body) this.holds.set(vehicle, { body, stower: new Stower(type), mindsBalance });
    }
  }

  /** Gives the options that have been found so far, by site. A supplier without any is left out. */
  get options(): Map<number, Packing[]> {
    return new Map([...this.suppliers].flatMap(([site, { options }]) => (options.length > 0 ? [[site, options]] : [])));
  }

  /** Does one step. Gives false once the work is done or the budget is spent. */
  step(): boolean {
    return !this.budget.spent() && !this.steps.next().done;
  }

  private *work(): Generator<void> {
    const { territory, suppliers } = this;
    const heaviestFirst = sortedBy([...this.consignments], ([, some]) => -sum(some, (one) => this.weightOf(one)));
    yield* inTurns(heaviestFirst.map(([site]) => this.alone(territory.docks[site])));
    const sharing = [...suppliers].filter(([, supplier]) => supplier.heedsNeighbours);
    yield* inTurns(sharing.map(([site, supplier]) => this.beside(site, supplier)));
  }

  private *alone(dock: Dock): Generator<void> {
    const { territory, budget } = this;
    const callers = this.callersAt(dock);
    const flows = this.flowsAt(dock, callers);
    if (!flows) return;
    const maySplit = territory.scenario.rules.splitVisits !== 'never';
    const count = territory.docks.length - 1;
    const terms = { maySplit, hasNeighbours: count > 1, thorough: count <= MAX_THOROUGH_SUPPLIERS, budget };
    const supplier = new SupplierFitting(flows, callers, terms);
    this.suppliers.set(dock.site, supplier);
    yield* supplier.alone();
  }

  private *beside(site: number, supplier: SupplierFitting): Generator<void> {
    const { docks, network } = this.territory;
    const { neighbours, neighbourCount } = network;
    const row = neighbours.subarray(site * neighbourCount, (site + 1) * neighbourCount);
    const nearest = [...row]
      .filter((other) => other !== site)
      .slice(0, NEIGHBOURS)
      .map((other) => docks[other]);
    yield* supplier.beside(nearest.map((dock) => this.suppliers.get(dock.site)?.lastLoad ?? this.readyAt(dock)));
  }

  private callersAt(dock: Dock): Caller[] {
    const { territory } = this;
    const { km, minutes, size } = territory.network;
    const [tripKm, tripMin] = [km, minutes].map((table) => {
      const thereAndBack = table[dock.site] + table[dock.site * size];
      return thereAndBack < Infinity ? thereAndBack : 0;
    });
    return [...this.holds]
      .filter(([vehicle]) => territory.mayServe(vehicle, dock, 1))
      .map(([{ count, maxTrips, open, close, maxShiftMin, maxDrivingMin, ...rates }, hold]) => {
        const dayMin = Math.min(close - open, maxShiftMin, maxDrivingMin);
        const trips = Math.max(1, Math.min(maxTrips, Math.floor(dayMin / tripMin) || 1));
        const tripCost = rates.fixedCost / trips + rates.costPerKm * tripKm + rates.costPerMin * tripMin;
        return { hold, trips: count * trips, tripCost };
      });
  }

  /** The supplier's flows, or undefined if it is too large or there was no time to palletise its boxes. */
  private flowsAt(dock: Dock, callers: readonly Caller[]): Flow[] | undefined {
    const { solved } = this;
    const consignments = this.consignments.get(dock.site) ?? [];
    const boxes = sum(consignments, ({ together }) => sum(boxesIn(together), ({ quantity }) => quantity));
    const ready = this.readyAt(dock);
    const mayTravel = ({ weightKg, pallet }: Piece): boolean =>
      callers.some(({ hold }) => weightKg <= hold.body.payloadKg && (!pallet || hold.stower.takes(pallet)));
    const flows: Flow[] = [];
    for (const direction of directionSchema.options) {
      const consignment = consignments.find((one) => one.direction === direction);
      const answers = consignment?.together.map(({ job }) => solved.get(job)) ?? [];
      const pieces = ready[direction].length + sum(answers, (answer) => answer?.builds[0].pallets.length ?? 0);
      if (answers.includes(undefined) || boxes > MAX_BOXES_FOR_CHOICE || pieces > MAX_PIECES) return undefined;
      if (pieces === 0) continue;
      flows.push(new Flow(direction, ready[direction].filter(mayTravel), consignment && { consignment, solved }));
    }
    return flows.length > 0 ? flows : undefined;
  }

  private readyAt(dock: Dock): Record<Direction, Piece[]> {
    const { territory } = this;
    const palletTypes = byId(territory.scenario.palletTypes);
    const pieces = territory.ordersAt(dock).flatMap((order) => readyPieces(order, palletTypes));
    const { delivery = [], pickup = [] } = Object.fromEntries(groupBy(pieces, ({ direction }) => direction));
    return { delivery, pickup };
  }

  private weightOf({ together }: Consignment): number {
    return sum(boxesIn(together), ({ type, quantity }) => quantity * type.weightKg);
  }
}

/** Does one step of each task in turn, so that each has had its most promising step if the time runs out. */
function* inTurns(tasks: Generator<void>[]): Generator<void> {
  const open = new Set(tasks);
  while (open.size > 0)
    for (const task of open) {
      if (task.next().done) open.delete(task);
      yield;
    }
}
