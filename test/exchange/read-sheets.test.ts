import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src-main/domain/input-error.ts';
import { limits } from '../../src-main/domain/limits.ts';
import { TABLES } from '../../src-main/domain/tables/tables.ts';
import { previewImport } from '../../src-main/exchange/preview-import.ts';
import { readSheets } from '../../src-main/exchange/read-sheets.ts';
import { previewTravel } from '../../src-main/exchange/travel-table.ts';
import { edited, edits, fuzz, SCRAPS } from '../support/fuzz.ts';
import { office, STYLE, workbook, workbookParts, zipOf } from './office.ts';

const most = limits.spreadsheet;
const ROWS = [
  ['Supplier', 'Direction', 'Weight kg', 'Date'],
  ['S2', 'pickup', { formula: '1+1', value: 2 }, { value: 46110, style: STYLE.date }],
  [42, 'delivery', 3.5],
];
const SHEET = 'xl/worksheets/sheet1.xml';
const PARTS = workbookParts([{ rows: ROWS, merge: 'A2:A3' }]);
const withRows = (xml) => zipOf({ ...PARTS, [SHEET]: `<worksheet><sheetData>${xml}</sheetData></worksheet>` });
const compound = (stream) => Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')]);

/** The size stands 24 bytes into a part's entry in the directory at the zip's end, 22 before its name. */
function claimingSize(zip, size) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.lastIndexOf(SHEET) - 22);
  return bytes;
}

test.each([
  [/old Excel workbook \(.xls\)/, () => compound('Workbook')],
  [/protected by a password/, () => compound('EncryptedPackage')],
  [/OpenDocument/, () => zipOf({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet', 'content.xml': '' })],
  [/not an Excel workbook/, () => zipOf({ 'word/document.xml': '' })],
  [/not a spreadsheet/, () => '%PDF-1.7'],
  [/not a spreadsheet/, () => '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x02\0\0\0\x02\0\x08\x06'],
  [/web page/, () => '<html><table>'],
  [/JSON/, () => '{ "format": 1 }'],
  [/damaged or cut short/, () => workbook([{ rows: ROWS }]).slice(0, 900)],
  [/damaged or cut short/, () => claimingSize(zipOf(PARTS), 10)],
  [/damaged or cut short/, () => zipOf({ ...PARTS, [SHEET]: PARTS[SHEET].slice(0, -200) })],
  [/damaged or cut short/, () => Buffer.from(zipOf(PARTS, 0)).toString('latin1').replace('<v>3.5', '<v>9.5')],
  [/limit of 1,500,000 cells/, () => `${'1,'.repeat(19)}1\n`.repeat(75_002)],
  [/row 3: a cell starts with a quote/, () => 'a,b\n"two\nlines",1\n"open,2\n3,4'],
  [/limit of 32,767 characters in a cell/, () => 'x'.repeat(40_000)],
  [/limit of 50 MB/, () => new Uint8Array(most.fileMb * 1e6 + 1)],
  [/Unpacked.*limit of 100 MB/, () => claimingSize(zipOf(PARTS), most.unpackedMb * 1e6)],
  [/limit of 120,000 rows/, () => 'a,b\n'.repeat(most.size.rows + 1)],
  [/limit of 120,000 rows/, () => withRows('<row><c><v>1</v></c></row>'.repeat(most.size.rows + 1))],
  [/limit of 32,767 characters/, () => withRows(`<row><c t="str"><v>${'x'.repeat(32_768)}</v></c></row>`)],
  [/limit of 2,000 columns/, () => 'a,'.repeat(most.columns + 1)],
  [/limit of 2,000 columns/, () => withRows('<row r="1"><c r="XFD1"><v>1</v></c></row>')],
])('refused: %s', async (message, make) => {
  const error = await readSheets(Buffer.from(make(), 'latin1')).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

test('empty rows after the last one count towards no limit', async () => {
  const [csv] = await readSheets(Buffer.from(`a,b\n1,2\n${',\n'.repeat(2 * most.size.rows)}`));
  expect(csv.rows).toHaveLength(2);
  const [xlsx] = await readSheets(
    withRows('<row r="1"><c r="A1"><v>1</v></c></row><row r="1048576"><c r="XFD1048576" s="1"/></row>'),
  );
  expect(xlsx.rows).toEqual([[1]]);
});

test('a text counts by its characters, however XML spells them', async () => {
  const [sheet] = await readSheets(workbook([{ rows: [['&ö'.repeat(16_000)]] }]));
  expect(sheet.rows[0][0]).toHaveLength(32_000);
});

test('a link over the whole sheet builds no cells', async () => {
  const link = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks></worksheet>';
  const [sheet] = await readSheets(zipOf({ ...PARTS, [SHEET]: PARTS[SHEET].replace('</worksheet>', link) }));
  expect(sheet.rows).toHaveLength(ROWS.length);
});

const asOrders = async (bytes) => previewImport(await readSheets(bytes), 'orders', { known: office });

test('fuzzed: any cells under the headers of any table', async () => {
  const cell = fc.constantFrom(
    ...SCRAPS,
    '',
    '',
    '',
    '1',
    '500',
    'S2',
    'EUR',
    'VAN',
    'pickup',
    'Mon',
    '8:00',
    '2026-01-02',
    'all',
    'none',
  );
  const rows = fc.array(fc.array(cell, { maxLength: 24, size: 'max' }), { maxLength: 4 });
  await fuzz(fc.tuple(fc.constantFrom(...Object.keys(TABLES)), rows), async ([name, cells]) => {
    const lines = [TABLES[name].columns.map(({ header }) => header), ...cells].map((row) => row.join('|'));
    return previewImport(await readSheets(Buffer.from(lines.join('\n'))), name, { known: office, thisYear: 2026 });
  });
});

test('fuzzed: any bytes, and workbooks damaged inside and out', async () => {
  await fuzz(fc.uint8Array({ maxLength: 200 }), asOrders);
  await fuzz(fc.tuple(fc.constantFrom(...Object.keys(PARTS), SHEET, SHEET), edits), ([name, changes]) =>
    asOrders(zipOf({ ...PARTS, [name]: edited(PARTS[name], changes) })),
  );
  const zip = zipOf(PARTS);
  await fuzz(fc.tuple(fc.nat(zip.length - 1), fc.nat(255)), ([at, byte]) => asOrders(zip.with(at, byte)));
});

test('fuzzed: travel tables', async () => {
  const points = [{ location: [11.5, 48.1] }, { location: [11.6, 48.2] }];
  const samples = fc.constantFrom(
    'km,PLANT,S2\nPLANT,0,3\nS2,4,0',
    'From,To,km,min\nPLANT,S2,3,4\nS2,PLANT,5,6',
    JSON.stringify({
      durations: [
        [0, 1],
        [2, 0],
      ],
      sources: points,
      destinations: points,
    }),
  );
  await fuzz(fc.tuple(samples, edits), ([text, changes]) => previewTravel(Buffer.from(edited(text, changes)), office));
});
