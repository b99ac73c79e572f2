import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeFault, InputError } from '../../src-main/domain/input-error.ts';
import { readPlan } from '../../src-main/domain/read-plan.ts';
import { readScenario } from '../../src-main/domain/read-scenario.ts';
import { fixtureJson, fixturePath, fixtureScenario } from '../support/fixtures.ts';
import { changeAnywhere } from '../support/mutations.ts';

const SCENARIO = 'examples/two-suppliers.scenario.json';
const PLAN = 'examples/two-suppliers.plan.json';

function readChanged(change) {
  const file = fixtureJson(SCENARIO);
  change(file);
  return readScenario(file);
}

function estimate(file, ...locations) {
  file.travel = { kind: 'estimate', speedKmh: 60, detourFactor: 1.3 };
  [file.depot, ...file.suppliers].forEach((site, at) => (site.location = locations[at]));
}

const [AVEIRO, PORTO] = [
  { lat: 40.64, lon: -8.65 },
  { lat: 41.15, lon: -8.61 },
];
const AXLES = { frontXMm: 0, rearXMm: 2000, frontMaxKg: 1000, rearMaxKg: 1000 };

// prettier-ignore
const REFUSED = [
  ['this is not a scenario file', (s) => (s.format = 'milkrun-plan')],
  ['version: is 2, but this Milkrun reads only version 1', (s) => Object.assign(s, { version: 2, depot: 0 })],
  ['depot: is missing', (s) => delete s.depot],
  ['travel: is missing', (s) => delete s.travel],
  ['date: must be a date of the calendar', (s) => (s.date = '2027-02-30')],
  ['suppliers[0].windows[0].close (supplier "A"): must be a time such as "08:30"', (s) => (s.suppliers[0].windows[0].close = '9:75')],
  ['payloadKg (vehicle type "VAN"): must be a number, but is the text "1200"', (s) => (s.vehicleTypes[0].payloadKg = '1200')],
  ['is missing; is "payload" a misspelling of it?', (s) => (s.vehicleTypes = [{ id: 'VAN', count: 1, payload: 1 }])],
  ['orders[0].quantity (order "A-out"): must be 0 or more, but is -1', (s) => (s.orders[0].quantity = -1)],
  ['must be a whole number, but is 0.5', (s) => (s.boxTypes[0].lengthMm = 0.5)],
  ['must be "delivery" or "pickup", but is the text "out"', (s) => (s.orders[0].direction = 'out')],
  ['orders[1].id (order "A-out"): is a duplicate: orders[0]', (s) => (s.orders[1].id = 'A-out')],
  ['the depot has the same id', (s) => s.suppliers.push({ id: 'PLANT' })],
  ['"CRTAE" is unknown: it is not among the boxTypes; did you mean "CRATE"?', (s) => (s.orders[0].boxType = 'CRTAE')],
  ['orders[0].supplier (order "A-out"): "a" is unknown', (s) => (s.orders[0].supplier = 'a')],
  ['suppliers[1].vehicleTypes[0] (supplier "B"): "BUS" is unknown', (s) => (s.suppliers[1].vehicleTypes = ['BUS'])],
  ['orders[0].palletType (order "A-out"): cannot stand beside boxType', (s) => (s.orders[0].palletType = 'EUR')],
  ['an order of boxes needs it', (s) => delete s.orders[0].quantity],
  ['orders[2].heightMm (order "B-out"): is missing', (s) => delete s.orders[2].heightMm],
  ['names no freight', (s) => delete s.orders[1].weightKg],
  ['loose freight has only a weight', (s) => (s.orders[1].quantity = 3)],
  ['travel.km: has 2 rows', (s) => s.travel.km.pop()],
  ['travel.minutes[1]: has 2 figures', (s) => s.travel.minutes[1].pop()],
  ['travel.km[2][0]: must be a number from 0', (s) => (s.travel.km[2][0] = -3)],
  ['travel.ids: lacks supplier "B", which has orders', (s) => (s.travel.ids[2] = 'C')],
  ['travel.ids: lacks the depot', (s) => (s.travel.ids[0] = 'C')],
  ['"A" is listed twice', (s) => (s.travel.ids[2] = 'A')],
  ['suppliers[1].location (supplier "B"): is missing', (s) => estimate(s, AVEIRO, PORTO)],
  ['has x and y, but the sites before it have lat and lon', (s) => estimate(s, AVEIRO, PORTO, { x: 1, y: 2 })],
  ['axles (vehicle type "VAN"): needs cargo', (s) => Object.assign(s.vehicleTypes[0], { axles: AXLES, cargo: undefined })],
  ['must be behind frontXMm', (s) => (s.vehicleTypes[0].axles = { ...AXLES, rearXMm: 0 })],
  ['"V1" names two vehicles', (s) => (s.vehicleTypes[0].vehicles = [{ name: 'V1' }, { name: 'V1' }])],
  ['the limit is 5,000 suppliers', (s) => (s.suppliers = Array(5001).fill(0))],
  ['the limit is 1,000,000 boxes', (s) => (s.orders[0].quantity = 1e9)],
  ['the limit is 100,000 pallets', (s) => (s.orders[2].quantity = 1e6)],
  ['the limit for any figure', (s) => (s.suppliers[0].serviceMin = 1e300)],
  ['and 375 more', (s) => (s.suppliers = Array(400).fill({}))],
];

// prettier-ignore
const ACCEPTED = [
  ['no vehicles', (s) => (s.vehicleTypes = [])],
  ['no orders', (s) => (s.orders = [])],
  ['a closed supplier', (s) => (s.suppliers[0].windows = [])],
  ['pallets but no cargo body', (s) => delete s.vehicleTypes[0].cargo],
  ['a quantity of 0', (s) => (s.orders[0].quantity = 0)],
  ['a missing road', (s) => (s.travel.km[0][1] = null)],
  ['a supplier that has no orders and is not in the matrix', (s) => s.suppliers.push({ id: 'C' })],
  ['a supplier that really is far away', (s) => estimate(s, AVEIRO, PORTO, { lat: 48.1, lon: 11.6 })],
];

// prettier-ignore
const WARNED = [
  ['suppliers[0].window (supplier "A"): is not a known field, and is ignored; did you mean "windows"?', (s) => (s.suppliers[0] = { id: 'A', window: [] })],
  ['rules.buffermin: is not a known field, and is ignored; did you mean "bufferMin"?', (s) => (s.rules = { buffermin: 5 })],
  ['are latitude and longitude swapped?', (s) => estimate(s, AVEIRO, PORTO, { lat: -8.4, lon: 40.2 })],
  ['is only 80 × 60 × 40 mm; is it in centimetres?', (s) => Object.assign(s.boxTypes[0], { lengthMm: 80, widthMm: 60, heightMm: 40 })],
  ['travel.km[0][1]: is 0, but', (s) => Object.assign(s.travel.km[0], { 1: 0 }) && [s.depot, ...s.suppliers].forEach((site, at) => (site.location = { x: 9 * at, y: 0 }))],
  ['vehicleTypes[0].cargo', (s) => (s.vehicleTypes[0].cargo = { lengthMm: 1360, widthMm: 245, heightMm: 270 })],
];

describe('readScenario', () => {
  test.each(readdirSync(fixturePath('days')))('reads %s as its schema does, with no warning', (name) => {
    expect(readScenario(fixtureJson(`days/${name}`))).toEqual({
      scenario: fixtureScenario(`days/${name}`),
      warnings: [],
    });
  });

  test('keeps a matrix', () => {
    expect(readChanged(() => {}).scenario).toEqual(fixtureScenario(SCENARIO));
  });

  test.each(REFUSED)('refuses with: %s', (words, change) => {
    expect(() => readChanged(change)).toThrow(InputError);
    expect(() => readChanged(change)).toThrow(words);
  });

  test.each(ACCEPTED)('accepts %s', (_name, change) => {
    expect(readChanged(change).warnings).toEqual([]);
  });

  test.each(WARNED)('warns: %s', (words, change) => {
    expect(readChanged(change).warnings.map(describeFault)).toEqual([expect.stringContaining(words)]);
  });
});

test('readPlan refuses a route that is too long to check', () => {
  const file = fixtureJson(PLAN);
  file.routes[0].stops[0].unload = Array(20_000).fill('P1');
  expect(() => readPlan(file)).toThrow('routes[0]: has 20,004 pieces of freight; the limit is 10,000');
});

test('readPlan names the pallet and the field at fault', () => {
  const file = fixtureJson(PLAN);
  file.pallets[0].boxes[1].z = null;
  expect(() => readPlan(file)).toThrow('pallets[0].boxes[1].z (pallet "P1"): must be a number, but is null');
});

test.each([
  [SCENARIO, readScenario],
  [PLAN, readPlan],
])('any change to %s gives a result or an InputError in our own words', (name, read) => {
  const property = fc.property(changeAnywhere(fixtureJson(name), 'any'), (file) => {
    try {
      read(file);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).not.toMatch(/Invalid|in another form|\[object/);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
