import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runSettingsSchema } from '../../src-main/domain/run.ts';
import { PlanEditor } from '../../src-main/solver/editing/plan-editor.ts';
import { heaviestMatching } from '../../src-main/solver/output/regular-names.ts';
import { consensusOf } from '../../src-main/solver/regular/consensus.ts';
import { designRegularRoutes } from '../../src-main/solver/regular/design.ts';
import { open, planOf, smallDay, supplierAt, truck } from '../support/small-days.ts';

const suppliers = [supplierAt('A', 10), supplierAt('B', 20), supplierAt('C', -30), supplierAt('D', -40)];
const dayWith = (weights, fields) =>
  smallDay({
    suppliers,
    orders: Object.entries(weights).map(([supplier, weightKg]) => ({ supplier, weightKg })),
    vehicleTypes: [truck({ count: 4, payloadKg: 100, fixedCost: 0, costPerHour: 6 })],
    ...fields,
  });
const route = (id, ...stops) => ({ id, stops: stops.map((stop) => (stop.supplier ? stop : { supplier: stop })) });
const namesOf = ({ routes }) =>
  routes.map(({ regularRoute, stops }) => `${regularRoute} ${stops.map(({ supplier }) => supplier).sort()}`).sort();
const designFor = (days, settings, context) =>
  designRegularRoutes(days, { ...runSettingsSchema.parse({ iterations: 300 }), slotMin: 60, ...settings }, context);

test('a regular route is left only where that saves more than the cost of a change', async () => {
  const regularRoutes = [route('R1', 'A'), route('R2', 'B')];
  const planAt = (changeCost) => planOf(dayWith({ A: 10, B: 10 }, { regularRoutes, rules: { changeCost } }));
  expect((await planAt(23)).totals).toMatchObject({ cost: 66, changes: 0 });
  expect((await planAt(21)).totals).toMatchObject({ cost: 44, changes: 1 });
});

test('a route that is too full loses one stop, and no second trip takes its name', async () => {
  const regularRoutes = [route('R1', 'A', 'B', 'C')];
  const plan = await planOf(dayWith({ A: 40, B: 40, C: 40 }, { regularRoutes, rules: { changeCost: 500 } }));
  expect(plan.totals.changes).toBe(1);
  expect(namesOf(plan)).toEqual(['R1 A,B', 'undefined C']);
});

test('an order that needs two trucks keeps to both of its routes', async () => {
  const slots = [open('08:00', '08:30'), open('14:00', '14:30')];
  const regularRoutes = slots.map((slot, i) => route(`R${i + 1}`, { supplier: 'A', slot }));
  const orders = [80, 80].map((weightKg) => ({ supplier: 'A', weightKg }));
  expect((await planOf(dayWith({}, { orders, regularRoutes, rules: { changeCost: 5 } }))).totals.changes).toBe(0);
});

test('slots are kept in the plan and through a hand edit', async () => {
  const stops = [
    { supplier: 'B', slot: open('10:00', '10:30') },
    { supplier: 'A', slot: open('10:30', '11:00') },
  ];
  const scenario = dayWith({ A: 10, B: 10 }, { regularRoutes: [route('R1', ...stops)], rules: { changeCost: 50 } });
  const plan = await planOf(scenario);
  expect(plan).toMatchObject({ totals: { changes: 0 }, routes: [{ stops: [{ startMin: 620 }, { startMin: 630 }] }] });
  const edited = new PlanEditor(scenario).apply(plan, { kind: 'unassign-stop', route: 0, stop: 0 });
  expect(edited).toMatchObject({ violations: [], plan: { totals: { changes: 0 }, routes: [{ regularRoute: 'R1' }] } });
});

test('the matching of trips to routes is as heavy as any', () => {
  const rows = fc.array(fc.array(fc.tuple(fc.nat(4), fc.integer({ min: 1, max: 9 })), { maxLength: 4 }), {
    maxLength: 6,
  });
  const heaviest = ([first, ...rest], taken = []) =>
    first
      ? Math.max(
          heaviest(rest, taken),
          ...[...first].map(([column, worth]) =>
            taken.includes(column) ? 0 : worth + heaviest(rest, [...taken, column]),
          ),
        )
      : 0;
  fc.assert(
    fc.property(rows, (entries) => {
      const worths = entries.map((row) => new Map(row));
      const matched = heaviestMatching(worths);
      const columns = matched.filter((column) => column !== undefined);
      expect(new Set(columns).size).toBe(columns.length);
      expect(matched.reduce((total, column, row) => total + (worths[row].get(column) ?? 0), 0)).toBe(heaviest(worths));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a supplier gets the route and the slot that most of its visits lie in, within its hours', () => {
  const day = (...trips) => [
    {
      vehicleType: 'TRUCK',
      trips: trips.map((trip) => Object.entries(trip).map(([supplier, startMin]) => ({ supplier, startMin }))),
    },
  ];
  const days = [
    day({ A: 480, B: 540, E: 600 }, { C: 700, D: 800 }),
    day({ A: 480, E: 600 }, { C: 700, B: 750, D: 800 }),
    day({ A: 480, B: 580, E: 600 }, { C: 700, D: 800 }),
  ];
  const [first, second] = consensusOf(days, [], 60, new Map([['A', [open(480, 720)]]]));
  expect(first.stops.slice(0, 2)).toEqual([
    { supplier: 'A', slot: open(480, 540) },
    { supplier: 'B', slot: open(530, 590) },
  ]);
  expect(second.stops.map(({ supplier }) => supplier)).toEqual(['C', 'D']);
});

test('a design serves all its days, and a later day like them, with no change', async () => {
  const days = [
    { A: 40, B: 40, C: 45 },
    { A: 50, B: 45, C: 40, D: 40 },
    { B: 30, C: 50, D: 45 },
  ].map((day) => dayWith(day));
  const { regularRoutes, changeCost, replayed } = await designFor(days, { slotMin: 30 });
  expect(replayed).toMatchObject({ visits: 10, changes: 0, leftKg: 0 });
  expect(regularRoutes.flatMap(({ stops }) => stops.map(({ slot }) => slot.close - slot.open))).toEqual([
    30, 30, 30, 30,
  ]);
  const later = await planOf(dayWith({ A: 45, B: 45, C: 45, D: 45 }, { regularRoutes, rules: { changeCost } }));
  expect(later.totals).toMatchObject({ km: 120, changes: 0 });
});

test('a design that is stopped gives its best so far', async () => {
  const stop = new AbortController();
  const onProgress = (_done, best) => best && stop.abort();
  const design = await designFor([dayWith({ A: 40, B: 40 })], { iterations: 200 }, { signal: stop.signal, onProgress });
  expect(design).toMatchObject({ regularRoutes: [{ id: 'R1' }], replayed: { visits: 2 } });
});

test('days of different depots, or with no order, are refused', async () => {
  const elsewhere = dayWith({ A: 1 }, { depot: { id: 'OTHER' } });
  await expect(designFor([dayWith({ A: 1 }), elsewhere])).rejects.toThrow('Regular routes belong to one depot');
  await expect(designFor([dayWith({})])).rejects.toThrow('None of the days has an order');
});
