/** On the files that `npm test` has just built. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, test } from 'vitest';
import config from '../../electron.config.ts';
import manifest from '../../package.json' with { type: 'json' };
import { requireNodeForStore } from '../../src-main/hosts/node-version.ts';
import { APP_ROOT } from '../../src-main/hosts/paths.ts';

const built = (...path) => readFileSync(join(APP_ROOT, 'out', ...path), 'utf8');

test("the configuration fits electron-builder's schema, which refuses a misspelt option", async () => {
  const validate = (given) => validateConfiguration(given, { isEnabled: false });
  await expect(validate(config)).resolves.toBeUndefined();
  await expect(validate({ ...config, electronFuses: { runAsNod: false } })).rejects.toThrow('electronFuses');
});

test("by electron-builder's own code, each launch of the portable program unpacks to a folder of its own", () => {
  const source = readFileSync(join(APP_ROOT, 'node_modules/app-builder-lib/out/targets/nsis/NsisTarget.js'), 'utf8');
  // Where this is defined, portable.nsi has all launches share one folder, and each deletes it.
  const [, condition] = /if \((.*)\) \{\s*defines\.UNPACK_DIR_NAME =/.exec(source);
  const isShared = (unpackDirName) => runInNewContext(condition, { unpackDirName });
  expect([undefined, config.portable.unpackDirName].map(isShared)).toEqual([true, false]);
});

test('the notices credit the data, and give the licence of what ships in the page, the bundles and beside them', () => {
  const notices = built('NOTICES.txt');
  for (const credit of ['Natural Earth', 'OpenStreetMap', 'SIL OPEN FONT LICENSE']) expect(notices).toContain(credit);
  for (const name of ['svelte', 'three', 'zod', 'world-atlas', ...Object.keys(manifest.dependencies)])
    expect(notices.match(new RegExp(`^${name} \\d.*\n\n(?!The package names)`, 'gm')), name).toHaveLength(1);
  expect(notices).not.toMatch(/^(vitest|eslint) \d/m);
});

test('no bundle but the browser host, which listens, loads a module that can reach the network', () => {
  const networking =
    /require\("(node:)?(net|tls|dgram|dns|https?|http2)(\/promises)?"\)|(?<![\w.])fetch\(|electron\.net\b/;
  // The logger brings a way to send its lines to a server, which does nothing until it is given an address.
  const unused = /^\/\/ node_modules\/electron-log\/\S+\/remote\.js$.*?^\}\)\);$/ms;
  const able = readdirSync(join(APP_ROOT, 'out', 'main')).filter((file) =>
    networking.test(built('main', file).replace(unused, '')),
  );
  expect(able).toEqual([expect.stringMatching(/^chunk-browser-host-/)]);
});

test('a Node too old for the store is told so, by its version', () => {
  expect(() => requireNodeForStore('milkrun backup', { node: '20.20.2', napi: '9' })).toThrow(
    'milkrun backup needs Node 22.14 or later, and this is Node 20.20.2.',
  );
  expect(() => requireNodeForStore('milkrun backup')).not.toThrow();
});
