/** Hand edits on a day under way. Trucks are on the road, so an edit is made only if it keeps the past and every rule. */
import { InputError } from '../../domain/input-error.ts';
import { nameIn } from '../../domain/lookups.ts';
import type { Destination, Locks, PlanEdit } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import { progressOf, settledStops } from '../../domain/under-way/progress.ts';
import { BY_HAND, FROM_CARRIER } from '../editing/left-behind.ts';
import type { Shipment } from '../problem/carriers.ts';
import { type Itinerary, joinTrips, stopsOf, tripsOf } from '../problem/itinerary.ts';
import { DIRECTIONS } from '../problem/piece.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { leftBehind, toDraft } from '../solution/draft.ts';
import { stopWith } from './first-route.ts';
import { lackingABreak } from './lacking-breaks.ts';
import { planWith } from './mend.ts';
import { type Brief, type Ground, OpenPlan, withPalletsOf } from './open-plan.ts';
import { RestOfDay } from './rest-of-day.ts';
import type { Truck } from './truck.ts';

type Edit = Exclude<PlanEdit, { kind: 'follow-scenario' | 'place-orders' | 'change-driver' }>;

/** Each vehicle's trips. The present trip of a truck under way begins with its start. */
type Rounds = Map<Vehicle, Stop[][]>;

const breaksARule = (): InputError =>
  new InputError('From where the trucks are now, that would break a rule. Try another place, or re-plan from now.');

class Edits {
  private readonly rest: RestOfDay;
  private readonly plan: Plan;
  private readonly rounds: Rounds;
  /** The vehicles that have no route. One entry may stand for several of a type that have no names. */
  private readonly idle: Vehicle[];

  constructor(ground: Ground, plan: Plan, brief: Brief) {
    const rest = (this.rest = RestOfDay.of(new OpenPlan(ground, plan, brief)));
    this.plan = plan;
    this.rounds = new Map(rest.start.map(({ vehicle, stops }) => [vehicle, tripsOf(stops)]));
    this.idle = rest.day.territory.vehicles.filter((vehicle) => vehicle.count > 0 && !this.rounds.has(vehicle));
  }

  take(routeAt: number, stopAt: number): { stop: Stop; rounds: Rounds } {
    const { plan, rest } = this;
    const route = plan.routes.at(routeAt);
    if (!route?.stops[stopAt]) throw new InputError(`The plan has no stop ${stopAt + 1} on route ${routeAt + 1}.`);
    const progress = progressOf(plan, route);
    const name = nameIn(rest.open.lookups.suppliers, route.stops[stopAt].supplier);
    if (stopAt < progress.served)
      throw new InputError(`${route.vehicle} has been served at ${name}. The past cannot be changed.`);
    if (stopAt < settledStops(progress))
      throw new InputError(`${route.vehicle} is on its way to ${name}, and goes on there.`);
    const { vehicle, trip, offset } = this.tripOf(routeAt);
    const trips = this.rounds.get(vehicle) ?? [];
    const stop = trips[trip][stopAt + offset];
    if (progress.phase === 'loaded' && route.stops.length === 1)
      throw new InputError(`${route.vehicle} is loaded for ${name}, which is the only stop of that trip.`);
    return {
      stop,
      rounds: new Map(this.rounds).set(
        vehicle,
        trips.with(
          trip,
          trips[trip].filter((other) => other !== stop),
        ),
      ),
    };
  }

  /** All of the supplier's freight that has no place. */
  leftAt(supplier: string): Stop {
    const { day, start } = this.rest;
    const shipped = day.shipping.sitesBeside(start).map((site) => day.options[site][0]);
    const stop = [...leftBehind(day, start), ...shipped].find(({ dock }) => dock.supplier.id === supplier);
    if (!stop)
      throw new InputError(
        `No vehicle can take the freight of ${nameIn(this.rest.open.lookups.suppliers, supplier)} any more.`,
      );
    return stop;
  }

  place(stop: Stop, to: Destination, rounds = this.rounds): Plan {
    const holder = this.rest.trucks.find(({ vehicle }) =>
      vehicle.start?.deliveries.some((piece) => stop.pieces.includes(piece)),
    );
    const staysAboard =
      to.place === 'best' || (to.place === 'route' && this.plan.routes.at(to.route)?.vehicle === holder?.name);
    if (holder && !staysAboard) throw new InputError(`That delivery is in ${holder.name}, and stays with it.`);
    if (to.place === 'carrier') return this.write([rounds], this.shipmentsOf(stop, to));
    return this.write(this.waysTo(stop, to, rounds));
  }

  changeVehicle(name: string, typeId: string, wanted?: string): Plan {
    const { rest, rounds, idle } = this;
    const truck = this.truckNamed(name);
    const other = rest.trucks.find((each) => each.name === wanted);
    const begun = [truck, other].find((each) => each?.cut);
    if (begun)
      throw new InputError(`${begun.name} has begun its day, so it keeps its route. Move the stops one by one.`);
    const isWanted = ({ type }: Vehicle): boolean =>
      type.id === typeId && (wanted === undefined || (type.vehicles?.some((each) => each.name === wanted) ?? false));
    const vehicle = other?.vehicle ?? idle.find(isWanted);
    if (!vehicle)
      throw new InputError(`${wanted ?? 'Another vehicle of that type'} is not free for the rest of the day.`);
    // An idle vehicle gets the first free name of its type.
    const { type } = vehicle;
    if (!other && wanted !== undefined)
      vehicle.type = { ...type, vehicles: type.vehicles?.filter((each) => each.name === wanted) };
    return this.write([
      new Map(rounds).set(truck.vehicle, rounds.get(vehicle) ?? []).set(vehicle, rounds.get(truck.vehicle) ?? []),
    ]);
  }

  /** Writes the plan for the cheapest of these ways that keeps every rule. */
  write(ways: readonly Rounds[], shipments: readonly Shipment[] = []): Plan {
    const { rest } = this;
    const { day } = rest;
    const once = day.territory.scenario.rules.splitVisits === 'never';
    const priced = ways.flatMap((way) => {
      const routes = [...way]
        .map(([vehicle, trips]): Itinerary => ({ vehicle, stops: joinTrips(trips, day.reload) }))
        .filter(({ stops }) => stops.length > 0);
      const sites = stopsOf(routes).map(({ site }) => site);
      const { cost, setback } = toDraft(day, routes);
      return cost < Infinity && setback[0] !== Infinity && !(once && new Set(sites).size < sites.length)
        ? { routes, cost }
        : [];
    });
    const stows = (route: Itinerary): boolean => day.loading.stows(route.vehicle, route.stops, true);
    const best = priced.sort((a, b) => a.cost - b.cost).find(({ routes }) => routes.every(stows));
    if (!best) throw breaksARule();
    return planWith(rest, best.routes, shipments, { byHand: BY_HAND });
  }

  private waysTo(stop: Stop, to: Exclude<Destination, { place: 'carrier' }>, rounds: Rounds): Rounds[] {
    const having = (vehicle: Vehicle, trips: Stop[][]): Rounds => new Map(rounds).set(vehicle, trips);
    const onTrip = (vehicle: Vehicle, trip: number, place?: number): Rounds[] => {
      const trips = rounds.get(vehicle) ?? [];
      const stops = trips[trip];
      const at = stops.findIndex(({ site }) => site === stop.site);
      if (at >= 0)
        return [
          having(
            vehicle,
            trips.with(trip, stops.with(at, stopWith(this.rest.day, stop, [...stops[at].pieces, ...stop.pieces]))),
          ),
        ];
      const places =
        place === undefined ? [...stops.keys(), stops.length] : [Math.max(0, Math.min(place, stops.length))];
      return places.map((index) => having(vehicle, trips.with(trip, stops.toSpliced(index, 0, stop))));
    };
    const onNewTrip = (vehicle: Vehicle): Rounds => having(vehicle, [...(rounds.get(vehicle) ?? []), [stop]]);
    if (to.place === 'new-trip') return [onNewTrip(this.truckNamed(to.vehicle).vehicle)];
    if (to.place === 'new-vehicle') return this.idle.filter(({ type }) => type.id === to.vehicleType).map(onNewTrip);
    if (to.place === 'best')
      return [
        ...[...rounds].flatMap(([vehicle, trips]) => [
          ...trips.flatMap((_, trip) => onTrip(vehicle, trip)),
          onNewTrip(vehicle),
        ]),
        ...this.idle.map(onNewTrip),
      ];
    const { vehicle, trip, offset } = this.tripOf(to.route);
    return onTrip(vehicle, trip, to.stop === undefined ? undefined : to.stop + offset);
  }

  private shipmentsOf(
    { dock, pieces }: Stop,
    { carrier, direction }: Extract<Destination, { place: 'carrier' }>,
  ): Shipment[] {
    const { carriers } = this.rest.day.territory;
    if (direction && pieces.some((piece) => piece.direction !== direction))
      throw new InputError('On a day under way, a stop goes to a carrier as a whole.');
    return DIRECTIONS.flatMap((way) => {
      const going = pieces.filter((piece) => piece.direction === way);
      if (going.length === 0) return [];
      const quotes = carriers.mayShip(dock, way) ? carriers.quotes(dock, going) : [];
      const shipment = quotes.find(
        (quote) => quote.carrier.id === (carrier ?? quote.carrier.id) && carriers.keepsTimes(quote),
      );
      if (!shipment) throw new InputError('No such carrier can still take that freight today and bring it in time.');
      return shipment;
    });
  }

  private truckNamed(name: string): Truck {
    const truck = this.rest.trucks.find((each) => each.name === name);
    if (!truck) throw new InputError(`The day of ${name} cannot be changed by hand any more. Re-plan from now.`);
    return truck;
  }

  /** A stop's index in the plan, plus `offset`, is its index in the trip. */
  private tripOf(routeAt: number): { vehicle: Vehicle; trip: number; offset: number } {
    const route = this.plan.routes.at(routeAt);
    if (!route) throw new InputError(`The plan has no route ${routeAt + 1}.`);
    const { vehicle, routes, cut } = this.truckNamed(route.vehicle);
    const trip = routes.findIndex(({ departMin }) => departMin === route.departMin) - (cut?.done.length ?? 0);
    if (trip < 0) throw new InputError(`That trip of ${route.vehicle} is over.`);
    return { vehicle, trip, offset: cut && trip === 0 ? 1 - cut.served : 0 };
  }
}

function edited(ground: Ground, plan: Plan, edit: Edit, brief: Brief): Plan {
  const ordersOf = (supplier: string): string[] =>
    ground.scenario.orders.flatMap((order) => (order.supplier === supplier ? order.id : []));
  if (edit.kind === 'place-freight') {
    const edits = new Edits(ground, plan, { ...brief, only: ordersOf(edit.supplier) });
    return edits.place(edits.leftAt(edit.supplier), edit.to);
  }
  if (edit.kind === 'move-shipment' || edit.kind === 'unassign-shipment') {
    const shipment = plan.shipments?.at(edit.shipment);
    if (!shipment) throw new InputError(`The plan has no shipment ${edit.shipment + 1}.`);
    const open = new OpenPlan(ground, plan, brief);
    if (!open.isStillCollecting(open.lookups.carriers.get(shipment.carrier) ?? {}))
      throw new InputError(`${nameIn(open.lookups.carriers, shipment.carrier)} has collected that shipment.`);
    const setAside = [...plan.pallets.filter(({ id }) => shipment.pallets.includes(id)), ...(plan.setAside ?? [])];
    const without = withPalletsOf(
      { ...plan, shipments: plan.shipments?.filter((other) => other !== shipment), setAside },
      plan.pallets,
    );
    if (edit.kind === 'move-shipment')
      return edited(ground, without, { kind: 'place-freight', supplier: shipment.supplier, to: edit.to }, brief);
    const rest = RestOfDay.of(new OpenPlan(ground, without, brief));
    return planWith(rest, rest.start, [], { byHand: FROM_CARRIER });
  }
  const edits = new Edits(ground, plan, brief);
  if (edit.kind === 'change-vehicle') return edits.changeVehicle(edit.vehicle, edit.vehicleType, edit.name);
  const { stop, rounds } = edits.take(edit.route, edit.stop);
  return edit.kind === 'move-stop' ? edits.place(stop, edit.to, rounds) : edits.write([rounds]);
}

export function editUnderWay(ground: Ground, plan: Plan, edit: Edit, locks: Locks): Plan {
  const first = edited(ground, plan, edit, { locks, only: [] });
  const lacking = lackingABreak(ground, plan, first, []);
  if (lacking.length === 0) return first;
  try {
    return edited(ground, plan, edit, { locks, only: [], restingFromNow: lacking });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return edited(ground, plan, edit, { locks, only: [], restedWhileWaiting: lacking });
  }
}
