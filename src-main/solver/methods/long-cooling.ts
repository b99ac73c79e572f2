/** One long annealing run under prohibitive penalties, on all workers. It gives a plan its outline where time is short for its size. */
import { PARAMETERS } from '../parameters.ts';
import type { Cooling } from '../search/annealing.ts';
import { districtsOf, idleBeside, shippedIn, stopCountOf } from '../solution/districts.ts';
import { bestOf, compareSetbacks, type Draft, isDrivable } from '../solution/draft.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';

/** With `keepsFleet`, no further route is opened until the quench, because a route is easier to open than to close. */
export async function coolTogether(
  board: Scoreboard,
  rounds: Rounds,
  start: Draft,
  cooling: Cooling,
  keepsFleet: boolean,
): Promise<void> {
  const { day, workers } = board.run;
  const { partStops, partRoutes } = PARAMETERS.evolution;
  let current = start;
  while (rounds.progress < 1) {
    const { from, until, ...round } = rounds.next();
    const quenching = from >= PARAMETERS.annealing.quenchFrom;
    const settings = {
      ...round,
      cooling,
      part: { from, until },
      scale: board.scale,
      penalised: false,
      pooling: quenching,
    };
    const spare = keepsFleet && !quenching ? 0 : 1;
    const idle = idleBeside(day, current.routes).map((count) => spare * count);
    const complete = current.setback.length === 0;
    // A plan that is large enough is shared out in districts. Otherwise each worker takes all of it, and the best goes on.
    const most = Math.min(stopCountOf(current.routes) / partStops, current.routes.length / partRoutes, workers.length);
    const count = complete ? Math.max(1, Math.floor(most)) : 1;
    const districts =
      count > 1 ? districtsOf(day, current.routes, count, board.random) : workers.map(() => current.routes);
    const shipped = shippedIn(day, current.routes, districts, board.random);
    const lucky = board.random.below(count);
    const results = await Promise.all(
      districts.map((routes, i) => {
        const own = idle.map((all) => Math.floor((all + ((i + lucky) % count)) / count));
        const others = day.linksRoutes ? current.routes.filter((route) => !routes.includes(route)) : undefined;
        return workers[i].run('anneal', {
          ...settings,
          start: routes,
          others,
          shipped: shipped[i],
          idle: complete ? own : undefined,
        });
      }),
    );
    board.count(results, rounds);
    results.forEach(({ found }, i) => board.share(workers[i], found));
    const plansOf = (which: 'best' | 'current'): Draft[] => {
      const parts = results.map((result, i) => result[which] ?? districts[i]);
      if (count === 1) return parts.map((routes) => board.offerRoutes(routes));
      const joined = board.offerRoutes(parts.flat());
      // Districts that have each taken the same free time at a dock cannot all be kept.
      return isDrivable(joined)
        ? [joined]
        : parts.map((routes, i) => board.offerRoutes(districts.with(i, routes).flat()));
    };
    plansOf('best');
    current = bestOf(plansOf('current'));
    if (compareSetbacks(current.setback, board.best.setback) > 0) current = board.best;
  }
}
