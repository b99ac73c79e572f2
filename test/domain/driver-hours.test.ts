import { expect, test } from 'vitest';
import { hoursLeftOf } from '../../src-main/domain/driver-hours.ts';
import { addDays } from '../../src-main/domain/period.ts';

const MONDAY = '2027-01-11';
const EU = [{ driverRules: 'eu' }];
const depot = { window: { open: '05:00', close: '22:00' } };

/** It drives from the start, and has no break. */
const shift = (day, fromHour, hours, drivingHours = hours, keepsEuHours = true) => ({
  date: addDays(MONDAY, day),
  open: 60 * fromHour,
  close: 60 * (fromHour + hours),
  keepsEuHours,
  breaks: [],
  driving: [{ open: 60 * fromHour, close: 60 * (fromHour + drivingHours) }],
});
const on = (days, ...figures) => days.map((day) => shift(day, ...figures));
function left(day, others, types = EU, scenario = { depot }) {
  const { driver, ...limits } = hoursLeftOf('D', addDays(MONDAY, day), scenario, types, others) ?? {};
  return limits;
}

test('eleven hours of rest follow the last shift and precede the next', () => {
  expect(left(1, [shift(0, 13, 9), shift(2, 6, 5)])).toEqual({ notBefore: 9 * 60, notAfter: 19 * 60 });
  expect(left(1, [shift(0, 8, 9), shift(2, 9, 5)])).toEqual({});
});

test('without EU hours on either day, two shifts only may not overlap', () => {
  expect(left(1, [shift(0, 22, 9, 9, false)], [{}])).toEqual({ notBefore: 7 * 60 });
  expect(left(1, [shift(0, 22, 9)], [{}])).toEqual({ notBefore: 18 * 60 });
});

test('a week has 56 hours of driving and 60 of work, counting its later days too, and begins on Monday', () => {
  expect(left(3, on([0, 1, 2, 4, 5, 6], 9, 9))).toEqual({ maxDrivingMin: 2 * 60, maxWorkMin: 6 * 60 });
  expect(left(5, on([0, 1, 2, 3, 4], 6, 11, 2))).toEqual({ maxWorkMin: 5 * 60 });
  expect(left(7, on([0, 1, 2, 3, 4, 5], 9, 9))).toEqual({});
});

test('breaks are no work', () => {
  const week = on([0, 1, 2, 3, 4], 6, 12, 2).map((each) => ({ ...each, breaks: [{ open: 600, close: 660 }] }));
  expect(left(5, week)).toEqual({ maxWorkMin: 5 * 60 });
});

test('two weeks have 90 hours of driving, with the week before and with the week after', () => {
  const own = on([0, 1, 2, 3], 9, 8);
  expect(left(4, [...own, ...on([-7, -6, -5, -4, -3, -2], 9, 9)])).toEqual({ maxDrivingMin: 4 * 60 });
  expect(left(4, [...own, ...on([7, 8, 9, 10, 11, 12], 9, 9)])).toEqual({ maxDrivingMin: 4 * 60 });
  expect(left(4, [...own, ...on([-14, -13, -12, -11, -10, -9], 9, 9)])).toEqual({});
});

test("a Sunday night's shift counts in the new week from midnight", () => {
  expect(left(6, [shift(-1, 20, 9), ...on([1, 2, 3, 4, 5], 6, 9)]).maxDrivingMin).toBe(6 * 60);
  const nights = { depot: { window: { open: '20:00', close: '06:00' } } };
  expect(left(6, on([8, 9, 10, 11, 12, 13], 6, 9), EU, nights).maxDrivingMin).toBe(2 * 60);
});
