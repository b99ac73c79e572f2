/** Days small enough to work out by hand: a kilometre takes a minute, and the depot at the origin opens at 05:00. */
import { runSettingsSchema } from '../../src-main/domain/run.ts';
import { scenarioSchema } from '../../src-main/domain/scenario.ts';
import { solve } from '../../src-main/solver/pipeline.ts';
import { Random } from '../../src-main/solver/random.ts';

export const EUR = { id: 'EUR', lengthMm: 1200, widthMm: 800, maxHeightMm: 2000 };
export const body = (lengthMm, widthMm, heightMm) => ({ lengthMm, widthMm, heightMm });
export const truck = (fields) => ({
  id: 'TRUCK',
  count: 1,
  payloadKg: 10_000,
  fixedCost: 100,
  cargo: body(7300, 2450, 2400),
  ...fields,
});
export const supplierAt = (id, x, fields) => ({ id, location: { x, y: 0 }, ...fields });
export const open = (from, to) => ({ open: from, close: to });

/** Orders are deliveries to the first supplier unless they say otherwise. */
export function smallDay({ orders, suppliers = [supplierAt('A', 10)], depot, ...fields }) {
  return scenarioSchema.parse({
    format: 'milkrun-scenario',
    version: 1,
    name: 'A small synthetic day',
    depot: { id: 'PLANT', location: { x: 0, y: 0 }, window: open('05:00', '22:00'), ...depot },
    suppliers,
    palletTypes: [EUR],
    vehicleTypes: [truck()],
    orders: orders.map((order, i) => ({ id: `O${i + 1}`, supplier: suppliers[0].id, direction: 'delivery', ...order })),
    travel: { kind: 'estimate', speedKmh: 60, detourFactor: 1 },
    ...fields,
  });
}

/** Suppliers that are always open, with loose freight both ways that fills four trucks to 98%. */
export function nearlyFullDay(count) {
  const random = new Random(count);
  const suppliers = Array.from({ length: count }, (_, i) => ({
    id: `S${i}`,
    location: { x: random.below(81) - 20, y: random.below(81) - 20 },
    serviceMin: 0,
  }));
  const weights = suppliers.map(() => 1 + random.below(100));
  const orders = suppliers.flatMap(({ id }, i) => [
    { supplier: id, direction: 'delivery', weightKg: weights[i] },
    { supplier: id, direction: 'pickup', weightKg: weights[count - 1 - i] },
  ]);
  const payloadKg = Math.ceil(weights.reduce((a, b) => a + b) / 4 / 0.98);
  return smallDay({ suppliers, orders, vehicleTypes: [truck({ count, payloadKg, fixedCost: 0 })] });
}

/** 100 synthetic suppliers with windows, each with loose freight both ways. */
export function windowedDay(windowMin, vehicle) {
  const random = new Random(windowMin);
  const suppliers = Array.from({ length: 100 }, (_, i) => {
    const opens = 360 + random.below(600);
    const location = { x: random.below(81) - 40, y: random.below(81) - 40 };
    return { id: `S${i}`, location, serviceMin: 10, windows: [open(opens, opens + windowMin)] };
  });
  const orders = suppliers.flatMap(({ id }) =>
    ['delivery', 'pickup'].map((direction) => ({ supplier: id, direction, weightKg: 1 + random.below(30) })),
  );
  return smallDay({ suppliers, orders, vehicleTypes: [truck({ count: 100, ...vehicle })] });
}

/** By counted steps, so the same on every machine. The solver itself throws if its plan fails the checker. */
export async function planOf(scenario, settings) {
  return (await solve(scenario, runSettingsSchema.parse({ iterations: 300, ...settings }))).plan;
}
