import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ordersTable } from '../../src-main/domain/tables/orders.ts';
import { boxTypesTable } from '../../src-main/domain/tables/packaging.ts';
import { tallyOf } from '../../src-renderer/features/import/import-outcome.ts';
import { CellReader, withSplitPlace } from '../../src-renderer/ui/grid/cell-reader.ts';
import { blockText, hasHeaders, parseBlock } from '../../src-renderer/ui/grid/clipboard.ts';

const BOX = { id: 'B', lengthMm: 400, widthMm: 300, heightMm: 147, weightKg: 7, vertical: ['height'] };

test('any copied block pastes back as it was', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1 \t\n"\'=-') }).map((text) => text.trim());
  const property = fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), (block) => {
    expect(parseBlock(blockText(block))).toEqual(block);
  });
  fc.assert(property, { seed: 1 });
});

test('copied text cannot run as a formula, and a negative number stays one', () => {
  expect(blockText([['=1+1', '-8.6', '+49 711']])).toBe("'=1+1\t-8.6\t'+49 711");
});

test("Excel's closing line break, lone quotes and headers are understood", () => {
  expect(parseBlock('"Big" box\t19" rack\r\n')).toEqual([['"Big" box', '19" rack']]);
  expect(hasHeaders(parseBlock('Lieferant\tMenge\n42\t3'), ordersTable.columns)).toBe(true);
  expect(hasHeaders(parseBlock('42\tpickup\n43\tpickup'), ordersTable.columns)).toBe(false);
});

test('1,200 is refused alone, and settled by what is pasted with it', () => {
  const reader = new CellReader(boxTypesTable, {});
  const weight = boxTypesTable.columns.find(({ key }) => key === 'weightKg');
  expect(reader.read(BOX, { weightKg: '1,200' }).faults.weightKg).toMatch(/two ways; write 1200 or 1.2$/);
  expect(reader.settle(['1,200', '12,5'], weight)).toEqual(['1.2', '12,5']);
});

test('a place from a map fills both coordinates, and a decimal comma does not', () => {
  expect(withSplitPlace({ lat: '41.15, -8.625' })).toEqual({ lat: '41.15', lon: '-8.625' });
  expect(withSplitPlace({ lat: '41,15' })).toEqual({ lat: '41,15' });
});

test('an import tells new rows from changed ones', () => {
  const records = [BOX, { ...BOX, id: 'C', weightKg: 8 }, { ...BOX, id: 'B (2)' }];
  const existing = [BOX, { ...BOX, id: 'C' }];
  expect(tallyOf(boxTypesTable, records, existing)).toEqual({ added: 1, changed: 1, unchanged: 1 });
});

test('a typed quantity of 1 is not dropped to make loose freight', () => {
  const texts = { supplier: 'S3', direction: 'pickup', quantity: '1', weightKg: '300' };
  expect(new CellReader(ordersTable, {}).read(undefined, texts).faults.quantity).toMatch(
    /needs a box type or a pallet/,
  );
});
