import { EXIT } from './exit-status.ts';
import { tell } from './terminal.ts';

/** npm passes Ctrl-C on to a script that has had it from the terminal already. That is not a second press. */
const ECHO_MS = 1000;

/** The first Ctrl-C asks the solver to stop, and a second gives up. */
export function stopSignal(result = 'plan'): AbortSignal {
  const controller = new AbortController();
  let askedAt: number | undefined;
  function onSignal(): void {
    if (askedAt === undefined) {
      askedAt = performance.now();
      tell(`Stopping with the best ${result} so far. Press Ctrl-C again to give up.`);
      controller.abort();
    } else if (performance.now() - askedAt > ECHO_MS) {
      process.exit(EXIT.abandoned);
    }
  }
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  return controller.signal;
}
