import { wallClock } from '../budget.ts';
import { type DraftRoute, isBetter } from '../solution/draft.ts';
import { Random } from '../random.ts';
import { type District, districtsOf, mergeDistricts } from '../routing/districts.ts';
import type { PooledRoute } from '../routing/tour-pool.ts';
import type { WorkerHandle } from '../threads/worker-handle.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';

/** The share of the annealing at which the first turn is due, and the pauses after one that paid and one that did not. */
const FIRST_AT = 0.6;
const PAUSE = { paid: 0.02, wasted: 0.05 };
/** The most of the whole search's time that one turn may take. */
const TURN_SHARE = 0.2;
/** HiGHS needs about this long, for the square of the number of suppliers, to find anything; and this to load. */
const MS_PER_SUPPLIER_SQUARED = 0.04;
const LOADING_MS = 200;
/** Long routes seldom fit together in a new way. On a large day it pays only with short ones. */
const MAX_STOPS_PER_ROUTE = { whole: 20, district: 8 };
const MIN_ROUTES = 4;
/** HiGHS finishes models of about this many suppliers, so a larger plan is recombined a district at a time. */
const DISTRICT_SUPPLIERS = 120;
/** The model's first size, in stops over all its columns. It follows what HiGHS gets through. */
const FIRST_MODEL_STOPS = 7000;

/**
 * Has HiGHS recombine the routes that the threads have passed through. It does so only against a clock, since no
 * count of nodes holds these models to a small amount of work.
 */
export class Recombiner {
  readonly wantsRoutes: boolean;
  /** The share of a large day's search to keep for recombining its districts. */
  readonly districtShare: number;
  private readonly board: Scoreboard;
  private readonly rounds: Rounds;
  /** By thread: what the others have found since its last turn. */
  private readonly unseen: Map<WorkerHandle, PooledRoute[][]>;
  private readonly random: Random;
  private dueAt = FIRST_AT;
  private maxStops = FIRST_MODEL_STOPS;
  private running?: { task: Promise<boolean>; settled: boolean };

  constructor(board: Scoreboard, rounds: Rounds, wanted: boolean) {
    const { day, workers, settings } = board.run;
    const [routes, suppliers] = [board.best.routes.length, day.sites.length];
    const affords = (size: number): boolean =>
      wanted &&
      rounds.totalMs < Infinity &&
      TURN_SHARE * rounds.totalMs >= LOADING_MS + MS_PER_SUPPLIER_SQUARED * size ** 2;
    this.board = board;
    this.rounds = rounds;
    this.random = new Random(settings.seed, -2);
    this.unseen = new Map(workers.map((worker) => [worker, []]));
    this.wantsRoutes = routes >= MIN_ROUTES && suppliers <= MAX_STOPS_PER_ROUTE.whole * routes && affords(suppliers);
    this.districtShare =
      suppliers <= MAX_STOPS_PER_ROUTE.district * routes && affords(DISTRICT_SUPPLIERS) ? TURN_SHARE : 0;
  }

  collect(finder: WorkerHandle, found: PooledRoute[]): void {
    for (const [worker, lists] of this.unseen) if (worker !== finder && found.length > 0) lists.push(found);
  }

  /**
   * Between two rounds: lets the first thread recombine the best plan when that is due, while the others go on.
   * Returns the threads that are free, and whether the first has just come back with a new best plan.
   */
  async takeTurn(annealed: number): Promise<{ free: WorkerHandle[]; recombined: boolean }> {
    const { workers } = this.board.run;
    if (!this.running && this.wantsRoutes && annealed >= this.dueAt) {
      const running = { task: this.recombineBest(), settled: false };
      const settle = (): void => void (running.settled = true);
      running.task.then(settle, settle);
      this.running = running;
    }
    if (!this.running) return { free: workers, recombined: false };
    if (workers.length > 1 && !this.running.settled) return { free: workers.slice(1), recombined: false };
    const recombined = await this.running.task;
    this.running = undefined;
    this.dueAt = annealed + (recombined ? PAUSE.paid : PAUSE.wasted);
    return { free: this.board.run.spent ? [] : workers, recombined };
  }

  async finish(): Promise<void> {
    await this.running?.task;
  }

  /** Each thread takes one district of the best plan. True if that gave a better one. */
  async recombineDistricts(): Promise<boolean> {
    const { workers } = this.board.run;
    const districts = this.cutBest(workers.length);
    const results = await Promise.all(workers.map((worker, i) => this.recombine(worker, districts[i], TURN_SHARE / 2)));
    return this.offer(districts.map(({ start }, i) => results[i] ?? start));
  }

  private async recombineBest(): Promise<boolean> {
    const [district, ...others] = this.cutBest(1);
    const routes = await this.recombine(this.board.run.workers[0], district, TURN_SHARE / (1 + others.length));
    return routes !== undefined && this.offer([routes, ...others.map(({ start }) => start)]);
  }

  /** The best plan's districts, in random order. */
  private cutBest(fewest: number): District[] {
    const { day } = this.board.run;
    const count = Math.max(fewest, Math.round(day.sites.length / DISTRICT_SUPPLIERS));
    return this.random.shuffle(districtsOf(day, this.board.best.routes, count, this.random));
  }

  private async recombine(worker: WorkerHandle, district: District, share: number): Promise<DraftRoute[] | undefined> {
    const { board, rounds } = this;
    const deadline = Math.min(wallClock() + share * rounds.totalMs, rounds.momentOf(1));
    if (deadline - wallClock() < LOADING_MS) return undefined;
    const found = this.unseen.get(worker)?.splice(0).flat() ?? [];
    const result = await board.run.unlessOverdue(
      worker.run('recombine', { ...district, found, maxStops: this.maxStops, deadline }),
    );
    this.maxStops *= result?.finished ? 1.4 : 0.7;
    return result?.routes;
  }

  private offer(parts: DraftRoute[][]): boolean {
    const draft = mergeDistricts(this.board.run.day, parts);
    const paid = isBetter(draft, this.board.best);
    this.board.offer(draft);
    return paid;
  }
}
