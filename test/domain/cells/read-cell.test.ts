import { expect, test } from 'vitest';
import { conventionOf, readCell } from '../../../src-main/domain/cells/read-cell.ts';
import { finderOf } from '../../../src-main/domain/cells/references.ts';

const KG = { kind: 'number', unit: 'kg' };
const MM = { kind: 'number', unit: 'mm', whole: true };
const window = (open, close) => ({ open, close });
const DAY = [window('08:00', '12:00'), window('13:30', '17:00')];
const PORTO = { lat: 41.15, lon: -8.625 };

/** For each type: values with the spellings that give them, and the spellings that are refused. */
const CASES = [
  [
    KG,
    [
      [
        1200.5,
        '1200.5',
        '1200,5',
        '1,200.5',
        '1.200,5',
        '1 200,5 kg',
        "1'200.5",
        '1,2005t',
        '1.2005E+03',
        '１２００．５',
      ],
      [0.25, '0,250', '.25', '250 g'],
      [1234567, '1,234,567', '1.234.567', '12,34,567'],
    ],
    ['1,2,3', '1 2', '12 mm', '-1', '1e99', 'NaN', '0x10', '5%', '.'],
  ],
  [MM, [[1100, '1100', '110 cm', '1,1m', 1100]], ['10.5', 10.5]],
  [
    { kind: 'number', unit: 'min' },
    [[90, '90', '1:30', '1h30', '1,5 h', '1 h 30 min', '01:30:00', { minutes: 90 }]],
    ['1:75'],
  ],
  [{ kind: 'number', unit: 'money' }, [[80, '€ 80', '80,00 €', 'EUR 80', '80,-', 'R$ 80', '80 eur']], ['free']],
  [
    { kind: 'time' },
    [
      [
        '08:00',
        '8:00',
        '8h00',
        '8h',
        '8 AM',
        '8:00 a.m.',
        '8.00 Uhr',
        '0800',
        '800',
        800,
        '8',
        '08:00:00',
        '2026-04-03T08:00:00+02:00',
        8,
        1 / 3,
        { minutes: 480 },
        { date: '2026-04-03', minutes: 480 },
      ],
      ['00:30', '12:30 AM'],
      ['12:30', '12:30pm'],
      ['25:30', '25:30', '01:30 +1'],
    ],
    ['8:60', '13 PM', '480', '8.5', 8.3, 'soon', { date: '2026-10-08', minutes: 0 }],
  ],
  [
    { kind: 'windows' },
    [
      [
        DAY,
        '08:00-12:00; 13:30-17:00',
        '8h–12h, 13h30–17h',
        '8 AM to 12 PM / 1:30-5 PM',
        '8-12 und 13.30 bis 17 Uhr',
        '08:00 - 12:00 13:30 - 17:00',
        '8-12\n13:30-17',
      ],
      [[window('08:00', '17:00')], '8-5 PM', 'das 8 às 17'],
      [[window('22:00', '06:00')], '22-6', '10 PM-6 AM'],
      [[], 'closed', 'Geschlossen', '-'],
    ],
    ['8-5', '08:00', '8-9-10', ';'],
  ],
  [
    { kind: 'date' },
    [
      [
        '2026-04-13',
        '2026-04-13',
        '13/04/2026',
        '4/13/26',
        '13.4.2026',
        '13 April 2026',
        'Apr 13th, 2026',
        'Monday, 13 April 2026',
        '13-abr-26',
        '13 de abril de 2026',
        '20260413',
        '2026-04-13 00:00:00',
        46125,
        { date: '2026-04-13', minutes: 0 },
      ],
      ['2026-04-03', '03.04.2026'],
    ],
    ['30/02/2026', '13/13/2026', '13/04', 'April', 12],
  ],
  [
    { kind: 'dates' },
    [
      [
        ['2026-12-24', '2026-12-25'],
        '25.12.2026, 24.12.2026',
        '2026-12-24 to 2026-12-25',
        'Dec 24, 2026; Dec 25, 2026',
      ],
    ],
    ['2026-12-25 to 2026-12-24'],
  ],
  [
    { kind: 'weekdays' },
    [
      [[1, 2, 3, 4, 5], 'Mon-Fri', 'Mo - Fr', 'segunda-feira a sexta-feira', 'weekdays'],
      [[1, 3], 'Wed, Mon', 'lundi et mercredi'],
      [[1, 6, 7], 'Sat-Mon'],
    ],
    ['Someday'],
  ],
  [
    { kind: 'yes-no' },
    [
      [true, 'Yes', 'x', 'Sí', 'TRUE', 1],
      [false, 'não', 0],
    ],
    ['perhaps'],
  ],
  [
    { kind: 'references', of: 'pallet type' },
    [
      [['A', 'B C'], 'A; B C', 'A,B C', 'A\nB C;'],
      [['A, B', 'none'], '"A, B"; "none"'],
      [[], 'none'],
      [undefined, 'all'],
    ],
    [],
  ],
  [
    { kind: 'lon' },
    [[-8.625, '-8.625', '−8,625', '－８．６２５', '8.625 W', '-8.625E+00', '8°37\'30"W', 'W 8 37.5', -8.625]],
    ['8.6 N', '181', "8°61'"],
  ],
  [
    { kind: 'location' },
    [
      [
        PORTO,
        '41.15, -8.625',
        '41.15,-8.625',
        '41,15 -8,625',
        '41,15; -8,625',
        '(41.15 -8.625)',
        '41°09′N 8°37′30″W',
        '8.625W, 41.15N',
        'N 41 09 W 8 37.5',
        'geo:41.15,-8.625',
        'https://maps.example/@41.15,-8.625,15z',
      ],
    ],
    ['41,15', '41 9 8 37', '95, 8', '41N 8N'],
  ],
];

test.each(CASES)('%o reads each usual spelling, and refuses the rest', (type, spellings, refused) => {
  for (const [value, ...cells] of spellings) {
    for (const cell of cells) expect.soft(readCell(cell, type), JSON.stringify(cell)).toMatchObject({ value });
  }
  for (const cell of refused) expect.soft(readCell(cell, type), JSON.stringify(cell)).toHaveProperty('cause');
});

test('what can be read in two ways gives both, until a convention settles it', () => {
  const valuesOf = (reading) => reading.alternatives.map(({ value }) => value);
  expect(valuesOf(readCell('1,200', KG))).toEqual([1200, 1.2]);
  expect(valuesOf(readCell('1,200', { kind: 'number', whole: true, usual: [0, 10_000] }))).toEqual([1200, 1.2]);
  expect(readCell('1,200', { ...MM, usual: [200, 3000] })).toEqual({ value: 1200 });
  expect(valuesOf(readCell('1,000', MM))).toEqual([1000, 1]);
  expect(valuesOf(readCell('03/04', { kind: 'date' }, { thisYear: 2026 }))).toEqual(['2026-04-03', '2026-03-04']);
  expect(readCell('1,200', KG, { convention: 'comma' }).value).toBe(1.2);
  expect(readCell('1,200', MM, { convention: 'comma' }).cause).toMatch('not a whole number');
});

test('garbled accents earn a warning', () => {
  expect(readCell('MÃ¼ller', { kind: 'text' }).warning).toMatch('save the file as UTF-8');
  expect(readCell('SÃO JOÃO', { kind: 'text' })).toEqual({ value: 'SÃO JOÃO' });
});

test('a column shows its convention only if its cells agree', () => {
  expect(conventionOf(['1,200', '7', '3,5'], KG)).toBe('comma');
  expect(conventionOf(['1,200', '1.200', 3.5], KG)).toBeUndefined();
  expect(conventionOf(['3,5', '3.5'], KG)).toBeUndefined();
  expect(conventionOf(['03/04/2026', '04/25/2026', '2026-01-02'], { kind: 'date' })).toBe('month-first');
});

test('a column of whole numbers shows a thousands mark only beside another figure', () => {
  for (const other of ['800', 800, '1,100', '1,000']) expect(conventionOf(['1,200', other], MM)).toBe('point');
  for (const other of ['1,200', '', '1.100']) expect(conventionOf(['1,200', other], MM)).toBeUndefined();
  expect(conventionOf(['1,200', '80,5'], MM)).toBe('comma');
  expect(conventionOf(['1,000', '800'], MM)).toBeUndefined();
});

test('an exact id wins, and zeros are added but never dropped', () => {
  const finder = finderOf([
    { id: '0042' },
    { id: '7' },
    { id: '007' },
    { id: 'ab' },
    { id: 'AB', name: '7' },
    { id: '5' },
  ]);
  const found = (text) => finder.byIdOrName(text).map(({ id }) => id);
  expect(['42', '7', 'AB', 'Ab', '005'].map(found)).toEqual([['0042'], ['7'], ['AB'], ['ab', 'AB'], []]);
});
