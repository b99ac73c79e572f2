/** Words for hand edits and for what comes of them. */
import { nameIn, scenarioLookupsOf } from './lookups.ts';
import { costChange } from './money.ts';
import type { PlanEdit, Standing } from './plan-edit.ts';
import type { Plan } from './plan.ts';
import type { Scenario } from './scenario.ts';
import type { Violation } from './check/violation.ts';
import { formatCount, formatKm, roundTo } from './units.ts';
import { formatCost } from './wording.ts';

/** Words an edit as a command: "Move Acme to Truck 2". `plan` is the one before the edit. */
export function describeEdit(scenario: Scenario, { routes, shipments = [] }: Plan, edit: PlanEdit): string {
  if (edit.kind === 'follow-scenario') return "Take in the scenario's changes";
  if (edit.kind === 'place-orders') return 'Place the freight left behind';
  if (edit.kind === 'change-driver') return `Change the driver of ${edit.vehicle}`;
  const { suppliers, vehicleTypes, carriers } = scenarioLookupsOf(scenario);
  if (edit.kind === 'change-vehicle')
    return `Change ${edit.vehicle} for ${edit.name ?? `another ${nameIn(vehicleTypes, edit.vehicleType)}`}`;
  const from = 'route' in edit ? routes.at(edit.route) : undefined;
  const shipment = 'shipment' in edit ? shipments.at(edit.shipment) : undefined;
  const moved = 'stop' in edit ? from?.stops.at(edit.stop) : 'supplier' in edit ? edit : shipment;
  const direction = shipment?.direction ?? ('to' in edit && 'direction' in edit.to ? edit.to.direction : undefined);
  const freight = direction ? `the ${direction === 'delivery' ? 'deliveries' : 'pickups'} of ` : '';
  const name = freight + nameIn(suppliers, moved?.supplier ?? '');
  if (!('to' in edit)) return `Take ${name} off the plan`;
  const { to } = edit;
  if (to.place === 'carrier') return `Send ${name} by ${to.carrier ? nameIn(carriers, to.carrier) : 'carrier'}`;
  if (to.place === 'best') return `Move ${name} to its best place`;
  if (to.place === 'new-trip') return `Move ${name} to a new trip of ${to.vehicle}`;
  if (to.place === 'new-vehicle') return `Move ${name} to another ${nameIn(vehicleTypes, to.vehicleType)}`;
  const route = routes.at(to.route);
  return route === from ? `Move ${name} within ${route?.vehicle}` : `Move ${name} to ${route?.vehicle}`;
}

const signed = (value: number, format: (size: number) => string): string =>
  `${value < 0 ? '−' : '+'}${format(Math.abs(value))}`;

/** Writes the result of `costChange` with its sign: "+12.40", "−3.00", "±0.00". */
export function formatCostChange(change: number): string {
  return change === 0 ? `±${formatCost(0)}` : signed(change, formatCost);
}

/** "Cost +12.40, +8.3 km, −1 vehicle". */
export function describeChange(before: Standing['totals'], after: Standing['totals']): string {
  const by = (field: 'km' | 'vehicles' | 'pallets' | 'unassigned', format: (size: number) => string): string[] => {
    const change = roundTo(after[field] - before[field], 1);
    return change === 0 ? [] : [signed(change, format)];
  };
  return [
    `Cost ${formatCostChange(costChange(before.cost, after.cost))}`,
    ...by('km', formatKm),
    ...by('vehicles', (count) => formatCount(count, 'vehicle')),
    ...by('unassigned', (count) => `${formatCount(count, 'order')} left behind`),
  ].join(', ');
}

/** The rules that an edit breaks and the plan did not break already. */
export function newlyBroken(before: readonly Violation[], after: readonly Violation[]): Violation[] {
  const matterOf = ({ code, place }: Violation): string =>
    JSON.stringify([code, place.vehicle, place.supplier, place.pallet, place.order]);
  const known = new Set(before.map(matterOf));
  return after.filter((violation) => !known.has(matterOf(violation)));
}
