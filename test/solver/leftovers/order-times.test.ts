import { expect, test } from 'vitest';
import { open, planOf, smallDay, supplierAt, truck } from '../../support/small-days.ts';

const pallet = (fields) => ({ palletType: 'EUR', quantity: 1, heightMm: 1000, weightKg: 500, ...fields });
const pickup = (fields) => pallet({ direction: 'pickup', ...fields });
const anHourAway = [supplierAt('A', 60, { serviceMin: 10 })];
const docks = { count: 1, fixedMin: 30 };

async function reasonsFor(fields) {
  const { unassigned } = await planOf(smallDay({ suppliers: anHourAway, ...fields }), { iterations: 50 });
  return unassigned.map(({ reason }) => reason);
}

test.each([
  [
    { orders: [pickup({ dueBy: '06:30' })] },
    'It is due at the plant by 06:30, and can be there at 07:10 at the earliest: 40 min too late. It fits if it is accepted as late until 07:10.',
  ],
  [
    { orders: [pickup({ readyAt: '09:00', dueBy: '10:30' })], depot: { docks }, rules: { bufferMin: 5 } },
    'It is ready at 09:00 and due at the plant by 10:30, with 5 min in hand, and can be there at 10:40 at the earliest: 15 min too late. It fits if it is accepted as late until 10:45.',
  ],
  [
    { orders: [pallet({ dueBy: '06:00' })], depot: { docks } },
    'It is due at A by 06:00, and can be there at 06:30 at the earliest: 30 min too late. It fits if it is accepted as late until 06:30.',
  ],
  [
    {
      orders: [pickup({ dueBy: '06:30' })],
      vehicleTypes: [truck({ id: 'LATE', available: open('12:00', '20:00') }), truck()],
    },
    'It is due at the plant by 06:30, and can be there at 07:10 at the earliest: 40 min too late. It fits if it is accepted as late until 07:10.',
  ],
  [
    { orders: [pickup({ readyAt: '21:30' })] },
    'It is ready at 21:30, and the last trip within the hours must take it by 20:50. It fits if it is ready at 20:50.',
  ],
  [{ orders: [pallet()], depot: { docks: { count: 0 } } }, 'The plant has no dock open. It fits if a dock is open.'],
  [
    { orders: [pickup()], depot: { docks, window: open('05:00', '07:20') } },
    'Unloading at the plant takes 30 min, and with that no trip keeps to the hours. It fits if the depot stays open until 07:50.',
  ],
])('freight that no trip can bring in time is told by how much: %#', async (fields, reason) => {
  expect(await reasonsFor(fields)).toEqual([reason]);
});

const twoWays = [supplierAt('A', 60), supplierAt('B', -60)];

test('freight that finds the docks full is told so, and not to plan again', async () => {
  const orders = [pallet({ dueBy: '06:30', priority: 1 }), pallet({ supplier: 'B', dueBy: '06:30' })];
  expect(
    await reasonsFor({ suppliers: twoWays, orders, depot: { docks }, vehicleTypes: [truck({ count: 2 })] }),
  ).toEqual([
    'No way was found in the time. A vehicle is free, but the plant has 1 dock, and other trips have the turns that would suit. It is due by 06:30. It fits if the plant has one more dock open, or if it is accepted as late until 07:00.',
  ]);
});

test('freight that finds its supplier busy is told so', async () => {
  const suppliers = [supplierAt('A', 60, { serviceMin: 30, maxVehicles: 1, windows: [open('08:00', '08:10')] })];
  const vehicleTypes = [truck({ count: 2, payloadKg: 600 })];
  expect(await reasonsFor({ suppliers, orders: [pickup({ quantity: 2 })], vehicleTypes })).toEqual([
    'No way was found in the time. A vehicle is free, but A serves 1 vehicle at a time, and other trips have the turns that would suit. It fits if A serves 2 vehicles at a time.',
  ]);
});

test('freight that the only truck could bring after its other work is told when', async () => {
  const orders = [pickup({ dueBy: '07:00', priority: 1 }), pickup({ supplier: 'B', dueBy: '07:00' })];
  const [reason] = await reasonsFor({ suppliers: twoWays, orders, vehicleTypes: [truck({ maxTrips: 2 })] });
  expect(reason).toContain('It fits with one more TRUCK, or if it is accepted as late until 09:00.');
});

test('freight for two trucks that share a dock is told when the last of it would be there', async () => {
  const vehicleTypes = [truck({ count: 2, payloadKg: 600 })];
  const [reason] = await reasonsFor({
    orders: [pickup({ quantity: 2, dueBy: '07:00' })],
    depot: { docks },
    vehicleTypes,
  });
  expect(reason).toMatch(/at 07:40 at the earliest.*It fits if it is accepted as late until 08:10\.$/);
});
