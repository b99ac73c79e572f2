import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get, request } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { bundlePath } from '../../src-main/hosts/paths.ts';

/** The built app under the browser host, as a process to kill. It is spoken to as its page would. */
export function startApp(home) {
  // Its temporary files go with the home, since a kill leaves them behind.
  const env = { NODE_COMPILE_CACHE: join(home, '..', 'compiled'), ...process.env, MILKRUN_HOME: home, TMPDIR: home };
  const child = spawn(process.execPath, [bundlePath('browser')], { env, detached: process.platform !== 'win32' });
  const closed = once(child, 'close');
  const lines = createInterface(child.stderr).on('line', (line) => (app.log += `${line}\n`));
  const tabUrl = (async () => {
    const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), closed]);
    if (typeof line !== 'string') throw new Error(`The app ended before it gave its address.\n${app.log}`);
    const url = `${/http:\S+/.exec(line)[0]}tabs/1/`;
    const [events] = await once(get(`${url}events`).on('error', Boolean), 'response');
    events.on('error', Boolean).resume();
    return url;
  })();
  // A kill may come before any command.
  tabUrl.catch(Boolean);

  const app = {
    log: '',
    isKilled: false,
    async call(name, args = {}) {
      const url = `${await tabUrl}commands/${name}`;
      // A connection of its own: the server may close a kept one just as it is used again.
      const sent = request(url, { method: 'POST', agent: false }).on('error', Boolean).end(JSON.stringify(args));
      const reply = await json((await once(sent, 'response'))[0]);
      if (!reply.ok) throw new Refusal(`${name}: ${reply.failure.message}`);
      return reply.result;
    },
    async logged(words) {
      while (!app.log.includes(words)) {
        const hasEnded = await Promise.race([once(lines, 'line').then(() => false), closed]);
        if (hasEnded) throw new Error(`The app ended before it logged "${words}".\n${app.log}`);
      }
    },
    /** With its helper processes, as a power cut would; on Windows they end when they miss it. */
    async kill() {
      if (!app.isKilled && child.exitCode === null)
        process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
      app.isKilled = true;
      await closed;
    },
  };
  return app;
}

/** The app answered, with a failure. No kill excuses that. */
export class Refusal extends Error {}
