import { planChecker, type Violation } from '../../domain/check/check-plan.ts';
import { sum } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import { NO_LOCKS, refuseIfLocked } from '../../domain/locks.ts';
import type { Locks, PlanEdit } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { editUnderWay } from '../from-now/edit-under-way.ts';
import { mend } from '../from-now/mend.ts';
import { carriedBy, type Ground } from '../from-now/open-plan.ts';
import { Day } from '../solution/day.ts';
import { withDriversOf } from '../problem/named-drivers.ts';
import { surveyScenario, Territory } from '../problem/territory.ts';
import { onTodaysFleet, withDriver } from './fleet-names.ts';
import { NOT_SOUGHT, unassignedAfter, withReasonsFrom } from './left-behind.ts';
import { change } from './roster-edits.ts';
import { keepSlots } from './keep-slots.ts';
import { Roster } from './roster.ts';

/** Makes a day with no freight options, for plans that bring their own pallets. */
export function dayWithoutFreight(scenario: Scenario): Day {
  const territory = new Territory(surveyScenario(scenario));
  return new Day(
    territory,
    territory.docks.map(() => []),
  );
}

/**
 * The steps of search for an edit that looks for places. Steps are counted, not timed, so that an edit gives the same
 * result as its preview.
 */
const PLACING_STEPS = 200;

/** Applies hand edits to the plans of one scenario. Only the vehicles that an edit touches are timed and stowed again. */
export class PlanEditor {
  private readonly scenario: Scenario;
  private readonly day: Day;
  private readonly ground: Ground;

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.day = dayWithoutFreight(scenario);
    this.ground = { scenario, territory: this.day.territory, check: planChecker(scenario) };
  }

  /**
   * Returns the edited plan, which may break rules. A plan of an earlier scenario must be given `follow-scenario`
   * first.
   */
  apply(plan: Plan, edit: PlanEdit, locks = NO_LOCKS): { plan: Plan; violations: Violation[] } {
    refuseIfLocked(this.scenario, plan, edit, locks);
    const edited = this.edited(plan, edit, locks);
    return { plan: edited, violations: this.ground.check(edited) };
  }

  /**
   * Fits the plan to today's scenario with the same stops in the same order, except on vehicles that the day no longer
   * has.
   */
  private follow(given: Plan, locks: Locks): { plan: Plan; hasLostRoutes: boolean } {
    const { plan, homeless } = onTodaysFleet(this.scenario, given, locks, false);
    const roster = new Roster(this.scenario, this.dayFor(plan), plan, true, locks);
    // Routes that can still be driven as printed are left alone. Too large a fleet is reported at one of its vehicles,
    // but is no fault of that vehicle's route.
    const faults = this.ground.check(plan).filter(({ code }) => code !== 'fleet-size');
    const faulty = new Set(faults.map(({ place }) => place.vehicle));
    for (const duty of roster.duties) {
      if (roster.isLocked(duty)) {
        if (!duty.written)
          throw new InputError(`${duty.name} is locked, but its freight has changed. Unlock it first.`);
      } else if (homeless.has(duty.name)) Object.assign(duty, { trips: [], written: undefined });
      else if (faulty.has(duty.name)) duty.written = undefined;
    }
    keepSlots(roster);
    const unassigned = unassignedAfter(roster, plan, { kind: 'follow-scenario' });
    return { plan: roster.write('edited', unassigned), hasLostRoutes: homeless.size > 0 };
  }

  private edited(plan: Plan, edit: PlanEdit, locks: Locks): Plan {
    const { ground } = this;
    if (edit.kind === 'place-orders')
      return this.withOrdersPlaced(plan, locks, edit.orders ?? plan.unassigned.map(({ order }) => order));
    if (edit.kind === 'follow-scenario' && !plan.underWay) return this.followed(plan, locks);
    if (edit.kind === 'follow-scenario')
      return { ...mend(ground, plan, { locks }, { steps: PLACING_STEPS }).plan, method: 'edited' };
    if (plan.underWay)
      return edit.kind === 'change-driver' ? withOtherDriver(plan, edit) : editUnderWay(ground, plan, edit, locks);
    const roster = new Roster(this.scenario, this.dayFor(plan), plan, false, locks);
    try {
      change(roster, edit);
    } catch (error) {
      // If no one place takes all of a supplier's freight, as much of it as fits is placed.
      if (edit.kind !== 'place-freight' || edit.to.place !== 'best' || !(error instanceof InputError)) throw error;
      const own = this.scenario.orders.flatMap(({ id, supplier }) => (supplier === edit.supplier ? id : []));
      const partly = this.withOrdersPlaced(plan, locks, own);
      const unitsLeft = ({ unassigned }: Plan): number => sum(unassigned, ({ quantity }) => quantity);
      if (unitsLeft(partly) >= unitsLeft(plan)) throw error;
      return partly;
    }
    keepSlots(roster);
    return roster.write('edited', unassignedAfter(roster, plan, edit));
  }

  /**
   * Follows the scenario, and gives the freight of a vehicle that is gone to others. New orders are not placed, but
   * each gets a reason that says whether a search found room for it.
   */
  private followed(given: Plan, locks: Locks): Plan {
    const { plan, hasLostRoutes } = this.follow(given, locks);
    const unsought = (some: Plan): string[] =>
      some.unassigned.flatMap(({ order, reason }) => (reason === NOT_SOUGHT ? order : []));
    const carried = carriedBy(given);
    const placed = hasLostRoutes
      ? this.withOrdersPlaced(
          plan,
          locks,
          unsought(plan).filter((id) => carried.of(id) > 0),
        )
      : plan;
    const waiting = unsought(placed);
    return waiting.length > 0 ? withReasonsFrom(placed, this.withOrdersPlaced(placed, locks, waiting, 0)) : placed;
  }

  private withOrdersPlaced(plan: Plan, locks: Locks, only: readonly string[], steps = PLACING_STEPS): Plan {
    return mend(this.ground, plan, { locks, only }, { steps }).plan;
  }

  /** A plan whose drivers were changed by hand is timed within their hours. */
  private dayFor(plan: Plan): Day {
    const crewed = withDriversOf(this.scenario, plan);
    return crewed === this.scenario ? this.day : dayWithoutFreight(crewed);
  }
}

function withOtherDriver(plan: Plan, { vehicle, driver }: Extract<PlanEdit, { kind: 'change-driver' }>): Plan {
  if (!plan.routes.some((route) => route.vehicle === vehicle))
    throw new InputError(`The plan has no vehicle "${vehicle}".`);
  return {
    ...plan,
    method: 'edited',
    routes: plan.routes.map((route) => (route.vehicle === vehicle ? withDriver(route, driver) : route)),
  };
}
