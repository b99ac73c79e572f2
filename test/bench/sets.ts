/** The benchmark's sets. Each lists its instances in a data folder, with a way to load them and their best known. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { readScenario } from '../../src-main/domain/read-scenario.ts';
import { onPalletsByFloor, onPalletsByWeight } from './on-pallets.ts';
import { readRows } from './readers/csv.ts';
import { packingScenario, readCasePicking, readThpack } from './readers/packing.ts';
import {
  readCarrierOrOwn,
  readDethloff,
  readJdLogistics,
  readMixedFleet,
  readMultiTrip,
  readSolomon,
  readWangChen,
  VEHICLE_COST,
} from './readers/routing.ts';
import { withoutFixedCost } from './road-days.ts';

const textOf = (...path) => readFileSync(join(...path), 'utf8');
const bestKnownIn = (folder) => readRows(textOf(folder, 'best-known.csv'));

/** One instance for each row of the folder's best-known.csv that has a file and passes `keep`. */
function filesOf(folder, read, bestOf, keep = () => true) {
  const files = new Map(readdirSync(join(folder, 'instances')).map((file) => [parse(file).name, file]));
  return bestKnownIn(folder)
    .filter((row) => files.has(row.instance) && keep(row))
    .map((row) => ({
      name: row.instance,
      best: bestOf(row),
      load: () => read(row.instance, textOf(folder, 'instances', files.get(row.instance))),
    }));
}

const vehiclesFirst = (row) => VEHICLE_COST * row.vehicles + Number(row.distance);
const customers = (count) => (row) => Number(row.customers) === count;
const costOf = (row) => Number(row.cost);
const jdDays = (data, keep) => filesOf(join(data, 'jd-logistics'), readJdLogistics, costOf, keep);
const mixedFleets = (data, set, keep) => filesOf(join(data, set), readMixedFleet, costOf, keep);

/** Only these have demands small enough to be counted in pallets. */
const hasSmallDemands = (row) => ['X110-HD', 'X120-FSMF', 'X157-HD'].includes(row.instance);

/** Peers stow no pallets, so they get the instance as it was published. */
const recast = (instances, onPallets) =>
  instances.map((instance) => ({ ...instance, load: () => onPallets(instance.load()), loadForPeers: instance.load }));

function thpack(data, minSupport) {
  const problems = readThpack(textOf(data, 'thpack9', 'thpack9-fixed.txt'));
  return bestKnownIn(join(data, 'thpack9')).map((row, i) => ({
    name: row.instance,
    best: minSupport === 0 ? Number(row.best_found) : undefined,
    load: () => packingScenario(`thpack9 ${row.instance}`, problems[i], minSupport),
  }));
}

/** `quickEvery` thins a set out for tuning. */
export const SETS = {
  'mixed-fleet': {
    seconds: 10,
    quickEvery: 3,
    list: (data) => recast(mixedFleets(data, 'mixed-fleet'), onPalletsByWeight),
  },
  'site-dependent': {
    seconds: 10,
    quickEvery: 3,
    list: (data) => recast(mixedFleets(data, 'site-dependent'), onPalletsByWeight),
  },
  'jd-pallets': { seconds: 10, quickEvery: 2, list: (data) => recast(jdDays(data, customers(200)), onPalletsByWeight) },
  'multi-trip': {
    seconds: 10,
    quickEvery: 2,
    list: (data) => recast(filesOf(join(data, 'multi-trip'), readMultiTrip, costOf), onPalletsByWeight),
  },
  'mixed-fleet-floor': {
    seconds: 10,
    quickEvery: 3,
    list: (data) => recast(mixedFleets(data, 'mixed-fleet', hasSmallDemands), onPalletsByFloor),
  },
  'wang-chen': {
    seconds: 10,
    quickEvery: 5,
    list: (data) => filesOf(join(data, 'wang-chen'), readWangChen, vehiclesFirst, customers(100)),
  },
  'jd-logistics': { seconds: 30, quickEvery: 3, list: jdDays },
  dethloff: {
    seconds: 1,
    quickEvery: 4,
    list: (data) => filesOf(join(data, 'dethloff'), readDethloff, (row) => Number(row.distance)),
  },
  homberger: {
    seconds: 60,
    quickEvery: 4,
    list: (data) => filesOf(join(data, 'homberger'), readSolomon, vehiclesFirst, customers(1000)),
  },
  'carrier-or-own': {
    seconds: 60,
    quickEvery: 3,
    list: (data) => filesOf(join(data, 'carrier-or-own'), readCarrierOrOwn, costOf),
  },
  'road-days': {
    seconds: 10,
    quickEvery: 2,
    list: (data) =>
      jdDays(data).flatMap(({ name, load }) =>
        [1, 2].map((seed) => ({ name: `${name}/${seed}`, load: () => withoutFixedCost(load(), 190, seed) })),
      ),
  },
  thpack9: { seconds: 5, quickEvery: 5, list: (data) => thpack(data, 0) },
  'thpack9-supported': { seconds: 5, quickEvery: 5, list: (data) => thpack(data, 0.75) },
  'case-picking': {
    seconds: 5,
    quickEvery: 3,
    list: (data) =>
      filesOf(
        join(data, 'case-picking'),
        (name, text) => packingScenario(name, readCasePicking(text), 0.75),
        () => undefined,
      ),
  },
};

/** Any scenario file is a set of one. */
export const scenarioFileSet = (file) => ({
  seconds: 10,
  quickEvery: 1,
  list: () => [{ name: parse(file).name, load: () => readScenario(JSON.parse(textOf(file))).scenario }],
});
