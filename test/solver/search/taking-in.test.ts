import { expect, test } from 'vitest';
import { scaleOf } from '../../../src-main/solver/evaluation/scale.ts';
import { PARAMETERS } from '../../../src-main/solver/parameters.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { searchTasks } from '../../../src-main/solver/search/tasks.ts';
import { toDraft, toItineraries } from '../../../src-main/solver/solution/draft.ts';
import { RoutePool } from '../../../src-main/solver/solution/route-pool.ts';
import { NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { dayOf } from '../../support/brute-force.ts';
import { costOf, routesOf } from '../../support/searches.ts';
import { open, smallDay, supplierAt, truck } from '../../support/small-days.ts';

/** The one dock can load two trucks in the day, and the plan has used both slots for a single small order each. */
function afterTakingIn(kgs, rebuilt) {
  const suppliers = kgs.map((_, i) => supplierAt(`S${i}`, 10 + i));
  const orders = suppliers.map(({ id }, i) => ({ supplier: id, direction: 'delivery', weightKg: kgs[i] }));
  const scenario = smallDay({ suppliers, orders, vehicleTypes: [truck({ count: 6, payloadKg: 1000 })] });
  scenario.depot = { ...scenario.depot, window: open(360, 860), docks: { count: 1, fixedMin: 200 } };
  const day = dayOf(scenario);
  const routes = routesOf(day, [1], [2]);
  const state = {
    day,
    random: new Random(1),
    pool: new RoutePool(day),
    penaltyLevels: { overload: 1, lateness: 1 },
    budget: () => NO_CLOCK,
  };
  const { best } = searchTasks.anneal(state, {
    start: toDraft(day, routes).routes,
    steps: 3000,
    deadline: Infinity,
    scale: scaleOf(day.evaluator, routes),
    cooling: PARAMETERS.runs.hotTakingIn,
    penalised: true,
    pooling: false,
    takesIn: 1,
    rebuilt,
  });
  const found = toItineraries(day, best);
  expect(costOf(day, found)).toBeLessThan(Infinity);
  return toDraft(day, found);
}

test.each([true, false])('freight left behind gets in where the docks can serve it (built anew: %s)', (rebuilt) => {
  expect(afterTakingIn([100, 100, 400, 400, 500, 500], rebuilt)).toMatchObject({ setback: [], vehicles: 2 });
});

test('where it cannot all get in, the run still gives a valid plan that carries more', () => {
  const { setback, vehicles } = afterTakingIn([100, 100, 400, 400, 500, 500, 900], true);
  expect(vehicles).toBe(2);
  expect(setback[0]).toBe(900);
});
