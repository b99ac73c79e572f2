import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../src-main/domain/collections.ts';
import { differenceOf, formatMeasure } from '../../src-main/domain/comparison/measures.ts';
import { describeChange } from '../../src-main/domain/edit-words.ts';
import { apportion, roundMoney } from '../../src-main/domain/money.ts';
import { costPartsOf, totalsOf } from '../../src-main/domain/totals.ts';
import { formatCost } from '../../src-main/domain/wording.ts';
import { planSheets } from '../../src-main/exchange/export-plan.ts';
import { renderSheets } from '../../src-main/sheets/render-sheets.ts';
import { example } from '../support/example.ts';

const cents = (amount) => Math.round(amount * 100);

test('half a cent is rounded alike wherever it is shown, and nothing is shown as minus zero', () => {
  expect([formatCost(1.005), formatMeasure('money', 1.005), roundMoney(1.005)]).toEqual(['1.01', '1.01', 1.01]);
  expect([formatCost(-1.005), formatCost(-0.001)]).toEqual(['-1.01', '0.00']);
});

test('a difference is that of the costs as they are shown', () => {
  const totals = (cost) => ({ cost, km: 0, vehicles: 1, unassigned: 0 });
  // They are shown as 10.00 and 20.01, and are 10.002 apart.
  expect(describeChange(totals(10.004), totals(20.006))).toBe('Cost +10.01');
  expect(differenceOf('money', 10.004, 20.006)).toBe(10.01);
});

test('parts add up to their total, and each is within a cent of its exact amount', () => {
  const amount = fc.oneof(
    fc.nat(1e9).map((n) => n / 1e5),
    fc.nat(1e6).map((n) => n / 100),
  );
  fc.assert(
    fc.property(fc.array(amount, { maxLength: 8 }), (parts) => {
      const total = sum(parts, Number);
      const shown = apportion(total, parts);
      expect(sum(shown, cents)).toBe(cents(roundMoney(total)));
      for (const [at, part] of parts.entries()) expect(Math.abs(shown[at] - part)).toBeLessThan(0.009999);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a plan's cost parts add up on the screen, the day summary and the workbook", () => {
  const { scenario, plan, van } = example();
  // Rounded singly, 80.004 + 32.5045 + 39 + 2 would give 153.50.
  Object.assign(van, { fixedCost: 80.004, costPerKm: 0.50007, costPerHour: 20 });
  plan.totals = totalsOf(scenario, plan);
  expect(formatCost(plan.totals.cost)).toBe('153.51');
  expect(costPartsOf(scenario, plan)).toEqual({ vehicles: 80, distance: 32.51, hours: 39, pallets: 2 });
  expect(renderSheets(scenario, plan, { kinds: ['summary'] })).toContain('vehicles 80.00 + distance 32.51');
  const { rows } = planSheets(scenario, plan).find(({ name }) => name === 'Summary');
  expect(rows.slice(-5).map(([, value]) => value)).toEqual([153.51, 80, 32.51, 39, 2]);
});
