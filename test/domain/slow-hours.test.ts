import { expect, test } from 'vitest';
import { slowHoursShownBy } from '../../src-main/domain/comparison/learnt-slow-hours.ts';
import { slowHoursOf } from '../../src-main/domain/slow-hours.ts';
import { previewImport } from '../../src-main/exchange/preview-import.ts';
import { readSheets } from '../../src-main/exchange/read-sheets.ts';

const FRIDAY = '2027-01-15';
const day = (open, close) => ({ depot: { id: 'P', window: { open, close } }, suppliers: [{ id: 'A', name: 'Acme' }] });
const slow = (weekdays, open, close, sites) => ({
  name: '',
  weekdays,
  hours: { open, close },
  speedFactor: 0.5,
  sites,
});
const spansOf = (week, scenario) => slowHoursOf(week, FRIDAY, scenario)?.map(({ open, close }) => `${open}-${close}`);

test("a day takes its weekday's slow hours, and what is left of the night before", () => {
  const week = [slow([5], '07:00', '09:00'), slow([4], '16:00', '18:00'), slow([4], '22:00', '06:00')];
  expect(spansOf(week, day('05:00', '20:00'))).toEqual(['07:00-09:00', '00:00-06:00']);
  expect(spansOf(week, day('10:00', '20:00'))).toBeUndefined();
});

test("a night shift meets the next day's morning, and not that of its own date", () => {
  const week = [slow([5], '06:00', '09:00'), slow([6], '05:00', '06:00'), slow([5], '17:00', '21:00')];
  expect(spansOf(week, day('20:00', '08:00'))).toEqual(['29:00-30:00', '20:00-21:00']);
});

test('places that the day does not visit are left out', () => {
  const week = [slow([5], '07:00', '09:00', ['A', 'B']), slow([5], '16:00', '18:00', ['B'])];
  expect(slowHoursOf(week, FRIDAY, day('05:00', '20:00')).map(({ sites }) => sites)).toEqual([['A']]);
});

test('a speed is read as people write it', async () => {
  const rows = ['Name,Days,Hours,Speed,Around', 'a,Mon-Fri,7-9,60%,', 'b,,16:00-18:30,0.75,Acme; P', 'c,Sat,9-12,80,'];
  const read = async (lines) =>
    previewImport(await readSheets(Buffer.from(lines.join('\n'))), 'slowHours', { known: day('05:00', '20:00') });
  expect((await read(rows)).records.map((each) => [each.speedFactor, each.weekdays.length, each.sites])).toEqual([
    [0.6, 5, undefined],
    [0.75, 7, ['A', 'P']],
    [0.8, 1, undefined],
  ]);
  expect((await read([rows[0], 'a,Mon,7-9,140,'])).faults[0].cause).toContain('from 5 to 100');
});

test('hours that are alike are joined, a slow place is told from slow roads, and one breakdown is no rush hour', () => {
  const legs = (hour, ends, ...factors) =>
    factors.map((speedFactor, at) => ({ date: `day ${at}`, weekday: 1 + (at % 5), hour, ends, speedFactor }));
  const five = (factor) => Array(5).fill(factor);
  const offers = slowHoursShownBy(
    [
      ...legs(7, ['P', 'A'], ...five(0.7)),
      ...legs(8, ['P', 'A'], ...five(0.72)),
      ...legs(11, ['P', 'A'], 1, 1, 0.2, 1, 0.95),
      ...legs(16, ['P', 'A'], ...five(1)),
      ...legs(16, ['P', 'B'], ...five(1)),
      ...legs(16, ['A', 'CITY'], ...five(0.5)),
      ...legs(16, ['CITY', 'P'], ...five(0.5)),
      ...legs(16, ['B', 'A'], ...five(1)),
    ],
    [],
  );
  expect(offers.map(({ hours, speedFactor, sites }) => [hours.open, hours.close, speedFactor, sites])).toEqual([
    ['07:00', '09:00', 0.7, undefined],
    ['16:00', '17:00', 0.5, ['CITY']],
  ]);
});
