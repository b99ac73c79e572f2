/** Small synthetic days that brute force can solve. */
import { maySplit } from '../../../../src-main/solver/reference/bounds/demand.ts';
import { Random } from '../../../../src-main/solver/random.ts';
import { routingScenario } from '../../../bench/readers/routing.ts';
import { bruteForceCost, dayOf } from '../../../support/brute-force.ts';
import { randomDay } from '../../../support/random-days.ts';

/** Loose freight and one window each, as in the paper. Many demands, distances and service times are zero. */
export function paperModelDay(seed, customers = 5) {
  const random = new Random(seed, 11);
  const nodes = Array.from({ length: customers + 1 }, (_, i) => {
    const open = i === 0 ? 0 : random.pick([0, 0, 20, 60]);
    const close = i === 0 ? 300 : open + random.pick([40, 200]);
    const [delivery, pickup] = [0, 1].map(() => (seed % 3 === 0 ? 0 : random.pick([0, 0, 3, 7])));
    return { open, close, serviceMin: seed % 2 === 0 ? 0 : random.pick([0, 5]), delivery, pickup };
  });
  const table = (zeroShare) => nodes.map(() => nodes.map(() => (random.next() < zeroShare ? 0 : 1 + random.below(30))));
  const tables = { km: table(0.3), minutes: table(seed % 4 === 0 ? 1 : 0.3) };
  return routingScenario(`Synthetic ${seed}`, nodes, { payloadKg: 12, fixedCost: random.pick([0, 100]) }, tables);
}

/**
 * Loose freight for a limited fleet of `types` types, some of two trips. Many loads are tiny. With `timed`, windows and
 * service limit the routes about as much as the payloads do.
 */
export function mixedFleetDay(seed, { customers, types, timed }) {
  const random = new Random(seed, 12);
  const load = () => random.pick([0, 0.1, 0.1, 15, 30, 45]);
  const nodes = Array.from({ length: customers + 1 }, (_, i) => {
    const open = timed && i > 0 ? random.pick([0, 100, 200]) : 0;
    const close = timed ? (i > 0 ? open + 150 : 500) : 2880;
    const location = { x: random.below(60), y: random.below(60) };
    return { location, open, close, serviceMin: timed ? 40 : 0, delivery: load(), pickup: timed ? load() : 0 };
  });
  const scenario = routingScenario(`Synthetic ${seed}`, nodes, { payloadKg: 0 });
  const vehicleTypes = Array.from({ length: types }, (_, i) => {
    const payloadKg = 50 + random.below(70);
    return {
      ...scenario.vehicleTypes[0],
      id: `T${i}`,
      count: Math.ceil(customers / types / 2) + random.below(2),
      payloadKg,
      fixedCost: payloadKg + random.below(30),
      costPerKm: 0.5 + payloadKg / 100,
      maxTrips: timed ? random.pick([1, 2]) : 1,
    };
  });
  return { ...scenario, vehicleTypes };
}

/** The depot at 0 and suppliers at 1, 2, 3... km along one road, with trucks of 10 kg. */
export function dayOnALine(suppliers, vehicle = {}) {
  const nodes = [{}, ...suppliers].map((fields, x) => ({ location: { x, y: 0 }, open: 0, close: 600, ...fields }));
  return dayOf(routingScenario('On a line', nodes, { payloadKg: 10, ...vehicle }));
}

/** Days with every rule, with the least cost of one stop each (Infinity if there is no such plan). */
export function* tinyDays(count, maxSuppliers = 4) {
  for (let seed = 1; seed <= count; seed++) {
    const scenario = randomDay(seed, { maxSuppliers, maxScale: 3, boxes: seed % 4 === 0 });
    const day = dayOf(scenario);
    const splittable = day.sites.some((site) => maySplit(day, site));
    if (day.sites.length > 0) yield { seed, scenario, day, splittable, optimum: bruteForceCost(day) };
  }
}
