import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { InputError } from '../../src-main/domain/input-error.ts';
import { readOrdersFile } from '../../src-main/exchange/orders-file.ts';
import { described, office, STYLE, workbook } from './office.ts';

const folder = mkdtempSync(join(tmpdir(), 'milkrun-orders-'));
afterAll(() => rmSync(folder, { recursive: true }));
const path = join(folder, 'orders.csv');

function read(content) {
  writeFileSync(path, content);
  return readOrdersFile(path, office);
}

async function faultsOf(content) {
  const error = await read(content).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  return described(error.faults).map((line) => line.replace(`${path}: `, ''));
}

const HEADER = ['Order', 'Supplier', 'Direction', 'Box type', 'Quantity', 'Weight kg', 'Pallet type', 'Height mm'];
const ROWS = [
  ['Peça 1', '0042', 'delivery', 'KLT', 24, '', '', ''],
  ['0002', 'S2', 'pickup', '', 2, 1250.5, 'EUR', 1100],
  ['3', 'S2', 'delivery', '', '', 1200, '', ''],
];
const ORDERS = [
  { id: 'Peça 1', supplier: '0042', direction: 'delivery', priority: 0, boxType: 'KLT', quantity: 24 },
  {
    id: '0002',
    supplier: 'S2',
    direction: 'pickup',
    priority: 0,
    palletType: 'EUR',
    quantity: 2,
    heightMm: 1100,
    weightKg: 1250.5,
  },
  { id: '3', supplier: 'S2', direction: 'delivery', priority: 0, weightKg: 1200 },
];
const TABLE = [HEADER, ...ROWS];

const text = (rows, separator = ',', end = '\n') => rows.map((row) => row.join(separator) + end).join('');
const changed = (change) => TABLE.map((row) => row.map(change));
const withNumbers = (locale) => changed((cell) => (typeof cell === 'number' ? cell.toLocaleString(locale) : cell));
const swapping = (words) => changed((cell) => words[cell] ?? cell);
const CLEAN = text(TABLE);
const TOTALS = ['', '', '', '', 26, 2450.5, '', ''];

describe('a file as people save it gives the orders of the clean one', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'UTF-8 with a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16 with tabs, as Excel saves Unicode text': Buffer.from(`\ufeff${text(TABLE, '\t', '\r\n')}`, 'utf16le'),
      'UTF-16, big-endian': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(CLEAN, 'latin1'),
      'old Mac line ends': text(TABLE, ',', '\r'),
      semicolons: text(TABLE, ';'),
      'a sep= line': `sep=|\r\n${text(TABLE, '|', '\r\n')}`,
      'decimal commas and thousands points': text(withNumbers('de-DE'), ';'),
      'decimal commas and thousands spaces': text(withNumbers('fr-FR'), ';'),
      'thousands apostrophes': text(withNumbers('de-CH'), ';'),
      'thousands commas in quotes': text(withNumbers('en-GB').map((row) => row.map((cell) => `"${cell}"`))),
      'spaces before quotes': text(
        withNumbers('en-GB').map((row) => row.map((cell) => `"${cell}"`)),
        ', ',
      ),
      'titles above the header': `Orders, plant north, Monday\nSupplier;all\n\n${text(TABLE, ';')}`,
      'empty rows': text([[], HEADER, [], ROWS[0], HEADER.map(() => ''), ROWS[1], ROWS[2], [], []]),
      'an empty first column and a separator at the end': text(TABLE.map((row) => ['', ...row, ''])),
      'text padded with NUL': text(swapping({ 'Peça 1': 'Peça 1\0', KLT: 'KLT\0' })),
      'short rows': CLEAN.replace(/,+$/gm, ''),
      'a totals row': text([...TABLE, ['Total', ...TOTALS.slice(1)]]),
      'a totals row under Supplier': text([...TABLE, ['', 'Summe:', ...TOTALS.slice(2)]]),
      'a totals row that counts': text([...TABLE, ['Total (3 orders)', 3, ...TOTALS.slice(2)]]),
      'a totals row without a label': text([...TABLE, TOTALS]),
      'subtotals and a repeated header': text([
        HEADER,
        ROWS[0],
        ['', '0042 Total', '', '', 24],
        HEADER,
        ROWS[1],
        ROWS[2],
      ]),
      'any letter case': text(changed((cell, at) => (at > 0 || cell === 'Order' ? String(cell).toLowerCase() : cell))),
      'stray spaces': text(changed((cell) => ` ${cell}\u00a0`)),
      'any column order': text(TABLE.map((row) => row.toReversed())),
      'names for ids': text(swapping({ '0042': 'MÜLLER & söhne', S2: '"Peças,  Lda"', KLT: 'small carrier' })),
      'an id that lost its zeros': text(swapping({ '0042': '42' })),
      'an id guarded as a formula': text(swapping({ '0042': '="0042"' })),
      'units after numbers': text(swapping({ 24: '24 pcs', 1200: '1.2 t', 1100: '110cm', 1250.5: '1250.5 KG' })),
      'other units in the header': text(swapping({ 'Height mm': 'Height (cm)', 1100: 110 })),
      German: text(
        [
          ['Auftrag', 'Lieferant', 'Richtung', 'Behälter', 'Menge', 'Gewicht in kg', 'Palette', 'Höhe'],
          ...swapping({ delivery: 'Lieferung', pickup: 'Abholung' }).slice(1),
        ],
        ';',
      ),
      'Anlieferung for a delivery': text(swapping({ delivery: 'Anlieferung' })),
      Portuguese: text(
        [
          ['Encomenda', 'Fornecedor', 'Sentido', 'Caixa', 'Qtd.', 'Peso (kg)', 'Palete', 'Altura'],
          ...swapping({ delivery: 'Entrega', pickup: 'Recolha' }).slice(1),
        ],
        ';',
      ),
      'a workbook, whatever the file is called': workbook([{ rows: TABLE }]),
      'several sheets': workbook([
        {
          name: 'Notes',
          rows: [
            ['Supplier', 'Phone'],
            ['S2', '555'],
          ],
        },
        { name: 'Last week', hidden: true, rows: [HEADER, ROWS[0]] },
        {
          name: 'Today',
          rows: [['Milk run'], [], ...TABLE, ['Total', '', '', '', { formula: 'SUM(E4:E6)', value: 26 }]],
        },
      ]),
      "formulas' values": workbook([
        {
          rows: swapping({
            24: { formula: '0.1*3*80', value: 24.000000000000004 },
            S2: { formula: 'X1', value: 'S2', type: 'str' },
          }),
        },
      ]),
      'ids that Excel keeps as numbers': workbook([
        { rows: swapping({ '0042': 42, '0002': { value: 2, style: STYLE.zeros }, 3: 3 }) },
      ]),
      'a supplier merged over its orders': workbook([
        { merge: 'B3:B4', rows: [HEADER, ROWS[0], ROWS[1], ROWS[2].with(1, '')] },
      ]),
    }),
  )('%s', async (_, content) => {
    const { orders, warnings } = await read(content);
    expect(orders).toEqual(ORDERS);
    expect(warnings).toEqual([]);
  });
});

test('a row of units under the header is left out', async () => {
  expect((await read(text([HEADER, ['', '', '', '', '-', '[kg]', '', 'mm'], ...ROWS]))).orders).toEqual(ORDERS);
});

const loose = (...weights) =>
  `Supplier;Direction;Weight kg\n${weights.map((weight) => `S2;pickup;${weight}\n`).join('')}`;
const weightsOf = async (content) => (await read(content)).orders.map(({ weightKg }) => weightKg);

test('an ambiguous number is settled by its column', async () => {
  expect(await weightsOf(loose('1,200', '12,5'))).toEqual([1.2, 12.5]);
  expect(await weightsOf(loose('1,200', '12.5'))).toEqual([1200, 12.5]);
  expect(await weightsOf(loose('1.200', '0,250'))).toEqual([1200, 0.25]);
});

test('an ambiguous number that its column does not settle is refused, with the way out', async () => {
  const message =
    'row 2, column Weight kg: "1,200" is ambiguous, and the rest of its column does not settle it; write 1200 or 1.2 instead';
  expect(await faultsOf(loose('1,200', '40'))).toEqual([message]);
  expect(await faultsOf(loose('1,200', '4,5', '4.5'))).toEqual([message]);
});

test("a workbook's number is never ambiguous", async () => {
  const rows = [
    ['Supplier', 'Direction', 'Weight kg'],
    ['S2', 'pickup', 1.125],
  ];
  expect(await weightsOf(workbook([{ rows }]))).toEqual([1.125]);
});

test('every bad row is listed by row, column and cause', async () => {
  const rows = [
    ['A', 'S22', 'delivery', 'KLT', 1],
    ['B', '7', 'sideways', 'KLT', 2.5],
    ['C', 'S2', 'pickup', '', 1, 300, 'EUR'],
    ['C', 'S2', 'pickup', '', '', 5],
    ['D', '', 'pickup', '', '', -5],
    ['E', 'S2', 'pickup', '', 3, 5],
    ['F', 'S2', 'pickup', 'KLT', 3, '', 'EUR'],
    ['G', 'S2', 'pickup', '', '', 12, 5, '', ''],
    ['H', 'S2', 'pickup'],
  ];
  expect(await faultsOf(text([['Monday'], HEADER, ...rows]))).toEqual([
    'row 3, column Supplier: there is no supplier "S22"; did you mean "S2"?',
    'row 4, column Supplier: "7" could be the supplier "007" or "07"; write the whole id, as text',
    'row 4, column Direction: "sideways" is not delivery or pickup',
    'row 4, column Quantity: "2.5" is not a whole number',
    'row 5, column Height mm: is empty, but ready pallets need it',
    'row 7, column Supplier: is empty',
    'row 7, column Weight kg: "-5" is negative',
    'row 8, column Quantity: needs a box type or a pallet type; loose freight has only its whole weight',
    'row 9, column Pallet type: a row has a box type or a pallet type, not both',
    'row 10: has 9 cells, and the header 8; put quotes around a cell with "," in it',
    'row 11, column Box type: is empty: give a box type, a pallet type, or only a weight for loose freight',
  ]);
});

test('a formula without a value is a fault, not an empty cell', async () => {
  const rows = swapping({ 24: { formula: '4*6' }, 1200: { formula: 'NA()', value: '#N/A', type: 'e' } });
  expect(await faultsOf(workbook([{ rows }]))).toEqual([
    'row 2, column Quantity: its formula gives no value yet; open the workbook in Excel and save it',
    'row 4, column Weight kg: its formula gives #N/A',
  ]);
});

test('rows without an id get ones that are unique and survive sorting', async () => {
  const rows = ['S2-pickup-loose-2,0042,pickup,1', ',S2,pickup,2', ',S2,pickup,3', ',Total,delivery,4'];
  const idsOf = async (lines) =>
    (await read(['Order,Supplier,Direction,Weight', ...lines].join('\n'))).orders.map(({ id }) => id);
  const ids = await idsOf(rows);
  expect(ids).toEqual(['S2-pickup-loose-2', 'S2-pickup-loose', 'S2-pickup-loose-3', '007-delivery-loose']);
  expect((await idsOf(rows.toReversed())).sort()).toEqual(ids.sort());
});

test('what is legal but implausible earns a warning', async () => {
  const content = text([[...HEADER, 'Priorty'], ROWS[0].with(5, 77), ROWS[1].with(7, 110), [], ['Printed on Monday']]);
  expect(described((await read(content)).warnings)).toEqual([
    `${path}: row 1, column Priorty: is an unknown column, and is left out; did you mean "Priority"?`,
    `${path}: row 2, column Weight kg: 77 kg is not used: boxes weigh what their type says, 10 kg each`,
    `${path}: row 3, column Height mm: 110 mm is unusually small; is it in centimetres?`,
    `${path}: row 5: holds no order, and is left out`,
  ]);
});

test('a missing or doubled column, two sheets of orders and a missing file are named', async () => {
  expect((await faultsOf('Suplier,Direction,Weight\nS2,pickup,1'))[0]).toBe(
    'row 1: there is no column "Supplier"; is it "Suplier"?',
  );
  expect((await faultsOf('Supplier,Direction,Weight,weight\nS2,pickup,1,2'))[0]).toMatch(
    'columns C and D both stand for Weight kg',
  );
  const days = ['Monday', 'Tuesday'].map((name) => ({ name, rows: TABLE }));
  expect((await faultsOf(workbook(days)))[0]).toMatch(/"Monday", "Tuesday".*name the right one "Orders"/);
  await expect(readOrdersFile(join(folder, 'none.csv'), office)).rejects.toThrow(/none.csv: cannot be read/);
});

test("of a list with dates, a scenario takes its own day's lines", async () => {
  const rows = ['7,S2,pickup,1,2027-01-04', '7,S2,pickup,2,2027-01-05', '7,S2,pickup,3,2027-01-05'];
  const readOn = (date, lines = rows) => {
    writeFileSync(path, ['Order,Supplier,Direction,Weight,Date', ...lines].join('\n'));
    return readOrdersFile(path, { ...office, date });
  };
  const { orders, warnings } = await readOn('2027-01-05');
  const common = { supplier: 'S2', direction: 'pickup', priority: 0 };
  expect(orders).toEqual([
    { ...common, id: '7', weightKg: 2 },
    { ...common, id: '7/2', orderNumber: '7', weightKg: 3 },
  ]);
  expect(described(warnings)).toEqual([`${path}: 1 row is for other days than 2027-01-05, and left out`]);
  await expect(readOn('2027-01-06')).rejects.toThrow('for 2027-01-04 and 2027-01-05, but none for 2027-01-06');
  await expect(readOn(undefined)).rejects.toThrow('but the scenario has no date');
  expect((await readOn(undefined, rows.slice(1))).orders).toEqual(orders);
});
