import { expect, test } from 'vitest';
import { InputError } from '../../../src-main/domain/input-error.ts';
import { readPlan } from '../../../src-main/domain/read-plan.ts';
import { PlanEditor } from '../../../src-main/solver/editing/plan-editor.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { randomDay } from '../../support/random-days.ts';
import { body, open, planOf, smallDay, supplierAt, truck } from '../../support/small-days.ts';
import { roundsOf, twoRounds } from './two-rounds.ts';

const plan = await planOf(twoRounds);
const editor = new PlanEditor(twoRounds);
const stopOf = (somePlan, supplier) => {
  const route = somePlan.routes.findIndex(({ stops }) => stops.some((stop) => stop.supplier === supplier));
  return { route, stop: somePlan.routes[route].stops.findIndex((stop) => stop.supplier === supplier) };
};
const vehicleOf = (somePlan, supplier) => somePlan.routes[stopOf(somePlan, supplier).route].vehicle;
const codesOf = ({ violations }) => [...new Set(violations.map(({ code }) => code))];
const withOrders = (orders) => ({ ...twoRounds, orders });

test('a moved stop is timed, stowed and priced anew, and its pallets keep their ids', () => {
  const edit = {
    kind: 'move-stop',
    ...stopOf(plan, 'E1'),
    to: { place: 'route', route: stopOf(plan, 'W1').route, stop: 0 },
  };
  const { plan: moved, violations } = editor.apply(plan, edit);
  expect(violations).toEqual([]);
  expect(roundsOf(moved)).toEqual([['E1', 'W1', 'W2'], ['E2']]);
  // The western truck now drives 10 km east and back first.
  expect(moved.totals.cost - plan.totals.cost).toBe(20);
  expect(new Set(moved.pallets)).toEqual(new Set(plan.pallets));
  expect(moved.method).toBe('edited');
});

test('a draft names the rule that it breaks, and only that', () => {
  const late = editor.apply(plan, {
    kind: 'move-stop',
    ...stopOf(plan, 'W1'),
    to: { place: 'route', route: stopOf(plan, 'E1').route, stop: 2 },
  });
  expect(codesOf(late)).toEqual(['window-missed']);
  const van = editor.apply(plan, { kind: 'change-vehicle', vehicle: vehicleOf(plan, 'E1'), vehicleType: 'VAN' });
  expect(codesOf(van)).toEqual(['outside-body']);
  expect(van.plan.routes.find(({ vehicleType }) => vehicleType === 'VAN')).toMatchObject({
    vehicle: 'V-1',
    driver: 'Van driver',
  });
});

test('a window that the supplier agrees to keep open makes that draft valid as it stands', () => {
  const { plan: draft } = editor.apply(plan, {
    kind: 'move-stop',
    ...stopOf(plan, 'W1'),
    to: { place: 'route', route: stopOf(plan, 'E1').route, stop: 2 },
  });
  const suppliers = twoRounds.suppliers.map((supplier) =>
    supplier.id === 'W1' ? { ...supplier, windows: [open('05:00', '12:00')] } : supplier,
  );
  const agreed = new PlanEditor({ ...twoRounds, suppliers }).apply(draft, { kind: 'follow-scenario' });
  expect(agreed.violations).toEqual([]);
  expect(agreed.plan.routes).toEqual(draft.routes);
});

test('a stop taken off is unassigned, and goes back to its best place', () => {
  const { plan: without } = editor.apply(plan, { kind: 'unassign-stop', ...stopOf(plan, 'E1') });
  expect(without.unassigned).toMatchObject([
    { order: 'O1', quantity: 2, reason: 'It was taken off its route by hand.' },
  ]);
  const back = editor.apply(without, { kind: 'place-freight', supplier: 'E1', to: { place: 'best' } });
  expect(back.violations).toEqual([]);
  expect(back.plan.totals).toEqual(plan.totals);
});

test("a late order joins its supplier's stop on a new pallet, and other routes stay to the letter", () => {
  const late = new PlanEditor(withOrders([...twoRounds.orders, { ...twoRounds.orders[0], id: 'LATE', quantity: 1 }]));
  const { plan: followed } = late.apply(plan, { kind: 'follow-scenario' });
  expect(followed.unassigned).toMatchObject([{ order: 'LATE', quantity: 1 }]);
  const placed = late.apply(followed, { kind: 'place-freight', supplier: 'E1', to: { place: 'best' } });
  expect(placed.violations).toEqual([]);
  expect(roundsOf(placed.plan)).toEqual(roundsOf(plan));
  expect(placed.plan.pallets.find(({ order }) => order === 'LATE').id).toBe(`P${plan.pallets.length + 1}`);
  expect(placed.plan.routes[stopOf(plan, 'W1').route]).toEqual(plan.routes[stopOf(plan, 'W1').route]);
});

test('a cancelled order leaves its route, and a smaller one is made up again', () => {
  const [, , ...rest] = twoRounds.orders;
  const { plan: followed, violations } = new PlanEditor(
    withOrders([{ ...twoRounds.orders[1], quantity: 1 }, ...rest]),
  ).apply(plan, { kind: 'follow-scenario' });
  expect(violations).toEqual([]);
  expect(roundsOf(followed)).toEqual([['E2'], ['W1', 'W2']]);
  expect(followed).toMatchObject({ unassigned: [], totals: { pallets: plan.totals.pallets - 3 } });
});

test('two vehicles swap their rounds, and a driver can be changed', () => {
  const [east, west] = [vehicleOf(plan, 'E1'), vehicleOf(plan, 'W1')];
  const { plan: swapped } = editor.apply(plan, {
    kind: 'change-vehicle',
    vehicle: east,
    vehicleType: 'TRUCK',
    name: west,
  });
  expect([vehicleOf(swapped, 'E1'), vehicleOf(swapped, 'W1')]).toEqual([west, east]);
  const { plan: relieved } = editor.apply(plan, { kind: 'change-driver', vehicle: east, driver: 'Relief' });
  expect(relieved.routes.filter(({ driver }) => driver === 'Relief')).toMatchObject([{ vehicle: east }]);
});

test('where no place keeps the rules, the best place is refused in words', async () => {
  const day = smallDay({
    suppliers: [supplierAt('A', 10, { windows: [] })],
    vehicleTypes: [truck({ cargo: body(1, 1, 1) })],
    orders: [{ weightKg: 1 }],
  });
  const place = async () =>
    new PlanEditor(day).apply(await planOf(day), { kind: 'place-freight', supplier: 'A', to: { place: 'best' } });
  await expect(place).rejects.toThrow(/No place for A keeps every rule/);
});

test('any run of edits on any day gives a readable plan that accounts for all freight and states true figures', async () => {
  const BOOKKEEPING = [
    'unknown-id',
    'duplicate-id',
    'order-quantity',
    'wrong-freight',
    'pallet-rides',
    'stowage-list',
    'totals',
    'empty-route',
    'service-time',
    'break-misplaced',
    'break-missing',
    'breaks-too-short',
    'travel-time',
    'reload-time',
  ];
  let edits = 0;
  for (let seed = 0; seed < 50; seed++) {
    const [scenario, random] = [randomDay(seed, { maxScale: 3, timeRules: seed >= 30 }), new Random(seed)];
    const dayEditor = new PlanEditor(scenario);
    let draft = await planOf(scenario, { iterations: 20 });
    for (let i = 0; i < 8 && draft.routes.length > 0; i++) {
      const route = random.below(draft.routes.length);
      const from = { route, stop: random.below(draft.routes[route].stops.length) };
      const [vehicle, vehicleType] = [random.pick(draft.routes).vehicle, random.pick(scenario.vehicleTypes).id];
      const to = random.pick([
        { place: 'route', route: random.below(draft.routes.length), stop: random.pick([0, 1, undefined]) },
        { place: 'new-trip', vehicle },
        { place: 'new-vehicle', vehicleType },
        { place: 'best' },
      ]);
      const supplier = random.pick(scenario.suppliers).id;
      const edit = random.pick([
        { kind: 'move-stop', ...from, to },
        { kind: 'move-stop', ...from, to },
        { kind: 'unassign-stop', ...from },
        { kind: 'place-freight', supplier, to },
        { kind: 'change-vehicle', vehicle, vehicleType },
        { kind: 'follow-scenario' },
      ]);
      try {
        const result = dayEditor.apply(draft, edit);
        expect(
          codesOf(result).filter((code) => BOOKKEEPING.includes(code)),
          `${scenario.name} ${JSON.stringify(edit)}`,
        ).toEqual([]);
        draft = readPlan(JSON.parse(JSON.stringify(result.plan)));
        edits++;
      } catch (error) {
        if (!(error instanceof InputError) || !/^No place|no unassigned freight/.test(error.message)) throw error;
      }
    }
  }
  expect(edits).toBeGreaterThan(100);
});

test('a truck that goes off the road leaves the others as they were printed', async () => {
  const dayWith = (names) =>
    smallDay({
      suppliers: [supplierAt('A', 10), supplierAt('B', -10)],
      vehicleTypes: [truck({ count: names.length, payloadKg: 100, vehicles: names.map((name) => ({ name })) })],
      orders: ['A', 'B'].map((supplier) => ({
        supplier,
        palletType: 'EUR',
        quantity: 1,
        heightMm: 900,
        weightKg: 100,
      })),
    });
  const planned = await planOf(dayWith(['T1', 'T2']), { iterations: 5 });
  const [gone, staying] = planned.routes;
  // Milkrun would not put the pallet there by itself, so a load that is stowed anew shows.
  const printed = { ...staying, stowage: staying.stowage.map((place) => ({ ...place, x: 333 })) };
  const { plan: followed, violations } = new PlanEditor(dayWith([staying.vehicle])).apply(
    { ...planned, routes: [gone, printed] },
    { kind: 'follow-scenario' },
  );
  expect([followed.routes, violations]).toEqual([[printed], []]);
});
