import { sum } from './collections.ts';
import { limits, refuseAbove } from './limits.ts';
import { planSchema, type Plan } from './plan.ts';
import { Faults, valueAt } from './reading/faults.ts';
import { checkHeading, lengthOf, listOf, parseShape } from './reading/shape.ts';

function refuseLongRoute(route: unknown, at: number): void {
  const count = (holder: unknown, ...fields: string[]): number =>
    sum(fields, (field) => lengthOf(valueAt(holder, [field])));
  const counts = {
    stops: count(route, 'stops'),
    places: count(route, 'stowage'),
    breaks: count(route, 'breaks'),
    'pieces of freight': sum(listOf(valueAt(route, ['stops'])), (stop) => count(stop, 'unload', 'load', 'loose')),
  };
  for (const [what, found] of Object.entries(counts)) refuseAbove(limits.onOneRoute, found, what, `routes[${at}]`);
}

/** Throws an InputError if `json` does not have a plan's shape. Whether the plan is valid is for the checker to say. */
export function readPlan(json: unknown): Plan {
  const file = checkHeading(json, 'plan');
  const pallets = listOf(file.pallets);
  const boxes = sum(pallets, (pallet) => lengthOf(valueAt(pallet, ['boxes'])));
  refuseAbove(limits.pallets, pallets.length, 'pallets', 'pallets');
  refuseAbove(limits.boxes, boxes, 'boxes', 'pallets');
  refuseAbove(limits.routes, lengthOf(file.routes), 'routes', 'routes');
  listOf(file.routes).forEach(refuseLongRoute);
  return parseShape(planSchema, file, new Faults(file));
}
