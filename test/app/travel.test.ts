import { copyFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { VEHICLE_PRESETS } from '../../src-main/domain/presets.ts';
import { DEFAULT_SPEEDS } from '../../src-main/domain/roads.ts';
import { sizeOf } from '../../src-main/domain/truck-size.ts';
import { startChildProcess } from '../../src-main/hosts/browser/child-process.ts';
import { storedPath } from '../formats/stored-formats.ts';
import { openTestApp } from '../support/test-app.ts';
import { extractOf } from '../travel/pbf-writer.ts';
import { SAMPLE_ROADS } from '../travel/sample-roads.ts';
import { at, bypassed, LOW_BRIDGE, sketch } from '../travel/tiny-network.ts';

/** The sample company, with real helper processes. `tasks` lists what they were sent. */
async function openSample() {
  const tasks = [];
  const desk = openTestApp({
    startProcess(name, listener) {
      const helper = startChildProcess(name, listener);
      return { ...helper, send: (message) => (tasks.push(message), helper.send(message)) };
    },
  });
  await desk.call('company.startSample');
  const choose = (bytes) => writeFileSync((desk.pick = desk.pathOf('picked')), bytes);
  const settled = () =>
    expect.poll(async () => (await desk.call('roads.progress')).computing, { timeout: 60_000 }).toBeUndefined();
  return Object.assign(desk, {
    tasks,
    choose,
    settled,
    async importRoads(bytes = SAMPLE_ROADS) {
      choose(bytes);
      await desk.call('roads.import');
      await settled();
    },
    async travel() {
      await desk.call('scenarioFile.save', { scenarioId: 1 });
      return JSON.parse(desk.saved.at(-1)).travel;
    },
    legTo: async (id, vehicleType) =>
      (await desk.call('travel.legs', { from: 'PLANT', vehicleType })).find(({ to }) => to === id).leg,
  });
}

test('a day takes the roads once they are imported, and the estimate again once they are removed', async () => {
  const desk = await openSample();
  await desk.importRoads();
  desk.restart();
  expect(await desk.travel()).toMatchObject({ kind: 'matrix', source: expect.stringMatching(/^OpenStreetMap roads/) });
  await desk.call('roads.remove');
  expect((await desk.travel()).kind).toBe('estimate');
  expect(readdirSync(desk.pathOf('roads'))).toEqual([]);
});

test('a refused or cancelled import leaves the network in place', async () => {
  const desk = await openSample();
  await desk.importRoads();
  const before = [await desk.call('travel.get'), await desk.travel(), readdirSync(desk.pathOf('roads'))];
  await expect(desk.importRoads(SAMPLE_ROADS.subarray(0, -200))).rejects.toThrow(/^picked: is cut short/);
  await expect(desk.importRoads('a letter')).rejects.toThrow(/^picked: is not an OpenStreetMap PBF file/);
  await expect(desk.importRoads(extractOf(sketch(bypassed())))).rejects.toThrow(/^picked: does not cover the depot/);

  desk.choose(SAMPLE_ROADS);
  onTestFinished(
    desk.app.subscribe(({ data }) => data.importing && setImmediate(() => desk.call('roads.cancelImport'))),
  );
  expect(await desk.call('roads.import')).toBe(false);
  expect([await desk.call('travel.get'), await desk.travel(), readdirSync(desk.pathOf('roads'))]).toEqual(before);
});

test('a moved supplier reuses the table, new speeds do not, and a correction outlives both', async () => {
  const desk = await openSample();
  await desk.importRoads();
  await desk.call('travel.correct', { from: '0010', to: 'PLANT', minutes: 99, bothWays: true });
  const before = await desk.legTo('0020');

  await desk.call('travel.place', { id: '0030', location: { lat: 49.2, lon: 9.3 } });
  await desk.settled();
  expect(desk.tasks.at(-1).args.known[0].points.length).toBeGreaterThan(10);
  expect(await desk.legTo('0030')).toMatchObject({ source: 'roads', km: expect.toSatisfy((km) => km < 20) });

  const classKmh = Object.fromEntries(Object.entries(DEFAULT_SPEEDS.classKmh).map(([name, kmh]) => [name, kmh / 2]));
  await desk.call('roads.setSpeeds', { ...DEFAULT_SPEEDS, classKmh });
  await desk.settled();
  expect(desk.tasks.at(-1).args.known).toEqual([]);
  expect((await desk.legTo('0020')).minutes / before.minutes).toBeCloseTo(2, 0);
  expect(await desk.legTo('0010')).toMatchObject({ source: 'correction', minutes: 99 });
  expect((await desk.travel()).source).toContain('corrected by hand, distance by road (2 legs)');
});

test('a run waits for the road times that are being worked out', async () => {
  const desk = await openSample();
  desk.choose(SAMPLE_ROADS);
  await desk.call('roads.import');
  const { id } = await desk.call('runs.start', { scenarioId: 1 });
  expect((await desk.call('runs.get', { runId: id })).input.travel.source).toMatch(/^OpenStreetMap roads[^;]*$/);
});

test('with the network file gone, the stored times stay, the map still draws, and the screen is told', async () => {
  const desk = await openSample();
  await desk.importRoads();
  rmSync(desk.pathOf('roads'), { recursive: true });
  desk.restart();
  await desk.call('travel.place', { id: '0030', location: { lat: 49.2, lon: 9.3 } });
  await desk.settled();
  expect((await desk.call('travel.get')).failure).toContain('Import the extract again');
  expect([(await desk.legTo('0020')).source, (await desk.legTo('0030')).source]).toEqual(['roads', 'estimate']);
  const view = await desk.call('map.view', { bounds: { west: 8, south: 48, east: 10, north: 50 }, zoom: 9 });
  expect(view.towns.map(({ name }) => name)).toContain('Stuttgart');
});

test('only the van is sent under a low bridge, also after a restart, and the screen and the map know it', async () => {
  const desk = await openSample();
  const [depot, low, ...others] = await desk.call('travel.sites');
  await desk.call('masterData.save', {
    table: 'vehicleTypes',
    label: 'Add',
    saves: [{ record: { ...VEHICLE_PRESETS[0], id: 'LOW' } }],
  });
  await desk.call('travel.place', { id: depot.id, location: at(-1, 0) });
  await desk.call('travel.place', { id: low.id, location: at(7, 0) });
  for (const { id } of others) await desk.call('travel.place', { id, location: at(3, 0) });
  await desk.importRoads(extractOf(sketch(LOW_BRIDGE)));
  desk.restart();

  await desk.call('scenarioFile.save', { scenarioId: 1 });
  expect(JSON.parse(desk.saved.at(-1)).suppliers.find(({ id }) => id === low.id).vehicleTypes).toEqual(['LOW']);
  expect([(await desk.legTo(low.id, 'LOW')).km, await desk.legTo(low.id)]).toEqual([
    8,
    { source: 'roads', isBarred: true },
  ]);
  expect((await desk.call('travel.sites'))[1].warning).toContain('Only these vehicle types go there: 3.5 t van');
  const legs = [at(7, 0), at(3, 0)].map((to) => [at(-1, 0), to]);
  const goesRound = (line) => line.some((degrees, index) => index % 2 === 1 && degrees > 0.01);
  expect((await desk.call('map.lines', { legs, truck: sizeOf(VEHICLE_PRESETS[0]) })).map(goesRound)).toEqual([
    false,
    false,
  ]);
  expect(goesRound((await desk.call('map.lines', { legs }))[1])).toBe(true);
});

test('the screen is told of a network that an earlier version imported', async () => {
  const desk = await openSample();
  await desk.importRoads();
  const { network, lacksRules } = await desk.call('travel.get');
  copyFileSync(storedPath('network-1.roads'), desk.pathOf(`roads/${network.file}`));
  expect([lacksRules, (await desk.call('travel.get')).lacksRules]).toEqual([false, true]);
});

describe("the office's table", () => {
  test('keeps its kilometres when minutes follow, and says which figure is estimated', async () => {
    const desk = await openSample();
    async function importTable(measure, figure, isReplacing) {
      desk.choose(`From;To;${measure}\nPLANT;0010;${figure}\n`);
      await desk.call('officeTable.pick');
      await desk.call('officeTable.import', { answers: { bothWays: 'yes' }, isReplacing });
      return desk.legTo('0010');
    }
    expect(await importTable('km', 31)).toMatchObject({ km: 31, rest: { measure: 'minutes', source: 'estimate' } });
    expect((await desk.travel()).source).toContain("the office's table, time estimated (2 legs)");
    expect(await importTable('min', 40)).toEqual({ source: 'table', km: 31, minutes: 40 });
    expect((await desk.call('travel.get')).table).toMatchObject({ legs: 2, sites: 2 });
    expect(await importTable('min', 45, true)).toMatchObject({ minutes: 45, rest: { measure: 'km' } });
  });

  test('fills the legs that it has, can be undone, and leaves the rest to the estimate', async () => {
    const desk = await openSample();
    desk.choose('From;To;Distance km;Time min\nPLANT;0010;31,5;40\n');
    await desk.call('officeTable.pick');
    const { questions } = await desk.call('officeTable.preview', { answers: {} });
    await expect(desk.call('officeTable.import', { answers: {} })).rejects.toThrow('one direction');
    await desk.call('officeTable.import', { answers: { [questions[0].id]: 'yes' } });
    expect(await desk.legTo('0010')).toEqual({ source: 'table', km: 31.5, minutes: 40 });
    expect((await desk.travel()).source).toMatch(/^Estimated from straight lines .*; the office's table \(2 legs\)$/);

    await desk.call('officeTable.remove');
    expect((await desk.legTo('0010')).source).toBe('estimate');
    await desk.call('undo.take', { direction: 'undo' });
    expect(await desk.legTo('0010')).toEqual({ source: 'table', km: 31.5, minutes: 40 });
  });
});
