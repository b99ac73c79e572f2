import { expect, test } from 'vitest';
import { Random } from '../../../src-main/solver/random.ts';
import { randomDay } from '../../support/random-days.ts';
import { playDay } from '../../support/random-events.ts';
import { planOf } from '../../support/small-days.ts';

test('on 200 days with random events, each re-plan keeps the past and the pallets aboard, loses no box, and is valid', async () => {
  const counts = {};
  for (let seed = 0, days = 0; days < 200; seed++) {
    const rules = {
      timeRules: seed % 2 === 0,
      plantRules: seed % 3 === 0,
      handling: seed % 5 === 1,
      tariffs: seed % 7 === 3,
    };
    const day = randomDay(seed, { ...rules, maxSuppliers: 6, maxScale: 2, boxes: seed % 4 === 0 });
    const plan = await planOf(day, { iterations: 0 });
    if (plan.routes.length === 0) continue;
    for (const name of await playDay(day, plan, new Random(seed, 3), 3)) counts[name] = (counts[name] ?? 0) + 1;
    days++;
  }
  expect(Object.keys(counts)).toHaveLength(7);
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(20);
}, 180_000);
