import { refreshFigures } from '../../store/history/figures.ts';
import type { AppEvent } from '../events.ts';
import type { Services } from '../services.ts';

/** The wait after a change to runs. It is long enough to stay out of the way of a string of hand edits. */
const QUIET_MS = 3000;
/** The first refresh comes while the window is still loading its page, and has asked for nothing yet. */
const AFTER_START_MS = 200;

/** Looks for stale figures soon after the start and after each run, so that History finds nothing left to do. */
export function keepFigures({ store, host, undoHistory }: Services): (event: AppEvent) => void {
  function refresh(): void {
    if (undoHistory.taking) return void undoHistory.taking.then(refresh);
    try {
      if (store.open) refreshFigures(store);
    } catch (error) {
      // No command waits for this. The next that needs the figures tries again, and tells the user.
      host.log(`The figures of past runs could not be stored: ${String(error)}`);
    }
  }
  let timer = setTimeout(refresh, AFTER_START_MS).unref();
  return (event) => {
    if (event.name !== 'changed' || !event.data.subjects.includes('runs')) return;
    clearTimeout(timer);
    timer = setTimeout(refresh, QUIET_MS).unref();
  };
}
