import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readScenarioFile } from '../../src-main/exchange/json-file.ts';
import { readOrdersFile } from '../../src-main/exchange/orders-file.ts';
import { readSheets } from '../../src-main/exchange/read-sheets.ts';
import { fixturePath } from '../support/fixtures.ts';
import { described, office, preview, STYLE, workbook, workbookParts, zipOf } from './office.ts';

const fault = (name) => fixturePath(`faults/${name}`);
const day = {
  ...office,
  suppliers: ['0010', '0020', '0030'].map((id) => ({ id })),
  boxTypes: [{ ...office.boxTypes[0], id: 'KLT-4147' }],
};
const LOOSE = ['Supplier', 'Direction', 'Weight kg'];
const weightsOf = ({ records }) => records.map(({ weightKg }) => weightKg);

describe('text', () => {
  test('is its plain part and all its formatted runs', async () => {
    const { scenario } = readScenarioFile(fault('orders-day.json'));
    const { orders } = await readOrdersFile(fault('partly-bold-cell.xlsx'), scenario);
    expect(orders[1]).toMatchObject({ supplier: 'S12', weightKg: 250 });
  });

  test('is the same however it is cut into runs, and without its pronunciation', async () => {
    const spelt = (text) => [...text].map((letter) => `&#${letter.codePointAt(0)};`).join('');
    const piece = fc.string({ unit: fc.constantFrom(...'S12 <&ł🚚') });
    const property = fc.asyncProperty(piece, fc.array(piece), async (plain, others) => {
      const formatted = others.map((text) => `<r><rPr><b/></rPr><t>${spelt(text)}</t></r>`).join('\n');
      const runs = `<t>A${spelt(plain)}</t>${formatted}<rPh><t>ei</t></rPh>`;
      const [{ rows }] = await readSheets(workbook([{ rows: [[{ runs }]] }]));
      expect(rows).toEqual([[`A${plain}${others.join('')}`.trim()]]);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });
});

test('other writers: prefixes, cells without addresses, booleans and ISO dates', async () => {
  const cells = '<x:c t="b"><x:v>1</x:v></x:c><x:c/><x:c t="d"><x:v>2026-04-03T08:15:00</x:v></x:c>';
  const sheet = `<x:worksheet xmlns:x="x"><x:sheetData><x:row/><x:row>${cells}</x:row></x:sheetData></x:worksheet>`;
  const [{ rows }] = await readSheets(zipOf({ ...workbookParts([{ rows: [] }]), 'xl/worksheets/sheet1.xml': sheet }));
  expect(rows).toEqual([[], ['true', '', { date: '2026-04-03', minutes: 495 }]]);
});

describe('formulas', () => {
  test('that were never calculated are refused, not read as 0', async () => {
    const { faults } = await readOrdersFile(fault('formulas-never-calculated.xlsx'), day).catch((error) => error);
    expect(described(faults)).toEqual([
      expect.stringMatching(/row 3, column Quantity: .* open the workbook in Excel and save it/),
      expect.stringMatching(/row 4, column Weight kg: .* open the workbook in Excel and save it/),
    ]);
  });

  test.each([
    ['', 0, 0],
    ['fullCalcOnLoad="1"', 40, 1],
    ['calcMode="manual" calcOnSave="0"', 40, 1],
  ])('give their saved value, with a warning if it may be old: %s', async (calcPr, value, warnings) => {
    const read = await preview(workbook([{ rows: [LOOSE, ['S2', 'pickup', { formula: 'A9', value }]] }], { calcPr }));
    expect([weightsOf(read), read.warnings.length]).toEqual([[value], warnings]);
  });
});

describe('a number format', () => {
  const shown = (ownFormat, headers, ...cells) => {
    const row = cells.map((value) => (typeof value === 'number' ? { value, style: STYLE.own } : value));
    return workbook([{ rows: [headers, row] }], { ownFormat });
  };

  test('that shows "2.4 t" means 2,400 kg', async () => {
    const { orders } = await readOrdersFile(fault('unit-in-the-number-format.xlsx'), day);
    expect(orders).toMatchObject([{ weightKg: 2400 }]);
  });

  test.each([
    ['0.0\\ \\t', 'Weight kg', 1.125, 1125],
    ['General" Tonnen"', 'Weight', 2.4, 2400],
    ['0.0" t"', 'Weight (t)', 2.4, 2400],
    ['0" kg"', 'Weight (t)', 240, 240],
    ['#,##0.0,"t"', 'Weight kg', 2440, 2440],
    ['0.0,', 'Weight (t)', 2440, 2440],
    ['[>=1000]0.0," t";0" kg"', 'Weight kg', 2440, 2440],
    ['[>=1000]0.0," t";0" kg"', 'Weight kg', 244, 244],
    ['_-* #,##0_-;[Red]\\-* #,##0_-', 'Weight kg', 1250.5, 1250.5],
  ])('%s under %s: %d is %d kg', async (format, header, value, kg) => {
    expect(weightsOf(await preview(shown(format, LOOSE.with(2, header), 'S2', 'pickup', value)))).toEqual([kg]);
  });

  test.each([
    ['0" cm"', '"24 cm" is not a number of kg'],
    ['0" dt"', '"24 dt" is not a number of kg'],
    ['0%', '"2400%" is not a number of kg'],
  ])('%s is no weight', async (format, cause) => {
    expect((await preview(shown(format, LOOSE, 'S2', 'pickup', 24))).faults).toMatchObject([{ cause }]);
  });

  test.each([
    ['0" cm"', ['Max pallet height mm'], [110], { maxPalletHeightMm: 1100 }],
    ['0.0" h"', ['Service min'], [0.5], { serviceMin: 30 }],
    ['"S"000', ['Name'], [12], { name: 'S012' }],
    ['00\\-000', ['Postcode'], [1950], { address: '01-950' }],
    ['0.0"°"', ['Latitude', 'Longitude'], [48.1372, -11.5756], { location: { lat: 48.1372, lon: -11.5756 } }],
    ['0.0" N"', ['Latitude', 'Longitude'], [48.1372, '11.5'], { location: { lat: 48.1372, lon: 11.5 } }],
  ])('%s under %s', async (format, headers, values, supplier) => {
    const { records } = await preview(shown(format, ['Id', ...headers], 'S9', ...values), 'suppliers');
    expect(records).toMatchObject([supplier]);
  });

  test('may give a rate', async () => {
    const file = shown('0.00" €/km"', ['Id', 'Count', 'Payload kg', 'Cost per km'], 'T', '1', '900', 0.8);
    expect((await preview(file, 'vehicleTypes')).records).toMatchObject([{ costPerKm: 0.8 }]);
  });

  test('hides no row of totals', async () => {
    const [one, two, total] = [1, 2, 3].map((value) => ({ value, style: STYLE.own }));
    const rows = [LOOSE, ['S2', 'pickup', one], ['S2', 'pickup', two], ['', '', total]];
    const read = await preview(workbook([{ rows }], { ownFormat: '0" t"' }));
    expect([weightsOf(read), read.faults]).toEqual([[1000, 2000], []]);
  });

  test('may name what is counted in any word', async () => {
    const file = shown('0" Kartons"', [...LOOSE.slice(0, 2), 'Box type', 'Quantity'], 'S2', 'pickup', 'KLT', 12);
    expect((await preview(file)).records).toMatchObject([{ quantity: 12 }]);
  });
});

describe('rows that are set aside', () => {
  const quantities = async (options) =>
    (await readOrdersFile(fault('filtered-rows.xlsx'), day, options)).orders.map(({ quantity }) => quantity);

  test('by a filter stop the command line, unless it is told', async () => {
    await expect(quantities()).rejects.toThrow(/2 rows are hidden by the filter on "Supplier".*--hidden-rows/);
    expect(await quantities({ hiddenRows: 'skip' })).toEqual([10]);
    expect(await quantities({ hiddenRows: 'read' })).toEqual([10, 500, 500]);
  });

  const rows = (cell) => [LOOSE, ['S2', 'pickup', 10], ['S2', 'pickup', cell], ['S2', 'pickup', 30]];
  test.each([
    ['hiddenRows', 'hidden', { rows: [...rows(20), ['', '', 40]], hiddenRows: [3] }],
    ['struckRows', 'struck through', { rows: rows({ value: 20, style: STYLE.struck }) }],
    ['struckRows', 'struck through', { rows: rows({ runs: '<r><rPr><strike/></rPr><t>20</t></r>' }) }],
  ])('are asked about: %s', async (id, reason, sheet) => {
    const answered = (answer) => preview(workbook([sheet]), 'orders', { answers: answer && { [id]: answer } });
    expect((await answered()).questions).toMatchObject([{ id, row: 3 }]);
    const [skipped, read] = [await answered('skip'), await answered('read')];
    expect(weightsOf(skipped)).toEqual([10, 30]);
    expect(weightsOf(read)).toEqual([10, 20, 30]);
    expect(skipped.skipped[0]).toEqual({ row: 3, reason });
    expect([skipped, read].flatMap(({ questions, faults }) => [...questions, ...faults])).toEqual([]);
  });

  test('raise no question if they hold no record', async () => {
    const sheet = { rows: [['Draft'], ...rows(20), ['Summe', '', 60]], hiddenRows: [1, 6] };
    expect((await preview(workbook([sheet]))).questions).toEqual([]);
  });
});

test('a hidden column gives way to one in view, and is otherwise read with a warning', async () => {
  const rows = [
    [...LOOSE, 'Gewicht'],
    ['S2', 'pickup', 10, 20],
  ];
  expect(weightsOf(await preview(workbook([{ rows, hiddenColumn: 3 }])))).toEqual([20]);
  const alone = await preview(workbook([{ rows: rows.map((row) => row.slice(0, 3)), hiddenColumn: 3 }]));
  expect(weightsOf(alone)).toEqual([10]);
  expect(described(alone.warnings)).toEqual(['row 1, column Weight kg: is hidden in the sheet, but is read']);
});

describe('a merged cell', () => {
  const suppliersOf = async (file) => (await preview(file, 'suppliers')).records;
  const weekdaysOf = ({ week }) => week.map(({ weekday }) => weekday);

  test('stands in each of its rows', async () => {
    const suppliers = await suppliersOf(readFileSync(fault('suppliers-merged-down.xlsx')));
    expect(suppliers).toMatchObject(Array(3).fill({ maxPalletHeightMm: 1100, serviceMin: 30 }));
  });

  test('stands in each of its columns', async () => {
    const suppliers = await suppliersOf(readFileSync(fault('suppliers-merged-across.xlsx')));
    expect(suppliers.map(weekdaysOf)).toEqual(Array(2).fill([1, 2, 3, 4, 5]));
    expect(suppliers.map(({ serviceMin }) => serviceMin)).toEqual([30, 30]);
  });

  test('may be a block, under a header of two rows; a name does not spread', async () => {
    const rows = [
      ['Id', 'Name', 'Address', 'Hours'],
      ['', '', '', 'Mon', 'Tue'],
      ['A', 'Acme', '', '8:00-9:00'],
      ['B'],
    ];
    const suppliers = await suppliersOf(workbook([{ rows, merge: 'A1:A2 B1:B2 C1:C2 D1:E1 B3:C3 D3:E4' }]));
    expect(suppliers.map(weekdaysOf)).toEqual(Array(2).fill([1, 2]));
    expect([suppliers[0].name, suppliers[0].address]).toEqual(['Acme', undefined]);
  });

  test('that is an amount is never doubled unasked', async () => {
    const file = workbook([{ rows: [LOOSE, ['S2', 'pickup', 300], ['0042', 'pickup']], merge: 'C2:C3' }]);
    const answered = (answer) => preview(file, 'orders', { answers: { 'weightKg.merged': answer } });
    expect((await answered()).questions[0].cause).toMatch('"300" is merged over rows 2 to 3');
    expect(weightsOf(await answered('each'))).toEqual([300, 300]);
    expect((await answered('sum')).faults.map(({ row }) => row)).toEqual([2, 3]);
  });
});
