import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { planFileText, readPlanFile, readScenarioFile } from '../../src-main/exchange/json-file.ts';
import { prepareFolder, writeWhole } from '../../src-main/exchange/write-whole.ts';
import { example } from '../support/example.ts';

const folder = mkdtempSync(join(tmpdir(), 'milkrun-json-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(content) {
  const path = join(folder, 'day.json');
  writeFileSync(path, content);
  return path;
}

describe('a JSON file', () => {
  const scenario = { ...example().scenario, name: 'Söhne € "[\\' };
  const text = JSON.stringify(scenario, null, 2).replaceAll('\n', '\r\n');

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
  ])('reads the same in %s', (_name, bytes) => {
    expect(readScenarioFile(saved(bytes)).scenario).toEqual(scenario);
  });

  test.each([
    ['{\n  "a": 1\n  "b": 2\n}', 'day.json: line 3, column 3: not valid JSON: a comma is expected'],
    ['{\r\n  "a": [1,]\r\n}', 'line 2, column 11: not valid JSON: a value is expected'],
    ['{ // note\n}', 'line 1, column 3: not valid JSON: JSON allows no comments'],
    ['{"a": [1, 2', 'the file ends too early'],
    [' \n', 'day.json: is empty'],
    ['[]', 'must be an object in { }, but this is a list'],
    ['['.repeat(100_000), 'the limit on nesting is 32'],
  ])('is refused with the place and the cause (%#)', (content, words) => {
    expect(() => readScenarioFile(saved(content))).toThrow(words);
  });

  test('is refused by its size before it is read', () => {
    const path = saved('');
    truncateSync(path, 201e6);
    expect(() => readPlanFile(path)).toThrow('the limit on file size is 200 MB');
  });

  test('that is missing, or a folder, is named', () => {
    expect(() => readPlanFile(join(folder, 'none.json'))).toThrow('none.json: cannot be read: there is no such file');
    expect(() => readPlanFile(folder)).toThrow('it is a folder');
  });

  test('of a plan reads back as written', () => {
    const { plan } = example();
    expect(readPlanFile(saved(planFileText({ ...plan, proof: undefined })))).toEqual(plan);
  });
});

describe('writing', () => {
  test('replaces a file, and leaves nothing beside it even when it fails', () => {
    const out = join(folder, 'out');
    prepareFolder(out, ['plan.json']);
    writeWhole(join(out, 'plan.json'), 'a longer text');
    writeWhole(join(out, 'plan.json'), new Uint8Array([111, 107]));
    mkdirSync(join(out, 'taken'));
    expect(() => writeWhole(join(out, 'taken'), 'text')).toThrow('taken: cannot be written');
    expect(() => prepareFolder(out, ['taken'])).toThrow('taken: cannot be written');
    expect(readFileSync(join(out, 'plan.json'), 'utf8')).toBe('ok');
    expect(readdirSync(out)).toEqual(['plan.json', 'taken']);
  });
});

test('a spreadsheet that is given for a scenario is said to be another kind of file', () => {
  expect(() => readScenarioFile(saved('Order;Supplier\nA;S2'))).toThrow('is it another kind of file');
});
