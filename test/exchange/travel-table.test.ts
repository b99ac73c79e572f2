import { expect, test } from 'vitest';
import { previewTravel } from '../../src-main/exchange/travel-table.ts';
import { described, office, STYLE, workbook } from './office.ts';

const read = (content, answers) => previewTravel(Buffer.from(content), office, answers);
const LEGS = [
  { from: 'PLANT', to: '0042', km: 12.5, minutes: 18 },
  { from: 'PLANT', to: 'S2', km: 30, minutes: 45 },
  { from: '0042', to: 'PLANT', km: 13, minutes: 21 },
  { from: '0042', to: 'S2', noWay: true },
  { from: 'S2', to: 'PLANT', km: 31, minutes: 90 },
  { from: 'S2', to: '0042', km: 20, minutes: 30 },
];
const square = (corner, [a, b, c, d, e]) => [
  [corner, 'plant', 42, 'Peças, Lda'],
  ['plant', 0, a, b],
  [42, c, '-', 'no way'],
  ['S2', d, e, ''],
];
const KM = [12.5, 30, 13, 31, 20];
const MINUTES = [18, 45, 21, 90, 30];
const csv = (rows) => rows.map((row) => row.join(';').replaceAll('.', ',')).join('\r\n');

// In another order than the office's sites; the first waypoint was moved 111 m north onto a road.
const OSRM = {
  code: 'Ok',
  durations: [
    [0, 1800, 5400],
    [null, 0, 1260],
    [2700, 1080, 0],
  ],
  distances: [
    [0, 20000, 31000],
    [null, 0, 13000],
    [30000, 12500, 0],
  ],
  sources: [{ location: [11.2, 48.301], distance: 111 }, { location: [11.6, 48.2] }, { location: [11.5, 48.1] }],
};
const osrm = (changes) => JSON.stringify({ ...OSRM, destinations: OSRM.sources, ...changes });

test.each(
  Object.entries({
    'two sheets named for their measures': workbook([
      { name: 'Distances', rows: square('', KM) },
      { name: 'Minutes', rows: square('From \\ To', MINUTES) },
    ]),
    "Excel's own durations": workbook([
      { name: 'A', rows: square('km', KM) },
      {
        name: 'B',
        rows: square(
          'Fahrzeit',
          MINUTES.map((minutes) => ({ value: minutes / 1440, style: STYLE.hours })),
        ),
      },
    ]),
    'two squares under titles, in other units': csv([
      ['Distance (m)'],
      ...square(
        '',
        KM.map((km) => km * 1000),
      ),
      [],
      ['Driving time in hours'],
      ...square(
        '',
        MINUTES.map((minutes) => minutes / 60),
      ),
    ]),
    'two squares without a gap, with empty rows inside': csv([
      ...square('km', KM).toSpliced(2, 0, []),
      ...square('min', MINUTES).toSpliced(1, 0, [' ']),
    ]),
    'squares with a line of dashes and a column of remarks': csv([
      ...square('km', KM)
        .map((row, at) => [...row, at === 0 ? 'Remarks' : 'checked'])
        .toSpliced(1, 0, ['', '-', '-', '-']),
      ...square('min', MINUTES),
    ]),
    'from-to rows': csv([
      ['Von', 'Nach', 'km', 'Minuten', 'No way'],
      ...LEGS.map(({ from, to, km, minutes, noWay }) => [from.toLowerCase(), to, km, minutes, noWay ? 'x' : '']),
    ]),
    'an OSRM response': osrm(),
  }),
)('%s', async (_, content) => {
  const { legs, faults, questions } = await read(content);
  expect([...faults, ...questions]).toEqual([]);
  expect(legs).toHaveLength(LEGS.length);
  expect(legs).toEqual(expect.arrayContaining(LEGS));
});

test('a square that does not say what it holds is asked about', async () => {
  const content = csv(square('', KM));
  expect((await read(content)).questions.map(({ id }) => id)).toEqual(['table1.unit']);
  expect((await read(content, { 'table1.unit': 'min' })).legs).toContainEqual({
    from: 'PLANT',
    to: '0042',
    minutes: 12.5,
  });
});

test('half a table is asked about, and unknown places are left out with a warning', async () => {
  const content = 'From,To,km\nPLANT,S2,30\nPLANT,S22,5\nS22,S2,6';
  const first = await read(content);
  expect(first.questions.map(({ id }) => id)).toEqual(['bothWays']);
  expect(described(first.warnings)).toEqual([': left out: there is no place "S22"; did you mean "S2"?']);
  expect((await read(content, { bothWays: 'yes' })).legs).toEqual([
    { from: 'PLANT', to: 'S2', km: 30 },
    { from: 'S2', to: 'PLANT', km: 30 },
  ]);
});

test('one pair that is given both ways does not settle the others, nor does the other measure', async () => {
  const content = 'From,To,km,min\nPLANT,S2,30,40\nS2,PLANT,31,\nPLANT,0042,12,18';
  expect((await read(content)).questions).toMatchObject([{ question: expect.stringContaining('2 pairs in one') }]);
  expect((await read(content, { bothWays: 'yes' })).legs).toEqual([
    { from: 'PLANT', to: 'S2', km: 30, minutes: 40 },
    { from: 'S2', to: 'PLANT', km: 31, minutes: 40 },
    { from: 'PLANT', to: '0042', km: 12, minutes: 18 },
    { from: '0042', to: 'PLANT', km: 12, minutes: 18 },
  ]);
  expect((await read(content, { bothWays: 'no' })).legs).toHaveLength(3);
});

test('zeros between places that lie apart are cells that nobody filled in', async () => {
  const triangle = 'km,PLANT,0042,S2\nPLANT,0,12,30\n0042,0,0,20\nS2,0,0,0';
  const { questions, warnings } = await read(triangle);
  expect(questions.map(({ id }) => id)).toEqual(['bothWays']);
  expect(warnings[0].cause).toMatch('0 is taken as not filled in for 3 legs');
  expect((await read(triangle, { bothWays: 'yes' })).legs.map(({ km }) => km)).toEqual([12, 30, 20, 12, 30, 20]);
  expect((await read('From,To,km,min\nPLANT,07,30,0')).legs).toEqual([{ from: 'PLANT', to: '07', km: 30 }]);
  const { legs } = await read(osrm({ distances: undefined, durations: OSRM.durations.with(0, [0, 0, 5400]) }));
  expect(legs.map(({ minutes }) => minutes)).not.toContain(0);
});

test('a zero is asked about where no location tells', async () => {
  const content = 'From,To,km\nPLANT,07,0\n07,PLANT,0';
  expect((await read(content)).questions.map(({ id }) => id)).toEqual(['zeros']);
  expect((await read(content, { zeros: 'true' })).legs.map(({ km }) => km)).toEqual([0, 0]);
  expect((await read(content, { zeros: 'empty' })).legs).toEqual([]);
});

test('a square is read as its author sees it', async () => {
  const rows = [
    ['km', 'PLANT', '0042', 'S2'],
    ['PLANT', '', { value: 500, style: STYLE.own }],
    ['S2', 31],
  ];
  const file = workbook([{ rows, merge: 'C2:D2', hiddenRows: [3] }], { ownFormat: '0" m"' });
  expect((await read(file)).questions[0].id).toBe('hiddenRows');
  expect((await read(file, { hiddenRows: 'skip' })).legs).toEqual(
    ['0042', 'S2'].map((to) => ({ from: 'PLANT', to, km: 0.5 })),
  );
});

test('decimal commas under a title are not taken for separators', async () => {
  const { legs } = await read('Entfernungen\n;PLANT;0042;S2\nPLANT;0;12,5;30,5\n0042;13,5;0;20,5\nS2;31,5;21,5;0');
  expect(legs.map(({ km }) => km)).toEqual([12.5, 30.5, 13.5, 20.5, 31.5, 21.5]);
});

test('bad figures are named by their cell', async () => {
  const { faults } = await read(csv(square('km', [-1, 'far', 1, 1, 1])));
  expect(described(faults)).toEqual([
    'row 2, column C: "-1" is negative',
    'row 2, column D: "far" is not a number of km',
  ]);
});

test("OSRM's straight-line fallbacks are not taken for roads, and its other answers are refused", async () => {
  const { legs, warnings } = await read(osrm({ fallback_speed_cells: [[2, 0]] }));
  expect(legs).toHaveLength(LEGS.length - 1);
  expect(legs).not.toContainEqual(LEGS[1]);
  expect(warnings[0].cause).toBe('no waypoint lies at 2 sites, such as "Total", "07"');
  await expect(read('{"code":"TooBig"}')).rejects.toThrow(/refusal "TooBig"/);
  await expect(read(osrm({ sources: undefined }))).rejects.toThrow(/sources: is missing/);
  await expect(read(osrm({ durations: [[0]] }))).rejects.toThrow(/durations: needs a row for each source/);
  await expect(read('Supplier,Phone\nS2,555')).rejects.toThrow(/no travel table/);
});

test('toll kilometres are read from a column, or from a square that its corner or its title names', async () => {
  const tollsOf = async (rows) =>
    (await read(csv(rows), { bothWays: 'no' })).legs.find(({ from, to }) => from === 'PLANT' && to === 'S2');
  const TOLLS = [0, 21.5, 0, 20, 4];
  const expected = { from: 'PLANT', to: 'S2', km: 30, tollKm: 21.5 };
  for (const header of ['Toll km', 'Mautkilometer', 'Toll distance (km)'])
    expect(
      await tollsOf([
        ['From', 'To', 'km', header],
        ['PLANT', 'S2', 30, 21.5],
      ]),
      header,
    ).toEqual(expected);
  expect(await tollsOf([...square('km', KM), [], ...square('Toll km', TOLLS)])).toEqual(expected);
  expect(await tollsOf([['Distances'], ...square('km', KM), [], ['Toll roads'], ...square('km', TOLLS)])).toEqual(
    expected,
  );
});

test('a square of tolls that does not plainly name their distance is asked about, and more toll than road is refused', async () => {
  for (const rows of [square('Toll', KM), [['Distances without tolls'], ...square('km', KM)]])
    expect((await read(csv(rows))).questions[0].question).toBe('What does this table hold?');
  const { faults } = await read('From,To,km,Toll km\nPLANT,S2,30,45');
  expect(described(faults)).toEqual([expect.stringContaining('has 45 km of toll roads, but is only 30 km long')]);
});

test.each(['Toll EUR', 'Toll', 'Maut'])(
  'a column "%s" may hold money, and is not taken for kilometres',
  async (header) => {
    const { legs } = await read(`From,To,km,${header}\nPLANT,S2,30,9`, { bothWays: 'no' });
    expect(legs).toEqual([{ from: 'PLANT', to: 'S2', km: 30 }]);
  },
);

test('a square whose origins stand on the right is told where they belong, and nothing is asked', async () => {
  const { faults, questions } = await read(csv(square('km', KM).map((row) => row.toReversed())));
  expect(questions).toEqual([]);
  expect(described(faults)).toEqual([
    'row 2, column A: names none of your sites; a square table has its origins down the left',
  ]);
});
