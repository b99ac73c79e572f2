import fc from 'fast-check';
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
  expect(left(3, on([0, 1, 2, 4, 5], 9, 11, 10))).toEqual({
    notBefore: 7 * 60,
    maxDrivingMin: 6 * 60,
    maxWorkMin: 5 * 60,
  });
  expect(left(5, on([0, 1, 2, 3, 4], 6, 11, 2))).toEqual({ maxWorkMin: 5 * 60 });
  expect(left(7, on([0, 1, 2, 3, 4], 9, 11))).toEqual({});
});

test('breaks are no work', () => {
  const week = on([0, 1, 2, 3, 4], 6, 12, 2).map((each) => ({ ...each, breaks: [{ open: 600, close: 660 }] }));
  expect(left(5, week)).toEqual({ maxWorkMin: 5 * 60 });
});

test('two weeks have 90 hours of driving, with the week before and with the week after', () => {
  const own = on([0, 1, 2, 3], 9, 8);
  expect(left(4, [...own, ...on([-7, -6, -5, -4, -3, -2], 9, 9)]).maxDrivingMin).toBe(4 * 60);
  expect(left(4, [...own, ...on([7, 8, 9, 10, 11, 12], 9, 9)])).toEqual({ maxDrivingMin: 4 * 60 });
  expect(left(4, [...own, ...on([-14, -13, -12, -11, -10, -9], 9, 9)])).toEqual({});
});

test("a Sunday night's shift counts in the new week from midnight", () => {
  expect(left(6, [shift(-1, 20, 9), ...on([1, 2, 3, 4, 5], 6, 9)]).maxDrivingMin).toBe(6 * 60);
  const nights = { depot: { window: { open: '20:00', close: '06:00' } } };
  expect(left(6, on([8, 9, 10, 11, 12, 13], 6, 9), EU, nights).maxDrivingMin).toBe(2 * 60);
});

test('a weekly rest of 45 hours begins within six times 24 hours of the last', () => {
  const sixDays = on([0, 1, 2, 3, 4, 5], 6, 8, 2);
  expect(left(5, sixDays.slice(0, 5))).toEqual({});
  expect(left(6, sixDays)).toMatchObject({ notAfter: 6 * 60 });
  expect(left(7, sixDays)).toEqual({ notBefore: 11 * 60 });
  expect(left(-1, sixDays)).toMatchObject({ notBefore: 14 * 60 });
  // A free day of 40 hours between two shifts is no weekly rest.
  expect(left(6, on([0, 1, 3, 4, 5], 6, 8, 2))).toEqual({ notAfter: 6 * 60 });
  expect(left(6, on([0, 3, 4, 5], 6, 8, 2))).toEqual({});
  expect(left(6, on([0, 1, 2, 3, 4, 5], 6, 8, 2, false), [{}])).toEqual({});
});

test('where the weekly rest may come before or after a shift, a released shift keeps its side', () => {
  const around = on([2, 3, 4, 8, 9, 10, 11], 6, 8, 2);
  expect(left(6, around)).toEqual({ notBefore: 11 * 60 });
  expect(left(6, [...around, shift(6, 5, 3)])).toEqual({ notAfter: 9 * 60 });
});

test('in whatever order days are released, shifts within the hours left keep the weekly rest, and stay within them', () => {
  const wish = fc.tuple(fc.nat(20), fc.integer({ min: 5, max: 18 }), fc.integer({ min: 1, max: 4 }));
  const wishes = fc.uniqueArray(wish, { selector: ([day]) => day, minLength: 15 });
  const property = fc.property(wishes, (wanted) => {
    const released = [];
    function fits([day, from, hours]) {
      const { notBefore = 0, notAfter = Infinity } = left(
        day,
        released.map((each) => shift(...each)),
      );
      return notBefore <= 60 * from && 60 * (from + hours) <= notAfter;
    }
    for (const each of wanted) if (fits(each)) released.push(each);
    expect(released.filter((each) => !fits(each))).toEqual([]);
    let [restedAt, backAt] = [0, -Infinity];
    for (const [day, from, hours] of released.toSorted(([a], [b]) => a - b)) {
      if (24 * day + from - backAt >= 45) restedAt = 24 * day + from;
      backAt = 24 * day + from + hours;
      expect(backAt - restedAt).toBeLessThanOrEqual(144);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
