/** Freight in a broken-down truck is fetched by its due time if it can be. If not, it is still fetched, and as early as was found. */
import { dueMinOf } from '../../domain/order-times.ts';
import type { Plan } from '../../domain/plan.ts';
import type { Order, Scenario } from '../../domain/scenario.ts';
import { isBreakdownSite } from '../../domain/under-way/fetching.ts';

/** The delays that are tried in turn, in minutes after the earliest due time. */
const DELAYS_MIN = [0, 15, 30, 60, 90, 120, 180, 240, 360];

const isFetchedByATime = ({ supplier, dueBy }: Order): boolean => isBreakdownSite(supplier) && dueBy !== undefined;

/**
 * Gives the scenario to plan with. The due times of fetched freight are put off by the least delay with which `quickPlanFor`
 * fetches as much as it would with no due times.
 */
export function withReachableDueTimes(scenario: Scenario, quickPlanFor: (scenario: Scenario) => Plan): Scenario {
  const { orders, depot } = scenario;
  const due = orders.filter(isFetchedByATime);
  if (due.length === 0) return scenario;
  const notDueBefore = (minute: number): Scenario => ({
    ...scenario,
    orders: orders.map((order) =>
      isFetchedByATime(order) && dueMinOf(order, depot.window) < minute
        ? { ...order, dueBy: minute < Infinity ? minute : undefined }
        : order,
    ),
  });
  const leftIn = (day: Scenario): number =>
    quickPlanFor(day).unassigned.filter(({ order }) => due.some(({ id }) => id === order)).length;
  const firstMin = Math.min(...due.map((order) => dueMinOf(order, depot.window)));
  const unhurried = notDueBefore(Infinity);
  const fewest = leftIn(unhurried);
  return (
    DELAYS_MIN.map((delayMin) => notDueBefore(firstMin + delayMin)).find((day) => leftIn(day) <= fewest) ?? unhurried
  );
}
