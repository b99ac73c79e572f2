/**
 * Builds the sites, roads and vehicles for the rest of a day. Each truck under way gets a made-up site for its start. The leg from
 * the depot to that site has no length, and the legs that leave it are those from the truck's real place.
 */
import { groupBy } from '../../domain/collections.ts';
import { legLookup, type TolledLeg } from '../../domain/legs.ts';
import type { Order, Scenario, Supplier, Travel, VehicleType } from '../../domain/scenario.ts';
import { windowsWithin } from '../problem/order-times.ts';
import { surveyScenario, Territory } from '../problem/territory.ts';

/** The id of a start's made-up site, and the id of the depot or the supplier at which the truck really is. */
export interface StartSite {
  id: string;
  place: string;
}

const NO_WAY: TolledLeg = { km: Infinity, minutes: Infinity };
const NO_LEG: TolledLeg = { km: 0, minutes: 0 };

function travelWith(scenario: Scenario, suppliers: readonly Supplier[], starts: readonly StartSite[]): Travel {
  const { travel, depot } = scenario;
  const real = legLookup(scenario);
  const places = new Map(starts.map(({ id, place }) => [id, place]));
  const ids = [depot.id, ...suppliers.map(({ id }) => id), ...places.keys()];
  const legBetween = (from: string, to: string, type?: string): TolledLeg => {
    if (places.has(to)) return from === depot.id || from === to ? NO_LEG : NO_WAY;
    return places.get(from) === to ? NO_LEG : real(places.get(from) ?? from, to, type);
  };
  const tablesFor = (type?: string): Record<'km' | 'minutes' | 'tollKm', (number | null)[][]> => {
    const legs = ids.map((from) => ids.map((to) => legBetween(from, to, type)));
    const table = (field: keyof TolledLeg): (number | null)[][] =>
      legs.map((row) => row.map((leg) => (leg.km < Infinity ? (leg[field] ?? 0) : null)));
    return { km: table('km'), minutes: table('minutes'), tollKm: table('tollKm') };
  };
  const own = travel.kind === 'matrix' ? travel.vehicleTables : undefined;
  const byPlace = groupBy(starts, ({ place }) => place);
  return {
    kind: 'matrix',
    ids,
    ...tablesFor(),
    vehicleTables: own?.map(({ vehicleTypes }) => ({ vehicleTypes, ...tablesFor(vehicleTypes[0]) })),
    slowHours: travel.slowHours?.map((hours) => ({
      ...hours,
      sites: hours.sites?.flatMap((site) => [site, ...(byPlace.get(site) ?? []).map(({ id }) => id)]),
    })),
  };
}

export interface Rest {
  nowMin: number;
  orders: Order[];
  vehicleTypes: VehicleType[];
  carriers: Scenario['carriers'];
  starts: StartSite[];
  /** Suppliers that a truck must call at, whether or not they have orders left. */
  calls: string[];
}

/** The territory for the rest of the day, in which nothing can begin before `nowMin`. */
export function territoryOf(
  scenario: Scenario,
  { nowMin, orders, vehicleTypes, carriers, starts, calls }: Rest,
): Territory {
  const busy = new Set([...orders.map(({ supplier }) => supplier), ...calls]);
  const suppliers = scenario.suppliers.filter(({ id }) => busy.has(id));
  const sites = [...suppliers, ...starts.map(({ id }) => ({ id, serviceMin: 0, serviceMinPerPallet: 0 }))];
  // `surveyScenario` drops suppliers without orders, so each site gets a token order until the survey is made.
  const tokens = sites.map(({ id }): Order => ({ id, supplier: id, direction: 'pickup', priority: 0, weightKg: 0 }));
  const { driverHours, regularRoutes, ...plain } = scenario;
  const travel = starts.length > 0 ? travelWith(scenario, suppliers, starts) : scenario.travel;
  const survey = surveyScenario({ ...plain, suppliers: sites, orders: tokens, vehicleTypes, carriers, travel });
  const territory = new Territory({ ...survey, scenario: { ...survey.scenario, orders } });
  const fromNow = { open: nowMin, close: Infinity };
  for (const dock of territory.docks.slice(1)) {
    dock.windows = windowsWithin(dock.windows, fromNow);
    dock.finishWindows &&= dock.finishWindows.flatMap((window) =>
      windowsWithin([window], fromNow).map((span) => ({ ...window, ...span })),
    );
    const plant = dock.freightTimes?.docks;
    if (plant) plant.open = Math.max(plant.open, nowMin);
  }
  for (const vehicle of territory.vehicles) vehicle.open = Math.max(vehicle.open, nowMin);
  return territory;
}
