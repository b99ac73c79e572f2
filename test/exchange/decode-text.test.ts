import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { previewImport } from '../../src-main/exchange/preview-import.ts';
import { readSheets } from '../../src-main/exchange/read-sheets.ts';
import { preview } from './office.ts';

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
