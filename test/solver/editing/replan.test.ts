import { expect, test } from 'vitest';
import { checkPlan } from '../../../src-main/domain/check/check-plan.ts';
import { InputError } from '../../../src-main/domain/input-error.ts';
import { locksSchema } from '../../../src-main/domain/plan-edit.ts';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { PlanEditor } from '../../../src-main/solver/editing/plan-editor.ts';
import { replan } from '../../../src-main/solver/editing/replan.ts';
import { randomDay } from '../../support/random-days.ts';
import { planOf } from '../../support/small-days.ts';
import { roundsOf, twoRounds } from './two-rounds.ts';

const replanned = async (scenario, plan, locks = {}) =>
  (await replan(scenario, { plan, locks: locksSchema.parse(locks) }, runSettingsSchema.parse({ iterations: 100 })))
    .plan;
const routeTo = (plan, supplier) => plan.routes.find(({ stops }) => stops.some((stop) => stop.supplier === supplier));
const best = await planOf(twoRounds);
const moveToEnd = (supplier, onto) => {
  const [from, to] = [routeTo(best, supplier), routeTo(best, onto)];
  const stop = from.stops.findIndex((other) => other.supplier === supplier);
  const edit = {
    kind: 'move-stop',
    route: best.routes.indexOf(from),
    stop,
    to: { place: 'route', route: best.routes.indexOf(to), stop: 2 },
  };
  return new PlanEditor(twoRounds).apply(best, edit).plan;
};
/** Valid, but the eastern truck crosses to W2. */
const detour = moveToEnd('W2', 'E1');

test('a plan that cannot be bettered comes back unchanged', async () => {
  expect((await replanned(twoRounds, best)).routes).toEqual(best.routes);
});

test('a needless detour is undone, and each truck keeps its round', async () => {
  const suppliers = twoRounds.suppliers.map((supplier) =>
    supplier.id === 'W1' ? { ...supplier, location: { x: -20, y: 0 } } : supplier,
  );
  const plan = await replanned({ ...twoRounds, suppliers }, detour);
  expect(roundsOf(plan)).toEqual(roundsOf(best));
  expect(routeTo(plan, 'W1').vehicle).toBe(routeTo(best, 'W1').vehicle);
});

test('a locked stop stays on its vehicle, and a locked vehicle keeps its route to the letter', async () => {
  const east = routeTo(detour, 'E1');
  expect(routeTo(await replanned(twoRounds, detour, { suppliers: ['E1', 'W2'] }), 'W2').vehicle).toBe(east.vehicle);
  expect(routeTo(await replanned(twoRounds, detour, { vehicles: [east.vehicle] }), 'W2')).toEqual(east);
});

test('a draft is mended, unless its fault is locked', async () => {
  const draft = moveToEnd('W1', 'E1');
  expect((await replanned(twoRounds, draft)).totals).toEqual(best.totals);
  await expect(replanned(twoRounds, draft, { vehicles: [routeTo(draft, 'E1').vehicle] })).rejects.toThrow(
    /is locked, but its route breaks a rule/,
  );
  await expect(replanned(twoRounds, draft, { suppliers: ['E2', 'W1'] })).rejects.toThrow(
    /cannot serve its locked stops \(E2, W1\)/,
  );
});

test('after orders and the fleet have changed, any day is planned again validly, with its locks kept', async () => {
  let kept = 0;
  for (let seed = 0; seed < 40; seed++) {
    const before = randomDay(seed, { maxScale: 3, timeRules: seed % 4 === 3 });
    const plan = await planOf(before, { iterations: 20 });
    if (plan.routes.length === 0) continue;
    const [first, last] = [plan.routes[0], plan.routes.at(-1)];
    const locks = { vehicles: seed % 2 ? [first.vehicle] : [], suppliers: [last.stops[0].supplier] };
    const orders = [...before.orders.slice(0, -1), { ...before.orders[0], id: 'LATE' }];
    const vehicleTypes = before.vehicleTypes.map((type) => ({
      ...type,
      count: seed % 3 ? type.count : Math.min(type.count, 1),
    }));
    const scenario = { ...before, orders, vehicleTypes };
    const again = await replanned(scenario, plan, locks).catch((error) =>
      error instanceof InputError ? undefined : Promise.reject(error),
    );
    if (!again) continue;
    expect(checkPlan(scenario, again), scenario.name).toEqual([]);
    if (before.orders.at(-1).supplier === locks.suppliers[0]) continue;
    const served = again.routes
      .filter(({ vehicle }) => vehicle === last.vehicle)
      .flatMap(({ stops }) => stops.map(({ supplier }) => supplier));
    expect(served, scenario.name).toContain(locks.suppliers[0]);
    kept++;
  }
  expect(kept).toBeGreaterThan(10);
});
