/**
 * Chooses each supplier's weekdays, as in the period vehicle routing problem. No routes are built for it: a visit is priced by
 * the way to the nearest other place of that day, so that neighbours come to share their days.
 */
import { groupBy, sortedBy, sum } from '../../domain/collections.ts';
import { scenarioLookupsOf, type ScenarioLookups } from '../../domain/lookups.ts';
import { isWorkingDay } from '../../domain/regular/collection-days.ts';
import type { Frequency } from '../../domain/regular/proposal.ts';
import { freightOf, orderKg, type Order, type Scenario } from '../../domain/scenario.ts';

/** After pallets and the gaps around them, about this share of a body's volume is left for freight. */
const USABLE_VOLUME = 0.6;
/** Days are joined only while one visit takes no more than this share of the largest truck, which leaves room for others. */
const FULLEST_VISIT = 0.5;
/** The cost of a visit in addition to its detour, expressed in kilometres. */
const VISIT_KM = 10;
/** How much the days' squared departures from the mean load count, relative to the cost of all visits. */
const LEVELLING = 2;
/**
 * A day should need no more than `share` of the fleet. Each truckload beyond that costs as much as `kmOver` kilometres.
 */
const FLEET = { share: 0.7, kmOver: 2000 };
const SWEEPS = 8;

export interface Demand {
  supplier: string;
  /** The weekdays on which the supplier is open. */
  weekdays: readonly number[];
  /** The supplier's pickups of the whole period. */
  orders: readonly (Order & { weekday: number })[];
  /** Whether the supplier's orders must keep their days. */
  isFixed: boolean;
}

/**
 * Finds the day of the pattern on which this weekday's orders are collected, and by how many working days that is
 * early.
 */
function servedOn(pattern: readonly number[], weekday: number): { day: number; early: number } {
  let [day, early] = [weekday, 0];
  for (; !pattern.includes(day); day = day === 1 ? 7 : day - 1) early += Number(isWorkingDay(day));
  return { day, early };
}

/** The patterns are every day, every other day and one day. Few patterns give timetables that people can learn. */
function patternsIn(weekdays: readonly number[]): number[][] {
  const alternate = [0, 1].map((first) => weekdays.filter((_, at) => at % 2 === first));
  return [[...weekdays], ...alternate, ...weekdays.map((day) => [day])].filter(({ length }) => length > 0);
}

function truckShareOf(lookups: ScenarioLookups, orders: readonly Order[]): number {
  const mm3 = sum(orders, (order) => {
    const freight = freightOf(order);
    if (freight.kind === 'loose') return 0;
    const box = freight.kind === 'boxes' ? lookups.boxTypes.get(freight.boxType) : undefined;
    const { lengthMm = 0, widthMm = 0 } = box ?? lookups.palletTypes.get(order.palletType ?? '') ?? {};
    return freight.quantity * lengthMm * widthMm * (box?.heightMm ?? order.heightMm ?? 0);
  });
  const kg = sum(orders, (order) => orderKg(order, lookups.boxTypes));
  const admitted = lookups.suppliers.get(orders[0]?.supplier)?.vehicleTypes;
  const shares = lookups.scenario.vehicleTypes
    .filter(({ id, count, payloadKg }) => count > 0 && payloadKg > 0 && (admitted?.includes(id) ?? true))
    .map(({ payloadKg, cargo }) =>
      Math.max(kg / payloadKg, cargo ? mm3 / (USABLE_VOLUME * cargo.lengthMm * cargo.widthMm * cargo.heightMm) : 0),
    );
  return shares.length > 0 ? Math.min(...shares) : 0;
}

/** A pattern of visits, as a map from each of its weekdays to the share of a truck that is collected then. */
type Visits = Map<number, number>;

/**
 * `scenario` has all the suppliers and their packaging, and `dayCounts` tells how often the period has each weekday. A supplier
 * that no pattern suits keeps the days of its orders, and is not in the answer.
 */
export function chooseVisitDays(
  scenario: Scenario,
  demands: readonly Demand[],
  dayCounts: ReadonlyMap<number, number>,
  { leastPerWeek, mostStockDays, levelsDocks }: Frequency,
): Map<string, number[]> {
  const lookups = scenarioLookupsOf(scenario);
  const weekdays = [...dayCounts.keys()].sort();
  const sites = demands.map(({ supplier, weekdays: open, orders, isFixed }) => {
    const byDay = [...groupBy(orders, ({ weekday }) => weekday)];
    const asOrdered: Visits = new Map(
      byDay.map(([day, own]) => [day, truckShareOf(lookups, own) / (dayCounts.get(day) ?? 1)]),
    );
    const options = (isFixed ? [] : patternsIn(weekdays)).flatMap((pattern) => {
      if (pattern.length < leastPerWeek || !pattern.every((day) => open.includes(day))) return [];
      if (weekdays.some((day) => servedOn(pattern, day).early > mostStockDays)) return [];
      const visits: Visits = new Map(pattern.map((day) => [day, 0]));
      for (const [weekday, share] of asOrdered) {
        const { day } = servedOn(pattern, weekday);
        visits.set(day, (visits.get(day) ?? 0) + share);
      }
      return pattern.length === weekdays.length || Math.max(...visits.values()) <= FULLEST_VISIT ? [visits] : [];
    });
    return { supplier, options, visits: options.at(0) ?? asOrdered, week: sum(asOrdered.values(), (share) => share) };
  });
  type Site = (typeof sites)[number];

  const kmTo = (site: Site, other: string): number => Math.min(lookups.leg(other, site.supplier).km, 1e6);
  const neighbours = new Map(sites.map((site) => [site, sortedBy(sites, (other) => kmTo(site, other.supplier))]));
  const visitKm = (site: Site, day: number): number => {
    const near = neighbours.get(site)?.find((other) => other !== site && other.visits.has(day));
    return VISIT_KM + Math.min(kmTo(site, scenario.depot.id), near ? kmTo(site, near.supplier) : Infinity);
  };
  const mean = sum(sites, ({ week }) => week) / weekdays.length || 1;
  const weight = levelsDocks ? LEVELLING * VISIT_KM * sites.length * weekdays.length : 0;
  const largestKg = Math.max(1, ...scenario.vehicleTypes.map(({ count, payloadKg }) => (count > 0 ? payloadKg : 0)));
  const room = (FLEET.share * sum(scenario.vehicleTypes, (type) => type.count * type.payloadKg)) / largestKg;
  const loads = new Map(weekdays.map((day) => [day, sum(sites, ({ visits }) => visits.get(day) ?? 0)]));
  const book = ({ visits }: Site, sign: number): void =>
    visits.forEach((share, day) => loads.set(day, (loads.get(day) ?? 0) + sign * share));

  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    // Levelling is brought in by degrees. At full weight from the start, no supplier would be the first to give up
    // daily visits.
    const levelling = (weight * sweep) / (SWEEPS - 1);
    for (const site of sortedBy(sites, ({ week }) => -week).filter(({ options }) => options.length > 1)) {
      book(site, -1);
      const priceOf = (visits: Visits): number =>
        sum(visits.keys(), (day) => visitKm(site, day)) +
        sum(loads, ([day, others]) => {
          const load = others + (visits.get(day) ?? 0);
          return levelling * (load / mean - 1) ** 2 + FLEET.kmOver * Math.max(0, load - Math.max(room, mean));
        });
      [site.visits] = sortedBy(site.options, priceOf);
      book(site, 1);
    }
  }
  return new Map(
    sites.flatMap(({ supplier, options, visits }) => (options.length > 0 ? [[supplier, [...visits.keys()]]] : [])),
  );
}
