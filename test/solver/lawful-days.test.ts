import { expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { open, planOf, smallDay, supplierAt, truck } from '../support/small-days.ts';

const orders = [{ weightKg: 10 }];
const allDay = { window: open('00:00', '30:00') };
const euTruck = (fields) => [truck({ driverRules: 'eu', ...fields })];
const leftBehind = async (fields) => (await planOf(smallDay({ orders, ...fields }), { iterations: 20 })).unassigned;

test('a service that would end too late in the first window takes the second', async () => {
  const windows = [open('05:00', '05:30'), open('09:00', '09:30')];
  const suppliers = [supplierAt('A', 10, { windows, serviceMin: 30, finishInWindow: true })];
  const { routes } = await planOf(smallDay({ orders, suppliers }));
  expect(routes[0].stops[0]).toMatchObject({ startMin: 540, departMin: 570 });
});

test('freight that takes longer to load than a window lasts is divided between two visits', async () => {
  const windows = [open('06:00', '07:00')];
  const scenario = smallDay({
    suppliers: [supplierAt('A', 10, { windows, serviceMinPerPallet: 10, finishInWindow: true })],
    orders: [{ palletType: 'EUR', quantity: 10, heightMm: 1000, weightKg: 100 }],
    vehicleTypes: [truck({ count: 2 })],
  });
  const plan = await planOf(scenario);
  expect(checkPlan(scenario, plan)).toEqual([]);
  expect([plan.totals.vehicles, plan.unassigned]).toEqual([2, []]);
});

test('a window too short for the service is named, with the closing time that would do', async () => {
  const suppliers = [supplierAt('A', 10, { windows: [open('06:00', '06:20')], serviceMin: 30, finishInWindow: true })];
  expect(await leftBehind({ suppliers })).toMatchObject([
    { verdict: 'impossible', remedy: 'It fits if the window closes at 06:30.' },
  ]);
});

test('a long day waits for the night to end', async () => {
  const suppliers = [supplierAt('A', 200, { serviceMin: 210 })];
  const { routes } = await planOf(smallDay({ orders, suppliers, depot: allDay, vehicleTypes: euTruck() }));
  expect(routes[0]).toMatchObject({ departMin: 300, returnMin: 300 + 610 + 45 });
});

test('the break is taken while the truck is reloaded', async () => {
  const scenario = smallDay({
    depot: { reloadMin: 30 },
    suppliers: [supplierAt('A', 100), supplierAt('B', -100)],
    orders: ['A', 'B'].map((supplier) => ({ supplier, weightKg: 9000 })),
    vehicleTypes: euTruck({ maxTrips: 2 }),
  });
  const [first, second] = (await planOf(scenario)).routes;
  expect([first.breaks, second.breaks]).toEqual([[{ startMin: first.returnMin, minutes: 45 }], undefined]);
  expect(second.returnMin - first.departMin).toBe(445);
});

test.each([
  ['15 h 32 min', 466, {}, truck({ maxDrivingMin: 540 })],
  ['may drive 9 h', 280, {}, ...euTruck()],
  ['may last 13 h', 260, { serviceMin: 300 }, ...euTruck()],
  ['may work 6 h without a break', 10, { serviceMin: 361 }, ...euTruck()],
  ['into the night', 200, { serviceMin: 210, windows: [open('04:00', '05:00')] }, ...euTruck()],
])('no remedy advises an unlawful day: %s', async (words, x, fields, type) => {
  const [left] = await leftBehind({ depot: allDay, suppliers: [supplierAt('A', x, fields)], vehicleTypes: [type] });
  expect(left).toMatchObject({ verdict: 'impossible', reason: expect.stringContaining(words) });
  expect(left.remedy ?? '').not.toMatch(/may (drive|last)/);
});

test('no remedy keeps the depot open for a day of driving that the law forbids, though the type has no limit', async () => {
  const depot = { window: open('05:00', '12:00') };
  const [far] = await leftBehind({ depot, suppliers: [supplierAt('A', 466)] });
  const [near] = await leftBehind({ depot, suppliers: [supplierAt('A', 240)] });
  expect([far.remedy, near.remedy]).toEqual([undefined, 'It fits if the depot stays open until 13:00.']);
});

test.each(['auto', 'grasp', 'exact'])(
  'the method %s finds the cheapest day under EU hours, and bounds it',
  async (method) => {
    // 40 minutes of driving and 420 of loading: the break must lie between two services.
    const suppliers = [10, 15, 20].map((x) => supplierAt(`S${x}`, x, { serviceMin: 140 }));
    const scenario = smallDay({
      suppliers,
      orders: suppliers.map(({ id }) => ({ supplier: id, weightKg: 10 })),
      vehicleTypes: euTruck({ count: 2, costPerHour: 6 }),
    });
    const { totals, proof } = await planOf(scenario, { method, iterations: 30 });
    expect(totals.cost).toBeCloseTo(100 + 40 + (460 + 30) / 10);
    expect(proof.lowerBound).toBeLessThanOrEqual(totals.cost + 1e-6);
  },
);

test("a break that only makes up the day's total interrupts the work, and does not end the shift", async () => {
  // A wait of 20 minutes holds the first break, and neither window leaves room to lengthen it.
  const suppliers = [
    supplierAt('A', 10, { serviceMin: 200, windows: [open('05:10', '05:10')] }),
    supplierAt('B', 20, { serviceMin: 200, windows: [open('09:00', '09:00')] }),
  ];
  const loads = suppliers.map(({ id }) => ({ supplier: id, weightKg: 10 }));
  const [route] = (await planOf(smallDay({ suppliers, orders: loads, vehicleTypes: euTruck() }))).routes;
  expect(route.breaks.at(-1)).toEqual({ startMin: 740, minutes: 15 });
  expect(route.returnMin).toBe(775);
});

test('a later window that would avoid slow hours does not stand in for the one in which the truck is served', async () => {
  const slowHours = [{ ...open('06:40', '08:00'), speedFactor: 0.6 }];
  const day = smallDay({
    suppliers: [
      supplierAt('A', 10, { windows: [open('06:00', '06:00')] }),
      supplierAt('B', 50, { windows: [open('06:40', '06:50'), open('08:00', '08:10')] }),
    ],
    vehicleTypes: [truck({ maxDrivingMin: 105, drivingBreak: { afterMin: 300, minutes: 15 } })],
    orders: ['A', 'B'].map((supplier) => ({ supplier, direction: 'pickup', weightKg: 10 })),
    travel: { kind: 'estimate', speedKmh: 60, detourFactor: 1, slowHours },
  });
  const plan = await planOf(day, { iterations: 20 });
  expect([checkPlan(day, plan), plan.unassigned]).toEqual([[], []]);
});
