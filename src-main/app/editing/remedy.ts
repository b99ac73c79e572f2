/** One change to the day with which its freight left behind travels. It is tried as a whole, just as its button applies it. */
import { checkPlan } from '../../domain/check/check-plan.ts';
import { formatClock, toSpan } from '../../domain/clock.ts';
import { sum } from '../../domain/collections.ts';
import { lookupsOf, scenarioLookupsOf } from '../../domain/lookups.ts';
import { applyOverrides, type Override } from '../../domain/overrides.ts';
import { standingOf, type Standing } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import { windowsOf } from '../../domain/route-figures.ts';
import { nameOf, type Scenario } from '../../domain/scenario.ts';
import { formatCount } from '../../domain/units.ts';
import { waiverOf } from '../../domain/waivers.ts';
import { formatList } from '../../domain/wording.ts';
import type { Context } from '../command.ts';
import { freezeScenario } from '../days/assemble.ts';
import { getPlanned, toPlanOnFrom, type PlanAsSeen } from '../runs/planned-run.ts';
import { takingInReports } from '../today/day-events.ts';
import { followAndPlace } from './following.ts';

export interface DayRemedy extends Standing {
  /** This is empty if the freight fits as the day stands. */
  overrides: Override[];
  /** The orders that then travel whole. */
  orders: string[];
  /** The remedy in words, such as "All 6 orders fit with 2 more of 7.5 t truck." */
  words: string;
}

/** A remedy may ask for at most this many more vehicles of a type, and this many suppliers to stay open longer. */
const MOST_VEHICLES = 12;
const MOST_SUPPLIERS = 4;
/** By how many minutes a supplier is asked to stay open, in the order tried. */
const LATER_BY = [30, 60, 120, 240, 720];

/** On a day of hundreds of suppliers each trial takes seconds, and edits wait meanwhile. After this, the best so far stands. */
const PATIENCE_MS = 30_000;

interface Trial extends Standing {
  overrides: Override[];
  plan: Plan;
  placed: string[];
}

const askedOf = ({ overrides }: Trial): number =>
  sum(overrides, (each) => (each.kind === 'vehicleCount' ? each.change : 0.9));

/** The better trial places more orders. If they tie, it is the one that asks for less, and then the cheaper. */
const better = (a: Trial, b: Trial): Trial =>
  (b.placed.length - a.placed.length || askedOf(a) - askedOf(b) || a.totals.cost - b.totals.cost) > 0 ? b : a;

class Trials {
  private readonly scenario: Scenario;
  private readonly attempt: (overrides: Override[]) => Promise<Trial>;

  constructor(scenario: Scenario, attempt: Trials['attempt']) {
    this.scenario = scenario;
    this.attempt = attempt;
  }

  /**
   * Adds as many vehicles of each type as the freight takes up, and then takes some away again for as long as that
   * places as much freight.
   */
  async withMoreVehicles(from: Trial): Promise<Trial> {
    let best = from;
    for (const { id, count } of this.scenario.vehicleTypes) {
      const having = (change: number): Promise<Trial> =>
        this.attempt([...from.overrides, { kind: 'vehicleCount', vehicleType: id, change }]);
      const ample = await having(MOST_VEHICLES);
      if (ample.placed.length <= from.placed.length || ample.placed.length < best.placed.length) continue;
      const used = new Set(ample.plan.routes.flatMap(({ vehicle, vehicleType }) => (vehicleType === id ? vehicle : [])))
        .size;
      const most = Math.min(MOST_VEHICLES, Math.max(1, used - count));
      // Vehicles that have broken down count for the fleet, and are on no route.
      let own = await having(most);
      for (let change = most + 1; own.placed.length < ample.placed.length && change <= MOST_VEHICLES; change++)
        own = better(own, await having(change));
      for (let change = most - 1; change > 0; change--) {
        const fewer = await having(change);
        if (fewer.placed.length < own.placed.length) break;
        own = fewer;
      }
      best = better(best, own);
    }
    return best;
  }

  /**
   * Tries later hours at all the suppliers whose freight still stays, and then asks only for those that the plan uses.
   */
  async withLaterClosing(from: Trial): Promise<Trial> {
    const { scenario } = this;
    const left = new Set(from.plan.unassigned.map(({ order }) => order));
    const waiting = new Set(scenario.orders.flatMap(({ id, supplier }) => (left.has(id) ? supplier : [])));
    const lastMin = toSpan(scenario.depot.window).close;
    const closing = scenario.suppliers.flatMap((supplier) => {
      const windows = waiting.has(supplier.id) ? (windowsOf(scenario, supplier) ?? []) : [];
      return windows.length > 0 && windows[windows.length - 1].close < lastMin ? { id: supplier.id, windows } : [];
    });
    if (closing.length === 0) return from;
    const laterBy = (minutes: number): Promise<Trial> =>
      this.attempt([
        ...from.overrides,
        ...closing.map(({ id, windows }): Override => {
          const { open, close } = windows[windows.length - 1];
          return {
            kind: 'windows',
            supplier: id,
            windows: windows.with(-1, { open, close: Math.min(lastMin, close + minutes) }),
          };
        }),
      ]);
    let wide = await laterBy(Infinity);
    if (wide.placed.length <= from.placed.length) return from;
    for (const minutes of LATER_BY) {
      const narrow = await laterBy(minutes);
      if (narrow.placed.length < wide.placed.length) continue;
      wide = narrow;
      break;
    }
    const lookups = lookupsOf(scenario, wide.plan);
    const missed = checkPlan(scenario, wide.plan).filter(({ code }) => code === 'window-missed');
    const startOf = ({ route = 0, stop = 0 }: { route?: number; stop?: number }): number =>
      wide.plan.routes[route].stops[stop].startMin;
    const waivers = missed
      .sort((a, b) => startOf(a.place) - startOf(b.place))
      .map((each) => [each.place.supplier, waiverOf(lookups, wide.plan, each)?.override] as const);
    const agreed = [...new Map(waivers).values()].filter((override) => override !== undefined);
    return agreed.length > MOST_SUPPLIERS ? from : better(from, await this.attempt([...from.overrides, ...agreed]));
  }
}

function wordsFor(scenario: Scenario, { overrides, placed }: Trial, left: number): string {
  const { suppliers, vehicleTypes } = scenarioLookupsOf(scenario);
  const vehicles = overrides.flatMap((each) => {
    if (each.kind !== 'vehicleCount') return [];
    const truck = nameOf(vehicleTypes.get(each.vehicleType) ?? { id: each.vehicleType });
    return each.change === 1 ? `one more ${truck}` : `${each.change} more of ${truck}`;
  });
  const hours = overrides.flatMap((each) => {
    if (each.kind !== 'windows') return [];
    const supplier = suppliers.get(each.supplier);
    const windows = (supplier && windowsOf(scenario, { ...supplier, windows: each.windows })) ?? [];
    return `${nameOf(supplier ?? { id: each.supplier })} stays open until ${formatClock(Math.max(...windows.map(({ close }) => close)))}`;
  });
  const how = [
    ...(vehicles.length > 0 ? [`with ${formatList(vehicles)}`] : []),
    ...(hours.length > 0 ? [`if ${formatList(hours)}`] : []),
  ];
  const which =
    left === 1
      ? 'The order'
      : placed.length === left
        ? `All ${formatCount(left, 'order')}`
        : `${placed.length} of the ${left} orders`;
  return `${which} ${placed.length === 1 ? 'fits' : 'fit'} ${how.join(', ') || 'into the plan as the day stands'}.`;
}

/** Gives undefined if nothing that was tried places a whole order. Nothing is stored. */
export async function findRemedy(
  { store, roads, drafting }: Context,
  seen: PlanAsSeen,
): Promise<DayRemedy | undefined> {
  await roads.settled();
  const run = getPlanned(store, seen);
  if (run.scenarioId === undefined || run.plan.unassigned.length === 0) return undefined;
  const scenario = freezeScenario(store, run.scenarioId);
  const { plan: from, locks } = toPlanOnFrom(store, run);
  const left = [...new Set(from.unassigned.map(({ order }) => order))];
  const untilMs = performance.now() + PATIENCE_MS;
  const attempt = async (overrides: Override[]): Promise<Trial> => {
    if (overrides.length > 0 && performance.now() > untilMs) return asItStands;
    // This throws if the dispatcher has gone on to another plan, whose edits should not wait for these trials.
    getPlanned(store, seen);
    const { input, plan } = takingInReports(store, run.date, applyOverrides(scenario, overrides), from);
    const edited = await followAndPlace(drafting, input, plan, locks, {});
    const still = new Set(edited.plan.unassigned.map(({ order }) => order));
    const placed = left.filter((id) => !still.has(id) && input.orders.some((order) => order.id === id));
    return { ...standingOf(edited.plan, edited.violations), overrides, plan: edited.plan, placed };
  };
  const mayGain = ({ plan }: Trial): boolean => plan.unassigned.some(({ verdict }) => verdict !== undefined);
  const trials = new Trials(takingInReports(store, run.date, scenario, from).input, attempt);
  const asItStands: Trial = await attempt([]);
  let best = asItStands;
  if (mayGain(best)) {
    const withVehicles = await trials.withMoreVehicles(asItStands);
    best = better(withVehicles, await trials.withLaterClosing(asItStands));
    if (mayGain(best) && withVehicles !== asItStands) best = better(best, await trials.withLaterClosing(withVehicles));
  }
  const { totals, violations, overrides, placed } = best;
  return placed.length > 0
    ? { totals, violations, overrides, orders: placed, words: wordsFor(scenario, best, left.length) }
    : undefined;
}
