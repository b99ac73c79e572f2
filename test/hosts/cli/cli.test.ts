import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { createBuilder } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { workbook } from '../../exchange/office.ts';
import { fixtureJson, fixturePath } from '../../support/fixtures.ts';
import { tempFolder } from '../../support/temp-folder.ts';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const SCENARIO = fixturePath('examples/two-suppliers.scenario.json');
const PLAN = fixturePath('examples/two-suppliers.plan.json');
const QUICKLY = ['--iterations', '50', '--threads', '1'];

// A build of its own, so that the test never meets a stale one. It lies where it can find HiGHS.
const cache = join(ROOT, 'node_modules', '.cache');
mkdirSync(cache, { recursive: true });
const installation = mkdtempSync(join(cache, 'milkrun-cli-'));
const outDir = join(installation, 'out', 'main');
const CLI = join(outDir, 'cli.cjs');

beforeAll(async () => {
  const builder = await createBuilder({
    configFile: join(ROOT, 'vite.config.ts'),
    environments: { main: { build: { outDir } }, worker: { build: { outDir } } },
  });
  await builder.build(builder.environments.main);
  await builder.build(builder.environments.worker);
});
afterAll(() => rmSync(installation, { recursive: true }));

const milkrun = (...args) => spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8' });
const planIn = (folder) => JSON.parse(readFileSync(join(folder, 'plan.json'), 'utf8'));

function saved(content, name = 'file.json') {
  const path = join(tempFolder(), name);
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}

describe('milkrun replan', () => {
  const [scenario, driven] = [SCENARIO, PLAN].map((path) => JSON.parse(readFileSync(path, 'utf8')));
  const withRoute = (fields) => ({ ...driven, routes: [{ ...driven.routes[0], ...fields }] });
  const replan = (out, ...args) => milkrun('replan', ...args, '--out', out, ...QUICKLY);

  test('keeps what has begun, places a late order, and writes a plan that passes the check', () => {
    const late = { id: 'LATE', supplier: 'B', direction: 'pickup', weightKg: 5 };
    const [out, now] = [tempFolder(), saved({ ...scenario, orders: [...scenario.orders, late] })];
    const { status, stderr } = replan(out, now, PLAN, '--now', '07:30');
    expect([status, stderr]).toEqual([0, expect.stringContaining('VAN-1: Other')]);
    const [route] = planIn(out).routes;
    expect(route).toMatchObject({
      departMin: driven.routes[0].departMin,
      stops: [driven.routes[0].stops[0], { loose: ['LATE'] }],
    });
    expect(route.stowage).toEqual(expect.arrayContaining(driven.routes[0].stowage));
    expect([existsSync(join(out, 'sheets.html')), milkrun('check', now, join(out, 'plan.json')).status]).toEqual([
      true,
      0,
    ]);
  });

  test('names a rule that can no longer be kept, and gives status 1 although all freight travels', () => {
    const lastMin = Math.floor(driven.routes[0].returnMin) - 1;
    const depot = { ...scenario.depot, window: { ...scenario.depot.window, close: lastMin } };
    const now = `${Math.floor(lastMin / 60)}:${String(lastMin % 60).padStart(2, '0')}`;
    const { status, stderr } = replan(tempFolder(), saved({ ...scenario, depot }), PLAN, '--now', now);
    expect(status).toBe(1);
    expect(stderr).toMatch(/All freight travels.*The plan is not valid: 1 violation.*depot-hours: VAN-1 returns/s);
  });

  test.each([
    ['a time such as 10:30', [SCENARIO, PLAN, '--now', 'ten']],
    ['cannot plan from a day that is under way', [SCENARIO, PLAN, '--now', '07:30', '--method', 'grasp']],
    ['cannot be driven as written', [SCENARIO, { ...driven, pallets: driven.pallets.slice(1) }, '--now', '07:30']],
    ['routes[0].returnMin: Minute 1000000000', [SCENARIO, withRoute({ returnMin: 1e9 }), '--now', '07:30']],
    [
      'is the depot',
      [
        SCENARIO,
        withRoute({
          stops: [{ ...driven.routes[0].stops[0], supplier: scenario.depot.id }, driven.routes[0].stops[1]],
        }),
        '--now',
        '07:30',
      ],
    ],
    [
      'pallets[0]: A pallet must have',
      [SCENARIO, { ...driven, pallets: driven.pallets.map(({ boxes, order, ...bare }) => bare) }, '--now', '07:30'],
    ],
    ['cannot be earlier', [SCENARIO, { ...driven, underWay: { nowMin: 500 } }, '--now', '07:30']],
  ])('refuses with "%s"', (words, args) => {
    const { status, stderr } = replan(tempFolder(), ...args.map((arg) => (typeof arg === 'string' ? arg : saved(arg))));
    expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
  });
});

test('milkrun regular writes routes that a scenario can take, and plan then keeps to them', () => {
  const [file, out] = [join(tempFolder(), 'routes.json'), tempFolder()];
  const { status, stderr } = milkrun('regular', SCENARIO, SCENARIO, '--out', file, '--slot', '30', ...QUICKLY);
  expect([status, stderr]).toEqual([0, expect.stringContaining('100% of the visits unchanged')]);
  const { regularRoutes, changeCost } = JSON.parse(readFileSync(file, 'utf8'));
  const day = fixtureJson('examples/two-suppliers.scenario.json');
  milkrun('plan', saved({ ...day, regularRoutes, rules: { ...day.rules, changeCost } }), '--out', out, ...QUICKLY);
  expect(planIn(out)).toMatchObject({ routes: [{ regularRoute: 'R1' }], totals: { changes: 0 } });
});

describe('milkrun plan', () => {
  test("plans the manual's example, and writes a plan that passes check and its sheets", () => {
    const [, day] = /```json\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/developers/formats.md'), 'utf8'));
    const [scenario, out] = [saved(day), join(tempFolder(), 'new', 'folder')];
    const run = milkrun('plan', scenario, '--out', out, ...QUICKLY);
    // 50 km each way, times 1.3.
    expect(run).toMatchObject({ status: 0, stdout: '', stderr: expect.stringContaining('1 vehicle, 130 km') });
    expect(readdirSync(out)).toEqual(['plan.json', 'sheets.html']);
    expect(readFileSync(join(out, 'sheets.html'), 'utf8')).toMatch(/Day summary.*DRAFT.*Route sheet.*Loading sheet/s);
    expect(milkrun('check', scenario, join(out, 'plan.json'))).toMatchObject({ status: 0, stdout: '' });
  });

  test('gives status 1 and the reason when freight stays behind', () => {
    const out = tempFolder();
    const run = milkrun('plan', fixturePath('cases/one-supplier-unreachable.json'), '--out', out, ...QUICKLY);
    expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining(planIn(out).unassigned[0].reason) });
  });

  test('takes the encoding of its orders, and what to do with hidden rows', () => {
    const [scenario, out] = [fixturePath('examples/two-suppliers.scenario.json'), tempFolder()];
    const orderIds = (content, ...flags) => {
      writeFileSync(join(out, 'orders'), content);
      expect(
        milkrun('plan', scenario, '--out', out, '--orders', join(out, 'orders'), ...flags, ...QUICKLY).status,
      ).toBe(0);
      return planIn(out).pallets.flatMap(({ boxes }) => boxes.map(({ order }) => order));
    };
    const rows = ['Order;Supplier;Direction;Box type;Quantity', '\xa3\xf3d\x9f;A;pickup;CRATE;1'];
    expect(orderIds(Buffer.from(rows.join('\n'), 'latin1'), '--encoding', 'windows-1250')).toEqual(['Łódź']);
    expect(milkrun('plan', scenario, '--out', out, '--orders', join(out, 'orders'))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/"Łódź" in windows-1250.*give --encoding .*windows-1250/),
    });
    const sheet = { rows: [...rows, 'X2;A;pickup;CRATE;1'].map((row) => row.split(';')), hiddenRows: [2] };
    expect(orderIds(workbook([sheet]), '--hidden-rows', 'skip')).toEqual(['X2']);
  });

  test('takes its orders from a spreadsheet, and prints every kind of sheet when asked', () => {
    const orders = saved('Order;Supplier;Direction;Box type;Quantity\nX1;A;Pickup;CRATE;2\n', 'orders.csv');
    const [scenario, out] = [
      saved({ ...fixtureJson('examples/two-suppliers.scenario.json'), orders: undefined }),
      tempFolder(),
    ];
    const flags = ['--orders', orders, '--all-sheets', '--release', '--paper', 'Letter'];
    expect(milkrun('plan', scenario, '--out', out, ...flags, ...QUICKLY).status).toBe(0);
    expect(planIn(out).pallets).toMatchObject([{ boxes: [{ order: 'X1' }, { order: 'X1' }] }]);
    const sheets = readFileSync(join(out, 'sheets.html'), 'utf8');
    expect(sheets).toMatch(/size: Letter.*Pallet sheet.*Barcode of/s);
    expect(sheets).not.toContain('DRAFT');
    expect(milkrun('check', scenario, join(out, 'plan.json'), '--orders', orders).status).toBe(0);
  });

  test('--language sets the language of the sheets of plan and replan, and an unknown one is refused', () => {
    const out = tempFolder();
    const sheets = () => readFileSync(join(out, 'sheets.html'), 'utf8');
    expect(milkrun('plan', SCENARIO, '--out', out, '--language', 'pl', ...QUICKLY).status).toBe(0);
    expect(sheets()).toMatch(/<html lang="pl">.*data:font\/woff2;base64,d09GMg.*Karta trasy/s);
    const again = ['replan', SCENARIO, PLAN, '--now', '07:00', '--out', out, ...QUICKLY];
    expect(milkrun(...again, '--language', 'de').status).toBe(0);
    expect(sheets()).toContain('Neu geplant um 07:00.');
    expect(milkrun(...again, '--language', 'fr')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('en, de, pt'),
    });
  });

  test('refuses a bad scenario by its field, and writes nothing', () => {
    const [scenario, out] = [
      saved({ ...fixtureJson('examples/two-suppliers.scenario.json'), name: 7 }),
      join(tempFolder(), 'out'),
    ];
    const run = milkrun('plan', scenario, '--out', out);
    expect(run).toMatchObject({ status: 2, stderr: `error: ${scenario}: name: must be text in quotes, but is 7\n` });
    expect(existsSync(out)).toBe(false);
  });

  test('refuses a folder that it cannot write before it solves', () => {
    const run = milkrun('plan', fixturePath('days/office-1.json'), '--out', saved(''), '--time-limit', '3600');
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('cannot be written') });
  });

  // Windows cannot send a signal to another process.
  test.skipIf(process.platform === 'win32')('writes the best plan so far on Ctrl-C', async () => {
    // The warning about the unknown field shows that the command is under way.
    const [scenario, out] = [saved({ ...fixtureJson('days/office-1.json'), note: '' }), tempFolder()];
    const child = spawn(process.execPath, [
      CLI,
      'plan',
      scenario,
      '--out',
      out,
      '--time-limit',
      '3600',
      '--threads',
      '1',
    ]);
    onTestFinished(() => void child.kill('SIGKILL'));
    const lines = createInterface(child.stderr);
    await once(lines, 'line');
    const said = [];
    lines.on('line', (line) => said.push(line));
    child.kill('SIGINT');
    const [status] = await once(child, 'close');
    expect(said.join('\n')).toContain('Stopped after');
    expect(status).toBe(planIn(out).unassigned.length > 0 ? 1 : 0);
    expect(milkrun('check', scenario, join(out, 'plan.json')).status).toBe(0);
  });
});

test('milkrun check lists violations on stdout, with status 1', () => {
  const plan = fixtureJson('examples/two-suppliers.plan.json');
  plan.routes[0].km = 60;
  const stdout = 'route-km: The route of VAN-1 is listed as 60 km, but is 65 km.\n';
  expect(milkrun('check', SCENARIO, saved(plan))).toMatchObject({ status: 1, stdout });
});

test.each([
  [[], 'Usage'],
  [['plan', SCENARIO], '--out'],
  [['plan', SCENARIO, '--out', 'unused', '--time-limit', 'soon'], 'a number of seconds above 0'],
  [['check', PLAN, SCENARIO], 'this is not a scenario file'],
])('bad usage gets status 2 and no stack trace (%#)', (args, words) => {
  const run = milkrun(...args);
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
  expect(run.stderr).not.toMatch(/^\s+at /m);
});

test('--version prints the release', () => {
  expect(milkrun('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});
