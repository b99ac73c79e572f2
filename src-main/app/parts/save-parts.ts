/** Saving parts, so that the orders still to be driven follow a corrected box count, weight, gate or time. */
import { dequal } from 'dequal';
import { byId } from '../../domain/collections.ts';
import { followingPart, type Part } from '../../domain/parts/part.ts';
import type { Order } from '../../domain/scenario.ts';
import { flatten } from '../../domain/tables/table.ts';
import { listScenarioStandings } from '../../store/open-scenarios.ts';
import { changeOrders, listOrdersOfParts, listStandingOrders, saveStandingOrders } from '../../store/orders.ts';
import { listPalletTypes } from '../../store/packaging.ts';
import { findParts, writeParts } from '../../store/parts.ts';
import type { Store } from '../../store/rows.ts';
import { today } from '../days/open-day.ts';

export function saveParts(store: Store, parts: Part[]): void {
  const now = byId(parts);
  const was = byId(
    findParts(store, [...now.keys()]).filter((part) => !dequal(flatten(part), flatten(now.get(part.id) ?? {}))),
  );
  writeParts(store, parts);
  if (was.size === 0) return;

  const palletTypes = listPalletTypes(store);
  const follow = <Row extends Order>(order: Row): Row => {
    const [before, after] = [was.get(order.part ?? ''), now.get(order.part ?? '')];
    return before && after ? followingPart(order, before, after, palletTypes) : order;
  };
  // All scenarios are read first, since a what-if that follows its base would otherwise be changed twice.
  const days = listScenarioStandings(store, today())
    .filter(({ isOver }) => !isOver)
    .map(({ id }) => ({
      id,
      changes: listOrdersOfParts(store, id, [...was.keys()]).map((before) => ({ before, after: follow(before) })),
    }));
  for (const { id, changes } of days) changeOrders(store, id, changes);
  const standing = listStandingOrders(store).filter(({ part = '' }) => was.has(part));
  saveStandingOrders(store, standing.map(follow));
}
