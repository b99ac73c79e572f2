/** The one fixture of every spec: Milkrun on data of its own, in the browser host or the packaged app. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { startBrowserHost } from './browser-host.ts';
import { launchChromium } from './chromium.ts';
import { startElectron } from './electron-host.ts';

class Desk {
  /** All that the host has logged. */
  log = '';
  /** Uncaught errors, refusals by the content security policy and requests to the network. Any fails the test. */
  complaints = [];
  folder = mkdtempSync(join(tmpdir(), 'milkrun-e2e-'));
  home = join(this.folder, 'home');
  host;
  #startHost;

  constructor(startHost) {
    this.#startHost = startHost;
  }

  /** Another one after a restart. */
  get page() {
    return this.host.page;
  }

  async start() {
    this.host = await this.#startHost(this.home, (text) => (this.log += text));
    const { page, complaints } = this;
    page.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => complaints.push(error.stack));
    page.on('console', (message) => {
      if (message.type() === 'error' && !/net::ERR|sandboxed/.test(message.text())) complaints.push(message.text());
    });
    page.on('request', (request) => {
      if (/^(https?|wss?):\/\/(?!127\.0\.0\.1:)/.test(request.url())) complaints.push(`Requested ${request.url()}`);
    });
  }

  /** With "SIGKILL", as after a crash. */
  async restart(signal) {
    await this.host.end(signal);
    await this.start();
  }

  /** `trigger` presses whatever opens the file dialog. */
  pickFile(path, trigger) {
    return this.host.pickFile(path, trigger);
  }

  /** Resolves with the saved file's path, under the name that the app proposed. */
  saveFile(trigger) {
    return this.host.saveFile(mkdtempSync(join(this.folder, 'saved-')), trigger);
  }

  savePdf(trigger) {
    return this.host.savePdf(mkdtempSync(join(this.folder, 'saved-')), trigger);
  }

  /** Makes a file to pick, and returns its path. */
  writeFile(name, data) {
    writeFileSync(join(this.folder, name), data);
    return join(this.folder, name);
  }

  /** Of the latest helper process of that name, such as "solver-process". */
  async processId(name) {
    const started = () => [...this.log.matchAll(new RegExp(`Started ${name} as process (\\d+)`, 'g'))];
    await expect.poll(() => started().length).toBeGreaterThan(0);
    return Number(started().at(-1)[1]);
  }

  async killProcess(name) {
    process.kill(await this.processId(name), 'SIGKILL');
  }
}

export const test = base.extend({
  startHost: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const packagedApp = process.env.MILKRUN_ELECTRON;
      if (packagedApp) return use((home, onLog) => startElectron(packagedApp, home, onLog));
      const browser = await launchChromium();
      await use((home, onLog) => startBrowserHost(browser, home, onLog));
      await browser.close();
    },
    { scope: 'worker' },
  ],

  desk: async ({ startHost }, use, testInfo) => {
    const desk = new Desk(startHost);
    await desk.start();
    await use(desk);
    if (testInfo.status !== testInfo.expectedStatus) {
      await desk.page.screenshot({ path: testInfo.outputPath('failed.png') });
      await testInfo.attach('log', { body: desk.log });
    }
    await desk.host.end();
    rmSync(desk.folder, { recursive: true, force: true, maxRetries: 5 });
    expect(desk.complaints).toEqual([]);
  },
});

export { expect };
