/** The main phase of the route search: many short annealing runs on a population of plans, and recombination between them. */
import { sortedBy } from '../../domain/collections.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Cooling } from '../search/annealing.ts';
import type { AnnealingRun } from '../search/tasks.ts';
import { districtAround, idleBeside, shippedIn, stopCountOf } from '../solution/districts.ts';
import type { Draft, DraftRoute } from '../solution/draft.ts';
import type { WorkerHandle } from '../threads/worker-handle.ts';
import { Population } from './population.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';
import { type Work, WorkShares } from './work-shares.ts';

export interface EvolutionSettings {
  /**
   * Whether the first runs build plans anew, which are called founders. If not, all plans descend from the best so far.
   */
  founding: boolean;
  /** Whether to keep every run cool, so that the plan stays recognisable. */
  polishing: boolean;
  /**
   * The plan with the fewest routes, on a day where vehicles make up much of the cost. Most runs then keep to the
   * vehicles that they have.
   */
  fewest?: Draft;
  /** Whether its only aim is to get all freight onto routes. It then ends as soon as that is done. */
  completing?: boolean;
}

const keyOf = ({ vehicle, stops }: DraftRoute): string =>
  `${vehicle} ${stops.map(({ site, pieces }) => (pieces ? `${site}(${pieces})` : site))}`;

/** Estimates how many plans of this size each worker could build anew and anneal in what is left of the rounds. */
export function foundersIn({ totalMs, steps, progress }: Rounds, stops: number): number {
  const { stepsPerMs } = PARAMETERS.evolution;
  return ((1 - progress) * Math.min(totalMs, steps / stepsPerMs)) / (PARAMETERS.runs.hot.msPerStop * stops);
}

/** No worker waits for another: each takes its next piece of work as soon as it has reported the last. */
export class Evolution {
  private readonly board: Scoreboard;
  private readonly rounds: Rounds;
  private readonly settings: EvolutionSettings;
  private readonly population: Population;
  /** By site: how often it has been in a district. */
  private readonly turns: Int32Array;
  /** The routes of the districts that are being worked on. */
  private readonly busy = new Set<string>();
  private readonly shares = new WorkShares();

  constructor(board: Scoreboard, rounds: Rounds, settings: EvolutionSettings) {
    const { size } = board.run.territory.network;
    this.board = board;
    this.rounds = rounds;
    this.settings = settings;
    this.population = new Population(size);
    this.turns = new Int32Array(size);
    this.population.add(board.best);
    if (settings.fewest) this.population.add(settings.fewest);
  }

  async run(): Promise<void> {
    const { rounds, board } = this;
    const steps = await Promise.all(board.run.workers.map((worker) => this.keepWorking(worker, rounds.part(1))));
    rounds.stepsTaken += Math.max(...steps);
  }

  /** Keeps one worker busy until its own `rounds` are used up. Returns the steps that it took. */
  private async keepWorking(worker: WorkerHandle, rounds: Rounds): Promise<number> {
    const { board, shares } = this;
    const { recombineFrom, diveStopsPerRoute } = PARAMETERS.shares;
    const isDone = (): boolean => this.settings.completing === true && board.best.setback.length === 0;
    for (let from; (from = rounds.progress) < 1 && !isDone();) {
      const { routes } = board.best;
      // Set partitioning would drive one regular route many times over.
      const mayRecombine =
        !board.run.day.hasRegulars && routes.length > 1 && (from >= recombineFrom || !this.settings.founding);
      // Pricing finds few good routes if they are long.
      const work = shares.next(mayRecombine, stopCountOf(routes) <= diveStopsPerRoute * routes.length);
      const improved = await (work === 'anneal' ? this.breed(worker, rounds) : this.recombine(worker, rounds, work));
      if (mayRecombine) shares.note(work, (rounds.progress - from) / board.run.workers.length, improved);
    }
    return rounds.stepsTaken;
  }

  /** Makes one annealing run. Early runs found the population, and later ones go on from one of its members. */
  private breed(worker: WorkerHandle, rounds: Rounds): Promise<boolean> {
    const { board, population } = this;
    const { random } = board;
    const { founding, polishing, fewest, completing } = this.settings;
    const { foundingShare, size, apart, crossoverRate, keepFleetRate } = PARAMETERS.evolution;
    const { hot, warm, cool, child } = PARAMETERS.runs;
    const keepsFleet = fewest !== undefined && random.next() < keepFleetRate;
    const bred = founding ? (rounds.progress - foundingShare) / (1 - foundingShare) : 1;
    const mayTakeIn = founding && board.best.setback.length > 0 && !board.run.territory.hasLocks;
    if (mayTakeIn && (completing || random.next() < PARAMETERS.takingIn.laterRate)) return this.takeIn(worker, rounds);
    if (bred < 0) {
      const host = keepsFleet && fewest.routes.length < board.best.routes.length ? fewest : board.best;
      return this.anneal(worker, rounds, host, hot, { keepsFleet, rebuilt: true });
    }
    const [parent, ...others] = population.parents(founding ? size : 1, apart * (1 - bred));
    const usual = polishing ? cool : warm;
    // Only a run that keeps every rule on its way can tell whether more freight fits.
    if (parent.setback.length > 0 && random.next() < 0.5)
      return this.anneal(worker, rounds, parent, usual, { penalised: false, idle: undefined });
    const start = this.drawDistrict(parent, PARAMETERS.districts.annealed);
    if (others.length > 0 && random.next() < crossoverRate)
      return this.anneal(worker, rounds, parent, child, { keepsFleet, start, donor: random.pick(others).routes });
    return this.anneal(worker, rounds, parent, usual, { keepsFleet, start });
  }

  /** Makes a run that begins with freight which the best plan leaves behind, on routes that may be late or overloaded. */
  private takeIn(worker: WorkerHandle, rounds: Rounds): Promise<boolean> {
    const { best, random } = this.board;
    const { rebuildingRate, allRate } = PARAMETERS.takingIn;
    const rebuilt = random.next() < rebuildingRate;
    const takesIn = random.next() < allRate ? 1 : (1 - random.next()) ** 2;
    const cooling = rebuilt ? PARAMETERS.runs.hotTakingIn : PARAMETERS.runs.warmTakingIn;
    return this.anneal(worker, rounds, best, cooling, { rebuilt, takesIn, idle: undefined });
  }

  /** Anneals the `host` plan, or the district of it that `changes` names. Returns whether that gave a new best plan. */
  private async anneal(
    worker: WorkerHandle,
    rounds: Rounds,
    host: Draft,
    { msPerStop, ...cooling }: Cooling & { msPerStop: number },
    changes: Partial<AnnealingRun>,
  ): Promise<boolean> {
    const { board } = this;
    const { start = host.routes, keepsFleet } = changes;
    const [shipped] = shippedIn(board.run.day, host.routes, [start], board.random);
    const size = stopCountOf(start) + PARAMETERS.shipping.stopsPerShipment * shipped.length;
    const { leastStepsPerMs, mostOverrun } = PARAMETERS.evolution;
    const share = this.shareFor(rounds, msPerStop * size);
    const { steps } = rounds.nextShare(share);
    const { deadline } = rounds.nextShare(mostOverrun * share);
    const idle = idleBeside(board.run.day, host.routes).map((count) => (keepsFleet ? 0 : count));
    const run = {
      start,
      idle,
      shipped,
      others: board.run.day.linksRoutes ? host.routes.filter((route) => !start.includes(route)) : undefined,
      steps,
      deadline,
      enough: { ms: share * rounds.totalMs, steps: Math.ceil(leastStepsPerMs * msPerStop * size) },
      cooling,
      scale: board.scale,
      penalised: true,
      pooling: !board.run.day.hasRegulars,
      ...changes,
    };
    const result = await this.reserving(host, start, worker.run('anneal', run));
    board.count([result], rounds);
    board.share(worker, result.found);
    return result.best !== undefined && this.adopt(host, start, result.best);
  }

  private async recombine(worker: WorkerHandle, rounds: Rounds, work: Work): Promise<boolean> {
    const { board } = this;
    const { best, random, run } = board;
    const { sameFleetRate } = PARAMETERS.diving;
    const diving = work === 'dive';
    const start = this.drawDistrict(best, diving ? PARAMETERS.districts.dived : PARAMETERS.districts.covered);
    const share = diving ? 1 : this.shareFor(rounds, PARAMETERS.covering.msPerStop * stopCountOf(start));
    const { steps, deadline } = rounds.nextShare(share);
    const task = worker.run('recombine', {
      start,
      idle: idleBeside(run.day, best.routes),
      shipped: shippedIn(run.day, best.routes, [start], random)[0],
      keepsFleet: this.settings.fewest !== undefined || random.next() < sameFleetRate,
      diving,
      legCost: board.scale.legCost,
      found: board.takeUnseen(worker),
      steps,
      deadline,
    });
    const result = await this.reserving(best, start, task);
    board.count([result], rounds);
    return result.best !== undefined && this.adopt(best, start, result.best);
  }

  /**
   * Gives the share of the rounds for a piece of work that usually takes `ms`. Where there is time for plenty of such
   * pieces, each gets longer.
   */
  private shareFor({ totalMs, steps }: Rounds, ms: number): number {
    const { stepsPerMs, plenty, lengthening } = PARAMETERS.evolution;
    const room = Math.min(totalMs, steps / stepsPerMs) / Math.max(1, ms);
    return Math.max(1, room / plenty) ** lengthening / room;
  }

  /**
   * Draws a district around a supplier that has seldom been in one. It keeps clear of the other workers' districts if
   * that leaves enough routes.
   */
  private drawDistrict({ routes }: Draft, { fewest, most }: { fewest: number; most: number }): DraftRoute[] {
    const { random, run } = this.board;
    const { smallShare, fewestRoutes, nearlyAll } = PARAMETERS.districts;
    const all = stopCountOf(routes);
    const [lowest, highest] = [Math.min(fewest, smallShare * all), Math.min(most, all)];
    const stops = Math.max(lowest + random.next() * (highest - lowest), (fewestRoutes * all) / routes.length);
    if (routes.length === 0 || stops >= nearlyAll * all) return routes;
    const clear = routes.filter((route) => !this.busy.has(keyOf(route)));
    const free = stopCountOf(clear) >= stops ? clear : routes;
    const sites = free.flatMap((route) => route.stops.flatMap(({ site }) => site || []));
    const [centre] = sortedBy(sites, (site) => this.turns[site] + random.next());
    const district = districtAround(run.day, free, centre, stops, random);
    for (const route of district) for (const { site } of route.stops) this.turns[site]++;
    return district;
  }

  private async reserving<T>(host: Draft, district: readonly DraftRoute[], task: Promise<T>): Promise<T> {
    const keys = district === host.routes ? [] : district.map(keyOf);
    for (const key of keys) this.busy.add(key);
    const result = await task;
    for (const key of keys) this.busy.delete(key);
    return result;
  }

  /**
   * Puts a worker's routes in place of those that it began with. That is done in their `host` plan, and also in the
   * best plan if it has the same routes. Returns whether there is a new best plan.
   */
  private adopt(host: Draft, before: readonly DraftRoute[], after: readonly DraftRoute[]): boolean {
    const { board, population } = this;
    const [old, found] = [before, after].map((routes) => new Set(routes.map(keyOf)));
    const gone = new Set([...old].filter((key) => !found.has(key)));
    const added = after.filter((route) => !old.has(keyOf(route)));
    const { best } = board;
    population.add(board.offerRoutes([...host.routes.filter((route) => !before.includes(route)), ...after]));
    // Only plans that carry all freight can trade routes without a second look at what they carry.
    if (best === host || best.setback.length + host.setback.length > 0) return board.best !== best;
    const routes = [...best.routes.filter((route) => !gone.has(keyOf(route))), ...added];
    const hasAll = routes.length + gone.size === best.routes.length + added.length;
    const splitsNone = added.every(({ stops }) => stops.every(({ pieces }) => !pieces));
    // A site that the host shipped may be on another route of the best plan.
    const sitesOf = (some: DraftRoute[]): number[] =>
      some.flatMap(({ stops }) => stops.flatMap(({ site }) => site || []));
    const staying = new Set(sitesOf(routes.slice(0, routes.length - added.length)));
    const isClear = !sitesOf(added).some((site) => staying.has(site));
    if (hasAll && splitsNone && isClear && idleBeside(board.run.day, routes).every((count) => count >= 0))
      population.add(board.offerRoutes(routes));
    return board.best !== best;
  }
}
