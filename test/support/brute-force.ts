import { quickDay } from '../../src-main/solver/freight/quick-day.ts';
import { surveyScenario, Territory } from '../../src-main/solver/problem/territory.ts';

export const dayOf = (scenario) => quickDay(new Territory(surveyScenario(scenario)));

/**
 * The least cost of giving each of `day.sites` one stop, or Infinity. It tries every order of every set of
 * suppliers, every way to cut that into trips, every option and every vehicle. For up to five or six suppliers.
 */
export function bruteForceCost(day) {
  const sets = 1 << day.sites.length;
  let cheapest = Array.from({ length: sets }, (_, set) => (set === 0 ? 0 : Infinity));
  for (const vehicle of day.territory.vehicles) {
    const routeCosts = cheapestRoutes(day, vehicle);
    for (let one = 0; one < Math.min(vehicle.count, day.sites.length); one++) {
      const before = cheapest;
      cheapest = before.map((cost, set) => {
        for (let part = set; part > 0; part = (part - 1) & set)
          cost = Math.min(cost, before[set ^ part] + routeCosts[part]);
        return cost;
      });
    }
  }
  return cheapest[sets - 1];
}

function cheapestRoutes(day, vehicle) {
  const costs = new Array(1 << day.sites.length).fill(Infinity);
  const extend = (stops, set, trips) => {
    if (set > 0) costs[set] = Math.min(costs[set], day.evaluator.costOf(vehicle, stops, true));
    day.sites.forEach((site, bit) => {
      if (set & (1 << bit)) return;
      for (const stop of day.options[site]) {
        extend([...stops, stop], set | (1 << bit), trips);
        if (set > 0 && trips < vehicle.maxTrips) extend([...stops, day.reload, stop], set | (1 << bit), trips + 1);
      }
    });
  };
  extend([], 0, 1);
  return costs;
}
