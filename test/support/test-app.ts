import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { openApp } from '../../src-main/app/app.ts';
import { readingTasks } from '../../src-main/app/merging/reading-tasks.ts';
import { serveTasks } from '../../src-main/app/tasks/tasks.ts';
import { baseHost } from '../../src-main/hosts/base-host.ts';
import { startChildProcess } from '../../src-main/hosts/browser/child-process.ts';
import { tempFolder } from './temp-folder.ts';

/**
 * The whole app on a real store, with no page. The test plays the user at the dialogs (`pick`, `saved`) and the helper
 * processes (`processes`), unless `hostParts` brings a `startProcess` of its own.
 */
export function openTestApp(hostParts = {}) {
  const dataFolder = tempFolder();
  const startProcess = (name, listener) => {
    // Printing waits for its maps, and a backup for its copy, so those processes are always the real ones.
    if (name === 'roads-process' || name === 'store-process') return startChildProcess(name, listener);
    if (name === 'merge-process') {
      const take = serveTasks(readingTasks(), (reply) => listener.onMessage(structuredClone(reply)));
      return { send: take, kill() {} };
    }
    // These answer the helper's first task, and wait until the app has taken that in.
    const answer = async (reply) => (listener.onMessage({ id: 1, ...reply }), setImmediate());
    const helper = {
      received: [],
      isKilled: false,
      tell: (update) => answer({ update }),
      finish: (result) => answer({ result }),
      die: async () => (listener.onExit(), setImmediate()),
    };
    desk.processes.push(helper);
    return { send: (message) => helper.received.push(message), kill: () => (helper.isKilled = true) };
  };
  const host = {
    ...baseHost(),
    dataFolder,
    locale: undefined,
    startProcess,
    log: (line) => desk.log.push(line),
    ...hostParts,
  };
  const dialogs = {
    pickFile: async () => desk.pick && { name: 'picked', path: desk.pick },
    saveWritten: async (title, _kind, write) => (await write(desk.pathOf(title)), title),
    pickFolder: async () => desk.pick,
    saveFile: async (title, _kind, data) => (desk.saved.push(data), title),
  };
  const desk = {
    host,
    app: openApp(host),
    pick: undefined,
    saved: [],
    processes: [],
    log: [],
    pathOf: (name) => join(dataFolder, name),
    reply: (name, args = {}) => desk.app.run(name, args, dialogs),
    async call(name, args) {
      const reply = await desk.reply(name, args);
      if (!reply.ok) throw new Error(reply.failure.message);
      return reply.result;
    },
    restart(whileClosed) {
      desk.app.close();
      whileClosed?.();
      desk.app = openApp(host);
    },
  };
  onTestFinished(() => desk.app.close());
  return desk;
}
