import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readScenarioFile } from '../../src-main/exchange/json-file.ts';
import { bundlePath } from '../../src-main/hosts/paths.ts';
import { fixturePath } from '../support/fixtures.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { extractOf } from './pbf-writer.ts';
import { at, bypassed, fileWith, LOW_BRIDGE, sketch } from './tiny-network.ts';

const extract = extractOf(sketch(bypassed({ oneway: 'yes' })));

function runRoads(bytes, location, changes = {}, flags = []) {
  const [scenarioPath, out] = ['day.json', 'out.json'].map((name) => join(tempFolder(), name));
  const scenario = {
    format: 'milkrun-scenario',
    version: 1,
    name: 'Tiny',
    depot: { id: 'P', location: at(-1, 0), window: { open: '06:00', close: '18:00' } },
    suppliers: [{ id: 'S', name: 'Acme', location }],
    vehicleTypes: [{ id: 'T', count: 1, payloadKg: 3000, heightMm: 3000, grossKg: 7500 }],
    orders: [{ id: '1', supplier: 'S', direction: 'pickup', weightKg: 100 }],
    travel: { kind: 'matrix', ids: [], km: [], minutes: [] },
    ...changes,
  };
  writeFileSync(scenarioPath, JSON.stringify(scenario));
  writeFileSync(out, 'as it was');
  const args = [bundlePath('cli'), 'roads', scenarioPath, '--osm', fileWith(bytes), '--out', out, ...flags];
  return { ...spawnSync(process.execPath, args, { encoding: 'utf8' }), out };
}

test('the scenario is written with a matrix that names its source, and a far place is warned of', () => {
  const { status, stderr, out } = runRoads(extract, at(3, -0.5));
  expect(status).toBe(0);
  expect(stderr).toContain('warning: Acme is 500 m from the nearest road');
  expect(readScenarioFile(out).scenario.travel).toMatchObject({
    source: 'OpenStreetMap roads for a truck of 3 m and 7.5 t',
    ids: ['P', 'S'],
    km: [
      [0, 4],
      [8, 0],
    ],
  });
});

test('slow hours outlast the table that is replaced', () => {
  const slowHours = [{ open: '07:00', close: '09:00', speedFactor: 0.5, sites: ['S'] }];
  const { out } = runRoads(extract, at(3, -0.5), { travel: { kind: 'matrix', slowHours } });
  expect(readScenarioFile(out).scenario.travel.slowHours).toEqual(slowHours);
});

test('a truck of 18 t goes round a ban on those over 12 t', () => {
  const day = JSON.parse(readFileSync(fixturePath('faults/roads-day.json'), 'utf8'));
  const { out } = runRoads(readFileSync(fixturePath('faults/ban-over-12t.osm.pbf')), undefined, day);
  expect(readScenarioFile(out).scenario.travel.km[0][1]).toBeCloseTo(7.45, 1);
});

test('a supplier behind a low bridge is written as open to the van alone', () => {
  const vehicleTypes = [
    { id: 'VAN', count: 1, payloadKg: 1000, heightMm: 2600 },
    { id: 'TRAILER', count: 1, payloadKg: 24_000 },
  ];
  const { stderr, out } = runRoads(extractOf(sketch(LOW_BRIDGE)), at(7, 0), { vehicleTypes });
  const { suppliers, travel } = readScenarioFile(out).scenario;
  expect([suppliers[0].vehicleTypes, travel.km[0][1]]).toEqual([['VAN'], 8]);
  expect(travel.vehicleTables).toMatchObject([
    {
      vehicleTypes: ['TRAILER'],
      km: [
        [0, null],
        [null, 0],
      ],
    },
  ]);
  expect(stderr).toContain('warning: Acme has no legal road for TRAILER');

  const plain = runRoads(extractOf(sketch(LOW_BRIDGE)), at(7, 0), { vehicleTypes }, ['--one-table']);
  expect(readScenarioFile(plain.out).scenario.travel).toEqual({ ...travel, vehicleTables: undefined });
});

test.each([
  ['is cut short', extract.subarray(0, 150), at(3, 0)],
  ['is not an OpenStreetMap PBF file', 'Dear Sir or Madam', at(3, 0)],
  ['does not cover 1 of the 1 suppliers (Acme)', extract, at(300, 0)],
  ['location (supplier "S"): is missing; a way by road needs it', extract, undefined],
])('"%s" is bad input, and nothing is written', (message, bytes, location) => {
  const { status, stderr, out } = runRoads(bytes, location);
  expect([status, readFileSync(out, 'utf8')]).toEqual([2, 'as it was']);
  expect(stderr).toContain(message);
});
