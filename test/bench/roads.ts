/** `npm run bench:roads -- DATA_FOLDER`: road distances beside Valhalla's, and time and memory at scale. See docs/developers/travel.md. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { program } from 'commander';
import { DEFAULT_SPEEDS } from '../../src-main/domain/roads.ts';
import { fleetSizesOf } from '../../src-main/domain/truck-size.ts';
import { roundTo } from '../../src-main/domain/units.ts';
import { readScenarioFile } from '../../src-main/exchange/json-file.ts';
import { importExtract } from '../../src-main/travel/import/import-extract.ts';
import { roadTable } from '../../src-main/travel/routing/road-table.ts';
import { Router } from '../../src-main/travel/routing/router.ts';
import { writeCountry } from './synthetic-country.ts';

program
  .argument('<data>', 'the folder that holds osm-monaco')
  .option('--millions [sizes...]', 'the nodes of each synthetic extract; with no size, none is made', ['4', '40'])
  .option('--reference <file>', "a scenario on Monaco with Valhalla's matrix, in place of the folder's own")
  .parse();
const options = program.opts();
const monaco = join(program.args[0], 'osm-monaco');

async function compareOnMonaco() {
  const { scenario } = readScenarioFile(options.reference ?? join(monaco, 'valhalla-truck.json'));
  const { depot, suppliers, vehicleTypes, travel } = scenario;
  const network = await importExtract(join(monaco, 'monaco.osm.pbf'));
  const router = new Router(network, { truck: fleetSizesOf(vehicleTypes)[0], speeds: DEFAULT_SPEEDS });
  const places = travel.ids.map((id) => [depot, ...suppliers].find((site) => site.id === id).location);
  const { km } = await roadTable(router, places);
  const pairs = travel.ids
    .flatMap((from, row) =>
      travel.ids.map((to, column) => ({
        from,
        to,
        ours: km[row * places.length + column],
        valhalla: travel.km[row][column],
      })),
    )
    .filter(({ valhalla }) => valhalla > 0)
    .map((pair) => ({ ...pair, 'off %': roundTo(100 * Math.abs((pair.ours || Infinity) / pair.valhalla - 1), 1) }))
    .sort((a, b) => b['off %'] - a['off %']);
  const within = (limit) => roundTo((100 * pairs.filter((pair) => pair['off %'] <= limit).length) / pairs.length, 1);
  console.log(`Monaco, ${pairs.length} pairs: median difference ${pairs[pairs.length >> 1]['off %']}%`);
  console.log(`${within(5)}% within 5%, ${within(20)}% within 20%. The worst, in km:`);
  console.table(pairs.slice(0, 8));
}

/** Each step has a process of its own, as in the app, so that its peak memory is its own. */
function measureCountry(millions) {
  const folder = mkdtempSync(join(tmpdir(), 'milkrun-roads-'));
  const [extract, network] = [join(folder, 'country.osm.pbf'), join(folder, 'network')];
  const step = (name) =>
    JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, 'roads-step.ts'), name, extract, network]));
  try {
    writeCountry(extract, millions * 1e6);
    const figures = { ...step('import'), ...step('table') };
    const megabytes = (path) => roundTo(statSync(path).size / 1e6, 1);
    console.log(
      `Synthetic, ${millions} million nodes: extract ${megabytes(extract)} MB, network ${megabytes(network)} MB`,
    );
    console.table(figures);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await compareOnMonaco();
if (Array.isArray(options.millions)) options.millions.map(Number).forEach(measureCountry);
