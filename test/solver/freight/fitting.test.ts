import { expect, test } from 'vitest';
import { sum } from '../../../src-main/domain/collections.ts';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { PalletisingStage } from '../../../src-main/solver/methods/palletising-stage.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { Run } from '../../../src-main/solver/run.ts';
import { body, planOf, smallDay, supplierAt, truck } from '../../support/small-days.ts';

/** It takes eight cartons in a layer and six layers. */
const EUR = { id: 'EUR', lengthMm: 1200, widthMm: 800, deckMm: 150, maxHeightMm: 1350, tareKg: 20, maxLoadKg: 1000 };
const carton = (id, weightKg) => ({ id, lengthMm: 400, widthMm: 300, heightMm: 200, weightKg });
/** Its floor has six places for such pallets. */
const van = (fields) => truck({ id: 'VAN', count: 30, payloadKg: 1400, cargo: body(3600, 1700, 1900), ...fields });
const cartons = (quantity, fields) => ({ boxType: 'K', quantity, ...fields });
const NEIGHBOURS = ['A', 'B', 'C'].map((id, i) => supplierAt(id, 50 + i));

const boxDay = (fields) =>
  smallDay({
    palletTypes: [EUR],
    boxTypes: [carton('K', 25)],
    vehicleTypes: [van()],
    suppliers: NEIGHBOURS,
    ...fields,
  });

/** With all the options that the route search would get. */
async function dayOf(scenario) {
  const run = new Run(scenario, runSettingsSchema.parse({ iterations: 0 }), {});
  try {
    const pallets = new PalletisingStage(run);
    await pallets.packFirst();
    await pallets.improve('brief');
    return await run.useFreight(pallets.freight);
  } finally {
    run.close();
  }
}

async function outcomeOf(fields) {
  const { totals, routes, unassigned } = await planOf(boxDay(fields));
  const left = Object.fromEntries(unassigned.map(({ order, quantity }) => [order, quantity]));
  return { ...totals, types: routes.map(({ vehicleType }) => vehicleType).sort(), left };
}

const vehiclesFor = async (fields) => {
  const { vehicles, left } = await outcomeOf(fields);
  expect(left).toEqual({});
  return vehicles;
};

// A van takes 54 cartons: 1,350 kg and two pallets.
test.each([
  ['both directions', 2, { orders: [cartons(104), cartons(108, { direction: 'pickup' })] }],
  ['one carton too many', 3, { orders: [cartons(109)] }],
  ['four trips', 4, { orders: [cartons(216)] }],
  ['loose freight', 2, { orders: [cartons(80), { weightKg: 700 }] }],
  ['a ready pallet', 2, { orders: [cartons(80), { palletType: 'EUR', quantity: 1, heightMm: 900, weightKg: 700 }] }],
  [
    'light ready pallets that would fill a floor',
    2,
    { orders: [cartons(100), { palletType: 'EUR', quantity: 7, heightMm: 1300, weightKg: 20 }] },
  ],
  [
    'two weights of box',
    2,
    { boxTypes: [carton('K', 25), carton('L', 40)], orders: [cartons(60), cartons(30, { boxType: 'L' })] },
  ],
  [
    'heavy boxes and bulky ones',
    3,
    {
      boxTypes: [carton('K', 25), { ...carton('L', 1), lengthMm: 800, widthMm: 600, heightMm: 400 }],
      orders: [cartons(148), cartons(72, { boxType: 'L' })],
    },
  ],
  [
    'axles that bear less than the payload',
    2,
    {
      vehicleTypes: [van({ payloadKg: 3000, axles: { frontXMm: 0, rearXMm: 3000, frontMaxKg: 600, rearMaxKg: 850 } })],
      orders: [cartons(104)],
    },
  ],
  [
    'a floor that takes more where lower pallets stack',
    2,
    {
      boxTypes: [carton('K', 1)],
      palletTypes: [{ ...EUR, maxTopLoadKg: 500, cost: 1 }],
      orders: [cartons(2 * 6 * 64)],
    },
  ],
  [
    'stacks of three, with a single layer on top',
    1,
    {
      boxTypes: [carton('K', 1)],
      palletTypes: [{ ...EUR, maxHeightMm: 550, maxTopLoadKg: 500, cost: 1 }],
      vehicleTypes: [van({ cargo: body(3600, 1700, 1500) })],
      orders: [cartons(6 * 40)],
    },
  ],
  ['a neighbour that fits beside the last pallet', 3, { orders: [cartons(120), cartons(40, { supplier: 'B' })] }],
  ['two suppliers of one van and a half', 3, { orders: [cartons(81), cartons(81, { supplier: 'B' })] }],
  [
    'two neighbours that cannot share a van',
    3,
    { orders: [cartons(92), cartons(34, { supplier: 'B' }), cartons(34, { supplier: 'C' })] },
  ],
  [
    "boxes that fit only in low pallets on top of a neighbour's",
    1,
    {
      boxTypes: [carton('K', 1)],
      palletTypes: [{ ...EUR, maxTopLoadKg: 500, cost: 1 }],
      orders: [cartons(48), { supplier: 'B', palletType: 'EUR', quantity: 6, heightMm: 1300, weightKg: 100 }],
    },
  ],
])('%s: %i vehicles', async (_, vehicles, fields) => {
  expect(await vehiclesFor(fields)).toBe(vehicles);
});

const PLASTIC = { ...EUR, id: 'PLASTIC', tareKg: 5, cost: 4 };

test('dearer pallets with less tare are used where they save a trip, and only there', async () => {
  const palletTypes = [{ ...EUR, cost: 1 }, PLASTIC];
  expect(await outcomeOf({ palletTypes, orders: [cartons(54)] })).toMatchObject({ vehicles: 1, cost: 202 });
  expect(await outcomeOf({ palletTypes, orders: [cartons(55)] })).toMatchObject({ vehicles: 1 });
  expect(await vehiclesFor({ palletTypes, orders: [cartons(28), cartons(27, { supplier: 'B' })] })).toBe(1);
});

test('a lorry is filled to its payload, so that a van takes the rest', async () => {
  const vehicleTypes = [van(), truck({ count: 2, payloadKg: 4900, fixedCost: 350 })];
  // The lorry takes 192 cartons on five pallets.
  expect(await outcomeOf({ vehicleTypes, orders: [cartons(246)] })).toMatchObject({ types: ['TRUCK', 'VAN'] });
});

test('a fleet that is too small is filled to its payload, with the urgent freight first', async () => {
  const fields = { vehicleTypes: [van({ count: 2 })], boxTypes: [carton('K', 25), carton('L', 25)] };
  expect((await outcomeOf({ ...fields, orders: [cartons(200)] })).left).toEqual({ O1: 92 });
  const orders = [cartons(108, { priority: 1 }), cartons(50, { boxType: 'L' }), { weightKg: 300 }];
  expect((await outcomeOf({ ...fields, orders })).left).toEqual({ O2: 50, O3: 1 });
});

test('a supplier that may have one visit only gets a full van', async () => {
  expect((await outcomeOf({ rules: { splitVisits: 'never' }, orders: [cartons(104)] })).left).toEqual({ O1: 50 });
});

test('a supplier that fits a vehicle easily gets no further options', async () => {
  const day = await dayOf(boxDay({ orders: [cartons(30), cartons(20, { supplier: 'B' })] }));
  expect(day.sites.map((site) => day.options[site].length)).toEqual([1, 1]);
});

test('with 90 vehicle types a supplier has fewer than 64 options', async () => {
  const vehicleTypes = Array.from({ length: 90 }, (_, i) =>
    van({ id: `V${i}`, count: 1, payloadKg: 900 + 13 * i, cargo: body(3000 + 20 * i, 1700, 1100 + 15 * i) }),
  );
  const palletTypes = [{ ...EUR, maxTopLoadKg: 500 }, PLASTIC];
  const orders = ['delivery', 'pickup'].flatMap((direction) =>
    [0, 1].map((priority) => cartons(130, { direction, priority })),
  );
  const day = await dayOf(boxDay({ vehicleTypes, palletTypes, orders: [...orders, cartons(20, { supplier: 'B' })] }));
  expect(day.options[1].length).toBeGreaterThan(1);
  expect(day.options[1].length).toBeLessThan(64);
});

test('of a mistyped quantity, no more is packed than the fleet could carry, and all the rest is left behind', async () => {
  const fields = { vehicleTypes: [van({ count: 2 })], orders: [cartons(1_000_000)] };
  expect((await dayOf(boxDay(fields))).options[1][0].pallets).toBe(50);
  expect((await outcomeOf(fields)).left).toEqual({ O1: 1_000_000 - 108 });
});

test.each([
  ['no limit', {}],
  ['a limit on weight', { maxKg: 24000 }],
  ['a limit on pallets', { maxPallets: 188 }],
])('a carrier whose rate has %s takes, in one shipment, more boxes than the fleet could carry', async (_, limit) => {
  // 9,000 cartons of 2 kg fill 188 pallets, and weigh 21,760 kg with them. The one van has room for 288.
  const { left, cost, vehicles } = await outcomeOf({
    boxTypes: [carton('K', 2)],
    vehicleTypes: [van({ count: 1 })],
    carriers: [{ id: 'C', rates: [{ price: 900, ...limit }] }],
    orders: [cartons(9000)],
  });
  expect({ left, cost, vehicles }).toEqual({ left: {}, cost: 900, vehicles: 0 });
});

/** The most cartons of one weight that a van takes, by its payload and its six places. */
function cartonsPerVan(weightKg, payloadKg) {
  const perPallet = Math.min(48, Math.floor(EUR.maxLoadKg / weightKg));
  let count = 6 * perPallet;
  while (count * weightKg + Math.ceil(count / perPallet) * EUR.tareKg > payloadKg) count--;
  return count;
}

const SEEDS = Array.from({ length: 25 }, (_, seed) => seed);

test.each(SEEDS)('one supplier of like cartons gets the fewest vans there are, on day %i', async (seed) => {
  const random = new Random(seed);
  const [weightKg, payloadKg] = [2 + random.below(45), 800 + random.below(2500)];
  const perVan = cartonsPerVan(weightKg, payloadKg);
  const vans = 2 + random.below(4);
  const orders = ['delivery', 'pickup'].map((direction) => cartons(vans * perVan - random.below(9), { direction }));
  expect(await vehiclesFor({ boxTypes: [carton('K', weightKg)], vehicleTypes: [van({ payloadKg })], orders })).toBe(
    vans,
  );
});

test.each(SEEDS)('two suppliers of mixed freight get no more vans than its weight asks, on day %i', async (seed) => {
  const random = new Random(seed);
  const boxTypes = ['K', 'L'].map((id) => carton(id, 15 + random.below(30)));
  const payloadKg = 1100 + random.below(1200);
  const orders = ['A', 'B'].flatMap((supplier) => [
    ...boxTypes.map(({ id }) => cartons(5 + random.below(supplier === 'A' ? 120 : 50), { supplier, boxType: id })),
    { supplier, weightKg: random.below(300) },
  ]);
  const weightOf = ({ boxType, quantity, weightKg }) =>
    weightKg ?? quantity * boxTypes.find(({ id }) => id === boxType).weightKg;
  // Each van may lose the tare of its full pallets and of a part one, and just short of one box.
  const usefulKg = payloadKg - (Math.ceil(payloadKg / 720) + 1) * EUR.tareKg - 45;
  const vehicles = await vehiclesFor({ boxTypes, vehicleTypes: [van({ payloadKg })], orders });
  expect(vehicles).toBeGreaterThanOrEqual(Math.ceil(sum(orders, weightOf) / payloadKg));
  expect(vehicles).toBeLessThanOrEqual(Math.ceil(sum(orders, weightOf) / usefulKg));
});

test.each(SEEDS.slice(0, 12))('light cartons fill a van with the highest stacks there are, on day %i', async (seed) => {
  const random = new Random(seed);
  const [heightMm, roofMm, maxHeightMm] = [
    random.pick([200, 280, 330]),
    1400 + random.below(1400),
    900 + random.below(900),
  ];
  const perPallet = Math.floor((maxHeightMm - EUR.deckMm) / heightMm);
  const layersOn = (pallets) => Math.min(pallets * perPallet, Math.floor((roofMm - pallets * EUR.deckMm) / heightMm));
  const vehicles = await vehiclesFor({
    boxTypes: [{ ...carton('K', 1), heightMm }],
    palletTypes: [{ ...EUR, maxHeightMm, maxTopLoadKg: 900, cost: 1 }],
    vehicleTypes: [van({ cargo: body(3600, 1700, roofMm) })],
    orders: [cartons(6 * 8 * Math.max(...[1, 2, 3, 4].map(layersOn)) - random.below(9))],
  });
  expect(vehicles).toBe(1);
});
