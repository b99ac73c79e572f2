import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkPlan } from '../../../src-main/domain/check/check-plan.ts';
import { Chains } from '../../../src-main/solver/genetic/chains.ts';
import { Descent } from '../../../src-main/solver/genetic/descent.ts';
import { Evolution } from '../../../src-main/solver/genetic/evolution.ts';
import { Individual } from '../../../src-main/solver/genetic/individual.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { bruteForceCost, dayOf } from '../../support/brute-force.ts';
import { costOfSites, everySiteOf, randomPlainDay } from '../../support/plain-days.ts';
import { nearlyFullDay, open, planOf, smallDay, supplierAt, truck } from '../../support/small-days.ts';

const SEEDS = Array.from({ length: 30 }, (_, seed) => seed);

function scattered(day, routes, random) {
  const chains = new Chains(day, { routes, priced: true });
  const sites = random.shuffle([...day.sites]);
  chains.setFines(0.7, 1.3);
  chains.load(Array.from({ length: routes }, (_, route) => sites.filter((_, i) => i % routes === route)));
  return chains;
}

test('a tour is fined just if it breaks a rule, and by as much wherever it is cut', () => {
  const fined = SEEDS.flatMap((seed) => {
    const day = dayOf(randomPlainDay(20, seed));
    const chains = scattered(day, 6, new Random(seed));
    return chains.routes().map((sites, route) => {
      expect(chains.fine[route] > 0).toBe(costOfSites(day, [sites]) === Infinity);
      const nodes = [chains.startOf(route), ...sites, chains.endOf(route)];
      for (let head = 0; head < nodes.length; head++) {
        for (let tail = head + 1; tail < nodes.length; tail++) {
          const fine = chains.fineOf(nodes[head], nodes[head + 1], tail - head - 1, nodes[tail], Infinity, chains.next);
          expect(fine).toBeCloseTo(chains.fine[route], 6);
        }
      }
      return chains.fine[route] > 0;
    });
  });
  expect(new Set(fined)).toEqual(new Set([true, false]));
});

test('with or without windows, and on one-way roads, every move of the descent gains, and none loses a supplier', () => {
  for (const seed of SEEDS) {
    const day = dayOf(seed % 3 ? randomPlainDay(24, seed, { windowMin: seed % 2 ? 90 : 600 }) : nearlyFullDay(24));
    const random = new Random(seed);
    const chains = scattered(day, 2 + (seed % 5), random);
    const priceNow = () => new Individual(chains).cost + chains.fine.reduce((a, b) => a + b);
    const descent = new Descent(day, chains, random);
    const prices = [priceNow()];
    const made = descent.made.bind(descent);
    descent.made = (a, b) => made(a, b) && prices.push(priceNow()) > 0;
    for (const site of day.sites) descent.wake(site);
    descent.run();
    expect(prices.length).toBeGreaterThan(5);
    for (let i = 1; i < prices.length; i++) expect(prices[i]).toBeLessThan(prices[i - 1]);
    expect(everySiteOf(chains.routes())).toEqual(day.sites);
  }
});

test('it finds the optimum of small days', () => {
  for (const seed of SEEDS.slice(0, 10)) {
    const day = dayOf(randomPlainDay(6, seed));
    const evolution = new Evolution(day, { routes: 6, priced: true }, new Random(seed));
    for (let child = 0; child < 300; child++) evolution.breed();
    expect(costOfSites(day, evolution.champions[0].routes)).toBeCloseTo(bruteForceCost(day));
  }
});

test.each([true, false])('champions keep every rule and the fleet, and know their cost (priced: %s)', (priced) => {
  const day = dayOf(randomPlainDay(20, 1));
  const evolution = new Evolution(day, { routes: 7, priced }, new Random(1));
  evolution.adopt(day.sites.map((site) => [site]));
  for (let child = 0; child < 1000; child++) evolution.breed();
  expect(evolution.champions.length).toBeGreaterThan(1);
  for (const { routes, cost } of evolution.champions) {
    expect(routes.length).toBeLessThanOrEqual(7);
    expect(everySiteOf(routes)).toEqual(day.sites);
    expect(cost * day.territory.vehicles[0].costPerKm).toBeCloseTo(costOfSites(day, routes));
  }
});

test('a fleet that is too small or barely enough never gets an overloaded or late plan', async () => {
  const supplier = fc.record({
    km: fc.integer({ min: 5, max: 60 }),
    opens: fc.integer({ min: 420, max: 700 }),
    lotsKg: fc.array(fc.integer({ min: 10, max: 45 }), { minLength: 1, maxLength: 2 }),
  });
  const days = fc.tuple(fc.array(supplier, { minLength: 3, maxLength: 16 }), fc.integer({ min: -1, max: 1 }));
  await fc.assert(
    fc.asyncProperty(days, async ([stops, spareTrucks]) => {
      const suppliers = stops.map(({ km, opens }, i) =>
        supplierAt(`S${i}`, km, { windows: [open(opens, opens + 90)] }),
      );
      const orders = stops.flatMap(({ lotsKg }, i) => lotsKg.map((kg) => ({ supplier: `S${i}`, weightKg: kg })));
      const count = Math.max(1, Math.ceil(orders.reduce((kg, { weightKg }) => kg + weightKg, 0) / 90) + spareTrucks);
      const scenario = smallDay({ suppliers, orders, vehicleTypes: [truck({ count, payloadKg: 90 })] });
      expect(checkPlan(scenario, await planOf(scenario, { iterations: 600 }))).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});
