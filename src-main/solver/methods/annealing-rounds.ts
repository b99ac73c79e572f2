/** Annealing on all threads: each on a plan of its own, or on a large day each on a district of one plan. */
import { bestOf, compareSetbacks, type Draft } from '../solution/draft.ts';
import { Random } from '../random.ts';
import { districtsOf, mergeDistricts } from '../routing/districts.ts';
import type { WorkerHandle } from '../threads/worker-handle.ts';
import { CoolingSchedule, QUENCH_FROM } from './cooling-schedule.ts';
import { Recombiner } from './recombiner.ts';
import { gently, type Regime, regimeFor } from './regime.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';

/** A district needs this many suppliers and routes to have room for moves. */
const DISTRICT = { suppliers: 150, routes: 3 };
/** At these shares of the cooling, every thread takes up the leader's plan. */
const CATCH_UP_AT = [0.65, QUENCH_FROM];

export interface Annealing {
  start: Draft;
  /** Whether to improve the plan without first melting it. */
  polishing: boolean;
  /** A route is easier to open than to close, so until the first catch-up every other thread keeps to this many. */
  maxRoutes: number;
  /** Whether HiGHS may recombine the routes passed through. */
  recombining: boolean;
}

type Course = Annealing & { recombiner: Recombiner; regime: Regime };

export async function annealTogether(board: Scoreboard, rounds: Rounds, annealing: Annealing): Promise<void> {
  const { day } = board.run;
  const large = day.sites.length >= 2 * DISTRICT.suppliers && annealing.start.setback.length === 0;
  const recombiner = new Recombiner(board, rounds, annealing.recombining);
  const regime = regimeFor(day, annealing.start);
  const means = { recombiner, regime: annealing.polishing ? gently(regime) : regime };
  await (large ? annealDistricts : annealSideBySide)(board, rounds, { ...annealing, ...means });
}

async function annealSideBySide(board: Scoreboard, rounds: Rounds, course: Course): Promise<void> {
  const { workers } = board.run;
  const { start, maxRoutes, recombiner, regime } = course;
  const began = rounds.progress;
  const currents = new Map<WorkerHandle, Draft>(workers.map((worker) => [worker, start]));
  let schedule = new CoolingSchedule(rounds, regime, 1);
  let catchUps = [...CATCH_UP_AT];
  while (rounds.progress < 1) {
    const { free, recombined } = await recombiner.takeTurn((rounds.progress - began) / (1 - began));
    if (recombined) currents.set(workers[0], board.best);
    if (schedule.cooled === 1 && !schedule.isLast) {
      schedule = new CoolingSchedule(rounds, { ...regime, heat: regime.reheat }, 1);
      catchUps = [...CATCH_UP_AT];
    }
    const { cooled } = schedule;
    const round = schedule.nextRound(board.meanLegCost);
    if (schedule.isLast && cooled >= catchUps[0] && catchUps.shift()) {
      const leader = bestOf([...currents.values(), board.best]);
      for (const worker of workers) currents.set(worker, leader);
    }
    const results = await Promise.all(
      free.map((worker) => {
        const own = currents.get(worker) ?? start;
        const { routes } = compareSetbacks(own.setback, board.best.setback) > 0 ? board.best : own;
        const held = cooled < CATCH_UP_AT[0] && workers.indexOf(worker) % 2 === 0;
        return worker.run('anneal', {
          ...round,
          start: routes,
          maxRoutes: held ? maxRoutes : Infinity,
          pooling: recombiner.wantsRoutes,
        });
      }),
    );
    board.count(results, rounds);
    board.offer(...results.map(({ best }) => best));
    results.forEach(({ current, found }, i) => {
      currents.set(free[i], current);
      recombiner.collect(free[i], found);
    });
  }
  await recombiner.finish();
}

async function annealDistricts(board: Scoreboard, rounds: Rounds, course: Course): Promise<void> {
  const { start, maxRoutes, recombiner, regime } = course;
  const { day, workers, settings } = board.run;
  const random = new Random(settings.seed, -1);
  const schedule = new CoolingSchedule(rounds, { ...regime, coolingSteps: Infinity }, 1 - recombiner.districtShare);
  const mostDistricts = Math.min(workers.length, Math.floor(day.sites.length / DISTRICT.suppliers));
  let current = start;
  let recombining = recombiner.districtShare > 0;
  while (rounds.progress < 1) {
    const { cooled } = schedule;
    const round = schedule.nextRound(board.meanLegCost);
    if (recombining && cooled === 1) {
      recombining = await recombiner.recombineDistricts();
      current = board.best;
      continue;
    }
    const count = Math.max(1, Math.min(mostDistricts, Math.floor(current.routes.length / DISTRICT.routes)));
    const held = maxRoutes < Infinity && cooled < CATCH_UP_AT[0];
    const results = await Promise.all(
      districtsOf(day, current.routes, count, random).map((district, i) =>
        workers[i].run('anneal', {
          ...round,
          ...district,
          maxRoutes: held ? district.start.length : Infinity,
          pooling: recombining,
        }),
      ),
    );
    board.count(results, rounds);
    board.offer(
      mergeDistricts(
        day,
        results.map(({ best }) => best.routes),
      ),
    );
    current = mergeDistricts(
      day,
      results.map((result) => result.current.routes),
    );
    results.forEach(({ found }, i) => recombiner.collect(workers[i], found));
  }
}
