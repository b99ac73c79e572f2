import { mkdirSync } from 'node:fs';
import { app, dialog } from 'electron';
import { openApp } from '../../app/app.ts';
import { toFailure } from '../../app/failure.ts';
import { baseHost, log } from '../base-host.ts';
import { homeFolder } from '../data-folder.ts';
import { APP_URL, handleAppScheme, registerAppScheme } from './app-protocol.ts';
import { guardClosing } from './close-guard.ts';
import { closeDoors } from './closed-doors.ts';
import { createMainWindow } from './main-window.ts';
import { IS_SELF_CHECK, prepareSelfCheck, selfCheck } from './self-check/self-check.ts';
import { startUtilityProcess } from './utility-process.ts';

async function start(): Promise<void> {
  handleAppScheme();
  const milkrun = openApp({ ...baseHost(), startProcess: startUtilityProcess });
  app.once('will-quit', () => milkrun.close());

  const window = createMainWindow(milkrun);
  guardClosing(window, milkrun);
  milkrun.startUpkeep();
  // Also when a hidden window is still printing.
  window.once('closed', () => app.quit());
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  await window.loadURL(APP_URL);
}

/** Left to itself, Electron would live on with no window, holding the lock. */
function giveUp(error: unknown): void {
  dialog.showErrorBox('Milkrun has to close', toFailure(error, log).message);
  app.exit(1);
}

if (IS_SELF_CHECK) prepareSelfCheck();
else process.on('uncaughtException', giveUp);

// The single-instance lock belongs to this folder, so it is set first.
mkdirSync(homeFolder(), { recursive: true });
app.setPath('userData', homeFolder());

if (app.requestSingleInstanceLock()) {
  closeDoors();
  registerAppScheme();
  app
    .whenReady()
    .then(() => (IS_SELF_CHECK ? selfCheck(start) : start()))
    .catch(giveUp);
} else {
  app.quit();
}
