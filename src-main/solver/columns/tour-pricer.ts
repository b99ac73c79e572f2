import type { Day } from '../solution/day.ts';
import { earliestStart } from '../problem/dock.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import type { Remainder } from './column.ts';

/** A route's time and load are cut into stages, and each supplier keeps a few paths that leave it at each. */
const STAGES = 32;
const PATHS_PER_STAGE = 3;
/** A path is dropped once this many others have left its last supplier cheaper and at no later stage. */
const RIVALS = 5;
const NEXT_STOPS = 100;
/** In mean leg costs: how far each dual is jolted, and the most that a mean load is charged. Both vary what is kept. */
const JOLT = 0.1;
const LOAD_CHARGE = 0.7;
/** The shares of searches that measure a path's progress by time alone, and by load alone. The rest blend the two. */
const PURE_SHARE = 0.2;

/** A path from the depot. `RANK` is its reduced cost as jolted and charged. */
const RANK = 0;
const REDUCED_COST = 1;
const COST = 2;
const LEAVES_MIN = 3;
const PEAK_KG = 4;
const PICKED_UP_KG = 5;
const KEY = 6;
const SITE = 7;
const PARENT = 8;
const FIELDS = 9;

/** Finds routes of low reduced cost, by a beam search over paths in order of the time and load used. It may miss the lowest. */
export class RoutePricer {
  private readonly day: Day;
  private readonly vehicle: Vehicle;
  private readonly random: Random;
  private readonly siteKeys: Float64Array;
  private readonly stops: Stop[];
  /** By site: the suppliers that can follow it, nearest first; and those of them that this search tries. */
  private readonly followers: Int32Array[];
  private readonly tried: Int32Array;
  private readonly triedCount: Int32Array;
  private readonly stagesPerMin: number;
  private readonly meanKg: number;
  private readonly worth: Float64Array;
  /** The paths of one site and stage lie together, with their number in `filled` and the rank to beat in `bar`. */
  private readonly paths: Float64Array;
  private readonly filled: Uint8Array;
  private readonly bar: Float64Array;
  /** By site: the best paths extended so far, in order. */
  private readonly rivalRanks: Float64Array;
  private readonly rivalKeys: Float64Array;
  private readonly marks: Int32Array;
  private mark = 0;
  /** In this search: stages for each minute and each kilogram. */
  private byTime = 0.5;
  private byLoad = 0.5;

  constructor(day: Day, siteKeys: Float64Array, random: Random) {
    const { size, km, minutes } = day.territory.network;
    const [vehicle] = day.territory.vehicles;
    const stops = (this.stops = day.options.map(([stop]) => stop ?? day.reload));
    this.day = day;
    this.vehicle = vehicle;
    this.siteKeys = siteKeys;
    this.random = random;
    this.followers = stops.map(({ open, serviceMin }, from) => {
      const leaves = from === DEPOT ? vehicle.open : Math.max(vehicle.open, open) + serviceMin;
      const reached = day.sites.filter((to) => to !== from && leaves + minutes[from * size + to] <= stops[to].close);
      return Int32Array.from(reached.sort((a, b) => km[from * size + a] - km[from * size + b]));
    });
    const lastMin = Math.max(...day.sites.map((site) => stops[site].close + stops[site].serviceMin));
    this.stagesPerMin = (STAGES - 1) / Math.max(1, Math.min(vehicle.close, lastMin) - vehicle.open);
    this.meanKg = Math.max(SLACK, stops.reduce((kg, v) => kg + v.deliveryKg + v.pickupKg, 0) / day.sites.length);
    this.tried = new Int32Array(size * NEXT_STOPS + size);
    this.triedCount = new Int32Array(size);
    this.worth = new Float64Array(size);
    this.paths = new Float64Array(size * STAGES * PATHS_PER_STAGE * FIELDS);
    this.filled = new Uint8Array(size * STAGES);
    this.bar = new Float64Array(size * STAGES);
    this.rivalRanks = new Float64Array(size * RIVALS);
    this.rivalKeys = new Float64Array(size * RIVALS);
    this.marks = new Int32Array(size);
  }

  /** The paths that make a route with a reduced cost below `limit`, the lowest first. Valid until the next call. */
  search({ sites, duals }: Remainder, limit: number, legCost: number): number[] {
    const { paths, filled, vehicle } = this;
    const { km, size } = this.day.territory.network;
    this.prepare(sites, duals, legCost);
    paths.fill(0, 0, FIELDS);
    paths[COST] = vehicle.fixedCost;
    paths[RANK] = paths[REDUCED_COST] = vehicle.fixedCost - duals[DEPOT];
    paths[LEAVES_MIN] = vehicle.open;
    this.extend(0, -1, duals, size * NEXT_STOPS);
    const found: number[] = [];
    for (let stage = 0; stage < STAGES; stage++) {
      for (let i = 0; i < sites.length; i++) {
        const site = sites[i];
        const cell = site * STAGES + stage;
        for (let k = 0; k < filled[cell]; k++) {
          const path = (cell * PATHS_PER_STAGE + k) * FIELDS;
          if (!this.outranksRivals(path, site)) continue;
          if (stage < STAGES - 1) this.extend(path, stage, duals, site * NEXT_STOPS);
          const homeCost = vehicle.costPerKm * km[site * size];
          paths[path + COST] += homeCost;
          if ((paths[path + REDUCED_COST] += homeCost) < limit) found.push(path);
        }
      }
    }
    return found.sort((a, b) => paths[a + REDUCED_COST] - paths[b + REDUCED_COST]);
  }

  /** The sum of its suppliers' keys. */
  keyOf(path: number): number {
    return this.paths[path + KEY];
  }

  costOf(path: number): number {
    return this.paths[path + COST];
  }

  reducedCostOf(path: number): number {
    return this.paths[path + REDUCED_COST];
  }

  sitesOf(path: number): number[] {
    const sites: number[] = [];
    for (; path > 0; path = this.paths[path + PARENT] | 0) sites.push(this.paths[path + SITE] | 0);
    return sites.reverse();
  }

  private prepare(sites: readonly number[], duals: Float64Array, legCost: number): void {
    const { marks, tried, triedCount, random } = this;
    const timeShare = Math.min(1, Math.max(0, (random.next() - PURE_SHARE) / (1 - 2 * PURE_SHARE)));
    this.byTime = timeShare * this.stagesPerMin;
    this.byLoad = ((1 - timeShare) * (STAGES - 1)) / this.vehicle.payloadKg;
    const perKg = (timeShare * LOAD_CHARGE * legCost * random.next() * random.next()) / this.meanKg;
    const mark = ++this.mark;
    for (const site of sites) {
      const { deliveryKg, pickupKg } = this.stops[site];
      marks[site] = mark;
      this.worth[site] = duals[site] + JOLT * legCost * (random.next() - 0.5) - perKg * (deliveryKg + pickupKg);
    }
    this.filled.fill(0);
    this.bar.fill(Infinity);
    this.rivalRanks.fill(Infinity);
    this.rivalKeys.fill(0);
    for (const site of [DEPOT, ...sites]) {
      const followers = this.followers[site];
      const [first, most] =
        site === DEPOT ? [marks.length * NEXT_STOPS, sites.length] : [site * NEXT_STOPS, NEXT_STOPS];
      let count = 0;
      for (let i = 0; i < followers.length && count < most; i++)
        if (marks[followers[i]] === mark) tried[first + count++] = followers[i];
      triedCount[site] = count;
    }
  }

  /** If so, it becomes one of them. Of two paths through the same suppliers, only the cheaper counts. */
  private outranksRivals(path: number, site: number): boolean {
    const { rivalRanks, rivalKeys, paths } = this;
    const [rank, key, first] = [paths[path + RANK], paths[path + KEY], site * RIVALS];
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

  private extend(path: number, stage: number, duals: Float64Array, firstTried: number): void {
    const { paths, marks, tried, worth, rivalRanks, bar, vehicle } = this;
    const { km, minutes, size } = this.day.territory.network;
    const from = paths[path + SITE] | 0;
    const [rankBefore, leftMin] = [paths[path + RANK], paths[path + LEAVES_MIN]];
    const mark = ++this.mark;
    for (let at = path; at > 0; at = paths[at + PARENT] | 0) marks[paths[at + SITE] | 0] = mark;
    for (let i = firstTried, end = firstTried + this.triedCount[from]; i < end; i++) {
      const site = tried[i];
      const legCost = vehicle.costPerKm * km[from * size + site];
      const rank = rankBefore + legCost - worth[site];
      if (rank >= rivalRanks[site * RIVALS + RIVALS - 1] || marks[site] === mark) continue;
      const stop = this.stops[site];
      const arriveMin = leftMin + minutes[from * size + site];
      if (arriveMin > stop.close) continue;
      const leavesMin = earliestStart(stop.windows, arriveMin) + stop.serviceMin;
      if (leavesMin + minutes[site * size] > vehicle.close) continue;
      const pickedUpKg = paths[path + PICKED_UP_KG] + stop.pickupKg;
      const peakKg = Math.max(paths[path + PEAK_KG] + stop.deliveryKg, pickedUpKg);
      if (peakKg > vehicle.payloadKg + SLACK / 2) continue;
      const used = ((leavesMin - vehicle.open) * this.byTime + peakKg * this.byLoad) | 0;
      const cell = site * STAGES + Math.min(STAGES - 1, Math.max(stage + 1, used));
      if (rank >= bar[cell]) continue;
      const key = paths[path + KEY] + this.siteKeys[site];
      const next = this.placeIn(cell, rank, key);
      if (next < 0) continue;
      paths[next + REDUCED_COST] = paths[path + REDUCED_COST] + legCost - duals[site];
      paths[next + COST] = paths[path + COST] + legCost;
      paths[next + LEAVES_MIN] = leavesMin;
      paths[next + PEAK_KG] = peakKg;
      paths[next + PICKED_UP_KG] = pickedUpKg;
      paths[next + KEY] = key;
      paths[next + SITE] = site;
      paths[next + PARENT] = path;
    }
  }

  /** Takes the place of its twin, a free one, or the worst's. -1 if its twin is better. */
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
      this.bar[cell] = worst;
    }
    return place;
  }
}
