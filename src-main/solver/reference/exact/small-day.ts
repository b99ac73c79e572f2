/** Solves a small day exactly, by dynamic programming over the subsets of its freight. */
import { sum } from '../../../domain/collections.ts';
import { allowsSplits, longestShiftMin, maySplit } from '../bounds/demand.ts';
import type { Budget } from '../../budget.ts';
import type { Day } from '../../solution/day.ts';
import { compareSetbacks, type Draft, isBetter, setbackOf, type Standing, toDraft } from '../../solution/draft.ts';
import { Effort, unlessOutOfEffort } from './effort.ts';
import { type FleetType, Partition } from './partition.ts';
import { countPortions, dealPieces, type Division, portionsOf } from './portions.ts';
import { Subsets } from './subsets.ts';
import { RouteSearch } from './route-search.ts';
import { TripTable } from './trip-table.ts';

export interface SmallDayResult {
  /** A better plan than the one given. */
  draft?: Draft;
  /** A lower bound: no plan is better than this, on any of the day's pallets. */
  bound?: Standing;
}

/** Limits and costs in the units of `Effort`, of which some 100,000 take a millisecond. */
const WORK = { perMs: 100_000, most: 400_000_000, clockless: 40_000_000, perLabelledLeg: 6, perPortion: 3_000 };
/**
 * Once a trip of unknown loading has spoilt the proof, little more effort is spent. Better plans are left to the route
 * search.
 */
const WORK_WITHOUT_PROOF = 10_000_000;
const MAX_SUBSETS = 1 << 15;
/** A plan must be cheaper by this much to be worth finding. That is far less than any printed total shows. */
const GAIN = 1e-4;

/**
 * "everything" covers only plans that carry all freight without a needless second stop, and "anything" covers all
 * plans.
 */
type Scope = 'everything' | 'anything';

/** Whether the day has few enough subsets to try, given the time. */
export const isEnumerable = (day: Day): boolean => workOf(day, 'everything') <= WORK.most;

export function solveSmallDay(day: Day, incumbent: Standing, budget: Budget): SmallDayResult {
  const ms = budget.remainingMs();
  const effort = new Effort(budget, ms === Infinity ? WORK.clockless : Math.min(WORK.most, WORK.perMs * ms));
  const result: SmallDayResult = {};
  unlessOutOfEffort(() => {
    for (const scope of ['everything', 'anything'] as const) {
      if (!effort.affords(workOf(day, scope))) return;
      new Enumeration(day, scope, incumbent, effort, result).run();
      if (result.bound) return;
    }
  });
  return result;
}

function divisionOf(day: Day, site: number, scope: Scope): Division {
  if (scope === 'everything') return maySplit(day, site) ? 'split' : 'whole';
  return allowsSplits(day) ? 'split' : 'part';
}

/** Estimates the work of building the tables, which must be done before anything is proved. */
function workOf(day: Day, scope: Scope): number {
  if (2 ** day.sites.length > MAX_SUBSETS) return Infinity;
  const counts = day.sites.map((site) => countPortions(day, site, divisionOf(day, site, scope)));
  const subsets = counts.reduce((product, { portions }) => product * portions, 1);
  if (subsets > MAX_SUBSETS) return Infinity;
  const shares = counts.reduce((product, count) => product * count.shares, 1);
  const legs = subsets * sum(counts, (count) => (counts.length / 4 + 1) * (count.shares / count.portions));
  const types = day.territory.vehicles.filter(({ count }) => count > 0).length;
  return types * (legs * WORK.perLabelledLeg + shares) + WORK.perPortion * sum(counts, ({ portions }) => portions);
}

/** The subsets that leave the same weight and count behind. */
interface Rank {
  setback: number[];
  subsets: number[];
}

class Enumeration {
  private readonly day: Day;
  private readonly scope: Scope;
  private readonly effort: Effort;
  private readonly result: SmallDayResult;
  private readonly subsets: Subsets;
  private readonly fleet: FleetType[];
  /**
   * This is more than any plan costs. Each stop that may be needless pays it, so plans with the fewest such stops win.
   */
  private readonly penalty: number;
  /** For each subset, the penalties of the first stop at each supplier. Those are not needless, and are allowed for. */
  private readonly duePenalties: Float64Array;
  private best: Standing;

  constructor(day: Day, scope: Scope, incumbent: Standing, effort: Effort, result: SmallDayResult) {
    this.day = day;
    this.scope = scope;
    this.effort = effort;
    this.result = result;
    this.best = incumbent;
    const pieces = sum(day.sites, (site) => Math.max(...day.options[site].map((stop) => stop.pieces.length)));
    this.penalty = dearestPlan(day, pieces);
    const sources = day.sites.map((site) => {
      const division = divisionOf(day, site, scope);
      const penalty = division === 'split' && !day.isOversize(site) ? this.penalty : 0;
      return { site, penalty, portions: portionsOf(day, site, division) };
    });
    this.subsets = new Subsets(sources, effort);
    this.duePenalties = this.subsets.totals(({ options }, { penalty }) => (options.length > 0 ? penalty : 0));
    const mostStops = sources.some(({ portions }) => portions.length > 2) ? pieces : sources.length;
    const ceiling = incumbent.setback.length === 0 ? incumbent.cost : Infinity;
    this.fleet = day.territory.vehicles.flatMap((vehicle) => {
      if (vehicle.count === 0) return [];
      const search = new RouteSearch(day, new TripTable(day, vehicle, this.subsets, effort), this.subsets, effort);
      const cheapest = search.bounds.subarray(1).reduce((a, b) => Math.min(a, b), Infinity);
      if (cheapest === Infinity) return [];
      const affordable = cheapest > 0 ? Math.floor(ceiling / cheapest) : Infinity;
      return { search, vehicles: Math.min(vehicle.count, mostStops, affordable) };
    });
  }

  /**
   * Searches first as if every trip of unknown loading could be stowed, which gives the bound, and then without such
   * trips.
   */
  run(): void {
    const ranks = this.ranks();
    const optimistic = new Partition(this.subsets, this.fleet, true);
    try {
      this.result.bound = this.search(optimistic, ranks);
    } catch (error) {
      if (this.best.setback.length === 0) {
        const cost = Math.min(this.best.cost, ...ranks[0].subsets.map((subset) => optimistic.bound(subset)));
        this.result.bound = { setback: [], cost };
      }
      throw error;
    }
    if (!this.result.bound || !isBetter(this.result.bound, this.best)) return;
    this.effort.limitTo(WORK_WITHOUT_PROOF);
    this.search(new Partition(this.subsets, this.fleet, false), ranks);
  }

  /** The best standing that the partition can reach, if any in this scope is as good as the best plan's. */
  private search(partition: Partition, ranks: readonly Rank[]): Standing | undefined {
    const levels = this.day.priorities.length;
    for (const { setback, subsets } of ranks) {
      const level = compareSetbacks(setback, this.best.setback.slice(0, levels + 1)) === 0;
      const comparable = level && (this.scope === 'anything' || this.best.setback.length === 0);
      let reached = comparable ? this.best : undefined;
      for (const subset of subsets) {
        const score = reached ? reached.cost + this.penalty * (reached.setback[levels + 1] ?? 0) : Infinity;
        const routes = partition.solve(subset, score + this.duePenalties[subset] - GAIN);
        if (!routes) continue;
        const draft = toDraft(this.day, dealPieces(this.day, routes));
        reached = { setback: draft.setback, cost: draft.cost };
        if (routes.every(({ stowed }) => stowed) && isBetter(draft, this.best)) this.best = this.result.draft = draft;
      }
      if (reached) return reached;
    }
    return undefined;
  }

  /** Groups the subsets by what they leave behind, with the best group first. */
  private ranks(): Rank[] {
    const { day, subsets } = this;
    const figures = Array.from({ length: day.priorities.length + 1 }, (_, figure) =>
      subsets.totals(({ left }) => setbackOf(day, left, [])[figure] ?? 0),
    );
    const worst = this.scope === 'everything' ? [] : this.best.setback;
    const rows = Array.from({ length: subsets.count }, (_, subset) => ({
      subset,
      setback: figures.map((totals) => totals[subset]),
    })).filter(({ setback }) => compareSetbacks(setback, worst) <= 0);
    const ranks: Rank[] = [];
    for (const { subset, setback } of rows.sort((a, b) => compareSetbacks(a.setback, b.setback))) {
      const last = ranks.at(-1);
      if (last && compareSetbacks(last.setback, setback) === 0) last.subsets.push(subset);
      else ranks.push({ setback, subsets: [subset] });
    }
    return ranks;
  }
}

/** An upper bound on any plan's cost, as if every piece had a vehicle to itself, all day, on the longest roads. */
function dearestPlan(day: Day, pieces: number): number {
  const { vehicles, network } = day.territory;
  const longestKm = network.km.reduce((longest, km) => (km < Infinity ? Math.max(longest, km) : longest), 0);
  const routeCosts = vehicles.map(
    (vehicle) => vehicle.fixedCost + 2 * vehicle.costPerKm * longestKm + vehicle.costPerMin * longestShiftMin(vehicle),
  );
  const palletCost = sum(day.options.flat(), (stop) => stop.palletCost);
  return 1 + palletCost + pieces * Math.max(0, ...routeCosts);
}
