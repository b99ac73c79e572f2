/** On the files that `npm test` has just built. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { bundlePath } from '../../src-main/hosts/paths.ts';
import { AS_A_USER } from '../support/as-a-user.ts';
import { tempFolder } from '../support/temp-folder.ts';

function startHost(home, temp = tempFolder()) {
  const [program, ...args] = [...AS_A_USER, process.execPath, bundlePath('browser')];
  const host = spawn(program, args, { env: { ...process.env, MILKRUN_HOME: home, TMPDIR: temp, TEMP: temp } });
  onTestFinished(() => host.kill());
  return host;
}

const addressOf = async (host) => /http:\S+/.exec((await once(createInterface(host.stdout), 'line'))[0])[0];

// Windows has no such permission for a folder.
test.skipIf(process.platform === 'win32')('a read-only folder is told in words, with no stack trace', async () => {
  const home = tempFolder();
  chmodSync(home, 0o555);
  const host = startHost(home);
  const [said, [status]] = await Promise.all([text(host.stderr), once(host, 'exit')]);
  expect(status).toBe(1);
  expect(said).not.toMatch(/^\s+at /m);
  expect(said.trim().split('\n').at(-1)).toBe(`${join(home, 'data')}: cannot be written: permission is denied`);
});

test('an upload that a killed host left behind is gone at the next start', async () => {
  const [home, temp] = [tempFolder(), tempFolder()];
  const uploads = () =>
    [home, temp].flatMap((folder) => readdirSync(folder, { recursive: true })).filter((path) => /upload/.test(path));
  const killed = startHost(home, temp);
  const tab = `${await addressOf(killed)}tabs/1/`;
  const events = (await fetch(`${tab}events`)).body.pipeThrough(new TextDecoderStream()).getReader();
  const reply = fetch(`${tab}commands/scenarioFile.open`, { method: 'POST', body: '{}' });
  let heard = '';
  while (!/transfers\/[\w-]+"/.test(heard)) heard += (await events.read()).value;
  await fetch(`${tab}${/transfers\/[\w-]+/.exec(heard)[0]}?name=upload.json`, { method: 'POST', body: '{}' });
  await reply;
  await events.cancel();
  killed.kill('SIGKILL');
  await once(killed, 'exit');
  expect(uploads().at(-1)).toMatch(/upload\.json$/);

  await addressOf(startHost(home, temp));
  expect([uploads(), readdirSync(temp)]).toEqual([[], []]);
});
