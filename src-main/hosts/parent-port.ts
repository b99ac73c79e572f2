/** A helper process's line to the main one, whether Electron or Node started it. */
import { format } from 'node:util';
import { serveTasks, type Tasks } from '../app/tasks/tasks.ts';
import { setRegion, type Region } from '../domain/region.ts';
import type { TaskReply, TaskRequest } from '../domain/tasks.ts';
import { log, logFatalErrors } from './log.ts';

interface ParentPort {
  onMessage(listener: (message: TaskRequest | RegionMessage) => void): void;
  send(message: TaskReply): void;
}

/** Any helper may be sent this between its requests. */
export interface RegionMessage {
  useRegion: Region;
}

function openPort(): ParentPort {
  const utilityPort = process.parentPort as Electron.ParentPort | undefined;
  if (utilityPort) {
    return {
      onMessage: (listener) => utilityPort.on('message', ({ data }) => listener(data as TaskRequest)),
      send: (message) => utilityPort.postMessage(message),
    };
  }
  // Electron ends its utility processes with itself; Node would leave an orphan.
  process.on('disconnect', () => process.exit());
  return {
    onMessage: (listener) => process.on('message', (message) => listener(message as TaskRequest)),
    send: (message) => process.send?.(message),
  };
}

/** Does the tasks that the main process asks for. What the helper writes to `console.error` goes to the app's log, and so does an error that ends it. */
export function serveParent(tasks: Tasks, extra?: unknown): void {
  console.error = (...parts: unknown[]) => log(format(...parts));
  logFatalErrors();
  const port = openPort();
  const take = serveTasks(tasks, port.send, extra);
  port.onMessage((message) => ('useRegion' in message ? setRegion(message.useRegion) : take(message)));
}
