import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../support/temp-folder.ts';

const LAUNCHER = fileURLToPath(new URL('../../src-main/hosts/launcher.entry.ts', import.meta.url));

test('where Electron cannot run, one line says so and the browser host starts', async () => {
  const { DISPLAY, WAYLAND_DISPLAY, ...env } = process.env;
  // Where a display needs no variable, Electron is looked for in an empty folder.
  const child = spawn(process.execPath, [LAUNCHER], {
    env: { ...env, MILKRUN_HOME: tempFolder(), ELECTRON_OVERRIDE_DIST_PATH: tempFolder() },
  });
  onTestFinished(() => child.kill());
  const said = text(child.stderr);
  const [line] = await once(createInterface(child.stdout), 'line');
  const events = await fetch(`${/http:\/\/127\.0\.0\.1:\S+/.exec(line)[0]}tabs/1/events`);
  await events.body.cancel();
  expect(events.status).toBe(200);
  child.kill();
  const besidesLog = (await said).replace(/^\S+Z note .*\n/gm, '');
  expect(besidesLog).toMatch(/^[^\n]+, so Milkrun runs in your browser instead\.\n$/);
});
