/** The packing model for pallets into a truck, with the objective of most volume loaded (section 4 of the paper). */
import { sortedBy } from '../../../domain/collections.ts';
import { tolerances } from '../../../domain/tolerances.ts';
import type { Budget } from '../../budget.ts';
import type { MipSolver } from '../../mip/mip-solver.ts';
import type { Day } from '../../solution/day.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Layout, StopLoad } from '../../packing/stowage/load.ts';
import { footprintOf } from '../../packing/stowage/manifest.ts';
import type { Stowing } from './flow-cuts.ts';
import { PackingModel, type Placement } from './packing-model.ts';
import { stowVerdict } from './stow-verdict.ts';

/** With more pallets than this, the model's bound does not move in any time that we could give it. */
const MAX_PALLETS = { timed: 16, clockless: 8 };
/** Given a layout to start from, HiGHS only has to check it, in a time that grows with the square of the pallets. */
const LAID_OUT = { mostPallets: 70, msPerSquare: 0.03 };
const LIMITS = { nodes: 300, ms: 500 };
/**
 * A load counts as incomplete if this share is missing. It is far above HiGHS's tolerances, and below any pallet's
 * share.
 */
const MISSING_SHARE = 1e-4;

/**
 * An upper bound on the share of a trip's pallet volume that can be loaded, each pallet in one place for its whole
 * ride. Doors and axles are ignored, so anything under 1 proves that the trip cannot be stowed, and 1 proves nothing.
 */
export function loadableShare(vehicle: Vehicle, stops: readonly StopLoad[], mip: MipSolver, budget: Budget): number {
  return solveTruckModel(vehicle, stops, mip, budget) ?? 1;
}

/**
 * As `loadableShare`, but 1 only if the model has loaded everything, and undefined where it is too large or has given
 * no answer in the time. It starts from `layout`, if there is one.
 */
export function solveTruckModel(
  vehicle: Vehicle,
  stops: readonly StopLoad[],
  mip: MipSolver,
  budget: Budget,
  layout?: Layout,
): number | undefined {
  const { cargo } = vehicle.type;
  // Leg i leads to stop i.
  const rides = stops.flatMap(({ unload, load }, stop) => [
    ...unload.map((pallet) => ({ pallet, firstLeg: 0, lastLeg: stop })),
    ...load.map((pallet) => ({ pallet, firstLeg: stop + 1, lastLeg: stops.length })),
  ]);
  const ms = budget.remainingMs();
  const most = layout
    ? Math.min(LAID_OUT.mostPallets, Math.sqrt(ms / LAID_OUT.msPerSquare))
    : MAX_PALLETS[ms === Infinity ? 'clockless' : 'timed'];
  if (!cargo || rides.length === 0) return 1;
  if (rides.length > most || budget.spent()) return undefined;
  const packing = new PackingModel('packing a truck', {
    objective: 'volume',
    items: rides.map(({ pallet: { lengthMm, widthMm, heightMm, weightKg } }) => ({
      sides: [lengthMm, widthMm, heightMm],
      vertical: [false, false, true],
      weightKg,
    })),
    bins: [{ size: [cargo.lengthMm, cargo.widthMm, cargo.heightMm], cost: 0, maxLoadKg: Infinity }],
    gravity: true,
    legs: Array.from({ length: stops.length + 1 }, (_, leg) =>
      [...rides.keys()].filter((i) => rides[i].firstLeg <= leg && leg <= rides[i].lastLeg),
    ),
    mayBeAbove(upper, lower) {
      const [top, base] = [rides[upper].pallet, rides[lower].pallet];
      const [over, under] = [top, base].map(footprintOf);
      return top.weightKg <= base.bearsKg + tolerances.limitKg && over.long <= under.long && over.short <= under.short;
    },
  });
  const start = layout && packing.startFrom(placementsOf(stops, layout));
  const { bound, objective } = mip.solve(packing.model, {
    budget: budget.atMost(LIMITS.ms),
    maxNodes: LIMITS.nodes,
    start,
  });
  if (-bound > 0 && -bound < 1 - MISSING_SHARE) return -bound;
  return -objective >= 1 - MISSING_SHARE ? 1 : undefined;
}

/** Lists the layout in the order of the model's items: stop by stop, the deliveries and then the pickups. */
function placementsOf(stops: readonly StopLoad[], layout: Layout): Placement[] {
  return stops.flatMap((stop, i) =>
    (['unload', 'load'] as const).flatMap((move) =>
      sortedBy(layout[i][move], ({ pallet }) => pallet).map(({ pallet, x, y, z, dx, dy }): Placement => ({
        bin: 0,
        corner: [x, y, z],
        extent: [dx, dy, stop[move][pallet].heightMm],
      })),
    ),
  );
}

/** The stower's verdict, and the model's where the stower has none. Each trip is put to the model once. */
export function stowingWithModel(day: Day, mip: MipSolver, budget: Budget): Stowing {
  const shares = new Map<string, number>();
  return (vehicle, trip) => {
    const verdict = stowVerdict(day, vehicle, trip);
    if (verdict !== 'unknown') return verdict;
    const key = [vehicle.index, ...trip.flatMap(({ hashA, hashB }) => [hashA, hashB])].join();
    const loads = trip.map(({ load }) => load);
    const share = shares.get(key) ?? loadableShare(vehicle, loads, mip, budget);
    shares.set(key, share);
    return share < 1 ? 'impossible' : 'unknown';
  };
}
