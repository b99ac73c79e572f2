import { expect, test } from 'vitest';
import { KNOWN_RULES, rulesOfSchema } from '../../../src-main/solver/reference/known-rules.ts';

test('the default method declares every rule of the schema, as hand edits and re-planning rely on it', () => {
  expect(new Set(KNOWN_RULES.auto)).toEqual(new Set(rulesOfSchema().map(({ name }) => name)));
});

test.each([
  ['grasp', 'auto'],
  ['bounds', 'auto'],
  ['exact', 'bounds'],
  ['enumeration', 'bounds'],
])('%s declares no rule that %s does not, since it builds on it', (part, base) => {
  expect(KNOWN_RULES[base]).toEqual(expect.arrayContaining(KNOWN_RULES[part]));
});
