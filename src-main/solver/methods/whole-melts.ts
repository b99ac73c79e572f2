/** Many short melts of the whole plan: first hot ones for unlike plans, then warm ones of the best of those. */
import { idleBeside, mergeDistricts } from '../routing/districts.ts';
import type { PooledRoute } from '../routing/tour-pool.ts';
import { Shortlist } from '../sketch/shortlist.ts';
import type { Recipe } from '../sketch/tasks.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';
import { type MeltLength, meltsIn } from './sketching.ts';

const MELT: MeltLength = { ms: 2, plenty: 64 };
/** The share of the rounds whose melts are hot. */
const HOT_SHARE = 0.5;
/** So many plans take turns in the warm melts. At first they differ in this share of their legs, and at last in any. */
const SHORTLIST = { size: 6, apart: 0.3 };
/** In one round of so many, and in the last, the first thread assembles a plan from all threads' routes. */
const ASSEMBLING_EVERY = 4;

const HOT: Recipe = [{ work: 'hot', until: 1 }];
const WARM: Recipe = [{ work: 'warm', until: 1 }];
const ASSEMBLY: Recipe = [
  { work: 'assemble', until: 0.8 },
  { work: 'cool', until: 1 },
];

/** Where `vehiclesCount` much, every other melt keeps to those of its start: a plan built anew seldom has so few. */
export async function meltWhole(board: Scoreboard, rounds: Rounds, vehiclesCount: boolean): Promise<void> {
  const { day, workers } = board.run;
  const melts = meltsIn(rounds, day.sites.length, MELT);
  const shortlist = new Shortlist(day.territory.network.size);
  shortlist.add(board.best.routes, board.best.cost);
  let found: PooledRoute[] = [];
  let worths: Float64Array | undefined;
  for (let melt = 0; rounds.progress < 1; melt++) {
    const round = rounds.nextShare((1 - rounds.progress) / Math.max(1, melts - melt));
    const assembling = (melts - 1 - melt) % ASSEMBLING_EVERY === 0;
    const warmProgress = (melt / melts - HOT_SHARE) / (1 - HOT_SHARE);
    const casts = await Promise.all(
      workers.map((worker, i) => {
        const held = vehiclesCount && (melt + i) % 2 === 1;
        const recipe = assembling && i === 0 ? ASSEMBLY : held || warmProgress > 0 ? WARM : HOT;
        const start =
          recipe === WARM && warmProgress > 0
            ? shortlist.take(SHORTLIST.size, SHORTLIST.apart * (1 - warmProgress))
            : board.best.routes;
        const idle = idleBeside(day, start).map((count) => (held ? 0 : count));
        return worker.run('melt', { ...round, start, idle, recipe, found: i === 0 ? found : [], worths });
      }),
    );
    board.count(casts, rounds);
    for (const { routes, cost } of casts) shortlist.add(routes, cost);
    const cheaper = casts.filter(({ cost }) => cost < board.best.cost);
    board.offer(...cheaper.map(({ routes }) => mergeDistricts(day, [routes])));
    found = casts.slice(1).flatMap((cast) => cast.found);
    worths = casts[0].worths;
  }
}
