import { expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { sum } from '../../src-main/domain/collections.ts';
import { lookupsOf } from '../../src-main/domain/lookups.ts';
import { totalOf, tripPricesOf, vehiclePriceOf } from '../../src-main/domain/prices.ts';
import { costPartsOf } from '../../src-main/domain/totals.ts';
import { bruteForceCost, dayOf } from '../support/brute-force.ts';
import { randomDay } from '../support/random-days.ts';
import { body, open, planOf, smallDay, supplierAt, truck } from '../support/small-days.ts';

const post = (rate, fields) => [{ id: 'POST', rates: [rate], ...fields }];
const pallets = (quantity) => ({ palletType: 'EUR', quantity, heightMm: 1000, weightKg: 200 });
const shipped = ({ shipments = [] }) => shipments.map(({ supplier, direction }) => `${supplier} ${direction}`);
const nearAndFar = [supplierAt('A', 10), supplierAt('B', 69)];
const toBoth = ['A', 'B'].map((supplier) => ({ supplier, weightKg: 50 }));

test('each part of a tariff is paid, and the trips add up to the day', async () => {
  const tariff = { includedKm: 50, costPerHour: 30, costPerTrip: 7, costPerStop: 5, costPerTollKm: 0.5 };
  const km = [
    [0, 20],
    [20, 0],
  ];
  const tollKm = km.map((row) => row.map((cell) => cell / 2));
  const scenario = smallDay({
    orders: [{ weightKg: 80 }, { weightKg: 80 }],
    vehicleTypes: [truck({ payloadKg: 100, maxTrips: 2, overtime: { afterMin: 60, costPerHour: 12 }, ...tariff })],
    travel: { kind: 'matrix', ids: ['PLANT', 'A'], km, minutes: km, tollKm },
  });
  const plan = await planOf(scenario);
  const lookups = lookupsOf(scenario, plan);
  const price = { fixed: 100, distance: 30, hours: 40, overtime: 4, trips: 14, stops: 10, tolls: 20 };
  expect(vehiclePriceOf(lookups, plan.routes)).toEqual(price);
  expect(tripPricesOf(lookups, plan.routes).map(totalOf)).toEqual([142, 76]);
  expect(sum(Object.values(costPartsOf(scenario, plan)), (part) => part)).toBe(218);
});

test('a supplier is shipped only where that is cheaper, and the plan says why', async () => {
  const planAt = (price) =>
    planOf(smallDay({ suppliers: nearAndFar, orders: toBoth, carriers: post({ suppliers: ['B'], price }) }));
  expect((await planAt(42)).shipments).toMatchObject([
    { supplier: 'B', cost: 42, reason: 'By carrier 42.00; on TRUCK-1 it would add 118.00.' },
  ]);
  expect(shipped(await planAt(119))).toEqual([]);
});

test('suppliers that pay for a truck only together get one, and none is used if they do not', async () => {
  const suppliers = [100, 101, 102, 103, 104, 105].map((x) => supplierAt(`S${x}`, x));
  const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 10 }));
  const planAt = (price) => planOf(smallDay({ suppliers, orders, carriers: post({ price }) }));
  expect((await planAt(52)).totals).toMatchObject({ vehicles: 1, cost: 310 });
  expect((await planAt(51)).totals).toMatchObject({ vehicles: 0, cost: 306 });
});

test('one direction is shipped where that lets a haulier start at the supplier', async () => {
  const scenario = smallDay({
    suppliers: [supplierAt('A', 100)],
    orders: [pallets(1), { ...pallets(10), direction: 'pickup' }],
    vehicleTypes: [truck({ oneWay: true })],
    carriers: post({ maxPallets: 2, price: 30 }),
  });
  const plan = await planOf(scenario);
  expect(shipped(plan)).toEqual(['A delivery']);
  expect(plan.totals).toMatchObject({ km: 100, cost: 230 });
});

test("a carrier gets no order whose times it would miss, and the dispatcher's choice stands", async () => {
  const planWith = (order, carrier, supplier) =>
    planOf(
      smallDay({
        suppliers: [supplierAt('A', 10, supplier)],
        orders: [{ weightKg: 50, ...order }],
        carriers: post({ price: 40 }, carrier),
      }),
    ).then(shipped);
  expect(await planWith({ dueBy: '18:00' }, { arrivesBy: '18:00' })).toEqual(['A delivery']);
  expect(await planWith({ dueBy: '17:59' }, { arrivesBy: '18:00' })).toEqual([]);
  expect(await planWith({ dueBy: '21:00' }, {})).toEqual([]);
  expect(await planWith({ readyAt: '09:01' }, { collectsAt: '09:00' })).toEqual([]);
  expect(await planWith({}, {}, { deliveriesBy: 'route' })).toEqual([]);
  expect(await planWith({}, { rates: [{ price: 900 }] }, { deliveriesBy: 'carrier' })).toEqual(['A delivery']);
});

test('boxes beyond a day’s drive are palletised for the carrier, in several shipments if no rate admits one', async () => {
  const scenario = smallDay({
    suppliers: [supplierAt('A', 900)],
    boxTypes: [{ id: 'BOX', ...body(1200, 800, 1000), weightKg: 10 }],
    orders: [{ boxType: 'BOX', quantity: 6 }],
    carriers: post({ maxPallets: 2, pricePerPallet: 50 }),
  });
  const plan = await planOf(scenario);
  expect(plan).toMatchObject({ unassigned: [], totals: { pallets: 3, cost: 150 } });
  expect(plan.shipments.map(({ reason }) => reason)).toEqual([
    'By carrier 100.00; no vehicle can take it.',
    'By carrier 50.00; no vehicle can take it.',
  ]);
});

test('freight that stays behind says why no carrier took it', async () => {
  const scenario = smallDay({
    suppliers: [supplierAt('A', 10, { windows: [open('04:00', '05:05')] })],
    orders: [{ weightKg: 50, dueBy: '12:00' }],
    carriers: post({ price: 40 }, { arrivesBy: '18:00' }),
  });
  expect((await planOf(scenario)).unassigned[0].reason).toContain('POST arrives by 18:00, which is too late.');
});

test('on random days with tariffs, carriers and regular routes, each plan is valid', async () => {
  let shipments = 0;
  for (let seed = 0; seed < 30; seed++) {
    const rules = { tariffs: true, regular: seed % 2 === 1, plantRules: seed % 3 === 0, timeRules: seed % 4 === 0 };
    const scenario = randomDay(seed, { maxScale: 3, ...rules });
    const plan = await planOf(scenario, { iterations: 40 });
    expect(checkPlan(scenario, plan), scenario.name).toEqual([]);
    shipments += plan.shipments?.length ?? 0;
  }
  expect(shipments).toBeGreaterThan(20);
});

test('on tiny days the cost is the least of every way to share the freight between routes and carriers', async () => {
  let compared = 0;
  for (let seed = 0; seed < 40; seed++) {
    const scenario = randomDay(seed, { maxSuppliers: 3, maxScale: 2, boxes: false, tariffs: true });
    for (const supplier of scenario.suppliers) supplier.deliveriesBy = supplier.pickupsBy = undefined;
    const keyOf = ({ supplier, direction }) => `${supplier} ${direction}`;
    const keys = [...new Set(scenario.orders.map(keyOf))];
    const plan = await planOf(scenario, { iterations: 400 });
    const visits = plan.routes.flatMap(({ stops }) => stops.map(({ supplier }) => supplier));
    // Brute force gives each supplier one stop and each direction one shipment.
    const isDivided = new Set(visits).size < visits.length || new Set(shipped(plan)).size < shipped(plan).length;
    const { territory, options, shipping } = dayOf(scenario);
    if (plan.unassigned.length > 0 || isDivided || shipping.settled.length > 0) continue;
    const shippingCostOf = (key) => {
      const [supplier, direction] = key.split(' ');
      const dock = territory.dockOf(supplier);
      const pieces = options[dock.site][0]?.pieces.filter((piece) => piece.direction === direction) ?? [];
      return territory.carriers.cheapest(dock, pieces)?.cost ?? Infinity;
    };
    const hasAll = (day) =>
      sum(day.sites, (site) => day.options[site][0].pieces.length) ===
      sum(day.territory.scenario.orders, ({ quantity = 1 }) => quantity);
    if (!hasAll(dayOf(scenario))) continue;
    let least = Infinity;
    for (let chosen = 0; chosen < 1 << keys.length; chosen++) {
      const byCarrier = keys.filter((_, bit) => chosen & (1 << bit));
      const cost = sum(byCarrier, shippingCostOf);
      const orders = scenario.orders.filter((order) => !byCarrier.includes(keyOf(order)));
      const routed = cost < least && dayOf({ ...scenario, orders, carriers: [] });
      if (routed && hasAll(routed)) least = Math.min(least, cost + bruteForceCost(routed));
    }
    expect(plan.totals.cost, scenario.name).toBeLessThan(least + 0.001);
    compared++;
  }
  expect(compared).toBeGreaterThan(15);
});

test('the last pallets of an order that fills a truck go by carrier, where that costs less than a second truck', async () => {
  const planAt = (pricePerPallet) =>
    planOf(
      smallDay({
        orders: [pallets(12)],
        vehicleTypes: [truck({ count: 2, payloadKg: 2000 })],
        carriers: post({ pricePerPallet }),
      }),
    );
  const [cheap, dear] = [await planAt(40), await planAt(70)];
  expect(cheap.shipments).toMatchObject([{ pallets: { length: 2 }, cost: 80 }]);
  expect(cheap.totals).toMatchObject({ vehicles: 1, cost: 200 });
  expect(dear.totals).toMatchObject({ vehicles: 2, cost: 240 });
});

test('freight that needs several shipments is not given to a dear carrier just to fill one', async () => {
  const carriers = [
    { id: 'CHEAP', rates: [{ maxPallets: 2, pricePerPallet: 10 }] },
    { id: 'DEAR', rates: [{ maxPallets: 3, pricePerPallet: 100 }] },
  ];
  const plan = await planOf(smallDay({ orders: [pallets(4)], vehicleTypes: [truck({ count: 0 })], carriers }));
  expect(plan.shipments.map(({ carrier, cost }) => `${carrier} ${cost}`)).toEqual(['CHEAP 20', 'CHEAP 20']);
});

test('a run that counts steps ends on a day whose only routes would have nothing to search', async () => {
  const day = randomDay(71, { handling: true, plantRules: true, tariffs: true, maxScale: 4, maxSuppliers: 7 });
  day.vehicleTypes[1].count = 0;
  const plan = await planOf(day, { iterations: 1500 });
  expect(plan.routes).toEqual([]);
  expect(plan.unassigned.map(({ order }) => order)).toEqual(['S2-1', 'S2-2']);
});
