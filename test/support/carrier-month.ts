/** A synthetic office that hires a truck and ships by carrier, and the days that it has released. */
import { helpersInProcess } from './helpers-in-process.ts';
import { openTestApp } from './test-app.ts';

const SUPPLIERS = [
  ['NEAR', 'Near Castings', 'Werkstraße 4, 70565 Stuttgart', 48.73, 9.11],
  ['MID', 'Midland Pressings', 'Am Hafen 12, 74076 Heilbronn', 49.16, 9.2],
  ['FAR', 'Far Fasteners', 'Deichweg 1, 20457 Hamburg', 53.54, 9.98],
  ['EAST', 'Eastern Seals', 'Elbufer 9, 01067 Dresden', 51.05, 13.73],
];

export const CARRIER_DATA = {
  depot: [
    {
      id: 'PLANT',
      name: 'Synthetic plant',
      address: 'Industriestraße 1, 71063 Sindelfingen',
      location: { lat: 48.7, lon: 9.0 },
      window: { open: '06:00', close: '18:00' },
      reloadMin: 30,
    },
  ],
  palletTypes: [{ id: 'EUR', name: 'Euro pallet', lengthMm: 1200, widthMm: 800, maxHeightMm: 1800, deckMm: 144 }],
  carriers: [
    {
      id: 'HAUL',
      name: 'Synthetic Haulage',
      address: 'Ringstraße 2, 71034 Böblingen',
      contact: 'Dispatch',
      phone: '0100',
    },
    { id: 'GROUP', name: 'Synthetic Groupage', address: 'Frachthof 7, 70806 Kornwestheim', collectsAt: '15:00' },
  ],
  rateCards: [
    { id: 'Haulage 2026', carrier: 'HAUL', validFrom: '2026-01-01', freeWaitingMin: 30, waitingPerHour: 48 },
    { id: 'Groupage 2026', carrier: 'GROUP', validFrom: '2026-01-01', minimum: 45, kgPerLdm: 1000 },
  ],
  vehicleTypes: [
    {
      id: 'HIRED',
      name: 'Hired 18 t',
      count: 1,
      payloadKg: 9000,
      haulier: 'HAUL',
      cargo: { lengthMm: 7200, widthMm: 2450, heightMm: 2400 },
    },
  ],
  suppliers: SUPPLIERS.map(([id, name, address, lat, lon]) => ({
    id,
    name,
    address,
    location: { lat, lon },
    serviceMin: 20,
  })),
  vehicleRates: [
    {
      rateCard: 'Haulage 2026',
      vehicleType: 'HIRED',
      fixedCost: 300,
      includedKm: 100,
      costPerKm: 1.15,
      costPerStop: 20,
    },
  ],
  shipmentRates: [
    ['North', '20-29', [21.4, 17.9]],
    ['East', '01-09', [19.3, 16.2]],
  ].flatMap(([zone, postcodes, prices]) =>
    [500, 2500].map((maxKg, at) => ({ rateCard: 'Groupage 2026', zone, postcodes, maxKg, pricePer100Kg: prices[at] })),
  ),
  dieselSurcharges: [
    { carrier: 'HAUL', month: '2026-03', percent: 8 },
    { carrier: 'GROUP', month: '2026-04', percent: 12.5 },
  ],
};

/** Two suppliers are near, and two beyond a day's drive. The amounts change with the day. */
export function ordersOn(date) {
  const turn = Number(date.slice(-2));
  const pallets = (supplier, quantity, weightKg) => ({
    id: `${supplier}-${turn}`,
    supplier,
    direction: 'pickup',
    palletType: 'EUR',
    quantity,
    heightMm: 1100,
    weightKg,
  });
  return [
    pallets('NEAR', 4, 350),
    ...(turn % 3 === 0 ? [] : [pallets('MID', 2 + (turn % 4), 420)]),
    pallets('FAR', 1 + (turn % 3), 180 + 17 * turn),
    pallets('EAST', 1, 90 + 23 * turn),
  ];
}

/** `call` runs a command, in a test of the app or of a page. Gives the run. */
export async function planOn(call, date, { isReleased = true, orders = ordersOn(date) } = {}) {
  const { id: scenarioId } = await call('orders.save', { label: 'Add', into: { date }, orders });
  const { id: runId } = await call('runs.start', { scenarioId, settings: { iterations: 20, threads: 1 } });
  while (await call('runs.countUnderWay')) await new Promise((resolve) => setTimeout(resolve, 5));
  const run = await call('runs.get', { runId });
  if (!run.plan) throw new Error(run.failure);
  if (isReleased) await call('releases.add', { runId, revision: run.revision });
  return run;
}

export async function openCarrierOffice(tables = CARRIER_DATA) {
  const desk = openTestApp({ startProcess: helpersInProcess([]) });
  await desk.call('company.startEmpty', { name: 'Synthetic plant' });
  await desk.call('masterData.import', { label: 'Set up', tables });
  return desk;
}
