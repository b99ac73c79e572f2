import { dialog, type BrowserWindow } from 'electron';
import { log, note } from '../log.ts';
import { APP_URL } from './app-protocol.ts';

/** More crashes than this within a minute are not going to stop by themselves. */
const MOST_CRASHES = 2;
const MINUTE_MS = 60_000;

async function askToGoOn(window: BrowserWindow): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: "Milkrun's window keeps failing.",
    detail: 'All that was saved is safe. If it goes on, use Help > Save diagnostics and pass the file on.',
    buttons: ['Open the first screen', 'Close Milkrun'],
    cancelId: 0,
  });
  if (response === 0) await window.loadURL(APP_URL);
  else window.close();
}

/** The store and any run live outside the page, so a page that has died is loaded again where it was. */
export function reloadAfterCrashes(window: BrowserWindow): void {
  let crashes: number[] = [];
  window.on('unresponsive', () => note('The page does not respond'));
  window.webContents.on('render-process-gone', (_event, { reason, exitCode }) => {
    if (reason === 'clean-exit') return;
    note(`The page ended: ${reason}, code ${exitCode}`);
    crashes = [...crashes.filter((at) => Date.now() - at < MINUTE_MS), Date.now()];
    // Not from within this event, where loading a page can take the main process down too.
    setImmediate(() => {
      if (window.isDestroyed()) return;
      if (crashes.length <= MOST_CRASHES) window.webContents.reload();
      else askToGoOn(window).catch((error: unknown) => log(String(error)));
    });
  });
}
