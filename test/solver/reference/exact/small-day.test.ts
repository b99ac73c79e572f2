import { expect, test } from 'vitest';
import { budgetUntil, NO_CLOCK } from '../../../../src-main/solver/budget.ts';
import { isEnumerable, solveSmallDay } from '../../../../src-main/solver/reference/exact/small-day.ts';
import { leftBehind, toDraft, toItineraries } from '../../../../src-main/solver/solution/draft.ts';
import { caseStudyDay } from '../../../bench/paper/case-study-days.ts';
import { bruteForceCost, dayOf } from '../../../support/brute-force.ts';
import { fixtureScenario } from '../../../support/fixtures.ts';
import { dayOnALine, paperModelDay, tinyDays } from './days.ts';

const fromNothing = (day) => solveSmallDay(day, toDraft(day, []), NO_CLOCK);
const isProved = ({ draft, bound }) => draft && bound && Math.abs(draft.cost - bound.cost) < 1e-3;

test('finds what brute force finds, and better only by splitting', () => {
  const results = [...tinyDays(120)].flatMap(({ seed, day, splittable, optimum }) => {
    if (optimum === Infinity) return [];
    const result = fromNothing(day);
    expect(result.bound.setback, `seed ${seed}`).toEqual([]);
    expect(result.bound.cost, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-4);
    if (!splittable) expect(result.draft.cost, `seed ${seed}`).toBeCloseTo(optimum, 3);
    return result;
  });
  expect(results.filter(isProved).length).toBeGreaterThan(0.95 * results.length);
});

test('is not misled by zero demands and zero travel times', () => {
  for (let seed = 1; seed <= 24; seed++) {
    const day = dayOf(paperModelDay(seed));
    expect(fromNothing(day).bound.cost, `seed ${seed}`).toBeCloseTo(bruteForceCost(day), 3);
  }
});

test("proves synthetic days of the case study's shape, of 24 to 50 pallets", () => {
  const days = [24, 30, 36, 44, 50].map((pallets) => dayOf(caseStudyDay(pallets, { pallets })));
  expect(days.map(fromNothing).filter(isProved).length).toBeGreaterThanOrEqual(4);
});

test('splits an order that is larger than a truck, giving each pallet to one visit', () => {
  const day = dayOf(fixtureScenario('cases/order-larger-than-a-truck.json'));
  const { draft, bound } = fromNothing(day);
  // Three vehicles at 1,000, each 20 km.
  expect(bound).toEqual({ setback: [], cost: 3060 });
  expect(leftBehind(day, toItineraries(day, draft.routes))).toEqual([]);
});

test('where not all can travel, proves the least that stays behind', () => {
  const day = dayOnALine([{ delivery: 6 }, { delivery: 5 }, { delivery: 5 }], { count: 1 });
  // The two 5 kg orders fill the only truck, on a round of 6 km; one order of 6 kg stays.
  expect(fromNothing(day).bound).toEqual({ setback: [6, 1, 0], cost: 6 });
});

test('does not begin what it has no time to finish', () => {
  const day = dayOf(paperModelDay(1, 14));
  let clockReads = 0;
  const fiveMs = budgetUntil(5, () => 0 * clockReads++);
  expect(isEnumerable(day)).toBe(true);
  expect(solveSmallDay(day, toDraft(day, []), fiveMs)).toEqual({});
  expect(clockReads).toBe(1);
  expect(isEnumerable(dayOf(paperModelDay(1, 20)))).toBe(false);
});
