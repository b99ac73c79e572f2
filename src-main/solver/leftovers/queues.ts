/** Freight that stays behind for want of a turn: at the plant's docks, or at a supplier that serves only so many at once. */
import { nameOf, type Order, type Scenario } from '../../domain/scenario.ts';
import { formatCount } from '../../domain/units.ts';
import type { Solution } from '../solution/solution.ts';
import { type Change, changeDocks, changeSupplier } from './obstacle.ts';

/** A sentence, if an idle vehicle could take a piece of the order, and only the turns of the plan's other vehicles forbid it. */
export function queueReason(solution: Solution, order: Order): string | undefined {
  const { day } = solution;
  if (!day.dockScheduler) return undefined;
  const { territory, evaluator } = day;
  const dock = territory.dockOf(order.supplier);
  const piece = day.options[dock.site]
    .flatMap(({ pieces }) => pieces)
    .findLast(({ contents }) => contents.some((share) => share.order === order.id));
  if (!piece) return undefined;
  const stops = [day.stop(dock, [piece], 0)];
  const able = territory.vehicles.filter(
    (vehicle) => solution.idle[vehicle.index] > 0 && evaluator.aloneCost(vehicle, stops[0]) < Infinity,
  );
  if (able.length === 0 || able.some((vehicle) => solution.docksAllow(-1, { vehicle, stops }))) return undefined;

  const { docks } = territory.scenario.depot;
  const { maxVehicles } = dock.supplier;
  const isVisited = solution.slotOf[dock.site] >= 0;
  const limits = [
    docks && `the plant has ${formatCount(docks.count, 'dock')}`,
    maxVehicles !== undefined &&
      (isVisited || !docks) &&
      `${nameOf(dock.supplier)} serves ${formatCount(maxVehicles, 'vehicle')} at a time`,
  ].filter(Boolean);
  return `A vehicle is free, but ${limits.join(' and ')}, and other trips have the turns that would suit.`;
}

/** The ways to make a turn more, for a scenario of one supplier: each by itself, and then both. */
export function furtherTurns({ depot: { docks }, suppliers: [supplier] }: Scenario): Change[][] {
  const maxVehicles = (supplier.maxVehicles ?? Infinity) + 1;
  const changes = [
    ...(maxVehicles < Infinity
      ? [changeSupplier(`${nameOf(supplier)} serves ${maxVehicles} vehicles at a time`, { maxVehicles })]
      : []),
    ...(docks ? [changeDocks('the plant has one more dock open', { count: docks.count + 1 })] : []),
  ];
  return [...changes.map((change) => [change]), ...(changes.length > 1 ? [changes] : [])];
}
