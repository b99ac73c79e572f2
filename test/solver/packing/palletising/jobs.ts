/** Jobs for the palletiser's tests, and the checker's verdict on its answers. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { checkPlan } from '../../../../src-main/domain/check/check-plan.ts';
import { planSchema } from '../../../../src-main/domain/plan.ts';
import { boxTypeSchema, palletTypeSchema, scenarioSchema } from '../../../../src-main/domain/scenario.ts';
import { totalsOf } from '../../../../src-main/domain/totals.ts';
import { NO_CLOCK } from '../../../../src-main/solver/budget.ts';
import { consignmentsOf } from '../../../../src-main/solver/freight/consignments.ts';
import { MipSolver } from '../../../../src-main/solver/mip/mip-solver.ts';
import { surveyScenario, Territory } from '../../../../src-main/solver/problem/territory.ts';
import { improvePalletising, palletiseQuickly } from '../../../../src-main/solver/packing/palletising/palletise.ts';
import { Random } from '../../../../src-main/solver/random.ts';
import { fixtureScenario } from '../../../support/fixtures.ts';

export const ANY_WAY_UP = ['length', 'width', 'height'];
export const TRAILER = { lengthMm: 13_600, widthMm: 2450, heightMm: 2700, payloadKg: 24_000 };

export const palletType = (id, [lengthMm, widthMm, maxHeightMm], more = {}) =>
  palletTypeSchema.parse({ id, lengthMm, widthMm, maxHeightMm, ...more });

const WOODEN = { deckMm: 144, tareKg: 25, maxLoadKg: 1000, maxTopLoadKg: 1000 };
export const EUR = palletType('EUR', [1200, 800, 1800], { ...WOODEN, cost: 3 });
export const IND = palletType('IND', [1200, 1000, 1800], { ...WOODEN, cost: 4 });

export const boxes = (quantity, [lengthMm, widthMm, heightMm], weightKg, more = {}) => ({
  quantity,
  type: boxTypeSchema.parse({ id: 'box', lengthMm, widthMm, heightMm, weightKg, ...more }),
});

export const jobOf = (lines, more = {}) => ({
  boxes: lines.map((line, i) => ({ ...line, type: { ...line.type, id: `B${i}` } })),
  palletTypes: [EUR],
  bodies: [TRAILER],
  minSupport: 0.75,
  ...more,
});

export const jobsOfDay = (name) =>
  consignmentsOf(new Territory(surveyScenario(fixtureScenario(name)))).map(({ together }) => together[0].job);

export const improve = (job, from = palletiseQuickly(job), budget = NO_CLOCK, loadMip = () => MipSolver.load()) =>
  improvePalletising(job, from, { budget, random: new Random(1), loadMip });

/** Jobs with every rule in play, on pallets of up to `side` each way with boxes of `least` to `most`. */
export function randomJobs({ side, least, most, kinds, quantity, modular = false }) {
  const size = (min, max) => fc.tuple(...[0, 1, 2].map(() => fc.integer({ min, max })));
  const maybe = (...values) => fc.constantFrom(undefined, ...values);
  const line = fc
    .tuple(
      fc.integer({ min: 1, max: quantity }),
      size(least, most),
      fc.constantFrom(0, 0.1, 1, 3.4, 7),
      fc.record({ vertical: fc.subarray(ANY_WAY_UP, { minLength: 1 }), maxTopLoadKg: maybe(undefined, 0, 2, 8, 40) }),
    )
    .map((parts) => boxes(...parts));
  // Most are cut to the grid, as real ones are. The rest have sides such as 396 mm.
  const cutToGrid = ({ quantity, type }, cut) => {
    const [lengthMm, widthMm] = [type.lengthMm, type.widthMm].map((mm) => 100 * Math.ceil(mm / 100) - cut);
    return { quantity, type: { ...type, lengthMm, widthMm, heightMm: 70 * Math.ceil(type.heightMm / 140), modular } };
  };
  const modularLine = fc.tuple(line, fc.constantFrom(0, 0, 0, 4)).map((parts) => cutToGrid(...parts));
  const deckMm = Math.ceil(side / 10);
  const type = fc.tuple(
    size(Math.ceil(side / 2), side),
    fc.record({
      deckMm: fc.constantFrom(0, deckMm),
      tareKg: fc.constantFrom(0, 2),
      maxLoadKg: maybe(undefined, 7, 100),
      cost: fc.constantFrom(0, 1, 1.5, 4),
      maxTopLoadKg: fc.constantFrom(0, 30, 500),
    }),
  );
  const body = fc.record({
    lengthMm: fc.constant(10 * side),
    widthMm: fc.constantFrom(3 * side, side, Math.ceil(0.7 * side)),
    heightMm: fc.constantFrom(2 * side, side, Math.ceil(0.6 * side)),
    payloadKg: fc.constantFrom(10_000, 60, 9),
  });
  return fc
    .record({
      lines: fc.array(modular ? fc.oneof(modularLine, modularLine, line) : line, { minLength: 1, maxLength: kinds }),
      types: fc.array(type, { minLength: 1, maxLength: 3 }),
      bodies: fc.array(body, { minLength: 1, maxLength: 3 }),
      minSupport: fc.constantFrom(0.75, 0, 0.3, 1),
    })
    .map(({ lines, types, ...more }) =>
      jobOf(lines, { ...more, palletTypes: types.map((parts, i) => palletType(`P${i}`, ...parts)) }),
    );
}

export function fitsBody(job, pallet, body) {
  const { lengthMm, widthMm } = job.palletTypes.find(({ id }) => id === pallet.palletType);
  const stands = (along, across) => along <= body.lengthMm && across <= body.widthMm;
  return (
    (stands(lengthMm, widthMm) || stands(widthMm, lengthMm)) &&
    pallet.heightMm <= body.heightMm &&
    pallet.weightKg <= body.payloadKg + 0.001
  );
}

/** What the checker says of a delivery of the build in one long row, with all that they bear on top of its pallets. */
export function violationsOf(job, build, unpackable = []) {
  const owner = { supplier: 'S', direction: 'delivery' };
  const orders = job.boxes.map(({ type, quantity }, i) => ({ id: `${i}`, ...owner, boxType: type.id, quantity }));
  const pallets = [];
  const stowage = [];
  build.pallets.forEach(({ boxes, bearsKg, ...figures }, i) => {
    const { id, lengthMm, widthMm } = job.palletTypes.find((type) => type.id === figures.palletType);
    const place = { x: 10_000 * i, y: 0, dx: lengthMm, dy: widthMm };
    if (bearsKg >= 0) {
      const burden = { id: `on ${i}`, ...owner, palletType: id, heightMm: 1, weightKg: bearsKg };
      orders.push({ ...burden, quantity: 1 });
      pallets.push({ ...burden, order: burden.id });
      stowage.push({ pallet: burden.id, ...place, z: figures.heightMm });
    }
    pallets.push({ id: `${i}`, ...owner, ...figures, boxes: boxes.map((box) => ({ ...box, order: `${box.item}` })) });
    stowage.push({ pallet: `${i}`, ...place, z: 0 });
  });
  const location = { x: 0, y: 0 };
  const scenario = scenarioSchema.parse({
    format: 'milkrun-scenario',
    version: 1,
    name: 'One delivery',
    depot: { id: 'D', location, window: { open: 0, close: 60 } },
    suppliers: [{ id: 'S', location }],
    boxTypes: job.boxes.map(({ type }) => type),
    palletTypes: job.palletTypes,
    vehicleTypes: [{ id: 'V', count: 1, payloadKg: 1e9, cargo: { lengthMm: 1e9, widthMm: 1e4, heightMm: 1e4 } }],
    orders,
    travel: { kind: 'estimate', speedKmh: 60, detourFactor: 1 },
    rules: { minSupport: job.minSupport },
  });
  const stop = { supplier: 'S', arriveMin: 0, startMin: 0, departMin: 0, unload: pallets.map(({ id }) => id) };
  const route = { vehicle: 'V1', vehicleType: 'V', departMin: 0, returnMin: 0, km: 0, stops: [stop], stowage };
  const plan = planSchema.parse({
    format: 'milkrun-plan',
    version: 1,
    pallets,
    routes: pallets.length > 0 ? [route] : [],
    unassigned: unpackable.map((i) => ({ order: `${i}`, quantity: job.boxes[i].quantity, reason: 'Too large.' })),
    totals: { vehicles: 0, km: 0, pallets: 0, cost: 0 },
  });
  const totals = totalsOf(scenario, plan);
  expect(totals.cost).toBeCloseTo(build.cost);
  return checkPlan(scenario, { ...plan, totals }).map(({ message }) => message);
}

/** Everything that an answer promises. */
export function expectSound(job, { builds, unpackable, lowerBound }) {
  expect(builds.length).toBeLessThanOrEqual(6);
  for (const build of builds) {
    expect(violationsOf(job, build, unpackable)).toEqual([]);
    expect(build.cost).toBeGreaterThanOrEqual(Math.max(builds[0].cost, lowerBound.cost) - 1e-6);
    expect(build.pallets.length).toBeGreaterThanOrEqual(lowerBound.pallets);
    const astray = build.pallets.filter((pallet) => !job.bodies.some((body) => fitsBody(job, pallet, body)));
    expect(astray).toEqual([]);
    const bottomUp = ({ boxes }) => boxes.every((box, i) => i === 0 || box.z >= boxes[i - 1].z);
    expect(build.pallets.every(bottomUp)).toBe(true);
  }
}
