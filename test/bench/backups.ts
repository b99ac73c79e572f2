/** `npm run bench:backups`: what the care of a store of 600 MB costs the main process. See docs/developers/store.md. */
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openApp } from '../../src-main/app/app.ts';
import { baseHost } from '../../src-main/hosts/base-host.ts';
import { startChildProcess } from '../../src-main/hosts/browser/child-process.ts';
import { storePath } from '../../src-main/store/open-store.ts';
import { CURRENT, unpackStored } from '../formats/stored-formats.ts';
import { changeStore } from '../support/store-files.ts';

/** As many runs, and documents as large, as in the five years of `history.ts`; but of random bytes, which no step reads. */
const FIVE_YEARS = `
  CREATE TEMP TABLE n AS WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 9130) SELECT i FROM n;
  INSERT INTO run_inputs SELECT i, randomblob(26000) FROM n;
  INSERT INTO runs (id, date, number, scenario_name, state, created_at, app_version, settings_json, input_hash)
    SELECT i, date, 100 + i, '', 'done', created_at, '', '{}', i FROM n, (SELECT * FROM runs LIMIT 1);
  INSERT INTO run_results (run_id, curve_json, plan) SELECT i, '[]', randomblob(38000) FROM n`;

async function measure(work) {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  let [last, longest] = [start, 0];
  const tick = () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]);
  const timer = setInterval(tick, 10);
  await work();
  clearInterval(timer);
  tick();
  const { user, system } = process.cpuUsage(cpu);
  const figures = { ms: last - start, 'main CPU ms': (user + system) / 1000, 'longest stall ms': longest };
  return Object.fromEntries(Object.entries(figures).map(([name, ms]) => [name, Math.round(ms)]));
}

const dataFolder = mkdtempSync(join(tmpdir(), 'milkrun-backups-'));
let app;
async function call(name, args = {}) {
  const reply = await app.run(name, args, {});
  if (!reply.ok) throw new Error(reply.failure.message);
  return reply.result;
}

try {
  writeFileSync(storePath(dataFolder), unpackStored(CURRENT.store));
  changeStore(storePath(dataFolder), FIVE_YEARS);
  console.log(`A store of ${Math.round(statSync(storePath(dataFolder)).size / 1e6)} MB`);
  const host = { ...baseHost(), dataFolder, startProcess: startChildProcess, log: () => undefined };
  console.table({
    Opening: await measure(() => ((app = openApp(host)), call('company.get'))),
    'An automatic backup': await measure(() => call('backups.createAutomatic')),
    'The list of backups': await measure(() => call('backups.list')),
    'A restore': await measure(async () =>
      call('backups.restore', { name: (await call('backups.list')).lastGood.name }),
    ),
  });
} finally {
  app?.close();
  rmSync(dataFolder, { recursive: true });
}
