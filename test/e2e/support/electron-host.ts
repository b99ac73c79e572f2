import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, expect } from '@playwright/test';

/** The packaged app that MILKRUN_ELECTRON names. Playwright cannot work native dialogs, so they are replaced. */
export async function startElectron(executablePath, home, onLog) {
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const app = await _electron.launch({
    executablePath,
    args: ['--no-sandbox'],
    env: { ...env, MILKRUN_HOME: home },
  });
  const main = app.process();
  main.stderr.on('data', onLog);
  const exited = once(main, 'exit');
  // Playwright's own handle on this module, which `app.close` also uses, is broken before Node 20.16.
  const electron = await app.evaluateHandle(() => process.mainModule.require('electron'));

  async function saveFile(folder, trigger) {
    await electron.evaluate(({ dialog }, folder) => {
      dialog.showSaveDialog = (_window, { defaultPath }) => {
        globalThis.savedName = defaultPath.split(/[\\/]/).at(-1);
        return Promise.resolve({ canceled: false, filePath: `${folder}/${globalThis.savedName}` });
      };
    }, folder);
    await trigger();
    const savedName = () => app.evaluate(() => globalThis.savedName);
    await expect.poll(async () => readdirSync(folder).includes(await savedName()), 'a file is saved').toBe(true);
    return join(folder, await savedName());
  }

  return {
    electron,
    page: await app.firstWindow(),
    async pickFile(path, trigger) {
      await electron.evaluate(({ dialog }, path) => {
        dialog.showOpenDialog = () => Promise.resolve({ canceled: false, filePaths: [path] });
      }, path);
      await trigger();
    },
    saveFile,
    savePdf: saveFile,
    async end(signal) {
      if (signal) main.kill(signal);
      else {
        // "Close Milkrun", should a run be under way.
        await electron.evaluate(({ dialog }) => void (dialog.showMessageBox = async () => ({ response: 0 })));
        // After the inspector has let go, since Electron waits for it before it exits.
        await electron.evaluate(({ app }) => void setTimeout(() => app.quit(), 100));
        await app.close();
      }
      await exited;
    },
  };
}
