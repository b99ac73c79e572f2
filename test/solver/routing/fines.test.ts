import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkPlan } from '../../../src-main/domain/check/check-plan.ts';
import { NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { toDraft, toItineraries } from '../../../src-main/solver/model/draft.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { anneal } from '../../../src-main/solver/routing/annealing.ts';
import { canFine, Fines } from '../../../src-main/solver/routing/fines.ts';
import { Pace } from '../../../src-main/solver/routing/pace.ts';
import { Search } from '../../../src-main/solver/routing/search.ts';
import { toTour, TourPool } from '../../../src-main/solver/routing/tour-pool.ts';
import { dayOf } from '../../support/brute-force.ts';
import { nearlyFullDay, open, planOf, smallDay, supplierAt, truck, windowedDay } from '../../support/small-days.ts';

test.each([
  ['overloaded', 'overloadedTours', nearlyFullDay(30)],
  ['late', 'lateTours', windowedDay(60, { fixedCost: 100 })],
])(
  'annealing passes through %s plans, but neither keeps one as its best nor pools its tours',
  (_, breach, scenario) => {
    const day = dayOf(scenario);
    const first = new Search(day, [], new Random(1));
    first.placeLeftFreight(NO_CLOCK);
    const search = new Search(day, first.best.tours, new Random(1), undefined, new Fines(day));
    search.pool = new TourPool(day);
    const breaches = Array.from({ length: 100 }, () => {
      anneal(search, { from: 10, to: 10 }, new Pace(40, NO_CLOCK));
      expect(toDraft(day, search.best.tours).cost).toBeCloseTo(search.best.cost);
      expect(toDraft(day, search.solution.snapshot()).cost === Infinity).toBe(search.solution.hasBreach);
      return search.solution[breach];
    });
    expect(Math.max(...breaches)).toBeGreaterThan(0);
    expect(search.pool.all.length).toBeGreaterThan(50);
    for (const tour of search.pool.all) {
      const [{ vehicle, stops }] = toItineraries(day, [toTour(tour)]);
      expect(day.costOf(vehicle, stops)).toBeCloseTo(tour.cost);
    }
  },
);

test.each([
  [true, 'loose freight in one type of truck', { orders: [{ weightKg: 100 }] }],
  [false, 'freight that needs two trucks', { orders: [{ weightKg: 6000 }, { weightKg: 6000 }] }],
  [false, 'pallets', { orders: [{ palletType: 'EUR', quantity: 1, weightKg: 100, heightMm: 1000 }] }],
  [false, 'second trips', { orders: [{ weightKg: 100 }], vehicleTypes: [truck({ maxTrips: 2 })] }],
  [
    false,
    'a dock that shuts for lunch',
    { orders: [{ weightKg: 100 }], suppliers: [supplierAt('A', 10, { windows: [open(480, 720), open(780, 960)] })] },
  ],
])('breaches can be fined: %s for %s', (fined, _, fields) => {
  expect(canFine(dayOf(smallDay(fields)))).toBe(fined);
});

test('a fleet that is too small or barely enough never gets an overloaded or late plan', async () => {
  const supplier = fc.record({
    km: fc.integer({ min: 5, max: 60 }),
    opens: fc.integer({ min: 420, max: 700 }),
    lotsKg: fc.array(fc.integer({ min: 10, max: 45 }), { minLength: 1, maxLength: 2 }),
  });
  const days = fc.tuple(fc.array(supplier, { minLength: 3, maxLength: 16 }), fc.integer({ min: -1, max: 1 }));
  await fc.assert(
    fc.asyncProperty(days, async ([stops, spareTrucks]) => {
      const suppliers = stops.map(({ km, opens }, i) =>
        supplierAt(`S${i}`, km, { windows: [open(opens, opens + 90)] }),
      );
      const orders = stops.flatMap(({ lotsKg }, i) => lotsKg.map((kg) => ({ supplier: `S${i}`, weightKg: kg })));
      const count = Math.max(1, Math.ceil(orders.reduce((kg, { weightKg }) => kg + weightKg, 0) / 90) + spareTrucks);
      const scenario = smallDay({ suppliers, orders, vehicleTypes: [truck({ count, payloadKg: 90 })] });
      expect(checkPlan(scenario, await planOf(scenario, { iterations: 400 }))).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});
