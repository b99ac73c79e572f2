/** Electron cannot run under Vitest, so this plays the parts that dialogs use, as `electron.d.ts` describes them. */

/** The options of each dialog and print job. */
export const asked = [];

export const protocol = {};

/** As on a workstation whose Documents folder is redirected to a server that is offline. */
export const app = {
  getPath(name) {
    throw new Error(`Failed to get '${name}' path`);
  },
};

export const dialog = {
  showOpenDialog: async (_window, options) => (asked.push(options), { filePaths: [] }),
  showSaveDialog: async (_window, options) => (asked.push(options), { canceled: true }),
};

export class BrowserWindow {
  webContents = { print: (options, done) => (asked.push(options), done(true)) };
  async loadURL() {}
  destroy() {}
}
