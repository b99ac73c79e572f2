import { sum } from '../../domain/collections.ts';
import { depotSummaryOf, Summary } from '../evaluation/summary.ts';
import { TripExtension } from '../evaluation/trip-extension.ts';
import { PARAMETERS } from '../parameters.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import { kgOf, type Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Random } from '../random.ts';
import type { Day } from '../solution/day.ts';
import type { RoutePool } from '../solution/route-pool.ts';
import type { Partitioning } from './relaxation.ts';

const { stages: STAGES, pathsPerStage: PATHS_PER_STAGE, rivals: RIVALS, nextStops: NEXT_STOPS } = PARAMETERS.pricing;

/**
 * A path from the depot has a summary and these figures. Its rank is its reduced cost with some noise, so that each
 * search keeps other paths.
 */
const RANK = 0;
const REDUCED_COST = 1;
/** The key that the path's route has in the pool. */
const KEY = 2;
const NODE = 3;
const PARENT = 4;
const FIELDS = 5;

/**
 * Finds trips of low reduced cost by a beam search, which may miss the lowest. Paths from the depot are sorted into
 * stages by the time and the load that they have used, and only the best few of each stage and last stop go on. A node
 * is one of the problem's suppliers, and node 0 is the depot.
 */
export class Pricer {
  private readonly day: Day;
  private readonly pool: RoutePool;
  private readonly random: Random;
  private readonly extension: TripExtension;
  /** By site, once it is needed: the sites that can follow it, the nearest first. */
  private readonly followers: Int32Array[] = [];
  /** By site: its node in this search, or 0. */
  private readonly nodeOf: Int32Array;
  /** By node: its stop and summary, its dual less the stop's own cost, and the same with noise. */
  private stops: Stop[] = [];
  private stopSummaries: Summary[] = [];
  private gains = new Float64Array(0);
  private worths = new Float64Array(0);
  private marks = new Int32Array(0);
  private mark = 0;
  /** From `firstTried[node]` on: the nodes that this search tries after it, and their legs' costs. */
  private tried = new Int32Array(0);
  private triedCosts = new Float64Array(0);
  private firstTried = new Int32Array(0);
  /** The paths of one node and stage lie together, with their number in `filled` and the rank to beat in `bars`. */
  private paths = new Float64Array(0);
  private readonly summaries: (Summary | undefined)[] = [];
  private filled = new Uint8Array(0);
  private bars = new Float64Array(0);
  /** By node: the best paths extended so far, in order. */
  private rivalRanks = new Float64Array(0);
  private rivalKeys = new Float64Array(0);

  constructor(day: Day, pool: RoutePool, random: Random) {
    this.day = day;
    this.pool = pool;
    this.random = random;
    this.extension = new TripExtension(day.territory.network, day.territory.vehicles[0]);
    this.nodeOf = new Int32Array(day.options.length);
  }

  /**
   * Lists the paths that seem to make a route with a reduced cost below `limit`, the lowest first. They are good until
   * the next call.
   */
  search({ sites, duals }: Partitioning, vehicle: Vehicle, limit: number, legCost: number): number[] {
    // A locked stop stays on the route that it has.
    const suited = sites.flatMap((site) => this.day.options[site][0].suiting[vehicle.index].at(0) ?? []);
    this.prepare([this.day.reload, ...suited.filter(({ pinned }) => !pinned)], vehicle, duals, legCost);
    const { paths, filled, stops, extension } = this;
    this.summaries[0] = depotSummaryOf(vehicle);
    paths[KEY] = this.pool.keyOf({ vehicle, stops: [] });
    paths[NODE] = 0;
    paths[RANK] = paths[REDUCED_COST] =
      this.day.evaluator.standingCostOf([{ vehicle }]) - duals[this.day.options.length + vehicle.index];
    this.extend(0, -1, 0);
    const found: number[] = [];
    for (let stage = 0; stage < STAGES; stage++) {
      for (let node = 1; node < stops.length; node++) {
        const cell = node * STAGES + stage;
        for (let k = 0; k < filled[cell]; k++) {
          const path = (cell * PATHS_PER_STAGE + k) * FIELDS;
          if (!this.outranksRivals(path, node)) continue;
          this.summarise(path, node);
          if (stage < STAGES - 1) this.extend(path, stage, node);
          const first = vehicle.oneWay ? this.stopsOf(path)[0].site : DEPOT;
          const closing = extension.closingCost(this.summaries[path / FIELDS] as Summary, first, stops[node].site);
          if ((paths[path + REDUCED_COST] += closing) < limit) found.push(path);
        }
      }
    }
    return found.sort((a, b) => paths[a + REDUCED_COST] - paths[b + REDUCED_COST]);
  }

  keyOf(path: number): number {
    return this.paths[path + KEY];
  }

  reducedCostOf(path: number): number {
    return this.paths[path + REDUCED_COST];
  }

  stopsOf(path: number): Stop[] {
    const stops: Stop[] = [];
    for (; path > 0; path = this.paths[path + PARENT] | 0) stops.push(this.stops[this.paths[path + NODE] | 0]);
    return stops.reverse();
  }

  private prepare(stops: Stop[], vehicle: Vehicle, duals: Float64Array, legCost: number): void {
    if (stops.length > this.marks.length) this.allocate(stops.length);
    const { nodeOf, tried, triedCosts, firstTried, random, extension, day } = this;
    const { pureShare, jolt, loadCharge } = PARAMETERS.pricing;
    this.stops = stops;
    extension.vehicle = vehicle;
    this.stopSummaries = stops.map((stop) => extension.summaryOf(stop));
    // Some searches measure a path's progress by time alone, some by load alone, and the rest by a blend.
    const timeShare = Math.min(1, Math.max(0, (random.next() - pureShare) / (1 - 2 * pureShare)));
    const lastMin = Math.max(...stops.slice(1).map(({ close, serviceMin }) => close + serviceMin));
    extension.stagesPerMin = (timeShare * (STAGES - 1)) / Math.max(1, Math.min(vehicle.close, lastMin) - vehicle.open);
    extension.stagesPerLoad = (1 - timeShare) * (STAGES - 1);
    const meanKg = Math.max(SLACK, sum(stops, kgOf) / stops.length);
    const perKg = (timeShare * loadCharge * legCost * random.next() * random.next()) / meanKg;
    nodeOf.fill(0);
    stops.forEach((stop, node) => {
      nodeOf[stop.site] = node;
      this.gains[node] = duals[stop.site] - extension.stopCost(stop);
      this.worths[node] = this.gains[node] + jolt * legCost * (random.next() - 0.5) - perKg * kgOf(stop);
    });
    this.filled.fill(0, 0, stops.length * STAGES);
    this.bars.fill(Infinity, 0, stops.length * STAGES);
    this.rivalRanks.fill(Infinity);
    this.rivalKeys.fill(0);
    let at = 0;
    stops.forEach((stop, node) => {
      const followers = (this.followers[stop.site] ??= extension.followersOf(
        stop,
        day.sites.map((other) => day.options[other][0]),
      ));
      const end = at + (node === 0 ? stops.length : NEXT_STOPS);
      for (let i = 0; i < followers.length && at < end; i++) {
        if (nodeOf[followers[i]] === 0) continue;
        tried[at] = nodeOf[followers[i]];
        triedCosts[at++] = extension.legCost(stop.site, followers[i]);
      }
      firstTried[node + 1] = at;
    });
  }

  /**
   * Whether the path is among the best that have reached its node, and if so, lists it among them. Of two paths through
   * the same suppliers, only the cheaper counts.
   */
  private outranksRivals(path: number, node: number): boolean {
    const { rivalRanks, rivalKeys, paths } = this;
    const rank = paths[path + RANK];
    const key = paths[path + KEY];
    const first = node * RIVALS;
    let at = first;
    while (at < first + RIVALS - 1 && rivalKeys[at] !== key) at++;
    if (rank >= rivalRanks[at]) return false;
    for (; at > first && rivalRanks[at - 1] > rank; at--) {
      rivalRanks[at] = rivalRanks[at - 1];
      rivalKeys[at] = rivalKeys[at - 1];
    }
    rivalRanks[at] = rank;
    rivalKeys[at] = key;
    return true;
  }

  private extend(path: number, stage: number, from: number): void {
    const { paths, marks, tried, triedCosts, worths, rivalRanks, stops, summaries, stopSummaries, extension } = this;
    const rankBefore = paths[path + RANK];
    const trip = summaries[path / FIELDS] as Summary;
    const fromSite = stops[from].site;
    const mark = ++this.mark;
    for (let at = path; at > 0; at = paths[at + PARENT] | 0) marks[paths[at + NODE] | 0] = mark;
    for (let i = this.firstTried[from], end = this.firstTried[from + 1]; i < end; i++) {
      const node = tried[i];
      const rank = rankBefore + triedCosts[i] - worths[node];
      if (!(rank < rivalRanks[node * RIVALS + RIVALS - 1]) || marks[node] === mark) continue;
      const { site } = stops[node];
      const reached = extension.stageAfter(trip, fromSite, stopSummaries[node], site);
      const cell = node * STAGES + Math.min(STAGES - 1, Math.max(stage + 1, reached));
      if (reached < 0 || rank >= this.bars[cell]) continue;
      const key = paths[path + KEY] + this.pool.siteKeys[site];
      const next = this.placeIn(cell, rank, key);
      if (next < 0) continue;
      paths[next + REDUCED_COST] = paths[path + REDUCED_COST] + triedCosts[i] - this.gains[node];
      paths[next + KEY] = key;
      paths[next + NODE] = node;
      paths[next + PARENT] = path;
    }
  }

  /**
   * Makes a path's summary from its parent's. That is put off until now, since most paths are dropped before they need
   * one.
   */
  private summarise(path: number, node: number): void {
    const { paths, summaries, stops } = this;
    const parent = paths[path + PARENT] | 0;
    const longer = (summaries[path / FIELDS] ??= new Summary());
    const from = stops[paths[parent + NODE] | 0].site;
    this.extension.extend(
      longer,
      summaries[parent / FIELDS] as Summary,
      from,
      this.stopSummaries[node],
      stops[node].site,
    );
  }

  /**
   * Finds a new path's place in its cell: that of a path through the same suppliers, or a free one, or that of the
   * worst. Gives -1 if the path through the same suppliers is better.
   */
  private placeIn(cell: number, rank: number, key: number): number {
    const { paths, filled } = this;
    const first = cell * PATHS_PER_STAGE * FIELDS;
    const end = first + filled[cell] * FIELDS;
    let place = first;
    let twin = false;
    for (let at = first; at < end && !twin; at += FIELDS) {
      twin = paths[at + KEY] === key;
      if (twin || paths[at + RANK] > paths[place + RANK]) place = at;
    }
    if (twin && paths[place + RANK] <= rank) return -1;
    if (!twin && filled[cell] < PATHS_PER_STAGE) place = first + filled[cell]++ * FIELDS;
    paths[place + RANK] = rank;
    if (filled[cell] === PATHS_PER_STAGE) {
      let worst = rank;
      for (let at = first; at < first + PATHS_PER_STAGE * FIELDS; at += FIELDS)
        if (paths[at + RANK] > worst) worst = paths[at + RANK];
      this.bars[cell] = worst;
    }
    return place;
  }

  private allocate(nodes: number): void {
    [this.gains, this.worths] = [new Float64Array(nodes), new Float64Array(nodes)];
    [this.marks, this.firstTried] = [new Int32Array(nodes), new Int32Array(nodes + 1)];
    [this.tried, this.triedCosts] = [
      new Int32Array(nodes * (NEXT_STOPS + 1)),
      new Float64Array(nodes * (NEXT_STOPS + 1)),
    ];
    [this.filled, this.bars] = [new Uint8Array(nodes * STAGES), new Float64Array(nodes * STAGES)];
    [this.rivalRanks, this.rivalKeys] = [new Float64Array(nodes * RIVALS), new Float64Array(nodes * RIVALS)];
    while (this.summaries.length < nodes * STAGES * PATHS_PER_STAGE) this.summaries.push(undefined);
    this.paths = new Float64Array(nodes * STAGES * PATHS_PER_STAGE * FIELDS);
  }
}
