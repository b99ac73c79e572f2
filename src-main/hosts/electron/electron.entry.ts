import { accessSync, constants, mkdirSync } from 'node:fs';
import { app, dialog } from 'electron';
import { toFailure } from '../../app/failure.ts';
import { baseHost } from '../base-host.ts';
import { homeFolder } from '../data-folder.ts';
import { openHostedApp } from '../hosted-app.ts';
import { log } from '../log.ts';
import { systemLocale } from '../system-locale.ts';
import { APP_URL, handleAppScheme, registerAppScheme } from './app-protocol.ts';
import { guardClosing } from './close-guard.ts';
import { closeDoors } from './closed-doors.ts';
import { bringToFront, createMainWindow } from './main-window.ts';
import { IS_SELF_CHECK, prepareSelfCheck, selfCheck } from './self-check/self-check.ts';
import { startUtilityProcess } from './utility-process.ts';

async function start(): Promise<void> {
  handleAppScheme();
  const milkrun = openHostedApp({
    ...baseHost(),
    locale: systemLocale(app.getSystemLocale()),
    startProcess: startUtilityProcess,
  });
  app.once('will-quit', () => milkrun.close());

  const window = createMainWindow(milkrun);
  guardClosing(window, milkrun);
  milkrun.startUpkeep();
  // Also when a hidden window is still printing.
  window.once('closed', () => app.quit());
  app.on('second-instance', () => bringToFront(window));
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
// In a read-only folder that lock cannot be had, which would pass for a second instance and end without a word.
accessSync(homeFolder(), constants.W_OK);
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
