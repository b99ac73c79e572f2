/** The cost of departing from a plan that people may already be working to. */
import { groupBy, sum } from '../../domain/collections.ts';
import type { Travel, VehicleTable } from '../../domain/scenario.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { DEPOT, type Network } from '../problem/network.ts';
import type { Territory } from '../problem/territory.ts';

/** A leg that the plan does not have counts as longer by this share of the plan's mean leg. A moved stop makes three. */
const NEW_LEG_SHARE = 0.15;

/** So the search changes what drivers have been told only where that pays. Times stay true. */
export function favouringPlannedLegs({ network, docks }: Territory, itineraries: readonly Itinerary[]): Travel {
  const planned = new Set<number>();
  for (const { stops } of itineraries) {
    const sites = [DEPOT, ...stops.map(({ site }) => site), DEPOT];
    for (let i = 1; i < sites.length; i++) planned.add(sites[i - 1] * network.size + sites[i]);
  }
  const extraKm =
    (NEW_LEG_SHARE * sum(planned, (cell) => (network.km[cell] < Infinity ? network.km[cell] : 0))) /
    Math.max(1, planned.size);
  const table = (valueOf: (cell: number) => number): (number | null)[][] =>
    docks.map((from) =>
      docks.map((to) => valueOf(from.site * network.size + to.site)).map((value) => (value < Infinity ? value : null)),
    );
  const tablesOf = ({ km, minutes, tollKm }: Network): Omit<VehicleTable, 'vehicleTypes'> => ({
    km: table((cell) => km[cell] + (planned.has(cell) ? 0 : extraKm)),
    minutes: table((cell) => minutes[cell]),
    ...(tollKm && { tollKm: table((cell) => tollKm[cell]) }),
  });
  const sharing = groupBy([...(network.byVehicleType ?? [])], ([, own]) => own);
  const vehicleTables = [...sharing].map(([own, types]) => ({
    vehicleTypes: types.map(([id]) => id),
    ...tablesOf(own),
  }));
  return {
    kind: 'matrix',
    ids: docks.map(({ supplier }) => supplier.id),
    ...tablesOf(network),
    ...(vehicleTables.length > 0 && { vehicleTables }),
  };
}
