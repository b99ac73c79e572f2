/** The packing model for pallets into a truck, with the objective of most volume loaded (section 4 of the paper). */
import { tolerances } from '../../../domain/tolerances.ts';
import type { Budget } from '../../budget.ts';
import type { MipSolver } from '../../mip/mip-solver.ts';
import type { Day } from '../../solution/day.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { StopLoad } from '../../packing/stowage/load.ts';
import { footprintOf } from '../../packing/stowage/manifest.ts';
import type { Stowing } from './flow-cuts.ts';
import { PackingModel } from './packing-model.ts';
import { stowVerdict } from './stow-verdict.ts';

/** With more pallets than this, the model's bound does not move in any time that we could give it. */
const MAX_PALLETS = { timed: 16, clockless: 8 };
const LIMITS = { nodes: 300, ms: 500 };
/** Far above HiGHS's tolerances, and below any pallet's share of a load. */
const MISSING_SHARE = 1e-4;

/**
 * An upper bound on the share of a trip's pallet volume that can be loaded, each pallet in one place for its whole
 * ride. Doors and axles are ignored, so anything under 1 proves that the trip cannot be stowed, and 1 proves nothing.
 */
export function loadableShare(vehicle: Vehicle, stops: readonly StopLoad[], mip: MipSolver, budget: Budget): number {
  const { cargo } = vehicle.type;
  // Leg i leads to stop i.
  const rides = stops.flatMap(({ unload, load }, stop) => [
    ...unload.map((pallet) => ({ pallet, firstLeg: 0, lastLeg: stop })),
    ...load.map((pallet) => ({ pallet, firstLeg: stop + 1, lastLeg: stops.length })),
  ]);
  const most = budget.remainingMs() === Infinity ? MAX_PALLETS.clockless : MAX_PALLETS.timed;
  if (!cargo || rides.length === 0 || rides.length > most || budget.spent()) return 1;
  const { model } = new PackingModel('packing a truck', {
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
  const share = -mip.solve(model, { budget: budget.atMost(LIMITS.ms), maxNodes: LIMITS.nodes }).bound;
  return share > 0 && share < 1 - MISSING_SHARE ? share : 1;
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
