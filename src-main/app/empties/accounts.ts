/** The accounts of empties, from each day's current release, its actual quantities and the office's bookings. */
import { setImmediate as breathe } from 'node:timers/promises';
import { byId } from '../../domain/collections.ts';
import { accountsOf, type Movement, type NamedAccount } from '../../domain/empties/account.ts';
import { carriedIn, reallyCarried, type Carried } from '../../domain/empties/carried.ts';
import { pairKey, ruleFinderOf } from '../../domain/empties/rules.ts';
import { nameIn } from '../../domain/lookups.ts';
import { keysListedIn } from '../../domain/master-keys.ts';
import type { Period } from '../../domain/period.ts';
import { listEmptiesEntries, listEmptiesRules, listPackagingOfParts } from '../../store/empties.ts';
import { listReleasesIn } from '../../store/history/merged-runs.ts';
import { readMasterData } from '../../store/master-data.ts';
import { getInputKeys, idOf, remembering } from '../../store/master-keys.ts';
import type { Store } from '../../store/rows.ts';
import { getRun, hasRun } from '../../store/runs.ts';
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
    const actuals = listActualQuantities(store, date);
    const movements = new Map<string, Movement>();
    for (const each of known.get(runId) ?? []) {
      const quantity = reallyCarried(each, each.order === undefined ? undefined : actuals.get(each.order)?.quantity);
      if (quantity === 0 && each.carried === 0) continue;
      const pair = { supplier: toId('suppliers', each.supplier), packaging: toId(each.table, each.packaging) };
      const movement = movements.get(pairKey(pair)) ?? { date, ...pair, out: 0, back: 0, isActual: false };
      movement[each.direction === 'delivery' ? 'out' : 'back'] += quantity;
      movement.isActual ||= actuals.has(each.order ?? '');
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
