/** A helper process's line to the main one, whether Electron or Node started it. */

export interface ParentPort<Request, Reply> {
  onMessage(listener: (message: Request) => void): void;
  send(message: Reply): void;
}

export function connectToParent<Request, Reply>(): ParentPort<Request, Reply> {
  const utilityPort = process.parentPort as Electron.ParentPort | undefined;
  if (utilityPort) {
    return {
      onMessage: (listener) => utilityPort.on('message', ({ data }) => listener(data as Request)),
      send: (message) => utilityPort.postMessage(message),
    };
  }
  // Electron ends its utility processes with itself; Node would leave an orphan.
  process.on('disconnect', () => process.exit());
  // Ctrl+C reaches every process of the terminal, and it is for the main one to say what ends.
  process.on('SIGINT', () => undefined);
  return {
    onMessage: (listener) => process.on('message', (message) => listener(message as Request)),
    send: (message) => process.send?.(message),
  };
}
