import { expect, test } from 'vitest';
import { described, preview } from './office.ts';

async function ratesIn(text, options) {
  const { records, faults, questions } = await preview(text, 'shipmentRates', options);
  expect(described([...faults, ...questions])).toEqual([]);
  return records;
}

const NORTH_AND_EAST = [
  { zone: '1', postcodes: '20-29', maxKg: 100, price: 31.5 },
  { zone: '1', postcodes: '20-29', maxKg: 1000, price: 140 },
  { zone: '2', postcodes: '01-09; 99', maxKg: 100, price: 35 },
  { zone: '2', postcodes: '01-09; 99', maxKg: 1000, price: 160.25 },
];

test.each([
  ['zones down', 'Zone,Postcodes,up to 100 kg,up to 1000 kg\n1,20-29,31.50,140\n2,01-09; 99,35,160.25'],
  [
    'German marks',
    'Tarif 2026\n\nZone;PLZ;bis 100 kg;bis 1.000 kg\n1;20-29;31,50 €;140,00 €\n2;"01-09; 99";35,00 €;160,25 €',
  ],
  ['columns in any order', 'up to 1000 kg,Postcodes,up to 100 kg,Zone\n140,20-29,31.50,1\n160.25,01-09; 99,35,2'],
  ['ranges', 'Zone,Postcodes,0-100 kg,101-1000 kg\n1,20-29,31.50,140\n2,01-09; 99,35,160.25'],
  ['a caption', ',,Weight up to kg,\nZone,Postcodes,100,1000\n1,20-29,31.50,140\n2,01-09; 99,35,160.25'],
  ['zones across', 'Weight up to kg,1,2\nPostcodes,20-29,01-09; 99\n100,31.50,35\n1000,140,160.25'],
  ['from and to', 'From kg,To kg,1,2\n,Postcodes,20-29,01-09; 99\n0,100,31.50,35\n101,1000,140,160.25'],
  ['brackets in the last column', '1,2,Weight up to kg\n20-29,01-09; 99,Postcodes\n31.50,35,100\n140,160.25,1000'],
  [
    'a title over such a table',
    'Tarif 2026,,,\n1,2,Zone,\n20-29,01-09; 99,PLZ,\n31.50,35,bis 100 kg,\n140,160.25,bis 1.000 kg,',
  ],
  ['from and to at the end', '1,2,From kg,To kg\n20-29,01-09; 99,,Postcodes\n31.50,35,0,100\n140,160.25,101,1000'],
  ['brackets last and zones below', '1,2,kg\n31.50,35,100\n140,160.25,1000\n\nZone,Postcodes\n1,20-29\n2,01-09\n2,99'],
  ['zones listed below', 'Zone / kg,100,1000\n1,31.50,140\n2,35,160.25\n\nZone,Postcodes\n1,20-29\n2,01-09\n2,99'],
  ['zones listed above', 'Zone,PLZ\n1,20-29\n2,01-09\n2,99\n\nkg,1,2\n100,31.50,35\n1000,140,160.25'],
  [
    'a list',
    'Zone,Postcodes,Up to kg,Price\n1,20-29,100,31.5\n1,20-29,1000,140\n2,01-09; 99,100,35\n2,01-09; 99,1000,160.25',
  ],
])('the same rates are read from a table with %s', async (_form, text) => {
  expect(await ratesIn(text)).toEqual(NORTH_AND_EAST);
});

test('distance bands go against pallets or loading metres, with a minimum for each', async () => {
  expect(await ratesIn('Distance,1 pallet,2 pallets,Minimum\n0-50 km,40,70,45\nover 50 km,60,-,65')).toEqual([
    { zone: '0-50 km', maxKm: 50, maxPallets: 1, price: 40, minimum: 45 },
    { zone: '0-50 km', maxKm: 50, maxPallets: 2, price: 70, minimum: 45 },
    { zone: 'over 50 km', maxPallets: 1, price: 60, minimum: 65 },
  ]);
  expect(await ratesIn('Preis je Lademeter\nbis km;0,4 ldm;2,4 ldm\n100;90;75')).toEqual([
    { maxKm: 100, maxLdm: 0.4, pricePerLdm: 90 },
    { maxKm: 100, maxLdm: 2.4, pricePerLdm: 75 },
  ]);
});

test('a bracket that says where it starts ends at the next, and may have its own kind of price', async () => {
  expect(await ratesIn('Postcodes,from 0 kg,from 500 kg per 100 kg\n70-79,80,15')).toEqual([
    { postcodes: '70-79', maxKg: 500, price: 80 },
    { postcodes: '70-79', pricePer100Kg: 15 },
  ]);
});

test('prices that fall as the weight grows are asked about', async () => {
  const text = 'Postcodes,100 kg,500 kg\n70-79,0.30,0.215';
  expect((await preview(text, 'shipmentRates')).questions).toMatchObject([{ id: 'basis' }]);
  expect(await ratesIn(text, { answers: { basis: 'pricePerKg' } })).toMatchObject([
    { pricePer100Kg: 30 },
    { pricePer100Kg: 21.5 },
  ]);
});

test('postcodes get back the zero that a spreadsheet dropped', async () => {
  const rates = await ratesIn('PLZ von,PLZ bis,100 kg,200 kg\n1000,9999,30,40\n10000,19999,35,45');
  expect(rates.map(({ postcodes }) => postcodes)).toEqual([
    '01000 - 09999',
    '01000 - 09999',
    '10000 - 19999',
    '10000 - 19999',
  ]);
});

test("faults and terms are named by the sheet's own cells", async () => {
  const { faults, warnings } = await preview(
    'Zone,100 kg,200 kg\n7,30,40\n70-79,30,4O\nMinimum 25 per shipment',
    'shipmentRates',
  );
  expect(described(faults)).toEqual([
    expect.stringContaining('row 2, column A: "7" does not say where it is'),
    'row 3, column C: "4O" is not a number',
  ]);
  expect(described(warnings)).toEqual([expect.stringContaining('row 4: "Minimum 25 per shipment" is left out')]);
});

test('with brackets in the last column, rising postcodes are no brackets, and a fault keeps its cell', async () => {
  const table = (price) => `North,South,kg\n20-29,70-79,Postcodes\n30,${price},100\n50,60,200`;
  expect((await ratesIn(table(40))).at(2)).toEqual({ zone: 'South', postcodes: '70-79', maxKg: 100, price: 40 });
  expect(described((await preview(table('4O'), 'shipmentRates')).faults)).toEqual([
    'row 3, column B: "4O" is not a number',
  ]);
});

test('a column that is no bracket is named, and each bracket keeps its own measure', async () => {
  const { records, warnings } = await preview('Postcodes,1 pallet,6 ldm,Full load\n70-79,40,400,700', 'shipmentRates');
  expect(records).toMatchObject([{ maxPallets: 1 }, { maxLdm: 6 }]);
  expect(described(warnings)).toEqual([expect.stringContaining('row 1, column D: "Full load" is no weight')]);
});

test('a month is read however it is written', async () => {
  const { records } = await preview(
    'Monat;Zuschlag\n2026-01;8 %\n2/2026;8,5%\nMärz 2026;9\n01.04.2026;-1\nMay-26;12',
    'dieselSurcharges',
  );
  expect(records.map(({ month, percent }) => `${month} ${percent}`)).toEqual([
    '2026-01 8',
    '2026-02 8.5',
    '2026-03 9',
    '2026-04 -1',
    '2026-05 12',
  ]);
});

test('an invoice keeps lines that repeat, drops its totals, and takes the rest of an amount for freight', async () => {
  const text =
    'Ihre Referenz;Maut;Netto\nA;10,00;110,00\nA;10,00;110,00\nSumme;20,00;220,00\nMwSt. 19%;;41,80\nRechnungsbetrag;;261,80';
  const { records, faults } = await preview(text, 'invoiceLines');
  expect(faults).toEqual([]);
  expect(records).toEqual(Array(2).fill({ reference: 'A', amount: 110, parts: { tolls: 10, freight: 100 } }));
});

test("a month's surcharge is read without a warning, though it names no trip", async () => {
  const { records, faults, warnings } = await preview('Kostenart;Netto\nDieselzuschlag April;90,00', 'invoiceLines');
  expect([...faults, ...warnings]).toEqual([]);
  expect(records).toMatchObject([{ parts: { diesel: 90 } }]);
});
