import { expect, test } from 'vitest';
import { describeProof, gapOf } from '../../src-main/domain/proof.ts';
import { summariseRun } from '../../src-main/hosts/cli/run-summary.ts';
import { renderSheets } from '../../src-main/sheets/render-sheets.ts';
import { example } from '../support/example.ts';

const totals = { cost: 1040.1 };

test.each([
  [{ lowerBound: 1040.1, optimal: true }, 'Cheapest routes for these pallets.'],
  // 4.01% must not be called 4%.
  [{ lowerBound: 1000, optimal: false }, 'At most 4.1% above the cheapest routes for these pallets.'],
  [{ lowerBound: 1040.1, optimal: false }, 'At most 0.1% above the cheapest routes for these pallets.'],
  [{ lowerBound: 946, optimal: false }, 'At most 10% above the cheapest routes for these pallets.'],
  // These would say more about the bound than about the plan.
  [{ lowerBound: 945, optimal: false }, undefined],
  [{ lowerBound: 520, optimal: false }, undefined],
  [{ lowerBound: 0, optimal: false }, undefined],
  [undefined, undefined],
])('%o is put as "%s"', (proof, words) => {
  expect(describeProof({ proof, totals, pallets: [{ boxes: [] }] })).toBe(words);
});

test('the gap to a weak bound is still known, for Details', () => {
  expect(gapOf({ proof: { lowerBound: 1000, optimal: false }, totals: { cost: 1400 } })).toBe(0.4);
});

test('a proof assumes nothing of pallets where none was built', () => {
  const plan = { proof: { lowerBound: 1040.1, optimal: true }, totals, pallets: [{ order: 'ready' }] };
  expect(describeProof(plan)).toBe('Best possible.');
});

test('a proof assumes the pallets also where all boxes stay behind', () => {
  const proof = { lowerBound: 1040.1, optimal: true, minPallets: [{ supplier: 'A', direction: 'pickup', pallets: 1 }] };
  expect(describeProof({ proof, totals, pallets: [] })).toBe('Cheapest routes for these pallets.');
});

test.each([
  [1.05, true],
  [1.4, false],
])('at %f times the bound, the command line and the day summary give the gap: %s', (ratio, isGiven) => {
  const { scenario, plan } = example();
  plan.proof = { lowerBound: plan.totals.cost / ratio, optimal: false };
  const summary = summariseRun(scenario, { plan, report: { ended: 'limit', seconds: 1 } }).join();
  for (const text of [summary, renderSheets(scenario, plan, { kinds: ['summary'] })])
    expect(text.includes('At most')).toBe(isGiven);
});
