import { sum } from '../../domain/collections.ts';
import { DEPOT } from '../problem/network.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import type { Evaluator } from './evaluator.ts';
import { standingCost } from './tariff.ts';

/** The mean leg of a plan. Temperatures and penalties are multiples of it, so that they suit any day and any currency. */
export interface Scale {
  legCost: number;
  legMin: number;
}

/** Where driving is free, a leg counts as this share of all that is paid for it. */
const LEAST_SHARE = 0.01;
const LEAST_LEG_COST = 1e-6;

export function scaleOf(evaluator: Evaluator, routes: readonly Itinerary[]): Scale {
  const legs = sum(routes, ({ stops }) => stops.length + 1) || 1;
  let [price, running, drivingMin] = [0, 0, 0];
  const inner = { legs: 0, cost: 0, all: 0 };
  for (const { vehicle, stops } of routes) {
    const route = evaluator.trial(vehicle, stops, true);
    price += route.price;
    running += route.price - standingCost(vehicle) - route.summary.palletCost;
    drivingMin += route.summary.drivingMin;
    for (let leg = 0; leg <= stops.length; leg++) {
      inner.all += route.legCosts[leg];
      if (route.sites[leg] === DEPOT || route.sites[leg + 1] === DEPOT) continue;
      inner.legs++;
      inner.cost += route.legCosts[leg];
    }
  }
  // The legs to and from the depot may be long, and say little about what a move among suppliers changes. So only the
  // others set the scale.
  const nearness = inner.cost > 0 ? inner.cost / inner.legs / (inner.all / legs) : 1;
  const legCost = (running / legs) * nearness;
  return { legCost: Math.max(LEAST_LEG_COST, legCost, (LEAST_SHARE * price) / legs), legMin: drivingMin / legs || 1 };
}
