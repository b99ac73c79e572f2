/** Figures, names and second header lines as accounting systems and spreadsheets write them. */
import { expect, test } from 'vitest';
import { described, office, preview } from './office.ts';

async function recordsIn(text, table, options) {
  const { records, faults, questions } = await preview(text, table, options);
  expect(described([...faults, ...questions])).toEqual([]);
  return records;
}

test.each([
  ['(50.25)', -50.25],
  ['(€ 1.050,25)', -1050.25],
  ['$(50)', -50],
  ['1.050,25-', -1050.25],
  ['50,25- EUR', -50.25],
  ['50-', -50],
  ['50,-', 50],
  ['50,- €', 50],
  ['1 200,-- Kč', 1200],
  ['1 200,50 zł', 1200.5],
  ['-   €', 0],
  ['$-', 0],
  ['1.280E+03', 1280],
  ['1,280E+03', 1280],
])('an amount of %s on an invoice is %d', async (cell, amount) => {
  expect(await recordsIn(`Reference;Amount\nA;${cell}`, 'invoiceLines')).toEqual([{ reference: 'A', amount }]);
});

test.each(['(-50)', '-50-', '(50', '50-60'])('%s is no amount', async (cell) => {
  const { faults } = await preview(`Reference;Amount\nA;${cell}`, 'invoiceLines');
  expect(described(faults)).toEqual([`row 2, column Amount: "${cell}" is not a number`]);
});

test.each([
  ['invoiceLines', 'Reference;Trip;Amount', ';-;€', 'A;1;50'],
  ['vehicleRates', 'Vehicle type;Fixed cost;Included km;Cost per km', ';[EUR];km;€/km', 'VAN;100;80;1,5'],
  ['slowHours', 'Name;Hours;Speed %', ';;%', 'Rush;07:00-09:00;70'],
])('a line of units under the header of %s is passed over', async (table, header, units, row) => {
  const records = await recordsIn([header, units, row].join('\n'), table);
  expect(records).toHaveLength(1);
  expect(records).toEqual(await recordsIn(`${header}\n${row}`, table));
});

test.each(['km', '€'])('a row of "%s" under the zones of a table of rates is passed over', async (unit) => {
  const text = `Up to kg;0-50 km;51-100 km\nkg;${unit};${unit}\n100;31;35\n1000;140;160`;
  const records = await recordsIn(text, 'shipmentRates');
  expect(records.map(({ maxKm, maxKg, price }) => [maxKm, maxKg, price])).toEqual([
    [50, 100, 31],
    [50, 1000, 140],
    [100, 100, 35],
    [100, 1000, 160],
  ]);
});

test.each([
  ['no-break spaces', 'Postcodes;bis 500 kg;bis 1\u00a0000 kg;bis 5\u202f000 kg\n20-29;31,50;140;1\u00a0200'],
  ['Swiss apostrophes', 'Postcodes;bis 500 kg;bis 1’000 kg;bis 5’000 kg\n20-29;31.50;140;1’200'],
  ['points', 'Postcodes;bis 500 kg;bis 1.000 kg;bis 5.000 kg\n20-29;31,50;140;1.200'],
  ['spaces, down the side', 'Up to kg;1\nPostcodes;20-29\n500;31,50\n1\u00a0000;140\n5\u00a0000;1\u00a0200'],
])('a table of rates may part its thousands by %s', async (_form, text) => {
  expect(await recordsIn(text, 'shipmentRates')).toMatchObject([
    { postcodes: '20-29', maxKg: 500, price: 31.5 },
    { postcodes: '20-29', maxKg: 1000, price: 140 },
    { postcodes: '20-29', maxKg: 5000, price: 1200 },
  ]);
});

test.each([
  ['tonne', '1.200;850,50', [120, 85.05]],
  ['tonne', '1.200;850', [120, 85]],
  ['tonne', '95.125;85.5', [9.5125, 8.55]],
  ['kg', '1,250;1.125', [125, 112.5]],
])('prices per %s of %s keep their size', async (unit, prices, per100Kg) => {
  const records = await recordsIn(
    `Price per ${unit}\nPostcodes;up to 100 kg;up to 500 kg\n20-29;${prices}`,
    'shipmentRates',
  );
  expect(records.map(({ pricePer100Kg }) => pricePer100Kg)).toEqual(per100Kg);
});

test('a line of units may say only what a price is for', async () => {
  const text = 'Vehicle type;Cost per km;Cost per hour\n;per km;/h\nVAN;1,5;30';
  expect(await recordsIn(text, 'vehicleRates')).toEqual([{ vehicleType: 'VAN', costPerKm: 1.5, costPerHour: 30 }]);
});

test("a month that has lost its date format is read from Excel's day number", async () => {
  expect(await recordsIn('Month;Surcharge %\n46388;7,5', 'dieselSurcharges')).toEqual([
    { month: '2027-01', percent: 7.5 },
  ]);
});

test.each([
  ['accents as a Mac stores them', 'Jörg Weiß'.normalize('NFD'), 'FÜ-MR 1'.normalize('NFD')],
  ['no-break spaces', 'Jörg\u00a0Weiß', 'FÜ-MR\u00a01'],
  ['another letter case', 'jörg weiß', 'Fü-mr 1'],
])('a driver and a vehicle that are spelt with %s are the known ones', async (_form, driver, vehicle) => {
  const drivers = [{ name: 'Jörg Weiß', phone: '0171' }];
  const vehicles = [{ name: 'FÜ-MR 1', vehicleType: 'VAN' }];
  const read = (text, table) => recordsIn(text, table, { known: { ...office, drivers, vehicles } });

  expect(await read(`Driver;Language\n${driver};German`, 'drivers')).toEqual([{ ...drivers[0], language: 'de' }]);
  expect(await read(`Vehicle;Vehicle type;Driver\n${vehicle};VAN;${driver}`, 'vehicles')).toEqual([
    { ...vehicles[0], driver: 'Jörg Weiß' },
  ]);
  expect(
    await read(`Route;Supplier;Usual vehicle;Usual driver\nR1;S2;${vehicle};${driver}`, 'regularStops'),
  ).toMatchObject([{ vehicle: 'FÜ-MR 1', driver: 'Jörg Weiß' }]);
});

const ORDERS = 'Order;Supplier;Direction;Weight kg';

const causesIn = async (text, table) => described((await preview(text, table)).faults);

test.each([
  'czwartek 14 stycznia 2027',
  'czwartek, 14 stycznia 2027 r.',
  '14.01.2027 r.',
  '14.I.2027',
  'čtvrtek, 14. ledna 2027',
  'quinta-feira, 14 de janeiro de 2027',
  'Donnerstag, 14. Januar 2027',
  'Do, 14.01.2027',
  'Thu 14/01/27',
])('%s is a date', async (date) => {
  expect(await recordsIn(`${ORDERS};Date\nA;S2;pickup;5;${date}`, 'orders')).toMatchObject([{ date: '2027-01-14' }]);
});

test.each(['II-27', 'II.27', 'luty 2027', 'únor 2027', 'fevereiro de 2027', 'fev/27'])(
  '%s is a month',
  async (month) => {
    expect(await recordsIn(`Month;Surcharge %\n${month};7`, 'dieselSurcharges')).toEqual([
      { month: '2027-02', percent: 7 },
    ]);
  },
);

test.each([
  ['PRAWDA', 'FAŁSZ'],
  ['PRAVDA', 'NEPRAVDA'],
  ['tak', 'nie'],
  ['ano', 'ne'],
])('%s is yes, and %s is no', async (yes, no) => {
  const drivers = await recordsIn(`Driver;Archived\nA;${yes}\nB;${no}`, 'drivers');
  expect(drivers.map(({ isArchived }) => Boolean(isArchived))).toEqual([true, false]);
});

test.each([
  ['Razem', 'Razem;;;5'],
  ['Celkový součet', 'Celkový součet;;;5'],
  ["SAP's star", '*;;;5'],
])('a row of totals with %s is left out', async (_label, total) => {
  const orders = await recordsIn(`${ORDERS}\nA;S2;pickup;5\n${total}\nB;S2;pickup;6`, 'orders');
  expect(orders.map(({ id }) => id)).toEqual(['A', 'B']);
});

test.each([
  ['Payload kg', '24.000', 24_000],
  ['Payload kg', '24,000', 24_000],
  ['Payload t', '7,490', 7490],
])('%s of %s has only one reading that a truck could have', async (header, cell, payloadKg) => {
  expect(await recordsIn(`Id;Count;${header}\nV;1;${cell}`, 'vehicleTypes')).toMatchObject([{ payloadKg }]);
});

test("a thousands mark is known by the file's other columns, but a decimal mark is not", async () => {
  const file = (weight, height) => `${ORDERS};Pallet type;Quantity;Height m\nA;S2;pickup;${weight};EUR;1;${height}`;
  expect(await recordsIn(file('1.200', '1,5'), 'orders')).toMatchObject([{ weightKg: 1200 }]);
  expect(await recordsIn(file('1,200', '1.5'), 'orders')).toMatchObject([{ weightKg: 1200 }]);
  expect((await preview(file('1.200', '1.5'))).questions).toMatchObject([{ id: 'weightKg' }]);
});

test('a weight is not made light because the heavy reading is unusual', async () => {
  expect((await preview(`${ORDERS}\nA;S2;pickup;350,000`)).questions).toMatchObject([{ id: 'weightKg' }]);
});

test.each([
  ['30/06/2027', '2027-04-01'],
  ['06/30/2027', '2027-01-04'],
])('a date of %s in another column shows whether the day comes first', async (until, validFrom) => {
  const text = `Route;Supplier;Valid from;Valid until\nR1;S2;01/04/2027;${until}`;
  expect(await recordsIn(text, 'regularStops')).toMatchObject([{ validFrom, validUntil: '2027-06-30' }]);
});

test.each(['4,147', '4.147', '4\u00a0147', '4147.0', "'4147", '0000004147'])(
  '%s names the supplier 4147',
  async (id) => {
    const known = { suppliers: [{ id: '4147' }] };
    expect(await recordsIn(`${ORDERS}\nA;${id};pickup;5`, 'orders', { known })).toMatchObject([{ supplier: '4147' }]);
  },
);

test("a row's own id is not taken for another that has the same digits", async () => {
  const known = { suppliers: [{ id: '4147' }] };
  expect(await recordsIn('Id;Name\n4.147;New', 'suppliers', { known })).toMatchObject([{ id: '4.147' }]);
});

test('an order number that a spreadsheet has cut short is refused', async () => {
  expect(await causesIn(`${ORDERS}\n5,5E+11;S2;pickup;5`)).toEqual([
    'row 2, column Order: "5,5E+11" is a long number that a spreadsheet has cut short; save the original as .xlsx',
  ]);
});

test('a route is one route, however its spaces and accents are stored', async () => {
  const stops = await recordsIn(`Route;Supplier\nSüd 1;S2\n${'Süd\u00a01'.normalize('NFD')};0042`, 'regularStops');
  expect(stops.map(({ route }) => route)).toEqual(['Süd 1', 'Süd 1']);
});

test.each([
  [1, '"Order,Supplier,Direction,Weight kg";\n"A,S2,pickup,5";'],
  [2, 'Order,Supplier,Direction,Weight kg\n"A,""Peças, Lda"",pickup,5"\nB,S2,pickup,6'],
])('row %d, which Excel has saved in one cell, is named as such', async (row, text) => {
  expect(await causesIn(text)).toEqual([expect.stringContaining(`row ${row}: is all in one cell`)]);
});

test('a zone none of whose prices can be read is not left out in silence', async () => {
  const header = 'Postcodes;up to 100 kg;up to 500 kg';
  const { warnings } = await preview(`${header}\n20-29;31;40\n30-39;ca. 35;ca. 45`, 'shipmentRates');
  expect(described(warnings)).toEqual([expect.stringContaining('row 3, column B: "ca. 35" and the cells after it')]);
  expect(await causesIn(`${header}\n30-39;ca. 35;ca. 45`, 'shipmentRates')).toEqual([
    'row 2, column B: "ca. 35" is not a number',
    'row 2, column C: "ca. 45" is not a number',
  ]);
});

test("a name with a word processor's apostrophe and dash is the known one", async () => {
  const drivers = [{ name: "Ann O'Neil - nights" }];
  expect(await recordsIn('Driver\nAnn O’Neil – nights', 'drivers', { known: { drivers } })).toMatchObject(drivers);
});
