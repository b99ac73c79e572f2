import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { readTyped, typedText } from '../../src-main/domain/cells/regional.ts';
import { formatDate, setRegion } from '../../src-main/domain/region.ts';
import { formatKm } from '../../src-main/domain/units.ts';
import { formatCost } from '../../src-main/domain/wording.ts';

const NUMBER = { kind: 'number', sign: 'any' };
const read = (text, type) => {
  const reading = readTyped(text, type, { thisYear: 2026 });
  return 'alternatives' in reading ? 'asks' : reading.value;
};

afterEach(() => setRegion({}));

test.each([
  ['de-DE', '21.12.2026', '12.345,6 km', '12.345,60 €', 1200, 1.2, '2026-04-03'],
  ['pt-PT', '21/12/2026', '12 345,6 km', '12 345,60 €', 'asks', 1.2, '2026-04-03'],
  ['en-US', '12/21/2026', '12,345.6 km', '€12,345.60', 1.2, 1200, '2026-03-04'],
  [undefined, '2026-12-21', '12,345.6 km', '€12,345.60', 'asks', 'asks', 'asks'],
])('%s writes and reads as its people do', (locale, date, km, cost, point, comma, slashed) => {
  setRegion({ locale, currency: 'EUR' });
  const plain = (text) => text.replace(/\s/g, ' ');
  expect([formatDate('2026-12-21'), formatKm(12_345.6), formatCost(12_345.6)].map(plain)).toEqual([date, km, cost]);
  expect([read('1.200', NUMBER), read('1,200', NUMBER), read('03/04', { kind: 'date' })]).toEqual([
    point,
    comma,
    slashed,
  ]);
  // Whatever the screen shows can be pasted back, and so can a foreign number that has one reading.
  expect(read(formatCost(12_345.6), { kind: 'number', unit: 'money' })).toBe(12_345.6);
  expect([read('12.5', NUMBER), read('12,5', NUMBER)]).toEqual([12.5, 12.5]);
});

test('every region reads back what its cells show', () => {
  const locales =
    'de-DE de-CH pt-PT en-US en-GB en-IN fr-FR sv-SE hu-HU hr-HR bg-BG ja-JP ko-KR th-TH ar-EG fa-IR kk-KZ';
  const date = fc
    .integer({ min: 11_000, max: 30_000 })
    .map((day) => new Date(day * 86_400_000).toISOString().slice(0, 10));
  const figure = fc.integer({ min: -90_000, max: 90_000 }).map((thousandths) => thousandths / 1000);
  for (const locale of locales.split(' ')) {
    setRegion({ locale });
    const readsBack = (value, type) => expect(read(typedText(value, type), type), locale).toEqual(value);
    const property = fc.property(figure, fc.uniqueArray(date, { maxLength: 3 }), (value, dates) => {
      readsBack(value, NUMBER);
      readsBack(value, { kind: 'lat' });
      readsBack(dates.at(0), { kind: 'date' });
      readsBack(dates.sort(), { kind: 'dates' });
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  }
});
