import type { ResultOf } from '../../../src-main/app/commands.ts';
import type { RouteSide } from '../../../src-main/domain/comparison/plan-changes.ts';

export type Compared = ResultOf<'comparison.get'>;

/** Each plan has its own dash pattern on the map, so that plans can be told apart without colour. */
export const DASHES = [undefined, '7 5', '2 4', '12 4 2 4'];

/** A route of the first plan with its match in each other plan, or a route that only one other plan has. */
export interface RouteGroup {
  /** There is one entry for each plan, which is undefined if that plan has no such route. */
  sides: (RouteSide | undefined)[];
  isChanged: boolean;
}

export function routeGroups({ runs, differences }: Compared): RouteGroup[] {
  // Every difference lists the first plan's routes first, in their order.
  const matched = runs[0].plan.routes.map((_route, at) => {
    const pairs = differences.map(({ routes }) => routes[at]);
    return {
      sides: [pairs[0].before, ...pairs.map(({ after }) => after)],
      isChanged: pairs.some(({ kind }) => kind !== 'same'),
    };
  });
  const added = differences.flatMap(({ routes }, other) =>
    routes
      .filter(({ kind }) => kind === 'added')
      .map(({ after }) => ({ sides: runs.map((_run, at) => (at === other + 1 ? after : undefined)), isChanged: true })),
  );
  return [...matched, ...added];
}
