import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../src-main/domain/collections.ts';
import { legLookup } from '../../src-main/domain/legs.ts';
import { describeOverride } from '../../src-main/domain/override-words.ts';
import { applyOverrides, missingFrom } from '../../src-main/domain/overrides.ts';
import { readScenario } from '../../src-main/domain/read-scenario.ts';
import { readScenarioFile } from '../../src-main/exchange/json-file.ts';
import { fixtureScenario } from '../support/fixtures.ts';

const sample = readScenarioFile('resources/sample-day.json').scenario;
const changed = (...overrides) => readScenario(applyOverrides(sample, overrides)).scenario;

test('a named vehicle off the road takes its name and one truck with it, once', () => {
  const off = { kind: 'vehicleOff', vehicle: 'Truck 2' };
  const [rigid, box] = changed(off, off).vehicleTypes;
  expect(rigid).toMatchObject({ count: 2, vehicles: [{ name: 'Truck 1' }, { name: 'Truck 3' }] });
  expect(box).toEqual(sample.vehicleTypes[1]);
});

test('a named vehicle is off the road as well as one that was not named, in either order', () => {
  const named = { kind: 'vehicleOff', vehicle: 'Truck 3' };
  const any = { kind: 'vehicleCount', vehicleType: 'RIGID-18T', change: -1 };
  expect(changed(named, any).vehicleTypes[0].count).toBe(1);
  expect(changed(any, named).vehicleTypes[0].count).toBe(1);
  expect(changed({ ...any, change: -9 }).vehicleTypes[0].count).toBe(0);
});

test('slower roads lengthen every drive by that share and no distance, from a matrix or an estimate', () => {
  for (const scenario of [sample, fixtureScenario('examples/two-suppliers.scenario.json')]) {
    const ends = [scenario.depot.id, scenario.suppliers[0].id];
    const before = legLookup(scenario)(...ends);
    const after = legLookup(applyOverrides(scenario, [{ kind: 'drivingTime', percent: 25 }]))(...ends);
    expect(after.km).toBe(before.km);
    expect(after.minutes).toBeCloseTo(before.minutes * 1.25, 3);
  }
});

test('scaling keeps the total to within half a pallet, however small each order is', () => {
  const quantities = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 60 });
  fc.assert(
    fc.property(quantities, fc.integer({ min: -100, max: 200 }), (list, percent) => {
      const orders = list.map((quantity, id) => ({
        id,
        supplier: 'A',
        direction: 'pickup',
        palletType: 'EUR',
        quantity,
      }));
      const scaled = applyOverrides({ ...sample, orders }, [{ kind: 'scaleOrders', percent }]).orders;
      const exact = sum(list, Number) * (1 + percent / 100);
      expect(Math.abs(sum(scaled, ({ quantity }) => quantity) - exact)).toBeLessThanOrEqual(0.5 + 1e-9);
      expect(scaled.every(({ quantity }) => Number.isInteger(quantity) && quantity > 0)).toBe(true);
    }),
    { seed: 1 },
  );
});

test('each change does what its sentence says, and leaves the scenario that it was made to alone', () => {
  const before = structuredClone(sample);
  const strict = { ...sample, suppliers: sample.suppliers.map((site) => ({ ...site, vehicleTypes: ['BOX-7.5T'] })) };
  const cases = [
    [
      { kind: 'windows', supplier: '0010', windows: [{ open: '9:00', close: 720 }] },
      'Ludwigsburg Fasteners is open 09:00–12:00.',
      ({ suppliers }) => suppliers[0].windows[0].close === 720,
    ],
    [
      { kind: 'windows', supplier: '0010', windows: [] },
      'Ludwigsburg Fasteners is closed.',
      ({ suppliers }) => suppliers[0].windows.length === 0 && suppliers[1].windows.length > 0,
    ],
    [
      { kind: 'admitVehicleType', supplier: '0010', vehicleType: 'RIGID-18T' },
      'Ludwigsburg Fasteners also admits 18 t curtain-sider.',
      ({ suppliers }) => suppliers[0].vehicleTypes.length === 2 && suppliers[1].vehicleTypes.length === 1,
    ],
    [
      { kind: 'vehicleCount', vehicleType: 'BOX-7.5T', change: 2 },
      '2 × 7.5 t box truck are added to the fleet.',
      ({ vehicleTypes }) => vehicleTypes[1].count === 5,
    ],
    [
      { kind: 'depotWindow', window: { open: '05:00', close: '20:00' } },
      'The depot is open 05:00–20:00.',
      ({ depot }) => depot.window.open === '05:00',
    ],
    [
      { kind: 'scaleOrders', percent: -100, supplier: '0010', direction: 'pickup' },
      'Pickups at Ludwigsburg Fasteners are cancelled.',
      ({ orders }) => orders.length === sample.orders.length - 1 && orders[1].id === '1004',
    ],
  ];
  for (const [override, sentence, holds] of cases) {
    expect(describeOverride(override, strict)).toBe(sentence);
    expect([holds(strict), holds(applyOverrides(strict, [override]))], sentence).toEqual([false, true]);
  }
  expect(sample).toEqual(before);
});

test('a change that names what is gone changes nothing, and says what', () => {
  const override = { kind: 'admitVehicleType', supplier: '0010', vehicleType: 'SOLD' };
  expect(changed(override)).toEqual(sample);
  expect(missingFrom(sample, override)).toEqual({ field: 'vehicleType', name: 'SOLD' });
});
