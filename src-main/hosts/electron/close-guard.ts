import { dialog, type BrowserWindow } from 'electron';
import type { App } from '../../app/app.ts';
import { questionBeforeClosing } from '../../app/runs/closing.ts';

const BUTTONS = { buttons: ['Close Milkrun', 'Keep planning'], defaultId: 1, cancelId: 1, noLink: true };

/** Closing during a run asks first. The dialog is the system's, so that it shows also if the page has died. */
export function guardClosing(window: BrowserWindow, milkrun: App): void {
  let state: 'open' | 'asking' | 'closing' = 'open';
  window.on('close', (event) => {
    const question = questionBeforeClosing(milkrun);
    if (!question || state === 'closing') return;
    event.preventDefault();
    if (state === 'asking') return;
    state = 'asking';
    const options = { ...question, ...BUTTONS, title: 'Milkrun', type: 'question' as const };
    void dialog.showMessageBox(window, options).then(({ response }) => {
      state = response === 0 ? 'closing' : 'open';
      // Not from within the close that was just refused, which would swallow this one.
      if (state === 'closing') setImmediate(() => window.isDestroyed() || window.close());
    });
  });
}
