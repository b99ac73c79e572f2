import { expect, test } from 'vitest';
import { baseOf, rootOf } from '../../src-renderer/features/days/day.ts';
import { differenceOf } from '../../src-renderer/features/days/difference.ts';

const planned = (id, name, baseId, cost, unassigned = 0) => ({
  id,
  name,
  baseId,
  run: { state: 'done', origin: 'solver', settings: { method: 'auto' }, totals: { cost, unassigned } },
});
const scenarios = [planned(1, 'Main', undefined, 1000), planned(2, 'Snow', 1, 1100), planned(3, 'Breakdown', 2, 1130)];
const [main, snow, breakdown] = scenarios;

test('a what-if is set against the scenario that it was made from, and a new one starts from Main', () => {
  expect(differenceOf(breakdown, baseOf(scenarios, breakdown))).toEqual({
    cost: '+30.00',
    words: 'against Snow',
    causes: '',
  });
  expect(rootOf(scenarios, breakdown)).toBe(main);
});

test('there is no figure while either plan is outdated, and other causes of one are named', () => {
  expect(differenceOf(snow, { ...main, isOutdated: true })).toEqual({ words: 'Plan Main again to compare' });
  expect(differenceOf({ ...snow, isOutdated: true }, main)).toEqual({ words: 'Plan again to compare' });
  expect(differenceOf({ ...planned(2, 'Snow', 1, 885, 2), hasOwnOrders: true }, main)).toMatchObject({
    cost: '−115.00',
    causes: 'other orders, more left behind',
  });
});
