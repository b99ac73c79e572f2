import { Menu, type BrowserWindow, type Input } from 'electron';
import type { App } from '../../app/app.ts';
import type { AppEvent } from '../../app/events.ts';
import type { MenuChoice, MenuState } from '../../app/menus/events.ts';
import { ACTION_IDS, ACTIONS, keysOf, type ActionId } from '../../domain/actions.ts';
import { isPressOf } from '../../domain/key-presses.ts';
import { menuTemplate } from './menu-template.ts';

interface Parts {
  tellPage(event: AppEvent): void;
  windowActions: Partial<Record<ActionId, () => void>>;
}

function windowActionOf({ type, key, code, control, meta, alt, shift }: Input): ActionId | undefined {
  if (type !== 'keyDown') return undefined;
  const press = { key, code, ctrlKey: control, metaKey: meta, altKey: alt, shiftKey: shift };
  return ACTION_IDS.find(
    (id) => ACTIONS[id].isOfWindow && keysOf(id, process.platform === 'darwin').some((keys) => isPressOf(press, keys)),
  );
}

/** Electron has none of its own. */
function offerContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_event, { isEditable, selectionText, editFlags }) => {
    if (!isEditable && !selectionText) return;
    Menu.buildFromTemplate([
      { role: 'cut', enabled: editFlags.canCut, visible: isEditable },
      { role: 'copy', enabled: editFlags.canCopy },
      { role: 'paste', enabled: editFlags.canPaste, visible: isEditable },
    ]).popup({ window });
  });
}

export function showMenus(window: BrowserWindow, milkrun: App, { tellPage, windowActions }: Parts): void {
  function choose(choice: MenuChoice): void {
    if ('action' in choice && ACTIONS[choice.action].isOfWindow) windowActions[choice.action]?.();
    else tellPage({ name: 'menus.chosen', data: choice });
  }

  let shown: string | undefined;
  function show(state: MenuState): void {
    // Setting the menu closes it, if it is open.
    if (JSON.stringify(state) === shown) return;
    shown = JSON.stringify(state);
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(process.platform, state, choose)));
  }

  show({ possible: [], screens: [] });
  const unsubscribe = milkrun.subscribe((event) => event.name === 'menus.changed' && show(event.data));
  window.once('closed', unsubscribe);
  window.webContents.on('before-input-event', (event, input) => {
    const action = windowActionOf(input);
    if (!action) return;
    event.preventDefault();
    choose({ action });
  });
  offerContextMenu(window);
}
