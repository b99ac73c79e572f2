/** Made-up vehicles and trips, and the plan that carries a layout to the checker. */
import { checkPlan } from '../../../../src-main/domain/check/check-plan.ts';
import { sum } from '../../../../src-main/domain/collections.ts';
import { planSchema } from '../../../../src-main/domain/plan.ts';
import { scenarioSchema, type VehicleType } from '../../../../src-main/domain/scenario.ts';
import type { Random } from '../../../../src-main/solver/random.ts';
import type { Layout, PalletShape, StopLoad } from '../../../../src-main/solver/packing/stowage/load.ts';
import type { Stower } from '../../../../src-main/solver/packing/stowage/stower.ts';

export function vehicle(lengthMm: number, widthMm: number, heightMm: number, more: Partial<VehicleType> = {}) {
  const costs = { fixedCost: 0, costPerKm: 1, costPerHour: 0 };
  const cargo = { lengthMm, widthMm, heightMm };
  return { id: 'TRUCK', count: 1, payloadKg: 1e9, maxTrips: 1, access: 'any', ...costs, cargo, ...more } as VehicleType;
}

export function pallet(lengthMm: number, widthMm: number, more: Partial<PalletShape> = {}): PalletShape {
  return { lengthMm, widthMm, heightMm: 1500, weightKg: 400, bearsKg: -1, ...more };
}

export function times<T>(count: number, make: () => T): T[] {
  return Array.from({ length: count }, make);
}

export function stop(unload: PalletShape[], load: PalletShape[] = [], looseOffKg = 0, looseOnKg = 0): StopLoad {
  return { unload, load, looseOffKg, looseOnKg };
}

/** A body of up to `side` mm each way, with up to `most` pallets of up to three footprints, under any rules. */
export function randomTrip(random: Random, side: number, most: number) {
  const between = (least: number, greatest: number) => least + random.below(greatest - least + 1);
  const [length, width, height] = [between(2, side), between(2, Math.ceil(side * 0.7)), between(2, 6)];
  const reach = Math.max(2, Math.ceil(width * random.pick([0.4, 0.7, 1])));
  const footprints = times(between(1, 3), () => [between(1, Math.min(reach, length)), between(1, reach)]);
  const stops = times(between(1, Math.min(most, 8)), () => ({
    unload: [] as PalletShape[],
    load: [] as PalletShape[],
    looseOffKg: random.pick([0, 0, 0, 50]),
    looseOnKg: random.pick([0, 0, 0, 50]),
  }));
  const [count, pickupShare, bearing] = [between(0, most), random.pick([0, 0.5, 0.5, 0.5, 1]), random.next()];
  for (let i = 0; i < count; i++) {
    const [lengthMm, widthMm] = random.pick(footprints);
    const bearsKg = random.next() < bearing ? random.pick([0, 100, 200, 1000]) : -1;
    const shape = { lengthMm, widthMm, heightMm: between(1, height), weightKg: 50 * between(0, 4), bearsKg };
    random.pick(stops)[random.next() < pickupShare ? 'load' : 'unload'].push(shape);
  }
  const frontXMm = between(-1, Math.floor(length / 3));
  const limit = () => 10 * between(2, 10) * (count + 1);
  const axles = { frontXMm, rearXMm: between(frontXMm + 1, length + 1), frontMaxKg: limit(), rearMaxKg: limit() };
  const access = random.pick(['any', 'side', 'rear'] as const);
  return { type: vehicle(length, width, height, { access, axles: random.below(3) ? undefined : axles }), stops };
}

/** The same with headroom, a limit on levels, types that stand only on some others, and side balance, in any mix. */
export function randomHandledTrip(random: Random, side: number, most: number) {
  const { type, stops } = randomTrip(random, side, most);
  const stacksOn = random.pick([{}, { A: ['A'], B: ['B'] }, { A: ['B'], B: ['C'], C: [] }, { B: ['A', 'C'] }]);
  for (const shape of palletsOf(stops)) {
    shape.type = random.pick(['A', 'B', 'C']);
    shape.stacksOn = stacksOn[shape.type];
  }
  const headroomMm = random.pick([0, 0, 1]);
  type.cargo.heightMm += headroomMm + random.below(4);
  const maxImbalanceKg = random.pick([undefined, 0, 25, 50, 10 * most, 25 * most]);
  return { type: { ...type, headroomMm, maxLevels: random.pick([undefined, 1, 2, 2, 3]), maxImbalanceKg }, stops };
}

/** The files of a day with this one trip, on which every stop is at the depot's gate. */
export function filesOf(type: VehicleType, stops: readonly StopLoad[], layout: Layout) {
  const [palletTypes, orders, pallets, stowage]: object[][] = [[], [], [], []];
  const location = { x: 0, y: 0 };
  // Each pallet gets a pallet type of its own, since the types hold what it bears.
  const idsOfTypes = (types: readonly string[]) =>
    stops.flatMap((load, i) =>
      ['unload', 'load'].flatMap((list) =>
        load[list].flatMap((shape, index) => (types.includes(shape.type) ? [`S${i}-${list}-${index}`] : [])),
      ),
    );
  const planned = stops.map((load, i) => {
    const supplier = `S${i}`;
    const moves = (list: 'unload' | 'load', direction: string) => {
      load[list].forEach(({ lengthMm, widthMm, heightMm, weightKg, bearsKg, ...shape }, index) => {
        const id = `${supplier}-${list}-${index}`;
        const maxTopLoadKg = bearsKg < 0 ? 0 : Math.max(bearsKg, 1e-9);
        const stacksOn = shape.stacksOn && idsOfTypes(shape.stacksOn);
        palletTypes.push({ id, lengthMm, widthMm, maxHeightMm: heightMm, maxTopLoadKg, stacksOn });
        orders.push({ id, supplier, direction, palletType: id, quantity: 1, heightMm, weightKg });
        pallets.push({ id, supplier, direction, palletType: id, order: id, heightMm, weightKg });
      });
      const places = layout[i][list].map((place) => ({ ...place, pallet: `${supplier}-${list}-${place.pallet}` }));
      stowage.push(...places);
      return places.map((place) => place.pallet);
    };
    const loose = [
      { id: `${supplier}-off`, supplier, direction: 'delivery', weightKg: load.looseOffKg },
      { id: `${supplier}-on`, supplier, direction: 'pickup', weightKg: load.looseOnKg },
    ];
    orders.push(...loose);
    const handled = { unload: moves('unload', 'delivery'), load: moves('load', 'pickup') };
    return { supplier, arriveMin: 0, startMin: 0, departMin: 0, ...handled, loose: loose.map(({ id }) => id) };
  });
  const scenario = {
    format: 'milkrun-scenario',
    version: 1,
    name: 'One trip',
    depot: { id: 'PLANT', location, window: { open: 0, close: 600 } },
    suppliers: planned.map(({ supplier }) => ({ id: supplier, location })),
    palletTypes,
    vehicleTypes: [type],
    orders,
    travel: { kind: 'estimate', speedKmh: 60, detourFactor: 1 },
  };
  const plan = {
    format: 'milkrun-plan',
    version: 1,
    pallets,
    routes: [{ vehicle: 'T1', vehicleType: type.id, departMin: 0, returnMin: 0, km: 0, stops: planned, stowage }],
    unassigned: [],
    totals: { vehicles: 1, km: 0, pallets: pallets.length, cost: type.fixedCost },
  };
  return { scenario, plan };
}

/** What the checker says of a layout. */
export function violationsOf(type: VehicleType, stops: readonly StopLoad[], layout: Layout): string[] {
  const { scenario, plan } = filesOf(type, stops, layout);
  return checkPlan(scenarioSchema.parse(scenario), planSchema.parse(plan)).map(({ message }) => message);
}

/** The greatest sum of floor shares on any leg. */
export function peakShare(stower: Stower, stops: readonly StopLoad[]): number {
  const aboardOn = (leg: number) => stops.flatMap((load, i) => (i < leg ? load.load : load.unload));
  const legs = Array.from({ length: stops.length + 1 }, (_, leg) => aboardOn(leg));
  return Math.max(...legs.map((aboard) => sum(aboard, (shape) => stower.floorShare(shape))));
}

export const palletsOf = (stops: readonly StopLoad[]) => stops.flatMap(({ unload, load }) => [...unload, ...load]);
