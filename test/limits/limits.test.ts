import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src-main/domain/input-error.ts';
import { limits } from '../../src-main/domain/limits.ts';
import { readPlan } from '../../src-main/domain/read-plan.ts';
import { readScenario } from '../../src-main/domain/read-scenario.ts';
import { decodeText } from '../../src-main/exchange/decode-text.ts';
import { parseJson } from '../../src-main/exchange/json-text.ts';
import { limitPassedBy, parseBlock } from '../../src-renderer/ui/grid/clipboard.ts';
import { example } from '../support/example.ts';
import { edited, edits, fuzz } from '../support/fuzz.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { QUICK, readCapped } from './oversized.ts';

test('every reader names the limit that a file is past, within a heap of 128 MB', () => {
  const outcomes = readCapped(QUICK, tempFolder(), 128).map(({ outcome }, at) => [QUICK[at][0], outcome]);
  expect(outcomes).toEqual(QUICK.map(([name, , words]) => [name, expect.stringMatching(words)]));
});

test('a few faults of a long document are all listed, with their places', () => {
  const { scenario } = example();
  scenario.orders = Array.from({ length: 21_000 }, (_, at) => ({ ...scenario.orders[0], id: `O${at}` }));
  scenario.orders[20_500].quantity = 'four';
  expect(() => readScenario(scenario)).toThrow(/^orders\[20500\].quantity \(order "O20500"\): must be a number[^\n]*$/);
});

test('the manual gives every limit', () => {
  const page = readFileSync(new URL('../../docs/guide/limits.md', import.meta.url), 'utf8');
  const figuresIn = (value) => (typeof value === 'number' ? [value] : Object.values(value).flatMap(figuresIn));
  expect(figuresIn(limits).filter((figure) => !page.includes(` ${figure.toLocaleString('en-GB')} `))).toEqual([]);
});

test.each([
  ['scenario', readScenario],
  ['plan', readPlan],
])('fuzzed: the bytes of a %s file', async (kind, read) => {
  const text = JSON.stringify(example()[kind], null, 1);
  const damaged = fc
    .tuple(edits, fc.constantFrom('utf8', 'utf16le', 'latin1'))
    .map(([changes, encoding]) => Buffer.from(edited(text, changes), encoding));
  await fuzz(fc.oneof(damaged, fc.uint8Array()), (bytes) => read(parseJson(decodeText(bytes).text)));
});

test('fuzzed: what is pasted into a table', async () => {
  const texts = fc.constantFrom('a\t"b\n""c"""\r\n1\t2\n', '', '\n'.repeat(limits.spreadsheet.size.rows + 9));
  await fuzz(
    fc.tuple(texts, edits),
    ([text, changes]) => {
      const pasted = edited(text, changes);
      if (limitPassedBy(pasted)) throw new InputError('Too much');
      const block = parseBlock(pasted);
      expect(block.length).toBeGreaterThan(0);
      return block;
    },
    60,
  );
});
