import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { previewImport } from '../../src-main/exchange/preview-import.ts';
import { readSheets } from '../../src-main/exchange/read-sheets.ts';
import { previewTravel } from '../../src-main/exchange/travel-table.ts';
import { office, preview } from './office.ts';

const listOf = (name, encoding) => iconv.encode(`Id;Name;Service min\r\nS9;${name};30\r\n`, encoding);

test.each([
  ['windows-1250', 'Zakłady Metalowe, Łódź'],
  ['windows-1250', 'Strojírny Dvořák, Plzeň'],
  ['windows-1251', 'Завод в Москве'],
  ['windows-1252', 'Müller & Söhne'],
  ['windows-1252', 'Têxteis Conceição, São João'],
  ['windows-1252', 'Jäääär, Conceição, Größe, «Été», 80 €'],
  ['utf-8', 'Müller, Łódź'],
  ['utf-16', 'Müller, Łódź'],
])('a list in %s is detected: %s', async (encoding, name) => {
  expect(await preview(listOf(name, encoding), 'suppliers')).toMatchObject({ encoding, records: [{ name }] });
});

test.each(['Łódź', 'Płock', 'Śląsk'])('%s in the wrong encoding is pointed out', async (name) => {
  const sheets = await readSheets(listOf(name, 'windows-1250'), { encoding: 'windows-1252' });
  expect(previewImport(sheets, 'suppliers').warnings[0].cause).toMatch('looks garbled; choose another encoding');
});

test('an accent is found far down a list', async () => {
  const [{ rows }] = await readSheets(
    Buffer.from(`${'S1;Acme Limited, Main Road\n'.repeat(20_000)}S2;Müller`, 'latin1'),
  );
  expect(rows.at(-1)).toEqual(['S2', 'Müller']);
});

test.each([
  ['windows-1250', 'Łódź'],
  ['windows-1252', 'Muñoz'],
  ['cp850', 'Müller'],
  ['macintosh', 'Müller'],
])('%s can be chosen', async (encoding, name) => {
  const [sheet] = await readSheets(listOf(name, encoding), { encoding });
  expect([sheet.encoding, sheet.rows[1][1]]).toEqual([encoding, name]);
});

test.each([
  ...['Muñoz', 'Peña Ibáñez', 'Cañada, A Coruña, Málaga', 'Société Générale, Sèvres', 'Besançon à côté'].map((name) => [
    'windows-1252',
    name,
  ]),
  ...['Łódź', 'Śląsk', 'Gdańsk', 'Győr'].map((name) => ['windows-1250', name]),
])('where %s is not sure, the preview offers it: %s', async (encoding, name) => {
  const [{ id, options }] = (await preview(listOf(name, encoding), 'suppliers')).questions;
  const { label } = options.find(({ answer }) => answer === encoding);
  expect([id, name]).toEqual(['encoding', expect.stringContaining(/"(.+)"/.exec(label)[1])]);
  const chosen = previewImport(await readSheets(listOf(name, encoding), { encoding }), 'suppliers');
  expect(chosen).toMatchObject({ questions: [], records: [{ name }] });
});

test.each([
  ['the text is the same', 'Order;Supplier;Direction;Weight kg\nKöln;S2;pickup;5'],
  ['the word is not imported', 'Supplier;Direction;Weight kg;Signed\nS2;pickup;5;Muñoz'],
  ['only the likelier spelling is known', 'Supplier;Direction;Weight kg\nMuñoz;pickup;5'],
])('nothing is asked if %s', async (_why, text) => {
  const known = { suppliers: [{ id: 'S2', name: 'Muñoz' }] };
  const read = await preview(iconv.encode(text, 'windows-1252'), 'orders', { known });
  expect(read).toMatchObject({ questions: [], faults: [], records: [{ supplier: 'S2' }] });
});

test('a travel table is read in the encoding in which its places are known', async () => {
  const known = { ...office, suppliers: [...office.suppliers, { id: 'L', name: 'Łódź' }] };
  const table = iconv.encode('From;To;Distance km;Time min\nS2;Łódź;9;9\nŁódź;S2;9;9', 'windows-1250');
  expect(await previewTravel(table, known)).toMatchObject({
    encoding: 'windows-1250',
    questions: [],
    warnings: [],
    legs: [{ to: 'L' }, { from: 'L' }],
  });
});

test.each([
  [
    'a known name',
    'Supplier;Direction;Weight kg\nMüller & Söhne;pickup;5\nDěčín;pickup;6',
    'orders',
    { supplier: 'D' },
  ],
  ['a word for no', 'Driver;Archived\nJörg Weiß;PRAWDA\nJürgen;FAŁSZ', 'drivers', { name: 'Jürgen' }],
  ['a currency', 'Reference;Amount\nMüller;1 Kč\nSchäfer;3,50 Kč', 'invoiceLines', { amount: 3.5 }],
])('the less likely encoding is taken without a question where %s shows it', async (_why, text, table, last) => {
  const known = { suppliers: [...office.suppliers, { id: 'D', name: 'Děčín' }] };
  const bytes = iconv.encode(text, 'windows-1250');
  expect((await readSheets(bytes))[0].encoding).toBe('windows-1252');
  const read = await preview(bytes, table, { known });
  expect(read).toMatchObject({ encoding: 'windows-1250', questions: [], faults: [], records: [{}, last] });
});

test('a header that only one encoding spells right settles it', async () => {
  const bytes = iconv.encode('Id;Haulier or carrier;Kg per m³\nR1;H1;250', 'windows-1252');
  const read = await preview(bytes, 'rateCards', { known: { carriers: [{ id: 'H1' }] } });
  expect(read).toMatchObject({ questions: [], records: [{ kgPerM3: 250 }] });
});

test('one Polish name among German ones is asked about, and German ones alone are not', async () => {
  const german = ['Jörg Weiß', 'Jürgen', 'Bäcker'];
  const read = (names) => preview(iconv.encode(['Driver', ...names].join('\n'), 'windows-1250'), 'drivers');
  expect((await read([...german, 'Paweł'])).questions[0].cause).toMatch('"Paweł" in windows-1250');
  expect(await read(german)).toMatchObject({ questions: [], records: german.map((name) => ({ name })) });
});
