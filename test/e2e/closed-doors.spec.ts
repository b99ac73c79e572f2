/** The guards of the desktop app. Whatever is tried is aimed at a server of the test's own, which must hear nothing. */
import { once } from 'node:events';
import { createServer } from 'node:net';
import { pathToFileURL } from 'node:url';
import { expect, test } from './support/desk.ts';
import { button } from './support/steps.ts';

test.skip(!process.env.MILKRUN_ELECTRON, 'These guards are those of the packaged app, which MILKRUN_ELECTRON names.');

test('the page stays where it is, with no Node, window, permission or network @thorough', async ({ desk }) => {
  const { page } = desk;
  const { electron } = desk.host;
  let callers = 0;
  const server = createServer((socket) => (callers++, socket.destroy())).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const outside = `http://127.0.0.1:${server.address().port}/`;
  await expect(button(page, 'Open the sample')).toBeVisible();

  await test.step('it has two functions of the host, and nothing of Node', async () => {
    const given = await page.evaluate(() => [Object.keys(window.milkrun), typeof require, typeof process]);
    expect(given).toEqual([['run', 'listen'], 'undefined', 'undefined']);
    const preferences = await electron.evaluate(({ webContents }) =>
      webContents.getAllWebContents()[0].getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      webSecurity: true,
      nodeIntegration: false,
      webviewTag: false,
      allowRunningInsecureContent: false,
      experimentalFeatures: false,
    });
  });

  await test.step('it gets no permission', async () => {
    const answers = await page.evaluate(async () => [
      await Notification.requestPermission(),
      (await navigator.permissions.query({ name: 'geolocation' })).state,
      await navigator.clipboard.readText().catch(({ name }) => name),
    ]);
    expect(answers).toEqual(['denied', 'denied', 'NotAllowedError']);
  });

  await test.step('its policy refuses an inline script and a request', async () => {
    const outcome = await page.evaluate(async (url) => {
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }));
      return [window.hasRun, await fetch(url).catch(({ name }) => name)];
    }, outside);
    expect(outcome).toEqual([undefined, 'TypeError']);
    await expect.poll(() => desk.complaints.join()).toMatch(/script-src.*connect-src/s);
  });

  await test.step('no other window can load from the network or the disk, or send a command', async () => {
    const file = pathToFileURL(desk.writeFile('note.txt', 'A file of the test')).href;
    const outcomes = await electron.evaluate(
      async ({ app, BrowserWindow }, urls) => {
        const preload = `${app.getAppPath()}/out/main/preload.cjs`;
        const command = `milkrun.run('company.get', '{}').catch(String)`;
        const outcomes = [];
        for (const url of urls) {
          const other = new BrowserWindow({ show: false, webPreferences: { preload } });
          outcomes.push(
            await other.loadURL(url).then(
              () => other.webContents.executeJavaScript(command),
              ({ code }) => code,
            ),
          );
          other.destroy();
        }
        return outcomes;
      },
      [outside, file, 'milkrun://app/missing'],
    );
    expect(outcomes).toEqual(['ERR_BLOCKED_BY_CLIENT', 'ERR_BLOCKED_BY_CLIENT', expect.stringContaining('own page')]);
  });

  await test.step('it opens no window and goes to no other document', async () => {
    expect(await page.evaluate((url) => window.open(url), outside)).toBeNull();
    const wasRefused = await electron.evaluate(({ webContents }) => {
      const [contents] = webContents.getAllWebContents();
      void contents.executeJavaScript(`location.href = 'milkrun://app/missing'`);
      return new Promise((resolve) => contents.once('will-navigate', (event) => resolve(event.defaultPrevented)));
    });
    expect(wasRefused).toBe(true);
    expect(await electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(1);
  });

  expect(callers).toBe(0);
  server.close();
  desk.complaints = desk.complaints.filter((complaint) => !complaint.includes('Content Security Policy'));
});
