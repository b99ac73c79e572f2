import { join } from 'node:path';
import { app, BrowserWindow, ipcMain, nativeTheme } from 'electron';
import type { App } from '../../app/app.ts';
import type { AppEvent } from '../../app/events.ts';
import { readChoices } from '../../app/settings/workstation.ts';
import { dataFolder } from '../data-folder.ts';
import { log } from '../log.ts';
import { bundlePath, RESOURCES_FOLDER } from '../paths.ts';
import { APP_URL } from './app-protocol.ts';
import { COMMAND_CHANNEL, EVENT_CHANNEL } from './channels.ts';
import { nativeDialogs } from './dialogs.ts';
import { showMenus } from './menus.ts';
import { reloadAfterCrashes } from './page-crashes.ts';
import { showProgress } from './taskbar.ts';
import { WindowState } from './window-state.ts';

function tellPage(window: BrowserWindow, event: AppEvent): void {
  if (window.isDestroyed() || window.webContents.isCrashed()) return;
  window.webContents.send(EVENT_CHANNEL, JSON.stringify(event));
}

function connect(window: BrowserWindow, milkrun: App): void {
  const contents = window.webContents;
  const dialogs = nativeDialogs(window);
  ipcMain.handle(COMMAND_CHANNEL, async ({ senderFrame }, name: string, argsJson: string) => {
    if (senderFrame !== contents.mainFrame || !senderFrame.url.startsWith(APP_URL)) {
      throw new Error("Only Milkrun's own page may send commands");
    }
    return JSON.stringify(await milkrun.run(name, JSON.parse(argsJson), dialogs));
  });
  const unsubscribe = milkrun.subscribe((event) => {
    // For the title bar, the menus and the system's dialogs.
    if (event.name === 'settings.changed') nativeTheme.themeSource = event.data.settings.theme;
    tellPage(window, event);
  });
  window.once('closed', () => {
    unsubscribe();
    ipcMain.removeHandler(COMMAND_CHANNEL);
  });
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
  app.focus({ steal: true });
}

export function createMainWindow(milkrun: App): BrowserWindow {
  nativeTheme.themeSource = readChoices(dataFolder()).theme ?? 'system';
  const state = new WindowState();
  const { bounds } = state;
  const window = new BrowserWindow({
    ...bounds,
    minWidth: Math.min(1024, bounds.width),
    minHeight: Math.min(600, bounds.height),
    icon: join(RESOURCES_FOLDER, 'icon.png'),
    // The page's own, so that the window does not flash before it loads.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#12161c' : '#f4f5f7',
    webPreferences: { preload: bundlePath('preload'), sandbox: true, contextIsolation: true, spellcheck: false },
  });
  window.webContents.on('preload-error', (_event, _path, error) => log(`The preload failed: ${error.message}`));
  connect(window, milkrun);
  showMenus(window, milkrun, {
    tellPage: (event) => tellPage(window, event),
    windowActions: {
      zoomIn: () => state.changeZoom(window, 1),
      zoomOut: () => state.changeZoom(window, -1),
      actualSize: () => state.changeZoom(window),
    },
  });
  state.follow(window);
  reloadAfterCrashes(window);
  window.once('closed', showProgress(window, milkrun));
  window.on('focus', () => window.flashFrame(false));
  return window;
}
