/** A helper process's line to the main one, whether Electron or Node started it. */
import { format } from 'node:util';
import { setRegion, type Region } from '../domain/region.ts';
import { log, logFatalErrors } from './log.ts';

export interface ParentPort<Request, Reply> {
  onMessage(listener: (message: Request) => void): void;
  send(message: Reply): void;
}

/** Any helper may be sent this between its requests. */
export interface RegionMessage {
  useRegion: Region;
}

function openPort<Reply>(): ParentPort<object, Reply> {
  const utilityPort = process.parentPort as Electron.ParentPort | undefined;
  if (utilityPort) {
    return {
      onMessage: (listener) => utilityPort.on('message', ({ data }) => listener(data as object)),
      send: (message) => utilityPort.postMessage(message),
    };
  }
  // Electron ends its utility processes with itself; Node would leave an orphan.
  process.on('disconnect', () => process.exit());
  return {
    onMessage: (listener) => process.on('message', (message) => listener(message as object)),
    send: (message) => process.send?.(message),
  };
}

/** From here on, what the helper writes to `console.error` goes to the app's log, and so does an error that ends it. */
export function connectToParent<Request, Reply>(): ParentPort<Request, Reply> {
  console.error = (...parts: unknown[]) => log(format(...parts));
  logFatalErrors();
  const port = openPort<Reply>();
  return {
    send: port.send,
    onMessage: (listener) =>
      port.onMessage((message) =>
        'useRegion' in message ? setRegion((message as RegionMessage).useRegion) : listener(message as Request),
      ),
  };
}
