import { expect, test } from 'vitest';
import { NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { toDraft } from '../../../src-main/solver/model/draft.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { anneal } from '../../../src-main/solver/routing/annealing.ts';
import { canPriceOverload, OverloadTariff } from '../../../src-main/solver/routing/overload-tariff.ts';
import { Pace } from '../../../src-main/solver/routing/pace.ts';
import { Search } from '../../../src-main/solver/routing/search.ts';
import { siteOf, TourPool } from '../../../src-main/solver/routing/tour-pool.ts';
import { dayOf } from '../../support/brute-force.ts';
import { nearlyFullDay, smallDay, truck } from '../../support/small-days.ts';

test('annealing passes through overloaded plans, but neither keeps one as its best nor pools its tours', () => {
  const day = dayOf(nearlyFullDay(30));
  const search = new Search(day, [], new Random(1));
  search.placeLeftFreight(NO_CLOCK);
  search.tariff = new OverloadTariff();
  search.pool = new TourPool(day);
  const costs = Array.from({ length: 100 }, () => {
    anneal(search, { from: 10, to: 10 }, new Pace(40, NO_CLOCK));
    expect(toDraft(day, search.best.tours).cost).toBeCloseTo(search.best.cost);
    return toDraft(day, search.solution.snapshot()).cost;
  });
  expect(costs).toContain(Infinity);
  expect(search.pool.all.length).toBeGreaterThan(50);
  const [vehicle] = day.territory.vehicles;
  const visitsOf = ({ stops }) => stops.map((stop) => day.options[siteOf(stop)][0]);
  expect(search.pool.all.filter((tour) => !day.loading.withinCapacity(vehicle, visitsOf(tour)))).toEqual([]);
});

test.each([
  [true, 'loose freight in one type of truck', { orders: [{ weightKg: 100 }] }],
  [false, 'freight that needs two trucks', { orders: [{ weightKg: 6000 }, { weightKg: 6000 }] }],
  [false, 'pallets', { orders: [{ palletType: 'EUR', quantity: 1, weightKg: 100, heightMm: 1000 }] }],
  [false, 'second trips', { orders: [{ weightKg: 100 }], vehicleTypes: [truck({ maxTrips: 2 })] }],
])('overloads can be priced: %s for %s', (priced, _, fields) => {
  expect(canPriceOverload(dayOf(smallDay(fields)))).toBe(priced);
});
