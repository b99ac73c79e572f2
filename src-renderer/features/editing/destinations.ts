/** The places that "Move to…" offers. */
import { nameIn, type Lookups } from '../../../src-main/domain/lookups.ts';
import type { PlanEdit } from '../../../src-main/domain/plan-edit.ts';
import type { Plan, Route } from '../../../src-main/domain/plan.ts';
import { rateCovers } from '../../../src-main/domain/prices.ts';
import { tripsByVehicle } from '../../../src-main/domain/route-figures.ts';
import { directionSchema, nameOf, type Direction } from '../../../src-main/domain/scenario.ts';
import { formatCount } from '../../../src-main/domain/units.ts';
import { tripNames } from '../runs/run-words.ts';
import { moving, type Movable } from './movable.ts';

export interface Choice {
  name: string;
  about: string;
  edit: PlanEdit;
  /** The destination is marked with the colour of this route. */
  route?: number;
}

/** The routes that pass nearest come first. */
function routeChoices(lookups: Lookups, plan: Plan, movable: Movable): Choice[] {
  const names = tripNames(plan);
  const kmTo = ({ stops }: Route): number =>
    Math.min(Number.MAX_VALUE, ...stops.map(({ supplier }) => lookups.leg(supplier, movable.supplier).km));
  return plan.routes
    .map((route, index) => ({ route, index, km: kmTo(route) }))
    .filter(({ index }) => index !== movable.from?.route)
    .sort((a, b) => a.km - b.km)
    .map(({ route, index }) => ({
      name: names[index],
      about: `${nameIn(lookups.vehicleTypes, route.vehicleType)}, ${formatCount(route.stops.length, 'stop')}`,
      edit: moving(movable, { place: 'route', route: index }),
      route: index,
    }));
}

function freshChoices({ scenario, vehicleTypes }: Lookups, plan: Plan, movable: Movable): Choice[] {
  const shifts = [...tripsByVehicle(plan.routes).values()];
  const vehicles = scenario.vehicleTypes.flatMap((type): Choice[] => {
    const idle = type.count - shifts.filter(([first]) => first.vehicleType === type.id).length;
    const edit = moving(movable, { place: 'new-vehicle', vehicleType: type.id });
    return idle > 0 ? [{ name: `Another ${nameOf(type)}`, about: `${idle} idle`, edit }] : [];
  });
  const trips = shifts
    .filter((own) => own.length < (vehicleTypes.get(own[0].vehicleType)?.maxTrips ?? 0))
    .map(([{ vehicle }]) => ({
      name: `A new trip of ${vehicle}`,
      about: 'After its last',
      edit: moving(movable, { place: 'new-trip', vehicle }),
    }));
  return [...vehicles, ...trips];
}

/** The directions in which the freight goes. */
function directionsOf({ orders }: Lookups, plan: Plan, { supplier, from, shipment }: Movable): Direction[] {
  if (shipment !== undefined) return plan.shipments?.slice(shipment, shipment + 1).map((each) => each.direction) ?? [];
  const stop = from && plan.routes[from.route].stops[from.stop];
  const own = (stop?.loose ?? plan.unassigned.map(({ order }) => order)).flatMap((id) => orders.get(id) ?? []);
  const pallets = { delivery: stop?.unload, pickup: stop?.load };
  return directionSchema.options.filter(
    (direction) =>
      pallets[direction]?.length || own.some((order) => order.supplier === supplier && order.direction === direction),
  );
}

/** Each carrier that has a rate for this supplier, for all of the freight and for each direction alone. */
function carrierChoices(lookups: Lookups, plan: Plan, movable: Movable): Choice[] {
  const directions = directionsOf(lookups, plan, movable);
  const present = plan.shipments?.[movable.shipment ?? -1]?.carrier;
  return [...lookups.carriers.values()].flatMap((carrier) => {
    const taken = directions.filter((direction) =>
      carrier.rates.some((rate) => rateCovers(rate, { supplier: movable.supplier, direction })),
    );
    const choice = (about: string, direction?: Direction): Choice => ({
      name: nameOf(carrier),
      about,
      edit: moving(movable, { place: 'carrier', carrier: carrier.id, direction }),
    });
    if (carrier.id === present || taken.length === 0) return [];
    return [
      ...(taken.length === directions.length ? [choice('By carrier')] : []),
      ...(directions.length > 1
        ? taken.map((direction) => choice(`By carrier, only the ${direction}`, direction))
        : []),
    ];
  });
}

export function choicesFor(lookups: Lookups, plan: Plan, movable: Movable): Choice[] {
  const { from, shipment } = movable;
  const takeOff: PlanEdit | undefined =
    shipment === undefined ? from && { kind: 'unassign-stop', ...from } : { kind: 'unassign-shipment', shipment };
  return [
    {
      name: shipment === undefined ? 'Its best place' : 'Its best place on a route',
      about: 'The cheapest that keeps every rule',
      edit: moving(movable, { place: 'best' }),
    },
    ...carrierChoices(lookups, plan, movable),
    ...routeChoices(lookups, plan, movable),
    ...freshChoices(lookups, plan, movable),
    ...(takeOff ? [{ name: 'Off the plan', about: 'Its freight stays behind', edit: takeOff }] : []),
  ];
}
