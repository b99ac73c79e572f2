import { expect, test } from 'vitest';
import { readScenario } from '../../src-main/domain/read-scenario.ts';
import { UNSUPPORTED_RULES } from '../../src-main/domain/reading/unsupported-rules.ts';
import { rulesOfSchema } from '../../src-main/solver/reference/known-rules.ts';
import { EVERY_FIELD } from '../formats/every-field.ts';

/** By rule: a value that has an effect, and one that has none if there is such. */
const VALUES = {
  'travel.tollKm': [[[0]], []],
  'vehicleTypes.costPerTollKm': [0.2, 0],
  'vehicleTypes.includedKm': [100, 0],
  'vehicleTypes.costPerTrip': [5, 0],
  'vehicleTypes.costPerStop': [5, 0],
  'vehicleTypes.overtime': [
    { afterMin: 480, costPerHour: 10 },
    { afterMin: 480, costPerHour: 0 },
  ],
  'vehicleTypes.oneWay': [true, false],
  carriers: [[{ id: 'POST', rates: [] }], []],
  regularRoutes: [[{ id: 'R1', stops: [] }], []],
  'rules.changeCost': [20, 0],
};

/** Gives each rule its value on every row. */
function dayWith(values) {
  const day = structuredClone(EVERY_FIELD);
  for (const [rule, value] of values) {
    const [field, holder] = rule.split('.').reverse();
    for (const row of [holder ? day[holder] : day].flat()) row[field] = value;
  }
  return day;
}

function faultsOf(day) {
  try {
    readScenario(day);
    return [];
  } catch (error) {
    return error.faults;
  }
}

test('every unsupported rule is refused by name, once however many rows have it', () => {
  const faults = faultsOf(dayWith(Object.entries(VALUES).map(([rule, [value]]) => [rule, value])));
  expect(faults.map(({ place }) => place.replace(/\[0\]| \(.*/g, ''))).toEqual(Object.keys(UNSUPPORTED_RULES));
  expect(faults.find(({ place }) => place.startsWith('vehicleTypes[0].oneWay')).cause).toBe(
    'Milkrun does not support one-way hire; remove the field to plan without it (here and in 1 more)',
  );
});

test('values that have no effect are accepted', () => {
  expect(faultsOf(dayWith(Object.entries(VALUES).map(([rule, [, value]]) => [rule, value])))).toEqual([]);
  for (const rule of ['travel.tollKm', 'vehicleTypes.costPerTollKm', 'rules.changeCost'])
    expect(faultsOf(dayWith([[rule, VALUES[rule][0]]])), `${rule} alone`).toEqual([]);
});

test('no rule is both in the schema and listed as unsupported', () => {
  expect(rulesOfSchema().filter(({ name }) => name in UNSUPPORTED_RULES)).toEqual([]);
});
