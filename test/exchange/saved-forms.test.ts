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
