/** The route search's parts, set up on a day as a worker would. */
import { NO_CLOCK } from '../../src-main/solver/budget.ts';
import { scaleOf } from '../../src-main/solver/evaluation/scale.ts';
import { Random } from '../../src-main/solver/random.ts';
import { Search } from '../../src-main/solver/search/search.ts';

/** Routes of the day's first vehicle type, each given as a list of sites. */
export const routesOf = (day, ...lists) =>
  lists.map((sites) => ({ vehicle: day.territory.vehicles[0], stops: sites.map((site) => day.options[site][0]) }));

export const sitesOf = (routes) => routes.map(({ stops }) => stops.map(({ site }) => site));

/** Infinity if one of them breaks a rule. */
export const costOf = (day, routes) =>
  routes.reduce((cost, { vehicle, stops }) => cost + day.evaluator.costOf(vehicle, stops, true), 0);

/** A search that has made its first plan. */
export function constructed(day, seed) {
  const search = new Search(day, [], new Random(seed));
  search.placeLeftFreight(NO_CLOCK);
  const routes = search.solution.snapshot();
  return { search, routes, scale: scaleOf(day.evaluator, routes) };
}
