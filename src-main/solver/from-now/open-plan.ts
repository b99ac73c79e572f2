/**
 * The first step of mending. It takes out of a plan what its scenario no longer has, and works out which trucks must change and
 * which freight needs a place.
 */
import { planChecker, type Violation } from '../../domain/check/check-plan.ts';
import { isPalletFault } from '../../domain/check/violation.ts';
import { OF_THE_DAY } from '../../domain/check/past.ts';
import { groupBy } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import { lookupsOf, type Lookups } from '../../domain/lookups.ts';
import { toMinutesOnShift } from '../../domain/order-times.ts';
import type { Locks } from '../../domain/plan-edit.ts';
import type { Pallet, Plan, Route, Shipment, Stop } from '../../domain/plan.ts';
import { tripsByVehicle } from '../../domain/route-figures.ts';
import type { Order, Scenario } from '../../domain/scenario.ts';
import { isFetched } from '../../domain/under-way/fetching.ts';
import { unitsOn } from '../../domain/under-way/freight.ts';
import { breakdownForTheDay, progressOf } from '../../domain/under-way/progress.ts';
import { settleFreight, supplyOf, Tally } from '../../domain/under-way/settle-freight.ts';
import { onTodaysFleet } from '../editing/fleet-names.ts';
import { freshPieces, PlanPieces } from '../editing/plan-pieces.ts';
import { asOrder } from '../leftovers/leftover.ts';
import { type Piece, readyPieces } from '../problem/piece.ts';
import { surveyScenario, Territory } from '../problem/territory.ts';
import { withLegInTime } from './leg-under-way.ts';
import { withKnownRegularRoutes, withSingleVisits } from './stale-parts.ts';
import { cutShort, nowOf } from './truck-day.ts';

/** A scenario with what can be prepared from it once, and then serves for every plan. */
export interface Ground {
  scenario: Scenario;
  territory: Territory;
  check: (plan: Plan) => Violation[];
}

export const groundOf = (scenario: Scenario): Ground => ({
  scenario,
  territory: new Territory(surveyScenario(scenario)),
  check: planChecker(scenario),
});

/** What the caller asks of the mending. */
export interface Brief {
  locks: Locks;
  /** For a hand edit: only these orders are placed, and routes that break a rule stay as they are. */
  only?: readonly string[];
  /** Vehicles that stand waiting, and whose next break must begin now or later. `lacking-breaks.ts` says why. */
  restingFromNow?: readonly string[];
  /** Vehicles whose wait before now may be listed as a break, because freight would stay behind otherwise. */
  restedWhileWaiting?: readonly string[];
}

export const carriedBy = ({ pallets, routes, shipments = [] }: Pick<Plan, 'pallets' | 'routes' | 'shipments'>): Tally =>
  new Tally()
    .add(pallets.flatMap(unitsOn))
    .add([...routes.flatMap(({ stops }) => stops), ...shipments].flatMap(({ loose }) => loose));

export const undeliveredIn = (routes: readonly Route[]): string[] =>
  routes.flatMap(({ undelivered }) =>
    undelivered ? [...undelivered.pallets.flatMap(unitsOn), ...undelivered.loose] : [],
  );

/** Sets the plan's pallets to those of `known` that its routes and shipments name. */
export function withPalletsOf<T extends Pick<Plan, 'routes' | 'shipments'>>(
  plan: T,
  known: readonly Pallet[],
): T & Pick<Plan, 'pallets'> {
  const named = new Set([
    ...plan.routes.flatMap(({ stops }) => stops.flatMap(({ unload, load }) => [...unload, ...load])),
    ...(plan.shipments ?? []).flatMap(({ pallets }) => pallets),
  ]);
  return { ...plan, pallets: known.filter(({ id }) => named.delete(id)) };
}

export class OpenPlan {
  readonly ground: Ground;
  readonly brief: Brief;
  /** The plan as it was handed in. */
  readonly given: Plan;
  /** The same without the freight that is no longer ordered, and without the work of trucks that cannot drive. */
  readonly plan: Plan;
  readonly lookups: Lookups;
  /** The vehicles whose routes cannot stay as they are. */
  readonly faulty: Set<string>;
  /** The vehicles that will miss a due time or a limit of their day. They are mended too, since fewer stops might avoid that. */
  readonly atRisk = new Set<string>();
  /** Pallets that are on no route, but may go back on one. */
  readonly setAside: Pallet[];
  /** The freight that is on no route and needs a place, by supplier. */
  readonly spare = new Map<string, Piece[]>();
  /** The orders that need a place, but that could not be packed into pieces. */
  readonly unpacked: Order[] = [];
  /** Deliveries aboard that are no longer ordered. They come back, even if their supplier could still be reached. */
  private readonly cancelled = new Set<Pallet>();
  private readonly maker: PlanPieces;
  private readonly pieces = new Map<string, Piece>();

  constructor(ground: Ground, given: Plan, brief: Brief) {
    const { scenario, check } = ground;
    this.ground = ground;
    this.brief = brief;
    this.given = given;
    const current = brief.only ? given : withKnownRegularRoutes(scenario, given);
    const settled = settleFreight(scenario, current, check);
    const known = lookupsOf(scenario, settled.plan);
    const named = brief.only
      ? { plan: settled.plan, homeless: new Set() }
      : onTodaysFleet(scenario, settled.plan, brief.locks, true);
    const shifts = [...tripsByVehicle(named.plan.routes)];
    const ended = new Map(
      shifts.flatMap(([name, trips]) =>
        breakdownForTheDay(given, name) ? [[name, cutShort(known, given, trips)]] : [],
      ),
    );
    const retimed = new Map(
      shifts.flatMap(([name, trips]) => {
        const mayRest = !brief.only && !brief.locks.vehicles.includes(name);
        return withLegInTime(known, given, trips, mayRest).flatMap((route, at) =>
          route === trips[at] ? [] : [[trips[at], route] as const],
        );
      }),
    );
    const routes = named.plan.routes.flatMap((route) => {
      if (named.homeless.has(route.vehicle)) return [];
      return (
        ended.get(route.vehicle)?.filter(({ departMin }) => departMin === route.departMin) ??
        retimed.get(route) ??
        route
      );
    });
    const driven = { ...named.plan, routes };
    const running = withPalletsOf(brief.only ? driven : withSingleVisits(scenario, driven), settled.plan.pallets);
    const violations = check(running);
    this.plan = withPalletsOf({ ...running, shipments: this.standingShipments(running, violations) }, running.pallets);
    this.lookups = lookupsOf(scenario, this.plan);
    // A driver who has two vehicles is taken off one at the end, which changes no route.
    const faults = violations.filter(({ code }) => code !== 'driver-twice');
    const touched = named.plan.routes.filter(
      (route, at) => settled.touched.has(settled.plan.routes[at].vehicle) || retimed.has(route),
    );
    this.faulty = new Set([
      ...[...touched, ...routes.filter((route) => !running.routes.includes(route))].map(({ vehicle }) => vehicle),
      ...faults.flatMap(({ place }) => place.vehicle ?? []),
    ]);
    this.refuseBrokenLocks(faults, ended);
    if (given.underWay && !brief.only) this.noteRisks(running);

    const aboard = routes.flatMap(({ undelivered }) => undelivered?.pallets ?? []);
    const [supply, claimed] = [supplyOf(scenario, this.plan), carriedBy(this.plan)];
    for (const pallet of aboard) {
      const units = unitsOn(pallet);
      claimed.add(units);
      if (units.every((order) => claimed.of(order) <= supply.of(order))) continue;
      claimed.add(units, -1);
      this.cancelled.add(pallet);
    }
    const off = [...settled.plan.pallets, ...(given.setAside ?? [])].filter(
      ({ id }) => !this.lookups.pallets.has(id) && !aboard.some((pallet) => pallet.id === id),
    );
    const unsound = check({ ...given, pallets: off, routes: [], shipments: [], underWay: undefined }).filter(
      isPalletFault,
    );
    this.setAside = off.filter(({ id }) => !unsound.some(({ place }) => place.pallet === id));
    this.maker = new PlanPieces(scenario, this.plan, false);
    this.makeUpSpare();
  }

  get nowMin(): number {
    return nowOf(this.plan);
  }

  /** Whether the carrier can still be given freight today. */
  isStillCollecting({ collectsAt, arrivesBy }: { collectsAt?: string | number; arrivesBy?: string | number }): boolean {
    const { window } = this.ground.scenario.depot;
    return [collectsAt, arrivesBy].every(
      (time) => time === undefined || toMinutesOnShift(time, window) >= nowOf(this.given),
    );
  }

  /** Whether a truck may call at the supplier on its way home. It may not if that would be a forbidden second visit. */
  mayPassThrough(supplier: string): boolean {
    const isVisited = this.plan.routes.some(({ stops }) => stops.some((stop) => stop.supplier === supplier));
    return !isVisited || this.ground.scenario.rules.splitVisits !== 'never';
  }

  /** A stop's freight as pieces. They are cached, since the search compares pieces by identity. `isLoaded` tells whether the route's deliveries are aboard. */
  piecesAt(route: Route, { supplier, unload, load, loose }: Stop, isLoaded: boolean): Piece[] {
    const { pallets, orders, palletTypes } = this.lookups;
    const pieceFor = (key: string, make: () => Piece | undefined): Piece[] => {
      const made = this.pieces.get(`${isLoaded} ${key}`) ?? make();
      if (!made) return [];
      if (isLoaded && made.direction === 'delivery') made.isAboard = made.isPinned = true;
      if (this.brief.locks.suppliers.includes(supplier)) made.isPinned = true;
      this.pieces.set(`${isLoaded} ${key}`, made);
      return [made];
    };
    const back = route.undelivered;
    return [
      ...[...unload, ...load].flatMap((id) =>
        pieceFor(`pallet ${id}`, () => {
          const pallet = pallets.get(id) ?? back?.pallets.find((each) => each.id === id);
          const place = [...route.stowage, ...(back?.stowage ?? [])].find((each) => each.pallet === id);
          return pallet && { ...this.pieceOf(pallet), berth: place && { ...place, vehicleType: route.vehicleType } };
        }),
      ),
      ...loose.flatMap((id) =>
        pieceFor(
          `order ${id}`,
          () => [orders.get(id) ?? []].flat().flatMap((order) => readyPieces(order, palletTypes))[0],
        ),
      ),
    ];
  }

  /** The piece keeps the pallet's size and weight, even if its orders have changed. If it is no longer ordered, it has no contents. */
  private pieceOf(pallet: Pallet): Piece {
    const { orders, palletTypes } = this.lookups;
    const { id, direction, weightKg, heightMm, palletType: type, boxes } = pallet;
    const isKnown = (order: string): boolean => orders.get(order)?.[boxes ? 'boxType' : 'palletType'] !== undefined;
    const { lengthMm = 1, widthMm = 1 } = palletTypes.get(type) ?? {};
    const made =
      palletTypes.has(type) && !this.cancelled.has(pallet) && unitsOn(pallet).every(isKnown)
        ? this.maker.pieceOf(pallet)
        : undefined;
    const shape = { bearsKg: -1, ...made?.pallet, type, lengthMm, widthMm, heightMm, weightKg };
    return { contents: [], cost: 0, ...made, id, direction, weightKg, pallet: shape };
  }

  /** A shipment that has not been collected is opened again if it breaks a rule, or if its supplier has more freight for that direction. */
  private standingShipments(plan: Plan, violations: readonly Violation[]): Shipment[] | undefined {
    const { scenario } = this.ground;
    const { locks, only } = this.brief;
    const [supply, carried] = [supplyOf(scenario, plan), carriedBy(plan).add(undeliveredIn(plan.routes))];
    // Freight for which a search has already found no way is nothing new, and no reason to take a shipment apart.
    for (const { order, quantity, verdict } of only ? [] : plan.unassigned) if (verdict) carried.add([order], quantity);
    const waiting = scenario.orders.filter(({ id }) => supply.of(id) > carried.of(id) && (only?.includes(id) ?? true));
    return plan.shipments?.filter(({ carrier, supplier, direction, pallets, loose }, index) => {
      const faults = violations.filter(({ code, place }) => place.shipment === index && code !== 'shipment-cost');
      const grows = waiting.some((order) => order.supplier === supplier && order.direction === direction);
      const isOpen = this.isStillCollecting(scenario.carriers?.find(({ id }) => id === carrier) ?? {});
      const isReopened = (faults.length > 0 && !only) || (grows && !locks.suppliers.includes(supplier));
      return pallets.length + loose.length > 0 && !(isOpen && isReopened);
    });
  }

  private noteRisks(plan: Plan): void {
    for (const { code, place } of this.ground.check({ ...plan, underWay: undefined })) {
      const route = plan.routes.find((each, at) =>
        place.route === undefined
          ? each.vehicle === place.vehicle && each.returnMin >= this.nowMin
          : at === place.route,
      );
      if (!route) continue;
      const isPickupAboard =
        this.lookups.orders.get(place.order ?? '')?.direction === 'pickup' &&
        (route.unloading?.startMin ?? route.returnMin) >= this.nowMin;
      const hasStopsLeft = progressOf(plan, route).served < route.stops.length;
      if (code === 'order-late' ? isPickupAboard : OF_THE_DAY.has(code) && hasStopsLeft) this.atRisk.add(route.vehicle);
    }
  }

  private refuseBrokenLocks(faults: readonly Violation[], ended: ReadonlyMap<string, Route[]>): void {
    for (const name of this.brief.only ? [] : this.brief.locks.vehicles) {
      const hasWorkLeft = this.given.routes.some(
        (route) => route.vehicle === name && progressOf(this.given, route).served < route.stops.length,
      );
      if (ended.has(name) && hasWorkLeft)
        throw new InputError(`${name} is locked, but has broken down. Unlock it first.`);
      if (!this.faulty.has(name)) continue;
      const fault = faults.find(({ place }) => place.vehicle === name)?.message;
      throw new InputError(
        fault
          ? `${name} is locked, but its route breaks a rule. ${fault}`
          : `${name} is locked, but its freight has changed. Unlock it first.`,
      );
    }
  }

  /** Fills `spare`. Pallets that were set aside are used first, so that they keep their ids, and the rest is packed anew. */
  private makeUpSpare(): void {
    const { scenario, territory } = this.ground;
    const { only } = this.brief;
    const [supply, before] = [supplyOf(scenario, this.plan), carriedBy(this.given)];
    const carried = carriedBy(this.plan);
    const aboard = new Tally().add(undeliveredIn(this.plan.routes));
    // Freight that opening the plan took off a route needs a place too, even if a hand edit did not name its order.
    const wanted = ({ id }: Order): number =>
      ((only?.includes(id) ?? true) ? supply.of(id) - aboard.of(id) : Math.min(supply.of(id), before.of(id))) -
      carried.of(id);
    const left = new Tally(scenario.orders.map((order) => [order.id, wanted(order)]));
    const add = (supplier: string, pieces: readonly Piece[]): void => {
      this.spare.set(supplier, [...(this.spare.get(supplier) ?? []), ...pieces]);
      for (const { order, quantity } of pieces.flatMap(({ contents }) => contents)) left.add([order], -quantity);
    };
    for (const pallet of this.setAside)
      if ([...new Tally().add(unitsOn(pallet))].every(([order, quantity]) => quantity <= left.of(order)))
        add(pallet.supplier, [this.pieceOf(pallet)]);
    const rest = (): Order[] =>
      scenario.orders
        .filter(({ id }) => left.of(id) > 0)
        .map((order) => asOrder({ order, quantity: left.of(order.id) }));
    for (const [supplier, orders] of groupBy(rest(), (order) => order.supplier)) {
      const fresh = freshPieces(territory, territory.dockOf(supplier), orders);
      // A stranded pallet has its label already, so its new id says which it is.
      add(
        supplier,
        fresh.map((piece) =>
          piece.pallet && isFetched(piece.contents[0].order) ? { ...piece, id: piece.contents[0].order } : piece,
        ),
      );
    }
    this.unpacked.push(...rest());
  }
}
