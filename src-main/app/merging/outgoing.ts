/** What goes into a history file. */
import { monthOf } from '../../domain/carriers/rate-book.ts';
import { groupBy } from '../../domain/collections.ts';
import type { Entry, RunEntry } from '../../domain/history-file.ts';
import { idsIn, keysToList, type IdsByTable, type Rename } from '../../domain/master-keys.ts';
import { boundsOf, type Period } from '../../domain/period.ts';
import { renameInReport } from '../../domain/today/reports.ts';
import { readRateBook } from '../../store/carriers.ts';
import { listReportsIn } from '../../store/day-reports.ts';
import { listDeletions } from '../../store/deletions.ts';
import { listEmptiesEntries, listEmptiesRules } from '../../store/empties.ts';
import { listDrivers, listVehicles } from '../../store/fleet.ts';
import { listActuals } from '../../store/history/actuals.ts';
import { listReleasesIn } from '../../store/history/merged-runs.ts';
import { findPastRun, type PastRun } from '../../store/history/search.ts';
import { readMasterData } from '../../store/master-data.ts';
import { getInputKeys, keyOf, listKeys, remembering } from '../../store/master-keys.ts';
import { listStandingOrders } from '../../store/orders.ts';
import { listParts } from '../../store/parts.ts';
import { listRegularStops } from '../../store/regular-routes.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';
import type { OnProgress } from '../tasks/tasks.ts';
import { invoiceEntries } from './merge-invoices.ts';
import { sharedTravel } from './merge-travel.ts';

function runEntry(store: Store, run: PastRun): RunEntry {
  const { id, date, scenarioName, origin, parentRunId, failure, createdAt, endedAt, appVersion, settings, note } = run;
  const { input, plan, report, curve } = getRun(store, id);
  const state = run.state as RunEntry['state'];
  const summary = {
    id,
    date,
    number: run.number,
    ...run.source,
    scenarioName,
    origin,
    editCount: run.editCount,
    parentRunId,
    state,
    failure,
  };
  return {
    kind: 'run',
    ...summary,
    createdAt,
    endedAt,
    appVersion,
    settings,
    note,
    report: report && { ...report },
    curve,
    input,
    plan,
    keys: getInputKeys(store, run.inputHash),
  };
}

function actualsEntries(store: Store, period: Period): Entry[] {
  const toKey = remembering(store, keyOf);
  return [...groupBy(listActuals(store, period), (line) => line.date).values()].map((lines) => {
    const ids = {
      depot: lines.flatMap(({ isDepot, place }) => (isDepot ? place : [])),
      suppliers: lines.flatMap(({ isDepot, place }) => (isDepot ? [] : place)),
      vehicles: lines.map(({ vehicle }) => vehicle),
    };
    return { kind: 'actuals', lines, keys: keysToList(ids, toKey) };
  });
}

function reportsEntries(store: Store, period: Period): Entry[] {
  const toKey = remembering(store, keyOf);
  return [...groupBy(listReportsIn(store, period), ({ date }) => date).values()].map((reports) => {
    const ids: IdsByTable = {};
    const noting: Rename = (table, id) => ((ids[table] ??= []).push(id), id);
    for (const report of reports) renameInReport(report, noting);
    return { kind: 'reports', reports, keys: keysToList(ids, toKey) };
  });
}

function deletionsEntries(store: Store, period: Period): Entry[] {
  const { from, to } = boundsOf(period);
  const deletions = [
    ...listDeletions(store, 'report', from, to),
    ...listDeletions(store, 'time', from, to),
    ...listDeletions(store, 'invoice', monthOf(from), monthOf(to)),
  ];
  const named = (field: 'carrier' | 'vehicle' | 'supplier'): string[] => deletions.flatMap((each) => each[field] ?? []);
  const ids = { carriers: named('carrier'), vehicles: named('vehicle'), suppliers: named('supplier') };
  const keys = keysToList(ids, remembering(store, keyOf));
  return deletions.length > 0 ? [{ kind: 'deletions', deletions, keys }] : [];
}

/** `runIds` are runs that have ended. One that is deleted while the file is being packed is left out. */
export function* periodEntries(
  store: Store,
  period: Period,
  runIds: string[],
  onProgress: OnProgress,
): Generator<Entry> {
  const [releases, actuals] = [listReleasesIn(store, period), actualsEntries(store, period)];
  for (const [at, id] of runIds.entries()) {
    onProgress(at / runIds.length);
    const run = findPastRun(store, id);
    if (run) yield runEntry(store, run);
  }
  for (const release of releases) yield { kind: 'release', ...release };
  yield* actuals;
  yield* invoiceEntries(store, period);
  yield* reportsEntries(store, period);
  yield* deletionsEntries(store, period);
}

export function masterEntry(store: Store): Entry {
  const master = readMasterData(store);
  const { company, depot, suppliers, boxTypes, palletTypes, vehicleTypes } = master;
  const [drivers, vehicles] = [listDrivers(store), listVehicles(store)];
  const parts = listParts(store);
  const rates = readRateBook(store);
  const ids = {
    ...idsIn(master),
    parts: parts.map(({ id }) => id),
    carriers: rates.carriers.map(({ id }) => id),
    rateCards: rates.rateCards.map(({ id }) => id),
    drivers: drivers.map(({ name }) => name),
    vehicles: vehicles.map(({ name }) => name),
  };
  // A thing that took over another's id has a key of its own, though no row says so until it is renamed itself.
  const keys = [...keysToList(ids, remembering(store, keyOf)), ...listKeys(store)];
  const { from, to } = boundsOf({});
  const { name, estimate, rules, language } = company;
  return {
    kind: 'master-data',
    hasSafeDefaults: true,
    company: { name, estimate, rules, language },
    depot,
    suppliers,
    boxTypes,
    palletTypes,
    vehicleTypes,
    drivers,
    parts,
    ...rates,
    emptiesRules: listEmptiesRules(store),
    emptiesEntries: listEmptiesEntries(store),
    deletions: listDeletions(store, 'booking', from, to),
    vehicles,
    keys: [...new Map(keys.map((each) => [`${each.table} ${each.key}`, each])).values()],
    standingOrders: listStandingOrders(store),
    regularStops: listRegularStops(store),
    ...sharedTravel(store),
  };
}
