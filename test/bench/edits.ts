/**
 * `npm run bench:edits -- [SCENARIO]`: what a hand edit takes, from the command to the stored draft read back as JSON.
 * The editor works in this process, behind the same copying of messages, so that CPU time covers both ends.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openApp } from '../../src-main/app/app.ts';
import { baseHost } from '../../src-main/hosts/base-host.ts';
import { fixturePath } from '../support/fixtures.ts';
import { helpersInProcess } from '../support/helpers-in-process.ts';

const EDITS_OF_A_KIND = 30;

const dataFolder = mkdtempSync(join(tmpdir(), 'milkrun-edits-'));
const app = openApp({ ...baseHost(), dataFolder, startProcess: helpersInProcess() });
const dialogs = { pickFile: async () => ({ name: 'day', path: process.argv[2] ?? fixturePath('days/office-1.json') }) };

async function call(name, args = {}) {
  const reply = JSON.parse(JSON.stringify(await app.run(name, args, dialogs)));
  if (!reply.ok) throw new Error(reply.failure.message);
  return reply.result;
}

const scenarioId = (await call('scenarioFile.open')).scenario.id;
const { id: runId } = await call('runs.start', { scenarioId, settings: { iterations: 2000 } });
while (await call('runs.countUnderWay')) await new Promise((resolve) => setTimeout(resolve, 50));
const { input, plan, revision } = await call('runs.get', { runId });
const { routes } = plan;
const stops = routes.flatMap((route, index) => route.stops.map((_stop, stop) => ({ route: index, stop })));

const pick = (list, turn) => list[(turn * 7) % list.length];
const move = (turn, to) => ['edits.apply', { edit: { kind: 'move-stop', ...pick(stops, turn), to } }];
const KINDS = {
  'Within its route': (turn) => move(turn, { place: 'route', route: pick(stops, turn).route, stop: 0 }),
  'To another route': (turn) => move(turn, { place: 'route', route: turn % routes.length }),
  'To its best place': (turn) => move(turn, { place: 'best' }),
  'Change a vehicle': (turn) => {
    const [{ vehicle }, { id }] = [routes[turn % routes.length], pick(input.vehicleTypes, turn)];
    return ['edits.apply', { edit: { kind: 'change-vehicle', vehicle, vehicleType: id } }];
  },
  'Add a late order': (turn) => {
    const { id, ...order } = pick(input.orders, turn);
    return ['edits.addOrder', { order }];
  },
};

// As the page does when a plan is opened.
await call('edits.try', { runId, revision, ...move(0, { place: 'best' })[1] });
const table = {};
for (const [kind, commandAt] of Object.entries(KINDS)) {
  const [cpu, wall] = [[], []];
  for (let turn = 0; turn < EDITS_OF_A_KIND; turn++) {
    const [name, args] = commandAt(turn);
    await call('edits.try', { runId, revision, edit: { kind: 'follow-scenario' } });
    const [cpuBefore, wallBefore] = [process.cpuUsage(), performance.now()];
    await call('runs.outline', { runId: (await call(name, { runId, revision, ...args })).runId });
    const { user, system } = process.cpuUsage(cpuBefore);
    cpu.push((user + system) / 1000);
    wall.push(performance.now() - wallBefore);
    await call('undo.take', { direction: 'undo' });
  }
  const at = (times, share) => Math.round(times.sort((a, b) => a - b)[Math.ceil(share * times.length) - 1]);
  table[kind] = {
    'CPU median': at(cpu, 0.5),
    'CPU 90%': at(cpu, 0.9),
    'CPU most': at(cpu, 1),
    'Wall median': at(wall, 0.5),
    'Wall most': at(wall, 1),
  };
}
console.log(
  `${input.suppliers.length} suppliers, ${routes.length} routes, ${plan.pallets.length} pallets. Milliseconds:`,
);
console.table(table);
app.close();
rmSync(dataFolder, { recursive: true });
