/** The app as Electron and the browser host run it: in the workstation's regional format, and with a log. */
import { join } from 'node:path';
import { openApp, type App } from '../app/app.ts';
import type { Host } from '../app/host.ts';
import { loadSettings } from '../app/settings/workstation.ts';
import { currentRegion, type Region } from '../domain/region.ts';
import { dataFolder, homeFolder } from './data-folder.ts';
import { keepLog, log, logFatalErrors, note } from './log.ts';
import { moveDataOffRoaming } from './move-data.ts';
import type { RegionMessage } from './parent-port.ts';

/** Helpers word violations and reasons, so each is told the region before any request that follows a change. */
function supervised(startProcess: Host['startProcess']): Host['startProcess'] {
  return (name, listener) => {
    let told: Region | undefined;
    let isWanted = true;
    const helper = startProcess(name, {
      ...listener,
      onExit() {
        if (isWanted) note(`${name} ended unasked`);
        listener.onExit();
      },
    });
    return {
      send(request) {
        if (told !== currentRegion()) helper.send({ useRegion: (told = currentRegion()) } satisfies RegionMessage);
        helper.send(request);
      },
      kill() {
        isWanted = false;
        helper.kill();
      },
    };
  };
}

function withFailuresLogged(app: App): App {
  const run: App['run'] = async (name, args, dialogs) => {
    const reply = await app.run(name, args, dialogs);
    if (reply.ok) return reply;
    const { kind, message } = reply.failure;
    note(`${/^\w+\.\w+$/.test(name) ? name : 'A command'} ${kind === 'input' ? 'was refused' : 'failed'}`);
    // An internal fault is in the log already, with its stack.
    if (kind === 'input') log(message.split('\n', 1)[0]);
    return reply;
  };
  return { ...app, run };
}

export function openHostedApp(given: Omit<Host, 'dataFolder'>): App {
  keepLog(join(homeFolder(), 'logs'));
  logFatalErrors();
  note(`Milkrun ${given.version} starts`);
  moveDataOffRoaming();
  const host = { ...given, dataFolder: dataFolder() };
  loadSettings(host);
  return withFailuresLogged(openApp({ ...host, startProcess: supervised(host.startProcess) }));
}
