import fc from 'fast-check';
import { expect } from 'vitest';
import { InputError } from '../../src-main/domain/input-error.ts';

export const SCRAPS = [
  '"',
  ',',
  ';',
  '\n',
  '\t',
  '-',
  '.',
  ':',
  '<',
  '>',
  '/',
  '&',
  '\0',
  '1,200',
  '03/04',
  '8-12',
  '99999999999',
  '1e999',
  'Total',
  '__proto__',
  'constructor',
  'null',
  '[]',
  'sep=',
];
export const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.oneof(fc.constantFrom(...SCRAPS), fc.string())), {
  maxLength: 6,
});
export const edited = (text, changes) =>
  changes.reduce(
    (now, [seed, cut, scrap]) =>
      now.slice(0, seed % (now.length + 1)) + scrap + now.slice((seed % (now.length + 1)) + cut),
    text,
  );

/** A result that can cross processes, or a clear error. */
async function outcomeOf(read) {
  try {
    return structuredClone(await read()) && 'result';
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return 'refusal';
  }
}

/** Seeded, and both outcomes must occur, or the inputs try too little. */
export async function fuzz(inputs, read, numRuns = 150) {
  const outcomes = new Set();
  const property = fc.asyncProperty(inputs, async (input) => void outcomes.add(await outcomeOf(() => read(input))));
  await fc.assert(property, { seed: 9, numRuns });
  expect([...outcomes].sort()).toEqual(['refusal', 'result']);
}
