/** One step of `roads.ts`, in a process of its own. It prints the time of each part, and the peak memory so far. */
import { readFileSync, writeFileSync } from 'node:fs';
import { DEFAULT_SPEEDS } from '../../src-main/domain/roads.ts';
import { sizeOf } from '../../src-main/domain/truck-size.ts';
import { roundTo } from '../../src-main/domain/units.ts';
import { Random } from '../../src-main/solver/random.ts';
import { importExtract } from '../../src-main/travel/import/import-extract.ts';
import { decodeNetwork, encodeNetwork } from '../../src-main/travel/network-file.ts';
import { roadTable } from '../../src-main/travel/routing/road-table.ts';
import { Router } from '../../src-main/travel/routing/router.ts';

const [step, extractPath, networkPath] = process.argv.slice(2);
const profile = { truck: sizeOf({ payloadKg: 24_000 }), speeds: DEFAULT_SPEEDS };
const workerFile = new URL('../../src-main/travel/routing/road-search.entry.ts', import.meta.url);
const figures = {};

async function measured(name, work) {
  const [cpu, start] = [process.cpuUsage(), performance.now()];
  const result = await work();
  const { user, system } = process.cpuUsage(cpu);
  figures[name] = {
    'CPU s': roundTo((user + system) / 1e6, 2),
    'wall s': roundTo((performance.now() - start) / 1000, 2),
    'peak MB': Math.round(process.resourceUsage().maxRSS / 1024),
  };
  return result;
}

/** The first place to be found builds the spatial index. */
function prepared(network) {
  const router = new Router(network, profile);
  router.snap({ lat: network.bounds.south, lon: network.bounds.west });
  return router;
}

if (step === 'import') {
  await measured('import', async () => {
    const network = await importExtract(extractPath);
    // An import does this too, to check that the extract covers the depot.
    prepared(network);
    writeFileSync(networkPath, encodeNetwork(network));
  });
} else {
  const network = await measured('load', () => decodeNetwork(readFileSync(networkPath)));
  const router = await measured('prepare for a truck', () => prepared(network));
  const { west, south, east, north } = network.bounds;
  const random = new Random(2);
  const places = Array.from({ length: 61 }, () => ({
    lat: south + random.next() * (north - south),
    lon: west + random.next() * (east - west),
  }));
  const table = await measured('60 x 60 table', () => roadTable(router, places.slice(0, 60), { workerFile }));
  if (table.km.some(Number.isNaN)) throw new Error('The table has gaps');
  await measured('one more supplier', () => roadTable(router, places, { known: table }));
}
console.log(JSON.stringify(figures));
