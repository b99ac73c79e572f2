/** The accounts of empties, from each day's current release, its actual quantities and the office's bookings. */
import { setImmediate as breathe } from 'node:timers/promises';
import { byId } from '../../domain/collections.ts';
import { accountsOf, type Movement, type NamedAccount } from '../../domain/empties/account.ts';
import { carriedIn, isRecounted, reallyCarried, type Carried, type Heard } from '../../domain/empties/carried.ts';
import { pairKey, ruleFinderOf } from '../../domain/empties/rules.ts';
import { nameIn } from '../../domain/lookups.ts';
import { keysListedIn } from '../../domain/master-keys.ts';
import type { Period } from '../../domain/period.ts';
import { reportsOf } from '../../domain/today/reports.ts';
import { dayUnderWay } from '../../domain/under-way/day-under-way.ts';
import { listReports } from '../../store/day-reports.ts';
import { listEmptiesEntries, listEmptiesRules, listPackagingOfParts } from '../../store/empties.ts';
import { asToday } from '../../store/history/as-today.ts';
import { listReleasesIn } from '../../store/history/merged-runs.ts';
import { readMasterData } from '../../store/master-data.ts';
import { getInputKeys, idOf, keyOf, remembering } from '../../store/master-keys.ts';
import type { Store } from '../../store/rows.ts';
import { getRun, hasRun } from '../../store/runs.ts';
import { listCarried } from '../today/carrying.ts';
import { eventsOf } from '../today/day-events.ts';
import { listActualQuantities } from '../today/quantities.ts';

/**
 * What each run carried, under the keys of its suppliers and packaging. It is cached, since a released plan never
 * changes.
 */
const carriedByRun = new WeakMap<Store, Map<string, Carried[]>>();

function readCarried(store: Store, runId: string): Carried[] {
  const { input, plan, inputHash } = getRun(store, runId);
  const keysOf = keysListedIn(getInputKeys(store, inputHash));
  return (plan ? carriedIn(input, plan) : []).map((each) => ({
    ...each,
    supplier: keysOf('suppliers', each.supplier)[0],
    packaging: keysOf(each.table, each.packaging)[0],
  }));
}

/**
 * What the run carried, if a truck broke down for the day, whether or not the day was planned again. It is not cached,
 * since the times that are noted decide which stops the truck reached.
 */
function carriedAfterBreakdown(store: Store, date: string, runId: string): Carried[] | undefined {
  const breakdowns = reportsOf(listReports(store, date), 'breakdown');
  if (breakdowns.every(({ event }) => event.untilMin !== undefined)) return undefined;
  const { input, plan } = asToday(store, getRun(store, runId));
  if (!plan) return undefined;
  const events = eventsOf(store, date, plan).filter(({ kind }) => kind !== 'ready');
  const toKey = remembering(store, keyOf);
  return carriedIn(input, dayUnderWay(input, plan, events, 0).plan).map((each) => ({
    ...each,
    supplier: toKey('suppliers', each.supplier),
    packaging: toKey(each.table, each.packaging),
  }));
}

function heardOn(store: Store, date: string): Heard {
  const carriedOver = new Map<string, number>();
  for (const { event } of listCarried(store, date))
    carriedOver.set(event.order, (carriedOver.get(event.order) ?? 0) + event.quantity);
  return { actual: listActualQuantities(store, date), carriedOver };
}

async function listMovements(store: Store, to: string | undefined): Promise<Movement[]> {
  const known = carriedByRun.get(store) ?? new Map<string, Carried[]>();
  carriedByRun.set(store, known);
  const current = listReleasesIn(store, { to }).filter(({ supersededAt }) => !supersededAt);
  for (const { runId } of current.filter(({ runId }) => !known.has(runId))) {
    await breathe();
    if (hasRun(store, runId)) known.set(runId, readCarried(store, runId));
  }
  const toId = remembering(store, idOf);
  return current.flatMap(({ date, runId }) => {
    const heard = heardOn(store, date);
    const movements = new Map<string, Movement>();
    for (const each of carriedAfterBreakdown(store, date, runId) ?? known.get(runId) ?? []) {
      const quantity = reallyCarried(each, heard);
      if ('order' in each && each.carried === 0 && quantity === 0) continue;
      const pair = { supplier: toId('suppliers', each.supplier), packaging: toId(each.table, each.packaging) };
      const movement = movements.get(pairKey(pair)) ?? { date, ...pair, out: 0, back: 0, isActual: false };
      movement[each.direction === 'delivery' ? 'out' : 'back'] += quantity;
      movement.isActual ||= isRecounted(each, heard);
      movements.set(pairKey(pair), movement);
    }
    return [...movements.values()];
  });
}

/** The accounts are sorted by supplier, and then by packaging. */
export async function readAccounts(store: Store, period: Period): Promise<NamedAccount[]> {
  const [rules, entries] = [listEmptiesRules(store), listEmptiesEntries(store)];
  if (rules.length + entries.length === 0) return [];
  const movements = await listMovements(store, period.to);
  const [ruleFor, ofParts] = [ruleFinderOf(rules), new Set(listPackagingOfParts(store))];
  const { suppliers, boxTypes, palletTypes } = readMasterData(store);
  const [sites, types] = [byId(suppliers), byId([...palletTypes, ...boxTypes])];
  function isReturnable(supplier: string, packaging: string): boolean {
    const rule = sites.has(supplier) ? ruleFor(supplier, packaging) : undefined;
    return rule !== undefined && rule.rule !== 'none' && (rule.packaging !== undefined || ofParts.has(packaging));
  }
  return accountsOf(movements, entries, isReturnable, period)
    .map((each) => ({
      ...each,
      supplierName: nameIn(sites, each.supplier),
      packagingName: nameIn(types, each.packaging),
    }))
    .sort((a, b) => a.supplierName.localeCompare(b.supplierName) || a.packagingName.localeCompare(b.packagingName));
}
