import { z } from 'zod';
import { OWNER_TABLES, RATE_OWNERS, RATE_TABLES } from '../../domain/carriers/rate-book.ts';
import { MASTER_TABLES } from '../../domain/company.ts';
import {
  describeUnfinished,
  listSchema,
  unfinishedRowSchema,
  type List,
  type UnfinishedRow,
} from '../../domain/unfinished.ts';
import { listIds } from '../../store/master-ids.ts';
import { listFollowers } from '../../store/orders.ts';
import type { Store } from '../../store/rows.ts';
import { listScenarios } from '../../store/scenarios.ts';
import { deleteUnfinishedRows, listUnfinishedRows, saveUnfinishedRows } from '../../store/unfinished-rows.ts';
import { command } from '../command.ts';
import { findTarget } from '../days/open-day.ts';

/**
 * The names under which a list's rows are stored, beginning with the one for new rows. The main scenario's orders are
 * stored by their day, since they are typed before that scenario exists, and an undo can take it away again. Its id is
 * looked up too, since it may once have been a what-if.
 */
function namesOf(store: Store, { table, date, scenarioId, owner }: List): string[] {
  if (owner !== undefined) return [`${table} ${owner}`];
  if (date === undefined) return [table];
  if (table !== 'orders') return [`${table} ${date}`];
  const mainId = findTarget(store, { date })?.id;
  const isOther = scenarioId !== mainId && listScenarios(store, date).some(({ id }) => id === scenarioId);
  if (isOther) return [`${table} ${scenarioId}`];
  return [`${table} ${date}`, ...(mainId === undefined ? [] : [`${table} ${mainId}`])];
}

const rowsOf = (store: Store, list: List): UnfinishedRow[] =>
  namesOf(store, list).flatMap((name) => listUnfinishedRows(store, name));

/**
 * The lists that bear on a plan of this scenario. A what-if may follow other scenarios' orders, and one from a file
 * has its own master data.
 */
function listsBehind(store: Store, date: string, scenarioId: number | undefined): List[] {
  const scenarios = listScenarios(store, date);
  const scenario = scenarios.find(({ id }) => id === scenarioId);
  const shared = scenario?.isFromFile
    ? []
    : (['standingOrders', 'depot', 'slowHours', 'regularStops', ...MASTER_TABLES] as const);
  const followed = scenarios.filter(({ id }) => scenario && listFollowers(store, id).includes(scenario.id));
  return [
    ...[scenarioId, ...followed.map(({ id }) => id)].map((id): List => ({ table: 'orders', date, scenarioId: id })),
    ...shared.map((table) => ({ table })),
    ...(scenario?.isFromFile ? [] : RATE_TABLES).flatMap((table) =>
      [...listIds(store, OWNER_TABLES[RATE_OWNERS[table]])].map((owner) => ({ table, owner })),
    ),
    { table: 'actuals', date },
  ];
}

export const unfinishedCommands = {
  'unfinished.list': command(listSchema, (list, { store }) => rowsOf(store, list)),

  /** This is no step of the undo history, which is about saved rows. `dropped` are the keys of rows that are to go. */
  'unfinished.keep': command(
    z.object({ list: listSchema, rows: z.array(unfinishedRowSchema), dropped: z.array(z.string()) }),
    ({ list, rows, dropped }, { store, change }) =>
      change(['unfinished'], () => {
        const [name, ...others] = namesOf(store, list);
        deleteUnfinishedRows(store, name, dropped);
        for (const other of others) deleteUnfinishedRows(store, other, [...dropped, ...rows.map(({ key }) => key)]);
        saveUnfinishedRows(store, name, rows);
      }),
  ),

  /** The rows that planning or releasing any of these scenarios would go without, each named once. */
  'unfinished.leftOut': command(
    z.object({ date: z.iso.date(), scenarioIds: z.array(z.int().nullable()) }),
    ({ date, scenarioIds }, { store }) => {
      const lists = scenarioIds.flatMap((id) => listsBehind(store, date, id ?? undefined));
      const distinct = new Map(lists.map((list) => [namesOf(store, list)[0], list]));
      return [...distinct.values()].flatMap((list) => rowsOf(store, list).map((row) => describeUnfinished(list, row)));
    },
  ),
};
