/**
 * People may already be working to a plan. A re-plan therefore treats its trips as regular routes, so that each
 * departure from them has a cost.
 */
import { toSpanOnShift } from '../../domain/clock.ts';
import type { Route } from '../../domain/plan.ts';
import type { RegularRoute, Scenario } from '../../domain/scenario.ts';
import { scaleOf } from '../evaluation/scale.ts';
import type { Duty, Roster } from './roster.ts';

/**
 * A visit counts as unchanged if it is on its planned trip, and starts within this many minutes of its planned time.
 */
const LEEWAY_MIN = 30;
/** Where the scenario gives no cost for a change, a change costs this share of the plan's mean cost of a leg. */
const CHANGE_IN_LEGS = 0.45;

/**
 * Turns the trips of these duties into regular routes. The scenario's own regular stops are kept too, so that a stop
 * may go back to its regular route at no cost, and a stop that is in its regular slot is not moved out of it for free.
 */
export function plannedTripsAsRegular(
  scenario: Scenario,
  roster: Roster,
  duties: readonly Duty[],
): Pick<Scenario, 'regularRoutes' | 'rules'> {
  const { regularRoutes = [], depot, rules } = scenario;
  const asRegular = ({ stops, regularRoute }: Route, at: number): RegularRoute => {
    const usual = regularRoutes.find(({ id }) => id === regularRoute)?.stops ?? [];
    const moved = stops.filter(({ supplier, startMin }) =>
      usual.every((call) => {
        const slot = call.slot && toSpanOnShift(call.slot, depot.window);
        return call.supplier !== supplier || (slot && (startMin < slot.open || startMin > slot.close));
      }),
    );
    const told = moved.map(({ supplier, startMin }) => ({
      supplier,
      slot: { open: Math.max(0, startMin - LEEWAY_MIN), close: startMin + LEEWAY_MIN },
    }));
    return { id: `trip ${at + 1}`, stops: [...usual, ...told] };
  };
  const driven = new Set(roster.duties.flatMap(({ written = [] }) => written.map((route) => route.regularRoute)));
  const changeCost = rules.changeCost || CHANGE_IN_LEGS * scaleOf(roster.day.evaluator, roster.itineraries).legCost;
  return {
    regularRoutes: [
      ...duties.flatMap(({ written = [] }) => written).map(asRegular),
      ...regularRoutes.filter(({ id }) => !driven.has(id)),
    ],
    rules: { ...rules, changeCost: changeCost || 0 },
  };
}
