import { phrase } from '../../domain/language/phrase.ts';
import { explanation } from '../../domain/language/say.ts';
import type { Unassigned } from '../../domain/plan.ts';
import type { Order } from '../../domain/scenario.ts';
import { leastLateMinOf, obstacleFor, reasonOf } from '../leftovers/diagnosis.ts';
import type { Territory } from '../problem/territory.ts';

export type Why = Pick<Unassigned, 'reason' | 'wording' | 'verdict' | 'lateMin'>;

/**
 * Gives the reason why no vehicle could take the order in any plan, or else the ids of the vehicle types that could.
 */
export function obstaclesTo(territory: Territory, order: Order): Why | string[] {
  const fleet = territory.vehicles.filter(({ count }) => count > 0);
  const dock = territory.dockOf(order.supplier);
  const obstacles = fleet.map((vehicle) => obstacleFor(territory, vehicle, dock, order));
  const able = fleet.flatMap(({ type }, at) => (obstacles[at] ? [] : type.id));
  if (able.length > 0) return able;
  const verdict = territory.carriers.mayTake(dock, order) ? 'not-found' : 'impossible';
  const sentences = fleet.length > 0 ? reasonOf(obstacles) : [phrase('The fleet has no vehicle on this day.')];
  const lateMin = leastLateMinOf(obstacles);
  return { verdict, ...explanation(...sentences), ...(lateMin !== undefined && { lateMin }) };
}
