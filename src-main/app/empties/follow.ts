/**
 * Keeps the days' return orders in step with their pickups and with the rules. Call these functions inside a change.
 */
import { byId, groupBy } from '../../domain/collections.ts';
import { LONGEST_LEAD_DAYS, orderOfReturn, returnKey, returnsOf } from '../../domain/empties/returns.ts';
import type { Flow, PackagingTypes, Return } from '../../domain/empties/returns.ts';
import type { DayOrder, OrderChange } from '../../domain/orders/day-order.ts';
import { giveIds } from '../../domain/orders/order-ids.ts';
import { addDays } from '../../domain/period.ts';
import { listEmptiesRules, listFlows, usesEmpties } from '../../store/empties.ts';
import { listScenarioStandings, type ScenarioStanding } from '../../store/open-scenarios.ts';
import { changeOrders, deleteOrders, findDayOrders, listOrderIds, listReturnOrders } from '../../store/orders.ts';
import { listBoxTypes, listPalletTypes } from '../../store/packaging.ts';
import type { Store } from '../../store/rows.ts';
import { today } from '../days/open-day.ts';
import { finish, type Steps } from '../../domain/steps.ts';

/** An order keeps its id for as long as its supplier gets that packaging on that day. */
function writeReturns(store: Store, scenarioId: number, returns: readonly Return[], types: PackagingTypes): void {
  const present = groupBy(listReturnOrders(store, scenarioId), returnKey);
  const changes = returns.map((each): OrderChange & { after: DayOrder } => {
    const [before, after] = [present.get(returnKey(each))?.pop(), orderOfReturn(each, types)];
    return { before, after: before ? { ...after, id: before.id, orderNumber: before.orderNumber } : after };
  });
  const added = changes.flatMap(({ before, after }) => (before ? [] : after));
  if (added.length > 0) giveIds(added, listOrderIds(store, scenarioId));
  changeOrders(store, scenarioId, [...changes, ...[...present.values()].flat().map((before) => ({ before }))]);
}

/**
 * `changed` lists the scenarios whose orders have changed. Leave it out if the rules or the master data have changed. A
 * released day follows only its own orders, and not even those once it has begun, since its empties may be on the road.
 */
export function* followingEmpties(store: Store, changed?: readonly number[]): Steps<void> {
  if (!usesEmpties(store)) return;
  const [rules, now] = [listEmptiesRules(store), today()];
  const types = { boxTypes: byId(listBoxTypes(store)), palletTypes: byId(listPalletTypes(store)) };
  const scenarios = listScenarioStandings(store, now);
  const isFree = ({ isOver, isReleased }: ScenarioStanding): boolean => !isOver && !isReleased;
  const own = new Set(
    scenarios.filter((each) =>
      changed ? changed.includes(each.id) && !(each.isReleased && each.date <= now) : isFree(each),
    ),
  );

  // Only empties that are sent ahead of their pickups make one day depend on others.
  const isAhead = rules.some(({ rule }) => rule === 'ahead');
  if (own.size === 0) {
    // What a day that has begun can no longer send ahead goes with a later collection.
    if (isAhead && changed?.length) yield* followingEmpties(store);
    return;
  }
  const countsFrom = addDays([...own][0].date, -LONGEST_LEAD_DAYS);
  const readFrom = addDays(countsFrom, -LONGEST_LEAD_DAYS);
  const mains = scenarios.filter((each) => each.isMain && (isAhead ? each.date >= readFrom : own.has(each)));
  const open = mains.filter((each) => own.has(each) || (isFree(each) && each.date >= countsFrom));
  const whatIfs = [...own].filter(({ isMain }) => !isMain);
  const hasMainChanged = whatIfs.length < own.size;

  const flowsOn = new Map<string, Flow[]>();
  for (const [at, { id, date }] of mains.entries()) {
    flowsOn.set(date, listFlows(store, id));
    yield (0.3 * at) / mains.length;
  }
  const openDates = new Set(open.map(({ date }) => date));
  const workOut = (flows: Map<string, Flow[]>): Map<string, Return[]> =>
    groupBy(
      returnsOf([...flows.values()].flat(), rules, (date) => openDates.has(date), countsFrom),
      ({ date }) => date,
    );
  const returns = hasMainChanged ? workOut(flowsOn) : undefined;
  for (const [at, { id, date }] of (returns ? open : []).entries()) {
    writeReturns(store, id, returns?.get(date) ?? [], types);
    yield 0.3 + (0.7 * at) / open.length;
  }
  for (const { id, date } of whatIfs) {
    openDates.add(date);
    const flows = new Map(isAhead ? flowsOn : []).set(date, listFlows(store, id));
    writeReturns(store, id, workOut(flows).get(date) ?? [], types);
  }
}

export const followEmpties = (store: Store, changed?: readonly number[]): void =>
  finish(followingEmpties(store, changed));

/**
 * Deletes orders. Empties that a rule would make again are kept with a quantity of 0, which stops the rule from doing
 * so.
 */
export function deleteWithEmpties(store: Store, scenarioId: number, ids: readonly string[]): void {
  const byRule = [...findDayOrders(store, scenarioId, ids).values()].filter(({ source }) => source === 'empties');
  deleteOrders(store, scenarioId, ids);
  followEmpties(store, [scenarioId]);
  const unwanted = new Set(byRule.map(returnKey));
  const remade = listReturnOrders(store, scenarioId).filter((order) => unwanted.has(returnKey(order)));
  changeOrders(
    store,
    scenarioId,
    remade.map((before) => ({ before, after: { ...before, quantity: 0, source: 'typed' } })),
  );
}
