/** A plan that people may already be working to is kept to as regular routes are: each departure from it has a cost. */
import { toSpanOnShift } from '../../domain/clock.ts';
import type { Route } from '../../domain/plan.ts';
import type { RegularRoute, Scenario } from '../../domain/scenario.ts';
import { scaleOf } from '../evaluation/scale.ts';
import type { Duty, Roster } from './roster.ts';

/** A visit that starts within so many minutes of its planned time, on its planned trip, has not changed. */
const LEEWAY_MIN = 30;
/** Where the scenario has no cost of change, one counts for this share of what the plan's mean leg costs. */
const CHANGE_IN_LEGS = 0.45;

/**
 * The trips of these duties as regular routes. The scenario's own stay open too, so that a stop may go back to one freely, and
 * one that keeps its regular slot must go on doing so.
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
