import type { Violation } from '../../../src-main/domain/check/violation.ts';
import { groupBy } from '../../../src-main/domain/collections.ts';
import type { Plan } from '../../../src-main/domain/plan.ts';

/**
 * Lists the violations in the order of `plan.routes`. One that concerns a vehicle's whole day is listed for each of its
 * trips.
 */
export function violationsByRoute({ routes }: Plan, violations: Violation[]): Violation[][] {
  const byVehicle = groupBy(violations, ({ place }) => place.vehicle);
  return routes.map(({ vehicle }, index) =>
    (byVehicle.get(vehicle) ?? []).filter(({ place }) => (place.route ?? index) === index),
  );
}
