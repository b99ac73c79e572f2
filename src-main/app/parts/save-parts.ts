/** Saving parts, so that the orders still to be driven follow a corrected box count, weight, gate or time. */
import { dequal } from 'dequal';
import { byId } from '../../domain/collections.ts';
import type { Archivable } from '../../domain/company.ts';
import type { DayOrder } from '../../domain/orders/day-order.ts';
import { followingPart, type Part } from '../../domain/parts/part.ts';
import type { Order, PalletType } from '../../domain/scenario.ts';
import { flatten } from '../../domain/tables/table.ts';
import { listScenarioStandings } from '../../store/open-scenarios.ts';
import { changeOrders, listOrdersOfParts, listStandingOrders, saveStandingOrders } from '../../store/orders.ts';
import { listPalletTypes, savePalletTypes } from '../../store/packaging.ts';
import { findParts, listParts, writeParts } from '../../store/parts.ts';
import type { Store } from '../../store/rows.ts';
import { today } from '../days/open-day.ts';
import { followEmpties } from '../empties/follow.ts';
import { asCalled, collectedEarly } from '../regular/call-offs.ts';

/** `was` holds the parts that have changed, as they were. */
function followParts(store: Store, was: Map<string, Part>, now: Map<string, Part>): void {
  if (was.size === 0) return;
  const palletTypes = listPalletTypes(store);
  const follow = <Row extends Order>(order: Row): Row => {
    const [before, after] = [was.get(order.part ?? ''), now.get(order.part ?? '')];
    return before && after ? followingPart(order, before, after, palletTypes) : order;
  };
  // A call-off that is collected early has the part's due time on the day that it was called for.
  const followOnDay = (order: DayOrder): DayOrder =>
    order.calledFor
      ? { ...collectedEarly(follow(asCalled(order)), order.calledFor), dueBy: order.dueBy }
      : follow(order);
  // All scenarios are read first, since a what-if that follows its base would otherwise be changed twice.
  const days = listScenarioStandings(store, today())
    .filter(({ isOver }) => !isOver)
    .map(({ id, isReleased }) => ({
      id,
      isReleased,
      changes: listOrdersOfParts(store, id, [...was.keys()]).map((before) => ({ before, after: followOnDay(before) })),
    }));
  const changed = days.filter(({ id, changes }) => changeOrders(store, id, changes));
  // The caller has the other days' empties follow the master data. Those of a released day follow only its call-offs.
  followEmpties(
    store,
    changed.flatMap(({ id, isReleased }) => (isReleased ? id : [])),
  );
  const standing = listStandingOrders(store).filter(({ part = '' }) => was.has(part));
  saveStandingOrders(store, standing.map(follow));
}

export function saveParts(store: Store, parts: Part[]): void {
  const now = byId(parts);
  const was = byId(
    findParts(store, [...now.keys()]).filter((part) => !dequal(flatten(part), flatten(now.get(part.id) ?? {}))),
  );
  writeParts(store, parts);
  followParts(store, was, now);
}

/** Saves pallet types. A whole unit whose part gives no height is as high as its type may be, and so follows that. */
export function saveUnitTypes(store: Store, types: Archivable<PalletType>[]): void {
  const [before, after] = [byId(listPalletTypes(store)), byId(types)];
  savePalletTypes(store, types);
  const heightIn = (known: Map<string, PalletType>, part: Part): number | undefined =>
    known.get(part.palletType ?? '')?.maxHeightMm;
  const parts = listParts(store).filter(
    (part) =>
      part.heightMm === undefined &&
      after.has(part.palletType ?? '') &&
      heightIn(before, part) !== heightIn(after, part),
  );
  followParts(store, byId(parts.map((part) => ({ ...part, heightMm: heightIn(before, part) }))), byId(parts));
}
