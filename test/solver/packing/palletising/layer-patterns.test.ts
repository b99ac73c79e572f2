import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestLayer, mostInGrid, mostInLayer } from '../../../../src-main/solver/packing/palletising/layer-patterns.ts';

test.each([
  ['one way', 1200, 800, 400, 300, 8],
  ['two ways', 1200, 1000, 400, 300, 10],
  // Four 3 x 2 round a hole of 1 x 1; straight cuts give three.
  ['in a pinwheel', 5, 5, 3, 2, 4],
  ['in a pinwheel of grids', 14, 14, 5, 2, 19],
])('fills a floor %s', (_, length, width, dx, dy, count) => {
  expect(bestLayer(length, width, dx, dy, true).count).toBe(count);
  expect(mostInLayer(length, width, dx, dy)).toBe(count);
});

test('a layer lies within its floor without overlap, between one grid and the upper bound', () => {
  const [floor, side] = [fc.integer({ min: 1, max: 40 }), fc.integer({ min: 2, max: 15 })];
  fc.assert(
    fc.property(floor, floor, side, side, fc.boolean(), (length, width, a, b, thorough) => {
      const { count, grids } = bestLayer(length, width, a, b, thorough);
      const cells = new Set();
      for (const { x, y, dx, dy, nx, ny } of grids)
        for (let i = x; i < Math.min(length, x + nx * dx); i++)
          for (let j = y; j < Math.min(width, y + ny * dy); j++) cells.add(100 * i + j);
      expect(cells.size).toBe(count * a * b);
      expect(count).toBeGreaterThanOrEqual(mostInGrid(length, width, a, b));
      expect(count).toBeLessThanOrEqual(mostInLayer(length, width, a, b));
    }),
    { seed: 1, numRuns: 500 },
  );
});
