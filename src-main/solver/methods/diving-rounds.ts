/** Dives on all threads, each in a district of the best plan. No thread waits for another, so this needs a clock. */
import { sortedBy, sum } from '../../domain/collections.ts';
import { type Draft, isBetter } from '../solution/draft.ts';
import { fromSites, isPlain, toSites } from '../problem/plain-day.ts';
import type { Random } from '../random.ts';
import { mergeDistricts } from '../routing/districts.ts';
import type { WorkerHandle } from '../threads/worker-handle.ts';
import { hasManyShortRoutes } from './regime.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';

/** With less for each supplier, annealing gets further. */
const NEEDS_MS = 10;
const DISTRICT_SUPPLIERS = { fewest: 80, most: 140 };
/** It ends once each supplier has been in about so many dives in a row that found nothing. */
const PATIENCE = 30;

export function suitsDiving({ run: { day }, best }: Scoreboard, { totalMs, steps }: Rounds): boolean {
  const affordable = steps === Infinity && totalMs >= NEEDS_MS * day.sites.length;
  return affordable && best.setback.length === 0 && hasManyShortRoutes(day, best) && isPlain(day);
}

/** With `held`, every district keeps its number of routes. */
export async function diveTogether(board: Scoreboard, rounds: Rounds, held: boolean, random: Random): Promise<void> {
  const { day, workers } = board.run;
  const [{ count }] = day.territory.vehicles;
  let inVain = 0;
  const keepDiving = async (worker: WorkerHandle): Promise<void> => {
    while (rounds.progress < 1 && inVain < PATIENCE * day.sites.length) {
      const routes = drawDistrict(board, random);
      const idle = count - board.best.routes.length;
      const result = await worker.run('dive', { routes, held, idle, deadline: rounds.momentOf(1) });
      board.count([result]);
      const draft = result.routes && withExchanged(board, routes, result.routes);
      const paid = draft !== undefined && draft.routes.length <= count && isBetter(draft, board.best);
      if (paid) board.offer(draft);
      inVain = paid ? 0 : inVain + routes.flat().length;
    }
  };
  await Promise.all(workers.map(keepDiving));
}

/** The routes around a supplier drawn at random. Their distances are blurred, so that the edge falls differently each time. */
function drawDistrict({ run: { day }, best }: Scoreboard, random: Random): number[][] {
  const { km, size } = day.territory.network;
  const row = size * random.pick(day.sites);
  let wanted = DISTRICT_SUPPLIERS.fewest + random.below(DISTRICT_SUPPLIERS.most - DISTRICT_SUPPLIERS.fewest);
  const blurredKm = (sites: number[]): number =>
    ((1 + random.next()) * sum(sites, (site) => km[row + site])) / sites.length;
  return sortedBy(best.routes.map(toSites), blurredKm).filter((sites) => (wanted -= sites.length) > -sites.length);
}

/** The best plan with a dive's changes. Undefined if another thread has meanwhile changed one of the same routes. */
function withExchanged({ run, best }: Scoreboard, before: number[][], after: number[][]): Draft | undefined {
  const [old, found] = [before, after].map((routes) => new Set(routes.map(String)));
  const gone = new Set([...old].filter((route) => !found.has(route)));
  const kept = best.routes.filter((route) => !gone.has(String(toSites(route))));
  if (kept.length + gone.size !== best.routes.length) return undefined;
  return mergeDistricts(run.day, [kept, after.filter((sites) => !old.has(String(sites))).map(fromSites)]);
}
