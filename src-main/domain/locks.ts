/** A lock holds against everything but unlocking: a hand edit that would change what is locked is refused. */
import { InputError } from './input-error.ts';
import type { Locks, PlanEdit } from './plan-edit.ts';
import type { Plan } from './plan.ts';
import { nameOf, type Scenario } from './scenario.ts';

export const NO_LOCKS: Locks = { vehicles: [], suppliers: [] };

/** The vehicles whose routes the edit names, and the suppliers whose freight it takes from where it is. */
function touchedBy({ routes, shipments = [] }: Plan, edit: PlanEdit): Record<keyof Locks, (string | undefined)[]> {
  if (edit.kind === 'change-driver') return { vehicles: [edit.vehicle], suppliers: [] };
  if (edit.kind === 'change-vehicle') {
    const vehicles = [edit.vehicle, edit.name];
    const stops = routes.flatMap((route) => (vehicles.includes(route.vehicle) ? route.stops : []));
    return { vehicles, suppliers: stops.map(({ supplier }) => supplier) };
  }
  const from = 'route' in edit ? routes.at(edit.route) : undefined;
  const to = 'to' in edit ? edit.to : undefined;
  const moved =
    'stop' in edit ? from?.stops.at(edit.stop) : 'shipment' in edit ? shipments.at(edit.shipment) : undefined;
  return {
    vehicles: [
      from?.vehicle,
      to?.place === 'route' ? routes.at(to.route)?.vehicle : to?.place === 'new-trip' ? to.vehicle : undefined,
    ],
    suppliers: [moved?.supplier],
  };
}

export function refuseIfLocked({ suppliers }: Scenario, plan: Plan, edit: PlanEdit, locks: Locks): void {
  const touched = touchedBy(plan, edit);
  const vehicle = locks.vehicles.find((name) => touched.vehicles.includes(name));
  if (vehicle !== undefined) throw new InputError(`${vehicle} is locked. Unlock it first.`);
  const supplier = suppliers.find(({ id }) => locks.suppliers.includes(id) && touched.suppliers.includes(id));
  if (supplier) throw new InputError(`The freight of ${nameOf(supplier)} is locked where it is. Unlock it first.`);
}
