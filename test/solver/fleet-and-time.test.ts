import { expect, test } from 'vitest';
import { randomDay } from '../support/random-days.ts';
import { body, EUR, open, planOf, smallDay, supplierAt, truck } from '../support/small-days.ts';

const loose = (supplier, weightKg, fields) => ({ supplier, weightKg, ...fields });
const stopsOf = (plan) => plan.routes.flatMap(({ stops }) => stops.map(({ supplier }) => supplier));
const matrix = (ids, km) => ({ kind: 'matrix', ids, km, minutes: km });

test('a truck leaves late enough not to wait at the gate, and no later', async () => {
  const suppliers = [supplierAt('A', 30, { windows: [open('08:00', '12:00')] })];
  const { routes } = await planOf(smallDay({ suppliers, orders: [loose('A', 10)] }));
  expect(routes[0]).toMatchObject({ departMin: 450, stops: [{ arriveMin: 480, startMin: 480 }] });
});

test('a departure put off for a later window still keeps the buffer at an earlier one', async () => {
  const suppliers = [
    supplierAt('A', 10, { windows: [open('06:00', '07:00')] }),
    supplierAt('B', 20, { windows: [open('09:00', '10:00')] }),
  ];
  const { routes } = await planOf(
    smallDay({ suppliers, orders: [loose('A', 1), loose('B', 1)], rules: { bufferMin: 15 } }),
  );
  expect(routes[0].stops.map(({ startMin }) => startMin)).toEqual([405, 540]);
});

test('a second trip waits at the plant, and the break is taken while it is reloaded', async () => {
  const suppliers = [
    supplierAt('A', 60, { windows: [open('06:00', '06:00')] }),
    supplierAt('B', -60, { windows: [open('11:00', '12:00')] }),
  ];
  const vehicleTypes = [truck({ payloadKg: 100, maxTrips: 2, drivingBreak: { afterMin: 150, minutes: 45 } })];
  const day = smallDay({
    suppliers,
    vehicleTypes,
    depot: { reloadMin: 30 },
    orders: [loose('A', 100), loose('B', 100)],
  });
  const { routes, totals } = await planOf(day);
  expect(totals.vehicles).toBe(1);
  expect(routes).toMatchObject([
    { departMin: 300, returnMin: 420, breaks: [{ startMin: 420, minutes: 45 }] },
    { departMin: 600, stops: [{ arriveMin: 660, startMin: 660 }] },
  ]);
});

test('one large truck is taken where two vans would cost more, but not to a dock that refuses it', async () => {
  const vehicleTypes = [truck({ id: 'VAN', count: 3, payloadKg: 100, fixedCost: 60 }), truck({ fixedCost: 100 })];
  const suppliers = [supplierAt('A', 10), supplierAt('B', 11), supplierAt('C', 12, { vehicleTypes: ['VAN'] })];
  const plan = await planOf(smallDay({ suppliers, vehicleTypes, orders: ['A', 'B', 'C'].map((id) => loose(id, 100)) }));
  // 100 + 22 km for the truck to A and B, 60 + 24 km for the van to C.
  expect(plan.totals).toMatchObject({ vehicles: 2, cost: 206 });
});

test('a ring of one-way roads is driven, though no supplier can be reached and left alone', async () => {
  const ids = ['PLANT', 'A', 'B', 'C', 'D'];
  const km = ids.map((_, from) => ids.map((_, to) => (to === (from + 1) % ids.length ? 10 : null)));
  const suppliers = ids.slice(1).map((id) => ({ id }));
  const plan = await planOf(
    smallDay({ suppliers, travel: matrix(ids, km), orders: suppliers.map(({ id }) => loose(id, 1)) }),
  );
  expect(stopsOf(plan)).toEqual(['A', 'B', 'C', 'D']);
});

test('a supplier is not split merely to save a vehicle', async () => {
  const suppliers = ['A', 'B', 'C'].map((id, i) => supplierAt(id, 10 + i));
  const orders = suppliers.flatMap(({ id }) => [loose(id, 30), loose(id, 30)]);
  const withTrucks = (count) =>
    planOf(smallDay({ suppliers, orders, vehicleTypes: [truck({ count, payloadKg: 90 })] }));
  expect(stopsOf(await withTrucks(3))).toHaveLength(3);
  // With two trucks, freight would otherwise be left behind.
  const short = await withTrucks(2);
  expect(short.unassigned).toEqual([]);
  expect(stopsOf(short)).toHaveLength(4);
});

test('urgent freight travels first, and then the most weight that fits', async () => {
  const suppliers = ['A', 'B', 'C', 'D'].map((id, i) => supplierAt(id, 10 * (i + 1)));
  const orders = [loose('A', 60), loose('B', 35), loose('C', 35), loose('D', 30, { priority: 1 })];
  const plan = await planOf(smallDay({ suppliers, orders, vehicleTypes: [truck({ payloadKg: 100 })] }));
  expect(plan.unassigned.map(({ order }) => order)).toEqual(['O1']);
});

const crate = { id: 'CRATE', lengthMm: 1200, widthMm: 800, heightMm: 300, weightKg: 100 };

test('the payload is used to the last box, the urgent ones first', async () => {
  const boxTypes = [crate, { ...crate, id: 'URGENT' }];
  const orders = [
    { boxType: 'CRATE', quantity: 12 },
    { boxType: 'URGENT', quantity: 2, priority: 1 },
  ];
  const plan = await planOf(smallDay({ boxTypes, orders, vehicleTypes: [truck({ payloadKg: 950 })] }));
  expect(plan.unassigned).toMatchObject([{ order: 'O1', quantity: 5 }]);
});

test('urgent boxes get no pallet of their own when all can travel, even if pallets are free', async () => {
  const orders = [
    { boxType: 'CRATE', quantity: 2 },
    { boxType: 'CRATE', quantity: 2, priority: 1 },
  ];
  for (const seed of [1, 2, 3, 4, 5, 6, 7, 8])
    expect((await planOf(smallDay({ boxTypes: [crate], orders }), { seed })).totals.pallets).toBe(1);
});

test('pallets are built to heights that stack where that saves a truck', async () => {
  // The body has two places, 7 crates high. As 6 + 6 + 1 or 6 + 4 + 3 the crates fit; as 5 + 4 + 4 they would not.
  const palletTypes = [{ ...EUR, maxHeightMm: 1800, maxTopLoadKg: 1000, cost: 1 }];
  const vehicleTypes = [truck({ count: 2, cargo: body(2400, 800, 2100) })];
  const plan = await planOf(
    smallDay({ boxTypes: [crate], palletTypes, vehicleTypes, orders: [{ boxType: 'CRATE', quantity: 13 }] }),
  );
  expect(plan.unassigned).toEqual([]);
  expect(plan.totals).toMatchObject({ vehicles: 1, pallets: 3 });
});

test('a dearer pallet type is taken where it saves a truck', async () => {
  const palletTypes = [
    { id: 'WIDE', lengthMm: 1200, widthMm: 1000, maxHeightMm: 300, cost: 1 },
    { ...EUR, maxHeightMm: 300, cost: 2 },
  ];
  const vehicleTypes = [truck({ count: 2, cargo: body(2400, 1200, 500) })];
  const plan = await planOf(
    smallDay({ boxTypes: [crate], palletTypes, vehicleTypes, orders: [{ boxType: 'CRATE', quantity: 3 }] }),
  );
  expect(plan.totals.vehicles).toBe(1);
});

test("vehicles get the fleet's names and drivers first, then numbers", async () => {
  const vehicleTypes = [truck({ count: 2, payloadKg: 10, vehicles: [{ name: 'AA-01', driver: 'Early shift' }] })];
  const { routes } = await planOf(smallDay({ vehicleTypes, orders: [loose('A', 10), loose('A', 10)] }));
  expect(routes.map(({ vehicle, driver }) => [vehicle, driver])).toEqual([
    ['AA-01', 'Early shift'],
    ['TRUCK-2', undefined],
  ]);
});

test('a search that counts steps ends on a day on which nothing can travel', async () => {
  const day = randomDay(250, { timeRules: true, plantRules: true, maxScale: 4 });
  const { routes, unassigned } = await planOf(day, { iterations: 500 });
  expect([routes, unassigned.length]).toEqual([[], day.orders.length]);
});
