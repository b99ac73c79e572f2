import { expect, test } from 'vitest';
import { splitAtMeasures } from '../../src-renderer/ui/measures.ts';

test.each([
  ['Cost +12.40, +8.3 km, −1 vehicle', ['+8.3 km']],
  ['It carries 9,120.5 kg, which is 1.200 kg too much.', ['9,120.5 kg', '1.200 kg']],
  ['18 t curtain-sider · 3 h 05 min driving at 60 km/h', ['18 t', '3 h 05 min', '60 km/h']],
  ['1\u202f800 mm high, 40 min late', ['1\u202f800 mm', '40 min']],
  ['Truck 2 has 3 more stops on 2 trips', []],
])('the measures in "%s" are found, and the text stays as it is', (text, measures) => {
  const pieces = splitAtMeasures(text);
  expect(pieces.filter((_piece, at) => at % 2 === 1)).toEqual(measures);
  expect(pieces.join('')).toBe(text);
});
