/** The checks of law and safety that a plan was made without. It keeps every rule that it was given, so it is valid. */
import { groupBy } from './collections.ts';
import { dayLimitsOf, EU_HOURS } from './eu-hours.ts';
import { listOf, t } from './language/messages.ts';
import type { Route } from './plan.ts';
import { nameOf, type Scenario, type VehicleType } from './scenario.ts';

type Trips = readonly Pick<Route, 'vehicleType' | 'stowage'>[];

/** Names the checks that are off for a type. Those about pallets are named only if its trips carry some. */
function checksOffFor(type: VehicleType, trips: Trips): string[] {
  const { maxDrivingMin, maxShiftMin } = dayLimitsOf(type);
  const hasPallets = trips.some(({ stowage }) => stowage.length > 0);
  return [
    !type.driverRules && t('EU hours'),
    type.driverRules && maxDrivingMin > EU_HOURS.maxDrivingMin && t('the limit of 9 h of driving'),
    type.driverRules && maxShiftMin > EU_HOURS.maxShiftMin && t('the limit of 13 h for a shift'),
    hasPallets && !type.headroomMm && t('headroom'),
    hasPallets && type.maxImbalanceKg === undefined && t('side balance'),
    hasPallets && !type.axles && t('axle loads'),
  ].filter((check) => typeof check === 'string');
}

/** "Not checked for Van: EU hours and axle loads." Types that lack the same checks share a sentence. */
export function describeChecksOff({ vehicleTypes }: Pick<Scenario, 'vehicleTypes'>, routes: Trips): string[] {
  const tripsOf = groupBy(routes, (route) => route.vehicleType);
  const used = vehicleTypes.filter(({ id }) => tripsOf.has(id));
  const alike = groupBy(used, (type) => listOf(checksOffFor(type, tripsOf.get(type.id) ?? [])));
  alike.delete('');
  return [...alike].map(([checks, types]) => {
    const whose = types.length > 2 && types.length === used.length ? t('any vehicle') : listOf(types.map(nameOf));
    return t('Not checked for {vehicles}: {checks}.', { vehicles: whose, checks });
  });
}
