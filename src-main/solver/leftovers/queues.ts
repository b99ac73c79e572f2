/** Freight that stays behind for want of a turn: at the plant's docks, or at a supplier that serves only so many at once. */
import { supplierName } from '../../domain/language/made-names.ts';
import { allOf, phrase, type Phrase } from '../../domain/language/phrase.ts';
import type { Order, Scenario } from '../../domain/scenario.ts';
import type { Solution } from '../solution/solution.ts';
import { type Change, changeDocks, changeSupplier } from './obstacle.ts';

/** Gives a sentence if an idle vehicle could take a piece of the order, were it not for the other vehicles' turns. */
export function queueReason(solution: Solution, order: Order): Phrase | undefined {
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
    docks && phrase('the plant has {n} docks', { n: docks.count }),
    maxVehicles !== undefined &&
      (isVisited || !docks) &&
      phrase('{supplier} serves {n} vehicles at a time', { supplier: supplierName(dock.supplier), n: maxVehicles }),
  ].flatMap((limit) => limit || []);
  if (limits.length === 0) return undefined;
  return phrase('A vehicle is free, but {limits}, and other trips have the turns that would suit.', {
    limits: allOf(limits),
  });
}

/** Lists the changes that give one more turn in a scenario of one supplier: first each by itself, and then both. */
export function furtherTurns({ depot: { docks }, suppliers: [supplier] }: Scenario): Change[][] {
  const maxVehicles = (supplier.maxVehicles ?? Infinity) + 1;
  const changes = [
    ...(maxVehicles < Infinity
      ? [
          changeSupplier(
            phrase('{supplier} serves {n} vehicles at a time|remedy', {
              supplier: supplierName(supplier),
              n: maxVehicles,
            }),
            { maxVehicles },
          ),
        ]
      : []),
    ...(docks ? [changeDocks(phrase('the plant has one more dock open'), { count: docks.count + 1 })] : []),
  ];
  return [...changes.map((change) => [change]), ...(changes.length > 1 ? [changes] : [])];
}
