import { expect, test } from 'vitest';
import { NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { toDraft, toItineraries } from '../../../src-main/solver/model/draft.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { anneal } from '../../../src-main/solver/routing/annealing.ts';
import { canFine, Fines } from '../../../src-main/solver/routing/fines.ts';
import { Pace } from '../../../src-main/solver/routing/pace.ts';
import { Search } from '../../../src-main/solver/routing/search.ts';
import { toTour, TourPool } from '../../../src-main/solver/routing/tour-pool.ts';
import { dayOf } from '../../support/brute-force.ts';
import { nearlyFullDay, open, smallDay, supplierAt, truck, windowedDay } from '../../support/small-days.ts';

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
