import { planChecker } from '../../domain/check/check-plan.ts';
import type { Method, Plan, Proof, Unassigned } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { totalsOf } from '../../domain/totals.ts';
import type { Day } from '../solution/day.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { withRegularNames } from './regular-names.ts';
import type { ExplainedShipment } from './shipment-reasons.ts';
import { withUsualVehicles } from './usual-vehicles.ts';
import { vehicleNamer } from './vehicle-names.ts';
import { arrangeAll, RouteWriter } from './write-route.ts';

/** Gives a plan that has passed the checker. Without `shipments`, it has those that the routes imply. */
export type PlanWriter = (
  day: Day,
  routes: readonly Itinerary[],
  unassigned: Unassigned[],
  proof?: Proof,
  shipments?: readonly ExplainedShipment[],
) => Plan;

/** Vehicles are listed, and named, in the order in which they leave. */
export function planWriter(scenario: Scenario, method: Method): PlanWriter {
  const check = planChecker(scenario);
  const checked = checkedBy(scenario, check);
  return (day, routes, unassigned, proof, shipments = day.shipping.beside(routes)) => {
    const arranged = arrangeAll(day, routes).map((trips, i) => ({ vehicle: routes[i].vehicle, trips }));
    arranged.sort(
      (a, b) => a.trips[0].times.departMin - b.trips[0].times.departMin || a.vehicle.index - b.vehicle.index,
    );
    const writer = new RouteWriter();
    const nameOne = vehicleNamer(scenario.vehicleTypes);
    for (const { vehicle, trips } of arranged) writer.write(vehicle, nameOne(vehicle.type), trips);
    for (const shipment of shipments) writer.ship(shipment);
    const written = { ...writePlan(scenario, method, writer, unassigned), ...(proof && { proof }) };
    const plan = withUsualVehicles(scenario, written, (each) => check(each).length === 0);
    // A shipment's reason may name a vehicle that has just been exchanged, so it is made again.
    if (plan !== written)
      plan.shipments?.forEach((each, at) => Object.assign(each, shipments[at].reasonBeside?.(plan.routes)));
    return checked(plan);
  };
}

export function writePlan(
  scenario: Scenario,
  method: Plan['method'],
  { pallets, routes: written, shipments }: RouteWriter,
  unassigned: Unassigned[],
): Plan {
  const routes = withRegularNames(scenario, written);
  return {
    format: 'milkrun-plan',
    version: 1,
    method,
    pallets,
    routes,
    ...(shipments.length > 0 && { shipments }),
    unassigned,
    totals: totalsOf(scenario, { pallets, routes, shipments }),
  };
}

/** Lets a valid plan through, and throws on any other: the solver never hands one out. */
export function checkedBy(scenario: Scenario, check = planChecker(scenario)): (plan: Plan) => Plan {
  return (plan) => {
    const [violation] = check(plan);
    if (violation) throw new Error(`The solver made a plan that breaks a rule: ${violation.message}`);
    return plan;
  };
}
