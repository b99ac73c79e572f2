import { utilityProcess } from 'electron';
import type { Host } from '../../app/host.ts';
import { log, note } from '../log.ts';
import { bundlePath } from '../paths.ts';

export const startUtilityProcess: Host['startProcess'] = (name, listener) => {
  const child = utilityProcess.fork(bundlePath(name), [], { serviceName: `Milkrun ${name}` });
  let isWanted = true;
  let hasExited = false;
  child.once('spawn', () => {
    note(`Started ${name} as process ${child.pid}`);
    // Until now there was nothing to kill.
    if (!isWanted) child.kill();
  });
  child.on('message', listener.onMessage);
  child.on('error', (type, location) => log(`${name} failed: ${type} at ${location}`));
  child.once('exit', () => {
    hasExited = true;
    listener.onExit();
  });
  return {
    send(message) {
      if (!hasExited) child.postMessage(message);
    },
    kill() {
      isWanted = false;
      if (!hasExited) child.kill();
    },
  };
};
