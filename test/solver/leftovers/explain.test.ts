import { expect, test } from 'vitest';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { solve } from '../../../src-main/solver/pipeline.ts';
import { body, open, planOf, smallDay, supplierAt, truck } from '../../support/small-days.ts';

const loose = { weightKg: 10 };
const pallet = (fields) => ({ palletType: 'EUR', quantity: 1, heightMm: 1000, weightKg: 100, ...fields });
const boxes = { boxType: 'TALL', quantity: 3 };
const boxTypes = [{ id: 'TALL', lengthMm: 400, widthMm: 300, heightMm: 900, weightKg: 5 }];
const farSupplier = (fields) => [supplierAt('A', 205, fields)];

test.each([
  [
    { suppliers: farSupplier({ windows: [open('07:00', '08:00')] }), orders: [loose] },
    'The window closes at 08:00 and the earliest arrival is 08:25. It fits if the window closes at 08:25.',
  ],
  [
    { suppliers: farSupplier({ windows: [open('07:00', '08:30')] }), orders: [loose], rules: { bufferMin: 10 } },
    'The window closes at 08:30, service must start 10 min before that, and the earliest arrival is 08:25. It fits if the window closes at 08:35.',
  ],
  [
    { suppliers: farSupplier({ windows: [] }), orders: [loose] },
    'A is closed on this day. It fits if A opens at 08:25.',
  ],
  [
    { suppliers: farSupplier({ windows: [open('20:00', '21:00')] }), orders: [loose] },
    'The depot closes at 22:00 and the earliest return is 23:25. It fits if the depot stays open until 23:25.',
  ],
  [
    { suppliers: farSupplier(), orders: [loose], vehicleTypes: [truck({ available: open('05:00', '10:00') })] },
    'TRUCK is available until 10:00 and would be back at 11:50 at the earliest. It fits if TRUCK is available until 11:50.',
  ],
  [
    { suppliers: farSupplier(), orders: [loose], vehicleTypes: [truck({ maxDrivingMin: 400 })] },
    'The way there and back takes 6 h 50 min, and TRUCK may drive 6 h 40 min. It fits if TRUCK may drive 6 h 50 min.',
  ],
  [
    {
      suppliers: farSupplier(),
      orders: [loose],
      vehicleTypes: [truck({ maxShiftMin: 420, drivingBreak: { afterMin: 270, minutes: 45 } })],
    },
    'A trip there takes 7 h 35 min, and a shift of TRUCK may last 7 h. It fits if a shift of TRUCK may last 7 h 35 min.',
  ],
  [
    { suppliers: [supplierAt('A', 10, { vehicleTypes: [] })], orders: [loose] },
    'A does not admit TRUCK. It fits if A admits TRUCK.',
  ],
  [
    { orders: [loose], vehicleTypes: [truck({ count: 0, name: '18 t truck' })] },
    'The fleet has no vehicle on this day. It fits with one more 18 t truck.',
  ],
  [
    { orders: [{ weightKg: 15_000 }] },
    'It weighs 15,000 kg, and TRUCK carries 10,000 kg. It fits with one more TRUCK, if it is ordered as 2 lots of 7,500 kg.',
  ],
  [
    { orders: [pallet({ heightMm: 2500 })] },
    'The pallet is 2,500 mm high, and TRUCK has 2,400 mm under its roof. It fits if the pallet is 2,400 mm high at most.',
  ],
  [
    { orders: [pallet()], vehicleTypes: [truck({ cargo: body(1100, 1100, 2000) })] },
    'The pallet measures 1,200 × 800 mm, and the floor of TRUCK 1,100 × 1,100 mm.',
  ],
  [
    { boxTypes, orders: [boxes], suppliers: [supplierAt('A', 10, { maxPalletHeightMm: 800 })] },
    'On its pallet a TALL (400 × 300 × 900 mm, 5 kg) stands 900 mm high, and A takes 800 mm. It fits if A takes pallets of 900 mm.',
  ],
  [
    { boxTypes, orders: [boxes], suppliers: [supplierAt('A', 10, { palletTypes: [] })] },
    'There is no pallet type that A accepts. It fits if A accepts EUR pallets.',
  ],
  [
    { orders: [pallet({ quantity: 3, weightKg: 4000 })] },
    "Not all can travel: the day's deliveries weigh 12,000 kg, and the whole fleet carries 10,000 kg. It fits with one more TRUCK.",
  ],
  [
    {
      orders: [pallet({ quantity: 3, weightKg: 4000 })],
      vehicleTypes: [truck({ count: 2 })],
      rules: { splitVisits: 'never' },
    },
    'Not all can travel: A may be visited only once, its deliveries weigh 12,000 kg, and the largest vehicle for this order carries 10,000 kg. It fits if A may be visited more than once.',
  ],
])('freight that cannot travel, case %#', async (fields, reason) => {
  const { unassigned } = await planOf(smallDay(fields));
  expect(unassigned).toMatchObject([{ order: 'O1', reason, verdict: 'impossible' }]);
});

test('where the fleet is busy, both another truck and a later window are tried', async () => {
  const window = { windows: [open('06:00', '06:10')] };
  const suppliers = [supplierAt('A', 30, window), supplierAt('B', -30, window)];
  const { unassigned } = await planOf(
    smallDay({ suppliers, orders: [{ weightKg: 20 }, { supplier: 'B', weightKg: 10 }] }),
  );
  // Served at 06:00, A is left for B at once, 60 km away.
  expect(unassigned).toMatchObject([
    { order: 'O2', remedy: 'It fits with one more TRUCK, or if the window closes at 07:00.' },
  ]);
  expect(unassigned[0].reason).toContain('The only vehicle that could take it is in use');
});

test('freight for which only the search has found no way is not called impossible', async () => {
  const suppliers = Array.from({ length: 30 }, (_, i) => supplierAt(`S${i}`, i, { serviceMin: 60 }));
  const { unassigned } = await planOf(
    smallDay({ suppliers, orders: suppliers.map(({ id }) => ({ supplier: id, weightKg: 1 })) }),
  );
  expect(new Set(unassigned.map(({ verdict }) => verdict))).toEqual(new Set(['not-found']));
});

test('a run that ends at its first plan blames the time, not the roads or the fleet', async () => {
  const suppliers = Array.from({ length: 30 }, (_, i) => supplierAt(`S${i}`, i, { serviceMin: 60 }));
  const day = smallDay({ suppliers, orders: suppliers.map(({ id }) => ({ supplier: id, weightKg: 1 })) });
  const { plan } = await solve(day, runSettingsSchema.parse({ iterations: 300 }), { signal: AbortSignal.abort() });
  expect(new Set(plan.unassigned.map(({ reason }) => reason.split('.')[0]))).toEqual(
    new Set(['The time ran out before the first plan had a place for it']),
  );
});

test("a box that packs for one supplier is still held to another's limits", async () => {
  const suppliers = [
    supplierAt('A', 205, { windows: [open('07:00', '08:00')] }),
    supplierAt('B', 10, { maxPalletHeightMm: 800 }),
    supplierAt('C', 10, { palletTypes: [] }),
  ];
  const orders = suppliers.map(({ id }) => ({ ...boxes, supplier: id }));
  const { unassigned } = await planOf(smallDay({ boxTypes, suppliers, orders }));
  expect(unassigned.map(({ remedy }) => remedy)).toEqual([
    'It fits if the window closes at 08:25.',
    'It fits if B takes pallets of 900 mm.',
    'It fits if C accepts EUR pallets.',
  ]);
});

test.each([
  [
    { orders: [{ weightKg: 900_000 }] },
    'It weighs 900,000 kg, and each of T1 and T2 carries 10,000 kg; VAN carries 1,000 kg.',
  ],
  [
    { suppliers: farSupplier(), orders: [loose] },
    'The way there and back takes 6 h 50 min, and each of T1, T2 and VAN may drive 5 h.',
  ],
  [{ suppliers: [supplierAt('A', 10, { vehicleTypes: [] })], orders: [loose] }, 'A does not admit T1, T2 or VAN.'],
  [
    { suppliers: [supplierAt('A', 10, { vehicleTypes: ['VAN'] })], orders: [{ weightKg: 2000 }] },
    'A does not admit T1 or T2. It weighs 2,000 kg, and VAN carries 1,000 kg.',
  ],
])('what several vehicle types have in common is said once: %#', async (fields, cause) => {
  const vehicleTypes = [{ id: 'T1' }, { id: 'T2' }, { id: 'VAN', payloadKg: 1000 }].map((own) =>
    truck({ ...own, maxDrivingMin: 300 }),
  );
  const [{ reason, remedy = '' }] = (await planOf(smallDay({ ...fields, vehicleTypes }))).unassigned;
  expect(reason.replace(remedy, '').trim()).toBe(cause);
});
