/** On a day too large to melt whole, each thread melts one district of the best plan at a time. */
import { sortedBy } from '../../domain/collections.ts';
import { Random } from '../random.ts';
import { districtsAround, mergeDistricts } from '../routing/districts.ts';
import type { PooledRoute } from '../routing/tour-pool.ts';
import type { Cast, Recipe } from '../sketch/tasks.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';
import { MAX_SUPPLIERS, type MeltLength, meltsIn } from './sketching.ts';

const MELT: MeltLength = { ms: 11, plenty: 9 };
/** Assembling is brief, since a district has few pooled routes to choose from. */
const RECIPE: Recipe = [
  { work: 'warm', until: 0.9 },
  { work: 'assemble', until: 0.96 },
  { work: 'cool', until: 1 },
];

/** Where `vehiclesCount` much, every other melt keeps to those of its district. */
export async function meltDistricts(board: Scoreboard, rounds: Rounds, vehiclesCount: boolean): Promise<void> {
  const { day, workers, settings } = board.run;
  const random = new Random(settings.seed, -4);
  const districtCount = Math.min(workers.length, Math.ceil(day.sites.length / MAX_SUPPLIERS));
  const size = Math.min(MAX_SUPPLIERS, day.sites.length / districtCount);
  const melts = meltsIn(rounds, size, MELT);
  /** By site: how often it has been melted. */
  const turns = new Int32Array(day.territory.network.size);
  let found: PooledRoute[][] = [];
  for (let melt = 0; rounds.progress < 1; melt++) {
    const round = rounds.nextShare((1 - rounds.progress) / Math.max(1, melts - melt));
    const centres = sortedBy(day.sites, (site) => turns[site] + random.next()).slice(0, districtCount);
    const { districts, rest } = districtsAround(day, board.best.routes, centres, size, random);
    for (const { site } of districts.flatMap(({ start }) => start.flatMap(({ stops }) => stops))) turns[site]++;
    const casts = await Promise.all(
      workers.map((worker, i) => {
        const { start, idle } = districts[i % districts.length];
        const held = vehiclesCount && (melt + i) % 2 === 1;
        return worker.run('melt', {
          ...round,
          start,
          idle: held ? idle.map(() => 0) : idle,
          recipe: RECIPE,
          found: found.filter((_, finder) => finder !== i).flat(),
        });
      }),
    );
    board.count(casts, rounds);
    board.offer(mergeDistricts(day, [...cheapestOf(casts, districts.length).map(({ routes }) => routes), rest]));
    found = casts.map((cast) => cast.found);
  }
}

/** By district. Threads beyond the districts have taken them again, in turn. */
function cheapestOf(casts: readonly Cast[], districts: number): Cast[] {
  const cheapest = casts.slice(0, districts);
  casts.forEach((cast, i) => {
    if (cast.cost < cheapest[i % districts].cost) cheapest[i % districts] = cast;
  });
  return cheapest;
}
