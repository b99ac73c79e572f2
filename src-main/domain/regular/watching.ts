/** How the regular routes have fared on released days, and whether it is time to design them again. */
import { costsOf } from '../carriers/plan-costs.ts';
import { toSpanOnShift, type Span } from '../clock.ts';
import { groupBy, sum } from '../collections.ts';
import { lineKey, startMinOf, type SheetLine } from '../comparison/actuals.ts';
import { meanOf } from '../comparison/plan-figures.ts';
import { lookupsOf } from '../lookups.ts';
import type { Plan } from '../plan.ts';
import { regularChangesOf } from '../regular-changes.ts';
import { figuresOfRoute } from '../route-figures.ts';
import type { Scenario } from '../scenario.ts';
import { formatPercent } from '../wording.ts';
import { visitsKept } from './exceptions.ts';

/** The latest so many days are held against the limits, and against as many first ones. */
const RECENT_DAYS = 5;
const LEAST_KEPT = 0.8;
const MOST_RISE = 0.1;

export interface RouteDay {
  route: string;
  exceptions: number;
  /** Absent if it was not driven. */
  trip?: { cost: number; weightFill: number; floorFill?: number; slots: { line: string; slot: Span }[] };
}

export interface RegularDay {
  date: string;
  cost: number;
  pallets: number;
  visits: number;
  kept: number;
  routes: RouteDay[];
}

/** Gives undefined for a day without regular routes. */
export function regularDayOf(date: string, scenario: Scenario, plan: Plan): RegularDay | undefined {
  const { regularRoutes = [], depot } = scenario;
  if (regularRoutes.length === 0) return undefined;
  const lookups = lookupsOf(scenario, plan);
  const costs = costsOf(lookups, plan).routes;
  const homeOf = (supplier: string, driven?: string): string | undefined => {
    const listing = regularRoutes.filter(({ stops }) => stops.some((stop) => stop.supplier === supplier));
    return (listing.find(({ id }) => id === driven) ?? listing.at(0))?.id;
  };
  const changes = groupBy(regularChangesOf(scenario, plan), (change) =>
    homeOf(change.supplier, change.kind === 'shipment' ? undefined : plan.routes[change.route].regularRoute),
  );
  const routes = regularRoutes.map(({ id, stops }): RouteDay => {
    const at = plan.routes.findIndex(({ regularRoute }) => regularRoute === id);
    const day = { route: id, exceptions: changes.get(id)?.length ?? 0 };
    if (at < 0) return day;
    const route = plan.routes[at];
    const { payloadShare, floorShare } = figuresOfRoute(lookups, route).peak;
    const sheet = { date, vehicle: route.vehicle, trip: 1 + (lookups.trips.get(route.vehicle)?.indexOf(route) ?? 0) };
    const slots = stops.flatMap(({ supplier, slot }) =>
      slot ? { line: lineKey({ ...sheet, place: supplier }), slot: toSpanOnShift(slot, depot.window) } : [],
    );
    const floorFill = lookups.vehicleTypes.get(route.vehicleType)?.cargo && floorShare;
    return { ...day, trip: { cost: costs[at].cost, weightFill: payloadShare, floorFill, slots } };
  });
  return { date, cost: plan.totals.cost, pallets: plan.totals.pallets, ...visitsKept(scenario, plan), routes };
}

export interface RouteTrend {
  route: string;
  days: number;
  driven: number;
  exceptions: number;
  /** Means over the days on which it was driven. */
  cost?: number;
  weightFill?: number;
  floorFill?: number;
  /** The share of the visits with actual times whose service began within the slot. */
  punctuality?: number;
}

export function routeTrendsOf(days: readonly RegularDay[], actuals: readonly SheetLine[]): RouteTrend[] {
  const starts = new Map(actuals.map((line) => [lineKey(line), startMinOf(line)]));
  const byRoute = groupBy(
    days.flatMap(({ routes }) => routes),
    ({ route }) => route,
  );
  return [...byRoute].map(([route, own]) => {
    const trips = own.flatMap(({ trip }) => trip ?? []);
    const inSlot = trips
      .flatMap(({ slots }) => slots)
      .map(({ line, slot }) => {
        const startMin = starts.get(line);
        return startMin === undefined ? undefined : Number(slot.open <= startMin && startMin <= slot.close);
      });
    return {
      route,
      days: own.length,
      driven: trips.length,
      exceptions: sum(own, ({ exceptions }) => exceptions),
      cost: meanOf(trips.map(({ cost }) => cost)),
      weightFill: meanOf(trips.map(({ weightFill }) => weightFill)),
      floorFill: meanOf(trips.map(({ floorFill }) => floorFill)),
      punctuality: meanOf(inSlot),
    };
  });
}

/** `days` are in order, and all under one design. Only a replay can tell what a new one would save. */
export function designAdviceOf(days: readonly RegularDay[]): { isDue: boolean; text: string } {
  if (days.length < RECENT_DAYS)
    return {
      isDue: false,
      text: `After ${RECENT_DAYS} released days with these routes, this tells whether they still suit.`,
    };
  const [first, recent] = [days.slice(0, RECENT_DAYS), days.slice(-RECENT_DAYS)];
  const kept =
    sum(recent, (day) => day.kept) /
    Math.max(
      1,
      sum(recent, (day) => day.visits),
    );
  const perPallet = (some: RegularDay[]): number => sum(some, (day) => day.cost) / sum(some, (day) => day.pallets);
  const rise = perPallet(recent) / perPallet(first) - 1;
  const lately = `On the last ${RECENT_DAYS} days`;
  const keeping = `${formatPercent(kept)} of the visits kept their route and slot`;
  if (kept < LEAST_KEPT) return { isDue: true, text: `A new design is likely to pay. ${lately} only ${keeping}.` };
  if (rise > MOST_RISE && Number.isFinite(rise))
    return {
      isDue: true,
      text: `A new design is likely to pay. ${lately} a pallet cost ${formatPercent(rise)} more than on the first ${RECENT_DAYS}.`,
    };
  return { isDue: false, text: `The routes still suit. ${lately} ${keeping}.` };
}
