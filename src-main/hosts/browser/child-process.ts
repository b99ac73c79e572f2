import { fork } from 'node:child_process';
import type { Host } from '../../app/host.ts';
import { log, note } from '../log.ts';
import { bundlePath } from '../paths.ts';

export const startChildProcess: Host['startProcess'] = (name, listener) => {
  // "advanced" copies messages as Electron does. The parent's flags, such as --watch, are not the child's.
  const child = fork(bundlePath(name), { serialization: 'advanced', execArgv: [] });
  child.once('spawn', () => note(`Started ${name} as process ${child.pid}`));
  child.on('message', listener.onMessage);
  child.on('error', (error) => log(`${name} failed: ${error.message}`));
  // Unlike "exit", this also follows a failure to start.
  child.once('close', listener.onExit);
  return {
    send(message) {
      if (child.connected) child.send(message as object);
    },
    kill: () => child.kill('SIGKILL'),
  };
};
