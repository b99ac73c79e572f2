import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expiredBackups } from '../../src-main/store/backups/rotation.ts';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const START = Date.parse('2027-01-04T00:00:00Z');

const fileAt = (time, bytes, reason = 'automatic') => ({
  name: '',
  madeAt: new Date(time).toISOString(),
  reason,
  bytes,
  state: 'current',
});

function rotate(files, now) {
  const expired = expiredBackups(files, now);
  return files.filter((file) => !expired.includes(file));
}

/** The ages in hours of what is left after half a year of a backup each working hour. */
function agesAfterHalfAYear(bytes) {
  let [files, now] = [[], 0];
  for (let day = 0; day < 180; day++) {
    for (let hour = 6; hour < 14; hour++) {
      now = START + day * DAY + hour * HOUR;
      files = rotate([fileAt(now, bytes), ...files], now);
    }
  }
  return files.map(({ madeAt }) => (now - Date.parse(madeAt)) / HOUR);
}

test('a small store keeps its last hours, days, weeks and months', () => {
  const ages = agesAfterHalfAYear(5e6);
  expect(ages).toEqual(expect.arrayContaining([0, 1, 2, 3, 24, 48, 72, 96, 120, 144]));
  expect(ages.length).toBeLessThanOrEqual(18);
  expect(ages.at(-1)).toBeGreaterThan(84 * 24);
});

test('a store of 600 MB keeps five, which still reach back a week', () => {
  const ages = agesAfterHalfAYear(600e6);
  expect([ages.length, ...ages.slice(0, 2)]).toEqual([5, 0, 1]);
  expect(ages.at(-1)).toBeGreaterThan(7 * 24);
});

test("the newest of a kind, the user's own and those made before restores all stay", () => {
  const reason = fc.constantFrom('automatic', 'manual', 'before-upgrade', 'before-restore');
  const made = fc.uniqueArray(fc.tuple(fc.integer({ min: -50, max: 3000 }), fc.nat(2e9), reason), {
    selector: ([age]) => age,
  });
  const property = fc.property(made, (all) => {
    const files = all.sort(([a], [b]) => a - b).map(([age, ...rest]) => fileAt(START - age * HOUR, ...rest));
    const past = files.filter(({ madeAt }) => Date.parse(madeAt) <= START);
    for (const file of expiredBackups(files, START)) {
      expect(past).toContain(file);
      expect(['automatic', 'before-upgrade']).toContain(file.reason);
      expect(file).not.toBe(past.find((each) => each.reason === file.reason));
    }
  });
  fc.assert(property, { seed: 1 });
});
