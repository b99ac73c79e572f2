import { strFromU8, unzipSync } from 'fflate';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clockText, tidyText } from '../../src-main/domain/cells/cell.ts';
import { planSchema } from '../../src-main/domain/plan.ts';
import { TABLES } from '../../src-main/domain/tables/tables.ts';
import { planSheets } from '../../src-main/exchange/export-plan.ts';
import { tableSheet, templateSheets } from '../../src-main/exchange/export-tables.ts';
import { readSheets } from '../../src-main/exchange/read-sheets.ts';
import { FILE_FORMATS, writeSheets } from '../../src-main/exchange/write-sheets.ts';
import { fixtureJson, fixtureScenario } from '../support/fixtures.ts';
import { preview } from './office.ts';

const AWKWARD = [
  '<b>Łódź</b>&Söhne',
  '=1+1',
  "'=1+1",
  '="a"',
  '+351 22',
  '-',
  '@a',
  '0042',
  '1,200',
  'a;b',
  'a, "b"',
  'two\nlines',
  'a\tb',
  '_x0041_',
  '&amp;',
  'none',
  'all',
  '__proto__',
  'x'.repeat(120),
];
const text = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'grapheme' }), fc.string())
  .map(tidyText)
  .filter(Boolean);
const maybe = (value) => fc.option(value, { nil: undefined });
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const whole = (min, max) => fc.integer({ min, max });
const amount = fc.oneof(
  whole(0, 2e6).map((n) => n / 1000),
  fc.double({ min: 1e-5, max: 1e6, noNaN: true }),
);
const mm = whole(200, 20_000);
const time = whole(0, 2000).map(clockText);
const window = record({ open: time, close: time });
const date = whole(18_000, 25_000).map((day) => new Date(day * 86_400_000).toISOString().slice(0, 10));
const ids = maybe(fc.uniqueArray(text, { maxLength: 3 }));
const degrees = (most) => whole(-most * 1000, most * 1000).map((n) => n / 1000);
const named = { id: text, name: maybe(text) };
const archivable = { ...named, isArchived: fc.boolean() };
const site = {
  address: maybe(text),
  location: maybe(
    fc.oneof(record({ lat: degrees(90), lon: degrees(180) }), record({ x: degrees(500), y: degrees(500) })),
  ),
};
const orderWith = (more) => {
  const common = {
    id: text,
    supplier: text,
    direction: fc.constantFrom('delivery', 'pickup'),
    priority: whole(-2, 2),
    ...more,
  };
  return fc.oneof(
    record({ ...common, boxType: text, quantity: whole(0, 5000) }),
    record({ ...common, palletType: text, quantity: whole(0, 50), heightMm: mm, weightKg: amount }),
    record({ ...common, weightKg: amount }),
  );
};
const week = fc
  .array(record({ weekday: whole(1, 7), open: time, close: time }), { maxLength: 9 })
  .map((windows) => windows.sort((a, b) => a.weekday - b.weekday));

const tariff = {
  includedKm: maybe(amount),
  costPerTrip: maybe(amount),
  costPerStop: maybe(amount),
  costPerTollKm: maybe(amount),
  overtime: maybe(record({ afterMin: whole(1, 900), costPerHour: amount })),
};
const cents = whole(-1e6, 1e6).map((count) => count / 100);

const RECORDS = {
  carriers: record({
    ...archivable,
    address: maybe(text),
    phone: maybe(text),
    collectsAt: maybe(time),
    arrivesBy: maybe(time),
  }),
  rateCards: record({
    id: text,
    isArchived: fc.boolean(),
    carrier: text,
    validFrom: maybe(date),
    kgPerM3: maybe(amount),
    kgPerLdm: maybe(amount),
    waitingPerHour: maybe(amount),
  }),
  shipmentRates: record({
    rateCard: maybe(text),
    zone: maybe(text),
    postcodes: fc.constantFrom('01-09', '70-79; 88', 'AT 4-5', '01067'),
    direction: maybe(fc.constantFrom('delivery', 'pickup')),
    maxKg: maybe(mm),
    maxPallets: maybe(whole(1, 33)),
    price: amount,
    pricePer100Kg: maybe(amount),
    pricePerLdm: maybe(amount),
  }),
  vehicleRates: record({ rateCard: maybe(text), vehicleType: text, fixedCost: maybe(amount), ...tariff }),
  dieselSurcharges: record({
    carrier: maybe(text),
    month: date.map((day) => day.slice(0, 7)),
    percent: whole(-2000, 6000).map((n) => n / 100),
  }),
  invoiceLines: record({ invoice: maybe(text), reference: text, date, vehicle: maybe(text), amount: cents }),
  depot: record({ ...named, ...site, window, reloadMin: amount }),
  boxTypes: record({
    ...archivable,
    lengthMm: mm,
    widthMm: mm,
    heightMm: mm,
    weightKg: amount,
    maxTopLoadKg: maybe(amount),
    vertical: fc.shuffledSubarray(['length', 'width', 'height'], { minLength: 1 }),
  }),
  palletTypes: record({
    ...archivable,
    lengthMm: mm,
    widthMm: mm,
    maxHeightMm: mm,
    deckMm: whole(0, 199),
    tareKg: amount,
    maxLoadKg: maybe(amount),
    cost: amount,
    maxTopLoadKg: amount,
  }),
  vehicleTypes: record({
    ...archivable,
    count: whole(0, 50),
    payloadKg: amount,
    fixedCost: amount,
    costPerKm: amount,
    costPerHour: amount,
    ...tariff,
    haulier: maybe(text),
    oneWay: maybe(fc.boolean()),
    cargo: record({ lengthMm: mm, widthMm: mm, heightMm: mm }),
    access: fc.constantFrom('any', 'side', 'rear'),
    maxTrips: whole(1, 4),
    maxShiftMin: maybe(amount),
    maxDrivingMin: maybe(amount),
    available: maybe(window),
    drivingBreak: maybe(record({ afterMin: whole(1, 300), minutes: amount })),
    axles: maybe(record({ frontXMm: whole(-2000, 100), rearXMm: mm, frontMaxKg: amount, rearMaxKg: amount })),
    heightMm: maybe(mm),
    grossKg: maybe(mm),
  }),
  drivers: record({ name: text, phone: maybe(text) }),
  vehicles: record({ name: text, vehicleType: text, driver: maybe(text) }),
  suppliers: record({
    ...archivable,
    ...site,
    contact: maybe(text),
    dockNotes: maybe(text),
    week: maybe(week),
    closedDays: fc.uniqueArray(date, { maxLength: 3 }).map((days) => days.sort()),
    serviceMin: amount,
    serviceMinPerPallet: amount,
    palletTypes: ids,
    vehicleTypes: ids,
    maxPalletHeightMm: maybe(mm),
  }),
  travel: fc.oneof(
    record({ from: text, to: text, km: amount, minutes: maybe(amount) }),
    record({ from: text, to: text, noWay: fc.constant(true) }),
  ),
  parts: record({
    ...archivable,
    supplier: text,
    boxType: text,
    piecesPerBox: whole(1, 5000),
    grossKg: amount,
    gate: maybe(text),
    isSharing: fc.boolean(),
    dueBy: maybe(time),
  }),
  emptiesRules: record({
    supplier: text,
    packaging: maybe(text),
    rule: fc.constant('ahead'),
    daysAhead: maybe(whole(1, 14)),
  }),
  emptiesEntries: record({
    date,
    supplier: text,
    packaging: text,
    kind: fc.constantFrom('opening stock', 'correction'),
    quantity: whole(-5000, 5000),
    note: maybe(text),
  }),
  slowHours: record({
    name: text,
    weekdays: fc.subarray([1, 2, 3, 4, 5, 6, 7], { minLength: 1 }),
    hours: record({ open: whole(0, 700).map(clockText), close: whole(701, 1440).map(clockText) }),
    speedFactor: whole(50, 1000).map((share) => share / 1000),
    sites: maybe(fc.uniqueArray(text, { minLength: 1, maxLength: 3 })),
  }),
  regularStops: record({
    route: text,
    supplier: text,
    weekdays: fc.subarray([1, 2, 3, 4, 5, 6, 7], { minLength: 1 }),
    slot: maybe(window),
    vehicle: maybe(text),
    driver: maybe(text),
    stockDays: maybe(whole(0, 10)),
    validFrom: maybe(date),
  }),
  standingOrders: orderWith({ weekdays: fc.subarray([1, 2, 3, 4, 5, 6, 7]) }),
  orders: orderWith({}),
  actuals: record({
    date,
    vehicle: text,
    trip: whole(1, 3),
    place: text,
    arrived: maybe(time),
    started: maybe(time),
    left: maybe(time),
    km: maybe(amount),
  }),
};

const EVERY_FILE = Object.keys(TABLES).flatMap((name) => FILE_FORMATS.map((format) => [name, format]));

test.each(EVERY_FILE)('%s exported as %s import again unchanged', async (name, format) => {
  const selector = (row) => row[TABLES[name].identity[0]];
  const lists = fc.uniqueArray(RECORDS[name], { selector, minLength: 1, maxLength: name === 'depot' ? 1 : 8 });
  await fc.assert(
    fc.asyncProperty(lists, async (records) => {
      const back = await preview(await writeSheets([{ ...tableSheet(name, records), textColumns: [] }], format), name, {
        known: {},
      });
      expect([...back.faults, ...back.questions]).toEqual([]);
      expect(back.records).toEqual(records);
    }),
    { seed: 5, endOnFailure: true, numRuns: format === 'xlsx' ? 4 : 15 },
  );
});

test.each(Object.keys(TABLES))('the template for %s is known by its own headers', async (name) => {
  const { sheet, mapping, faults, questions, records } = await preview(
    await writeSheets(templateSheets(name), 'xlsx'),
    name,
  );
  expect({ sheet, faults, questions, records }).toEqual({
    sheet: TABLES[name].title,
    faults: [],
    questions: [],
    records: [],
  });
  expect(mapping).not.toContain(null);
});

test("users' text comes out as typed, and runs nowhere", async () => {
  const sheets = [{ name: 'a/b: [c]', header: ['=Name', 'Figure'], rows: AWKWARD.map((name) => [name, -1.5]) }];
  const xlsx = await writeSheets(sheets, 'xlsx');
  expect((await readSheets(xlsx))[0].rows).toEqual([sheets[0].header, ...sheets[0].rows]);
  expect(strFromU8(unzipSync(xlsx)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
  const csv = await writeSheets(sheets, 'csv');
  expect(strFromU8(csv)).not.toMatch(/^"?[=+\-@]/m);
  expect((await readSheets(csv))[0].rows.slice(1).map(([name]) => name)).toEqual(AWKWARD);
});

test('a plan exports its stops, routes, pallets, totals and orders', async () => {
  const scenario = fixtureScenario('examples/two-suppliers.scenario.json');
  const plan = planSchema.parse(fixtureJson('examples/two-suppliers.plan.json'));
  const [route] = plan.routes;
  const xlsx = await writeSheets(planSheets(scenario, plan), 'xlsx');
  const sheets = Object.fromEntries((await readSheets(xlsx)).map(({ name, rows }) => [name, rows]));
  const column = ([header, ...rows], heading) => rows.map((row) => row[header.indexOf(heading)] ?? '');
  expect(column(sheets.Stops, 'Place')).toEqual(['PLANT', ...route.stops.map(({ supplier }) => supplier), 'PLANT']);
  const arrivals = [...route.stops.map(({ arriveMin }) => arriveMin), route.returnMin];
  expect(column(sheets.Stops, 'Planned arrival')).toEqual(['', ...arrivals.map((minutes) => ({ minutes }))]);
  expect(column(sheets.Routes, 'Distance km')).toEqual([route.km]);
  expect(column(sheets.Pallets, 'Pallet')).toEqual(plan.pallets.map(({ id }) => id));
  expect(sheets.Summary).toContainEqual(['Cost', plan.totals.cost]);
  expect((await preview(xlsx, 'orders', { known: scenario })).records).toEqual(scenario.orders);

  const [csv] = await readSheets(await writeSheets(planSheets(scenario, plan).slice(0, 1), 'csv-semicolon'));
  expect(column(csv.rows, 'Planned arrival')).toEqual(['', ...arrivals.map(clockText)]);
});
