/**
 * `npm run check:installs [-- SCENARIO]`: installs Milkrun outside the checkout, from `npm pack`'s tarball and from a
 * git URL (which gives the last commit), and uses the command line there on the system's Node.
 */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { APP_ROOT } from '../../src-main/hosts/paths.ts';
import { fixturePath } from '../support/fixtures.ts';

const scenario = resolve(process.env.INIT_CWD ?? '', process.argv[2] ?? fixturePath('days/paper-1.json'));
const scratch = mkdtempSync(join(tmpdir(), 'milkrun-installs-'));

/** As in a user's own shell: without the Node and the project's settings that npm gives to scripts. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|path$)/i.test(name) || /^NPM_/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin$/.test(folder))
    .join(delimiter),
  MILKRUN_HOME: join(scratch, 'home'),
};

/** Through the shell, since on Windows npm and what it links are batch files. Returns stdout and stderr. */
function run(cwd, [program, ...args], status = 0) {
  const line = [program, ...args.map((arg) => `"${arg}"`)].join(' ');
  const done = spawnSync(line, { cwd, env, shell: true, encoding: 'utf8' });
  assert.equal(done.status, status, `${line} ended with ${done.signal ?? done.status}:\n${done.stdout}${done.stderr}`);
  return done;
}

function checkInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, ['npm', 'install', '--no-audit', source]);
  const milkrun = (args, status) => run(folder, [join('node_modules', '.bin', 'milkrun'), ...args], status);

  const [summary] = milkrun(['plan', scenario, '--out', 'planned']).stderr.split('\n');
  milkrun(['check', scenario, join('planned', 'plan.json')]);
  for (const file of ['planned/sheets.html', 'node_modules/milkrun/out/NOTICES.txt'])
    assert(existsSync(join(folder, file)), `There is no ${file}`);
  console.log(`${name}: ${summary}`);

  // On any Node it is refused, since there is no data. An old one must be named as the reason.
  const { stderr } = milkrun(['backup', 'backups'], 2);
  const isTooOld = Number(run(folder, ['node', '-p', 'process.versions.napi']).stdout) < 10;
  assert.equal(/needs Node/.test(stderr), isTooOld, stderr);
  console.log(`${name}: ${stderr.trim()}`);
}

try {
  console.log(`On Node ${run(scratch, ['node', '--version']).stdout.trim()}`);
  const tarball = run(APP_ROOT, ['npm', 'pack', '--silent', '--pack-destination', scratch])
    .stdout.trim()
    .split('\n')
    .at(-1);
  checkInstall('tarball', join(scratch, tarball));
  checkInstall('git', `git+${pathToFileURL(APP_ROOT).href}`);
  console.log('Both installations work.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
