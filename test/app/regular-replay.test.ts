import { expect, test } from 'vitest';
import { designTasks } from '../../src-main/app/regular/design-tasks.ts';
import { nearlyFullDay, planOf } from '../support/small-days.ts';

test('a replay never shows free planning as dearer than regular routes with the same orders', async () => {
  const day = nearlyFullDay(25);
  const good = await planOf(day);
  const regularRoutes = good.routes.map(({ stops }, at) => ({
    id: `R${at + 1}`,
    stops: stops.map(({ supplier }) => ({ supplier })),
  }));
  const free = { ...day, regularRoutes };
  const kept = { ...free, rules: { ...day.rules, changeCost: 1000 } };
  const variants = [
    { variant: 'proposal', days: [kept] },
    { variant: 'free', days: [free] },
  ];
  const [proposal, freely] = await designTasks().replay({ variants, iterations: 1 }, () => {});
  const searched = await planOf(free, { iterations: 1, threads: 1 });
  expect(searched.totals.cost).toBeGreaterThan(proposal.cost);
  expect(freely.cost).toBe(proposal.cost);
});
