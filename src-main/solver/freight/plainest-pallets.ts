import type { Day } from '../solution/day.ts';
import { type Draft, isDrivable, toDraft, toItineraries } from '../solution/draft.ts';
import { SLACK } from '../problem/precision.ts';
import { plainerFirst } from '../problem/stop.ts';

/**
 * Gives each supplier the cheapest pallets, and then the fewest, unless others lower the plan's cost. The search cannot
 * be relied on for that: where pallets are free, it sees no difference between few and many.
 */
export function withPlainestPallets(day: Day, draft: Draft): Draft {
  if (draft.routes.every(({ stops }) => stops.every(({ site }) => day.options[site].length <= 1))) return draft;
  const routes = toItineraries(day, draft.routes).map(({ vehicle, stops: planned }) => {
    const stops = [...planned];
    planned.forEach((stop, index) => {
      const plainer = stop.options.filter((option) => stop.whole && plainerFirst(option, stop) < 0).sort(plainerFirst);
      const limit = plainer.length > 0 ? day.evaluator.priceOf(vehicle, stops) + SLACK : 0;
      stops[index] =
        plainer.find(
          (option) =>
            day.evaluator.costOf(
              vehicle,
              stops.map((other) => (other === stop ? option : other)),
            ) <= limit,
        ) ?? stop;
    });
    return { vehicle, stops };
  });
  const plainest = toDraft(day, routes);
  // Fewer pallets change the slots at the docks, which may then be booked in a worse order.
  return isDrivable(plainest) && plainest.cost <= draft.cost + SLACK * routes.length ? plainest : draft;
}
