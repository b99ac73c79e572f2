/** Says why each shipment is on no route, mostly by what its freight would cost in the cheapest place on one. */
import { groupBy, sum } from '../../domain/collections.ts';
import { typeName } from '../../domain/language/made-names.ts';
import { phrase, type Phrase, type Value } from '../../domain/language/phrase.ts';
import { explanation, type Explanation } from '../../domain/language/say.ts';
import type { Route } from '../../domain/plan.ts';
import { transportOf } from '../../domain/scenario.ts';
import type { Budget } from '../budget.ts';
import { ANY_PRICE } from '../evaluation/penalties.ts';
import type { Shipment } from '../problem/carriers.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { Random } from '../random.ts';
import { Inserter } from '../search/inserter.ts';
import type { Day } from '../solution/day.ts';
import { Solution } from '../solution/solution.ts';

/** A reason may name a vehicle, and vehicles get their names only when the routes are written. So it is made after them. */
export interface ExplainedShipment extends Shipment {
  reasonBeside?: (routes: readonly Route[]) => Partial<Explanation>;
}

interface Alternative {
  adds: number;
  vehicle: Vehicle;
  /** Absent for an idle vehicle. */
  route?: Itinerary;
}

/** Once the budget is spent, places are no longer stowed, so the figure may be a little low. */
export function explainShipments(
  day: Day,
  routes: readonly Itinerary[],
  shipments: readonly Shipment[],
  budget: Budget,
): ExplainedShipment[] {
  if (shipments.length === 0) return [];
  const solution = new Solution(day, routes);
  const inserter = new Inserter(solution, new Random(0));
  const isForced = ({ dock, direction }: Shipment): boolean => transportOf(dock.supplier, direction) === 'carrier';
  const isStranded = ({ dock, pieces }: Shipment): boolean => !day.mayTravel(dock, pieces[0]);

  return [...groupBy(shipments, ({ dock }) => dock.site).values()].flatMap((own) => {
    // One visit would take both directions, so they are weighed against it together.
    const chosen = own.filter((shipment) => !isForced(shipment) && !isStranded(shipment));
    const alternative = chosen.length > 0 ? cheapestPlace(solution, inserter, chosen, budget) : undefined;
    const sentenceFor = (shipment: Shipment, written: readonly Route[]): Phrase => {
      const price = { cost: shipment.price };
      if (isForced(shipment)) return phrase('By carrier {price}, as set for this supplier.', { price });
      if (!chosen.includes(shipment)) return phrase('By carrier {price}; no vehicle can take it.', { price });
      if (!alternative) return phrase('By carrier {price}; no vehicle has the room and the time for it.', { price });
      const values = { price, vehicle: placeIn(written, alternative), cost: { cost: alternative.adds } };
      if (chosen.length === 1) return phrase('By carrier {price}; on {vehicle} it would add {cost}.', values);
      return phrase(
        "By carrier {price}, and {total} for all of this supplier's freight; on {vehicle} that would add {cost}.",
        { ...values, total: { cost: sum(chosen, (each) => each.price) } },
      );
    };
    return own.map((shipment): ExplainedShipment => ({
      ...shipment,
      reasonBeside: (written) => explanation(sentenceFor(shipment, written)),
    }));
  });
}

/**
 * Finds the cheapest place for shipped freight on a route, at a stop that the supplier has already or at a new one. The
 * pallets cost the same either way, so their cost is left out.
 */
function cheapestPlace(
  { day, routes }: Solution,
  inserter: Inserter,
  shipments: readonly Shipment[],
  budget: Budget,
): Alternative | undefined {
  const [{ dock }] = shipments;
  const pieces = shipments.flatMap((shipment) => shipment.pieces.map((piece) => ({ ...piece, cost: 0 })));
  const visits = routes.filter(({ stops }) => stops.some(({ site }) => site === dock.site));
  const places = visits.map((route): Alternative => {
    const { vehicle, stops, price } = route;
    const index = stops.findIndex(({ site }) => site === dock.site);
    const { dock: call, pieces: planned, shipment } = stops[index];
    const grown = stops.with(index, day.stop(call, [...planned, ...pieces], 0));
    return { adds: day.evaluator.costOf(vehicle, grown) - price + (shipment?.cost ?? 0), vehicle, route };
  });
  if (visits.length === 0 || day.territory.scenario.rules.splitVisits !== 'never') {
    const stop = day.stop({ ...dock, changeCost: 0 }, pieces, 0);
    const found = budget.spent() ? inserter.find(stop, ANY_PRICE) : inserter.findValid(stop);
    if (found) places.push({ adds: found.cost, vehicle: found.route.vehicle, route: routes[found.route.slot] });
  }
  return places
    .filter(({ adds }) => adds < Infinity)
    .sort((a, b) => a.adds - b.adds)
    .at(0);
}

function placeIn(written: readonly Route[], { vehicle, route }: Alternative): Value {
  const type = typeName(vehicle.type);
  if (!route) return phrase('a further {type}', { type });
  const supplier = route.stops[0].dock.supplier.id;
  const name = written.find(
    ({ vehicleType, stops }) =>
      vehicleType === route.vehicle.type.id && stops.some((stop) => stop.supplier === supplier),
  )?.vehicle;
  if (name === undefined) return phrase('a {type}', { type });
  return vehicle === route.vehicle ? name : phrase('a {type} in place of {vehicle}', { type, vehicle: name });
}
