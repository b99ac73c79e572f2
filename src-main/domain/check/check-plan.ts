/** The checker judges plans, and shares no code with the solver. `docs/guide/rules.md` explains each rule. */
import { scenarioLookupsOf, withPlan } from '../lookups.ts';
import type { PlacedBox, Plan } from '../plan.ts';
import type { Scenario } from '../scenario.ts';
import { surveyBoxes, type BoxSurvey } from './boxes.ts';
import { checkProof, checkTotals } from './claims.ts';
import { checkDocks, checkSuppliersTurns } from './docks.ts';
import { checkDriverHours } from './driver-hours.ts';
import { checkFleet } from './fleet.ts';
import { checkNames } from './names.ts';
import { checkOrderTimes } from './order-times.ts';
import { checkOrders } from './orders.ts';
import { checkPallet, type Surveyor } from './pallets.ts';
import { type Findings, sortByTime } from './past.ts';
import { checkRegularRoutes } from './regular-routes.ts';
import { checkShipments } from './shipments.ts';
import { checkStowage } from './stowage.ts';
import { tripOf, type Trip } from './trip.ts';
import { checkUnderWay, withUndelivered } from './under-way.ts';
import type { Report, Violation } from './violation.ts';
import { checkWeight } from './weight.ts';

export type { Violation } from './violation.ts';

/**
 * A checker for many plans of one scenario. It looks inside each `boxes` array only once,
 * so neither the scenario nor such an array may be changed in place afterwards.
 */
export function planChecker(scenario: Scenario): (plan: Plan) => Violation[] {
  const check = wholeDayChecker(scenario);
  return (plan) => sortByTime(scenario, plan, check).toCome;
}

function wholeDayChecker(scenario: Scenario): (plan: Plan) => Violation[] {
  const known = scenarioLookupsOf(scenario);
  const surveys = new WeakMap<readonly PlacedBox[], BoxSurvey>();
  const surveyOf: Surveyor = (boxes) => {
    const survey = surveys.get(boxes) ?? surveyBoxes(known, boxes);
    surveys.set(boxes, survey);
    return survey;
  };

  return (plan) => {
    const lookups = withPlan(known, plan);
    const violations: Violation[] = [];
    const report: Report = (code, place, message) => void violations.push({ code, place, message });

    checkOrders(lookups, plan, surveyOf, report);
    for (const pallet of plan.pallets) checkPallet(lookups, pallet, surveyOf, report);
    const trips = plan.routes.flatMap((route, index): Trip[] => {
      const { vehicle, vehicleType } = route;
      const type = lookups.vehicleTypes.get(vehicleType);
      if (type) return [tripOf(lookups, route, index, type)];
      const message = `${vehicle} is of type ${vehicleType}, which is not in the scenario.`;
      report('unknown-id', { vehicle, route: index }, message);
      return [];
    });
    for (const trip of trips) {
      const laden = withUndelivered(lookups, trip);
      checkWeight(laden.lookups, laden.trip, report);
      checkStowage(laden.lookups, laden.trip, surveyOf, report);
      checkOrderTimes(lookups, trip, report);
    }
    checkFleet(lookups, trips, report);
    checkDocks(lookups, trips, report);
    checkSuppliersTurns(lookups, trips, report);
    checkNames(trips, report);
    checkDriverHours(lookups, report);
    checkUnderWay(lookups, plan, report);
    checkShipments(lookups, plan, report);
    checkRegularRoutes(scenario, plan, report);
    checkTotals(scenario, plan, report);
    checkProof(plan, report);
    return violations;
  };
}

/** The violations of a day under way: those that a plan can still avoid, and those that are only recorded. */
export const findingsOf = (scenario: Scenario, plan: Plan): Findings =>
  sortByTime(scenario, plan, wholeDayChecker(scenario));

/**
 * Lists every rule that the plan breaks, so a valid plan gives none. On a day under way, only what is still to come
 * counts.
 */
export function checkPlan(scenario: Scenario, plan: Plan): Violation[] {
  return planChecker(scenario)(plan);
}
