/** Synthetic days of many short routes, with no rules but payloads and windows. */
import { Random } from '../../src-main/solver/random.ts';
import { open, smallDay, truck } from './small-days.ts';

/** Each road's length and time differ by direction. A truck takes about five suppliers' freight. */
export function shortRouteDay(count, seed, { windowMin = 240, ...vehicle } = {}) {
  const random = new Random(seed);
  const points = Array.from({ length: count + 1 }, () => ({ x: random.below(61), y: random.below(61) }));
  const suppliers = points.slice(1).map((location, i) => {
    const opens = 420 + random.below(200);
    return { id: `S${i}`, location, serviceMin: 10, windows: [open(opens, opens + windowMin)] };
  });
  const orders = suppliers.flatMap(({ id }) =>
    ['delivery', 'pickup'].map((direction) => ({ supplier: id, direction, weightKg: 1 + random.below(39) })),
  );
  const table = () =>
    points.map((a) => points.map((b) => Math.round(Math.hypot(a.x - b.x, a.y - b.y) * (10 + 3 * random.next())) / 10));
  const ids = ['PLANT', ...suppliers.map(({ id }) => id)];
  return smallDay({
    suppliers,
    orders,
    vehicleTypes: [truck({ count, payloadKg: 100, fixedCost: 20, costPerKm: 0.8, ...vehicle })],
    travel: { kind: 'matrix', ids, km: table(), minutes: table() },
  });
}
