/** Annealing on all threads: each on a plan of its own, or on a large day each on a district of one plan. */
import { bestOf, compareSetbacks, type Draft } from '../model/draft.ts';
import { Random } from '../random.ts';
import { districtsOf, mergeDistricts } from '../routing/districts.ts';
import type { Hand } from '../threads/hand.ts';
import { CoolingSchedule, QUENCH_FROM } from './cooling-schedule.ts';
import { Recombiner } from './recombiner.ts';
import { gently, type Regime, regimeFor } from './regime.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';

/** A district needs this many suppliers and tours to have room for moves. */
const DISTRICT = { suppliers: 150, tours: 3 };
/** At these shares of the cooling, every thread takes up the leader's plan. */
const CATCH_UP_AT = [0.65, QUENCH_FROM];

export interface Annealing {
  start: Draft;
  /** Whether to improve the plan without first melting it. */
  polishing: boolean;
  /** A tour is easier to open than to close, so until the first catch-up every other thread keeps to this many. */
  maxTours: number;
  /** Whether HiGHS may recombine the tours passed through. */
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
  const { hands } = board.run;
  const { start, maxTours, recombiner, regime } = course;
  const began = rounds.progress;
  const currents = new Map<Hand, Draft>(hands.map((hand) => [hand, start]));
  let schedule = new CoolingSchedule(rounds, regime, 1);
  let catchUps = [...CATCH_UP_AT];
  while (rounds.progress < 1) {
    const { free, recombined } = await recombiner.takeTurn((rounds.progress - began) / (1 - began));
    if (recombined) currents.set(hands[0], board.best);
    if (schedule.cooled === 1 && !schedule.isLast) {
      schedule = new CoolingSchedule(rounds, { ...regime, heat: regime.reheat }, 1);
      catchUps = [...CATCH_UP_AT];
    }
    const { cooled } = schedule;
    const round = schedule.nextRound(board.meanLegCost);
    if (schedule.isLast && cooled >= catchUps[0] && catchUps.shift()) {
      const leader = bestOf([...currents.values(), board.best]);
      for (const hand of hands) currents.set(hand, leader);
    }
    const results = await Promise.all(
      free.map((hand) => {
        const own = currents.get(hand) ?? start;
        const { tours } = compareSetbacks(own.setback, board.best.setback) > 0 ? board.best : own;
        const held = cooled < CATCH_UP_AT[0] && hands.indexOf(hand) % 2 === 0;
        return hand.run('anneal', {
          ...round,
          start: tours,
          maxTours: held ? maxTours : Infinity,
          pooling: recombiner.wantsTours,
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
  const { start, maxTours, recombiner, regime } = course;
  const { day, hands, settings } = board.run;
  const random = new Random(settings.seed, -1);
  const schedule = new CoolingSchedule(rounds, { ...regime, coolingSteps: Infinity }, 1 - recombiner.districtShare);
  const mostDistricts = Math.min(hands.length, Math.floor(day.sites.length / DISTRICT.suppliers));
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
    const count = Math.max(1, Math.min(mostDistricts, Math.floor(current.tours.length / DISTRICT.tours)));
    const held = maxTours < Infinity && cooled < CATCH_UP_AT[0];
    const results = await Promise.all(
      districtsOf(day, current.tours, count, random).map((district, i) =>
        hands[i].run('anneal', {
          ...round,
          ...district,
          maxTours: held ? district.start.length : Infinity,
          pooling: recombining,
        }),
      ),
    );
    board.count(results, rounds);
    board.offer(
      mergeDistricts(
        day,
        results.map(({ best }) => best.tours),
      ),
    );
    current = mergeDistricts(
      day,
      results.map((result) => result.current.tours),
    );
    results.forEach(({ found }, i) => recombiner.collect(hands[i], found));
  }
}
