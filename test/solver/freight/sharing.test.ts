import { expect, test } from 'vitest';
import { consignmentsOf, jobsOf } from '../../../src-main/solver/freight/consignments.ts';
import { freightOptionsOf } from '../../../src-main/solver/freight/options.ts';
import { palletiseQuickly } from '../../../src-main/solver/packing/palletising/palletise.ts';
import { surveyScenario, Territory } from '../../../src-main/solver/problem/territory.ts';
import { EUR, planOf, smallDay, supplierAt, truck } from '../../support/small-days.ts';

const boxTypes = [{ id: 'KLT', lengthMm: 600, widthMm: 400, heightMm: 280, weightKg: 2 }];

/** Pickups of four boxes each, an hour from the plant. */
const dayOf = (orders, fields) =>
  smallDay({
    boxTypes,
    suppliers: [supplierAt('A', 60)],
    orders: orders.map((order) => ({ direction: 'pickup', boxType: 'KLT', quantity: 4, ...order })),
    ...fields,
  });

/** For each of the supplier's options, the orders on each pallet. */
function optionsOf(day) {
  const territory = new Territory(surveyScenario(day));
  const consignments = consignmentsOf(territory);
  const solved = new Map(jobsOf(consignments).map((job) => [job, palletiseQuickly(job)]));
  const [, options] = freightOptionsOf(territory, consignments, solved);
  const ordersOn = ({ contents }) => contents.map(({ order }) => order).sort();
  return options.map((pieces) => pieces.map((piece) => ordersOn(piece).join('+')).sort());
}

test('boxes of different times share the cheapest pallets, and stand apart in the last option', () => {
  const options = optionsOf(dayOf([{ dueBy: '12:00' }, { readyAt: '09:00' }, { dueBy: 720 }]));
  expect([options[0], options.at(-1)]).toEqual([['O1+O2+O3'], ['O1+O3', 'O2']]);
});

test.each([
  ['one is due before the other is ready', [{ dueBy: '09:00' }, { readyAt: '12:00' }]],
  ['the way to the plant is too long for both', [{ dueBy: '09:00' }, { readyAt: '08:01' }]],
  ['one cannot be in time at all', [{ dueBy: '06:59' }, {}]],
  ['one is ready too late for the day', [{}, { readyAt: '21:01' }]],
  [
    'unloading takes the time that is left',
    [{ dueBy: '09:00' }, { readyAt: '08:00' }],
    { depot: { docks: { count: 1, fixedMin: 5 } } },
  ],
])('boxes share no pallet where %s', (_name, orders, fields) => {
  for (const pallets of optionsOf(dayOf(orders, fields))) expect(pallets).toEqual(['O1', 'O2']);
});

test.each(['auto', 'grasp', 'exact'])('%s keeps pallet groups apart, and counts them in its bound', async (method) => {
  const plan = await planOf(
    dayOf([{ palletGroup: 'Gate 1' }, { palletGroup: 'Gate 2' }, { palletGroup: 'Gate 1' }, {}]),
    { method },
  );
  const pallets = plan.pallets.map(({ boxes }) => [...new Set(boxes.map(({ order }) => order))].sort().join('+'));
  expect(pallets.sort()).toEqual(['O1+O3', 'O2', 'O4']);
  expect(plan.proof.minPallets).toEqual([{ supplier: 'A', direction: 'pickup', pallets: 3 }]);
});

test("an order's own box weight fills pallets and payload", async () => {
  const fields = { palletTypes: [{ ...EUR, maxLoadKg: 100 }], vehicleTypes: [truck({ payloadKg: 168 })] };
  const plan = await planOf(dayOf([{ boxWeightKg: 40, quantity: 5 }, {}], fields));
  expect(plan.pallets.reduce((kg, { weightKg }) => kg + weightKg, 0)).toBe(168);
  expect(plan.unassigned).toMatchObject([{ order: 'O1', quantity: 1 }]);
});

test('pallets that are built for the vehicles keep their groups', async () => {
  const orders = ['Gate 1', 'Gate 2'].map((palletGroup) => ({ palletGroup, boxWeightKg: 25, quantity: 52 }));
  const palletTypes = [{ ...EUR, tareKg: 25, maxLoadKg: 1000, maxHeightMm: 2400, cost: 1 }];
  const vehicleTypes = [truck({ count: 3, payloadKg: 960 })];
  const plan = await planOf(
    dayOf(orders, { palletTypes, vehicleTypes, boxTypes: [{ ...boxTypes[0], heightMm: 140 }] }),
  );
  expect(plan.unassigned).toEqual([]);
});
